// `npm run pin:python`: turns each requirements.in into exact versions for every system and Python.
const { spawnSync } = require("node:child_process");
const { root } = require("./build");
const { fail } = require("./setup");

/** Each folder's own options. */
const FOLDERS = {
  // An optional checker of IRIs, which no schema of Jupyter's uses, adds over a second to every start.
  python: ["--python-version=3.9", "--no-emit-package=rfc3987-syntax", "--no-emit-package=lark"],
  test: ["--python-version=3.9"],
  "python/hub": ["--python-version=3.9"],
  "scripts/bench": ["--python-version=3.11"],
};

for (const [folder, options] of Object.entries(FOLDERS)) {
  const args = [
    ...["pip", "compile", `${folder}/requirements.in`, `--output-file=${folder}/requirements.txt`],
    ...["--universal", "--no-annotate", "--quiet", ...options],
    "--custom-compile-command=npm run pin:python",
    ...process.argv.slice(2),
  ];
  const uv = spawnSync("uv", args, { cwd: root, stdio: "inherit" });
  if (uv.error) fail("pinning needs uv on the PATH: pip install uv");
  if (uv.status !== 0) process.exit(1);
}
