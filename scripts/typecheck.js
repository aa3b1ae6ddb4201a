const { spawnSync } = require("node:child_process");
const { root, TSC } = require("./build");

for (const project of ["tsconfig.json", "scripts/tsconfig.json", "assignments/tsconfig.json"]) {
  const args = [
    TSC,
    "-p",
    project,
    "--noEmit",
    "--incremental",
    "false",
    "--tsBuildInfoFile",
    "null",
  ];
  if (spawnSync(process.execPath, args, { cwd: root, stdio: "inherit" }).status !== 0)
    process.exitCode = 1;
}
