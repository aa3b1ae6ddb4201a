const { spawnSync } = require("node:child_process");
const { root } = require("./build");
const { setUpDevPython } = require("./dev-python");

void setUpDevPython().then((python) => {
  for (const command of [["check"], ["format", "--check"]]) {
    const ruff = spawnSync(python, ["-m", "ruff", ...command], { cwd: root, stdio: "inherit" });
    if (ruff.status !== 0) process.exitCode = 1;
  }
});
