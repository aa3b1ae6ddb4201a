// `npm test [-- FILES OR MOCHA OPTIONS]`, and with --coverage `npm run coverage`.
const { spawnSync } = require("node:child_process");
const { availableParallelism } = require("node:os");
const { root } = require("./build");

require("./dev-python").setUpDevPython();

const args = process.argv.slice(2).filter((arg) => arg !== "--coverage");
// One more job than cores, because tests often wait for a kernel or a browser.
const parallel = ["--parallel", `--jobs=${Math.min(availableParallelism() + 1, 6)}`];
const allFiles = args.some((arg) => arg.endsWith(".ts")) ? [] : ["test/**/*.test.ts", ...parallel];
const mocha = [require.resolve("mocha/bin/mocha.js"), ...allFiles, ...args];
const c8 = process.argv.includes("--coverage")
  ? [require.resolve("c8/bin/c8.js"), process.execPath]
  : [];

process.exitCode =
  spawnSync(process.execPath, [...c8, ...mocha], { cwd: root, stdio: "inherit" }).status ?? 1;
