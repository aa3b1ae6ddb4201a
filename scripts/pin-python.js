// `npm run pin:python`: turns each requirements.in into exact versions for every system and Python.
const { spawnSync } = require("node:child_process");
const { root } = require("./build");
const { fail } = require("./setup");

for (const folder of ["python", "test", "python/hub"]) {
  const args = [
    ...["pip", "compile", `${folder}/requirements.in`, `--output-file=${folder}/requirements.txt`],
    ...["--universal", "--python-version=3.9", "--no-annotate", "--quiet"],
    "--custom-compile-command=npm run pin:python",
    ...process.argv.slice(2),
  ];
  const uv = spawnSync("uv", args, { cwd: root, stdio: "inherit" });
  if (uv.error) fail("pinning needs uv on the PATH: pip install uv");
  if (uv.status !== 0) process.exit(1);
}
