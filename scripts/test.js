// `npm test [-- FILES OR MOCHA OPTIONS]`, and with --coverage `npm run coverage`.
const { spawnSync } = require("node:child_process");
const { readdirSync } = require("node:fs");
const { availableParallelism } = require("node:os");
const { join } = require("node:path");
const { root } = require("./build");
const { setUpDevPython } = require("./dev-python");

/** @returns {string[]} All test files, ordered so that no slow one is left to run alone at the end. */
function slowestFirst() {
  /** @param {string} name */
  const isSlow = (name) => Number(/^(browser|workspace|kernel)/.test(name));
  return readdirSync(join(root, "test"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".test.ts"))
    .sort((a, b) => isSlow(b) - isSlow(a))
    .map((name) => join("test", name));
}

/** @returns {void} */
function runTests() {
  const args = process.argv.slice(2).filter((arg) => arg !== "--coverage");
  // One more job than cores, because tests often wait for a kernel or a browser.
  const parallel = ["--parallel", `--jobs=${Math.min(availableParallelism() + 1, 6)}`];
  const allFiles = args.some((arg) => arg.endsWith(".ts")) ? [] : [...slowestFirst(), ...parallel];
  const mocha = [require.resolve("mocha/bin/mocha.js"), ...allFiles, ...args];
  const c8 = process.argv.includes("--coverage")
    ? [require.resolve("c8/bin/c8.js"), process.execPath]
    : [];

  process.exitCode =
    spawnSync(process.execPath, [...c8, ...mocha], { cwd: root, stdio: "inherit" }).status ?? 1;
}

void setUpDevPython().then(runTests);
