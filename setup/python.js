/**
 * Finding and running Python. This folder is plain JavaScript with no dependencies, because
 * `npm start` runs it while the npm packages are still being installed.
 */
const { spawnSync } = require("node:child_process");

const IS_RECENT = "import sys; sys.exit(sys.version_info < (3, 9))";

/** These would point Python or pip at other packages, or have Jupyter compiled at every start. */
const FOREIGN = /^(PYTHON(HOME|PATH|DONTWRITEBYTECODE)|PIP_(USER|TARGET|PREFIX))$/i;

/** @returns {NodeJS.ProcessEnv} This process's variables, as our Python gets them. */
function pythonVariables() {
  const kept = Object.entries(process.env).filter(([name]) => !FOREIGN.test(name));
  return { ...Object.fromEntries(kept), PYTHONUTF8: "1" };
}

/**
 * @param {string[]} command A program and its arguments.
 * @param {NodeJS.ProcessEnv} [variables]
 * @returns {{ succeeded: boolean, output: string, log: string }}
 */
function run([program, ...args], variables = {}) {
  const { status, stdout, stderr } = spawnSync(program, args, {
    env: { ...pythonVariables(), ...variables },
    stdio: ["ignore", "pipe", "pipe"],
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  return { succeeded: status === 0, output: stdout ?? "", log: [stdout, stderr].join("") };
}

/**
 * Runs a step of the set-up. Its log is shown only if it fails, and `advice` is then the error.
 * @param {string[]} command
 * @param {string} advice
 * @returns {void}
 */
function runStep(command, advice) {
  const { succeeded, log } = run(command);
  if (succeeded) return;
  process.stderr.write(log);
  throw new Error(`${advice}, then run the same command again.`);
}

/** @param {string} python @returns {boolean} Whether it runs, and is recent enough for Jupyter. */
function isUsable(python) {
  return run([python, "-c", IS_RECENT]).succeeded;
}

/** @param {NodeJS.Platform} platform @returns {string[]} The names of Python there, best first. */
function pythonCommands(platform) {
  return platform === "win32" ? ["py", "python", "python3"] : ["python3", "python"];
}

/** @returns {string} The command of the machine's own Python. */
function findPython() {
  const chosen = process.env.CLIMATE_LAB_PYTHON;
  const candidates = chosen ? [chosen] : pythonCommands(process.platform);
  const found = candidates.find(isUsable);
  if (found !== undefined) return found;
  throw new Error(
    `Jupyter needs Python 3.9 or later, and none was found (tried ${candidates.join(", ")}). Install it from python.org, or set CLIMATE_LAB_PYTHON to its path, then run the same command again.`,
  );
}

module.exports = { findPython, isUsable, pythonCommands, pythonVariables, run, runStep };
