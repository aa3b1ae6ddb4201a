// `npm test [-- FILES OR MOCHA OPTIONS]`, and with a flag `npm run coverage` or `npm run test:quick`.
const { spawnSync } = require("node:child_process");
const { readdirSync, readFileSync } = require("node:fs");
const { availableParallelism } = require("node:os");
const { join } = require("node:path");
const { root } = require("./build");
const { setUpDevPython } = require("./dev-python");

const OWN_FLAGS = ["--coverage", "--quick"];

/** @param {string} file @returns {boolean} Whether it starts a kernel, a browser or Python's installer. */
function isSlow(file) {
  const usesOne = /support\/(kernel|browser|lab)"|climateLab\(\["run"/;
  const text = readFileSync(join(root, file), "utf8");
  return usesOne.test(text) || file.startsWith(join("test", "workspace"));
}

/** @returns {string[]} The test files, ordered so that no slow one is left to run alone at the end. */
function testFiles() {
  const files = readdirSync(join(root, "test"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".test.ts"))
    .map((name) => join("test", name));
  const quick = files.filter((file) => !isSlow(file));
  return process.argv.includes("--quick") ? quick : [...files.filter(isSlow), ...quick];
}

/** @returns {void} */
function runTests() {
  const args = process.argv.slice(2).filter((arg) => !OWN_FLAGS.includes(arg));
  // One more job than cores, because tests often wait for a kernel or a browser.
  const parallel = ["--parallel", `--jobs=${Math.min(availableParallelism() + 1, 6)}`];
  const allFiles = args.some((arg) => arg.endsWith(".ts")) ? [] : [...testFiles(), ...parallel];
  const mocha = [require.resolve("mocha/bin/mocha.js"), ...allFiles, ...args];
  const c8 = process.argv.includes("--coverage")
    ? [require.resolve("c8/bin/c8.js"), process.execPath]
    : [];

  process.exitCode =
    spawnSync(process.execPath, [...c8, ...mocha], { cwd: root, stdio: "inherit" }).status ?? 1;
}

void setUpDevPython().then(runTests);
