/** A private Python environment. Each step leaves a stamp when it is whole, and is otherwise redone. */
const { createHash } = require("node:crypto");
const { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { dirname, join } = require("node:path");
const { install } = require("./install");
const { findPython, isUsable, run, runStep } = require("./python");
const { inTurn } = require("./take-turns");

/** The longest path of a package's file below the environment, in characters. */
const DEEPEST = 140;

/**
 * Windows allows paths of 260 characters, unless it is set to allow more. Node and uv get round
 * that and Python does not, so it is Python that tries.
 * @param {string} python
 * @param {string} folder
 * @returns {void}
 */
function checkRoomIn(python, folder) {
  const trial = "import os, sys; open(sys.argv[1], 'w').close(); os.remove(sys.argv[1])";
  if (run([python, "-c", trial, join(folder, "x".repeat(DEEPEST))]).succeeded) return;
  throw new Error(
    `The path ${folder} is too long for Jupyter's files on this system. Move the project to a folder with a shorter path, then run the same command again.`,
  );
}

/**
 * Makes a virtual environment in `folder` unless a working one is there.
 * @param {string} folder
 * @returns {string} Its Python.
 */
function prepareVenv(folder) {
  const python = join(folder, process.platform === "win32" ? "Scripts/python.exe" : "bin/python");
  // It holds the folder's path, because an environment breaks when it is moved.
  const stamp = join(folder, "created.stamp");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === folder && isUsable(python))
    return python;

  const base = findPython();
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  checkRoomIn(base, folder);
  console.error(`climate-lab: making a Python environment in ${folder}`);
  runStep(
    [base, "-m", "venv", "--without-pip", folder],
    `${base} could not make a virtual environment. Install its venv module (on Debian or Ubuntu: sudo apt install python3-venv)`,
  );
  writeFileSync(stamp, folder);
  return python;
}

/**
 * Installs just the packages that a file pins, unless that is done.
 * @param {string} python From `prepareVenv`.
 * @param {string} file
 * @returns {void}
 */
function installRequirements(python, file) {
  const folder = dirname(dirname(python));
  const requirements = readFileSync(file, "utf8");
  const hash = createHash("sha256").update(requirements).digest("hex");
  const stamp = join(folder, `${hash.slice(0, 16)}.stamp`);
  if (existsSync(stamp)) return;

  const names = new Set(requirements.match(/^\w[\w.-]*/gm));
  console.error(`climate-lab: installing ${names.size} Python packages. This happens once`);
  // Half a package can be left behind, so until the end the whole environment counts as broken.
  rmSync(join(folder, "created.stamp"));
  install(python, file);
  writeFileSync(stamp, "");
  writeFileSync(join(folder, "created.stamp"), folder);
}

/** @param {string} workspace @returns {string} The folder of its Jupyter. */
const homeOf = (workspace) => join(workspace, ".climate-lab");

/**
 * Throws unless the workspace has a Python or can get one. It is quick, so it can come first.
 * @param {string} workspace
 * @returns {void}
 */
function checkForPython(workspace) {
  if (!existsSync(join(homeOf(workspace), "venv", "created.stamp"))) findPython();
}

/**
 * Gives a workspace an environment with JupyterLab in it.
 * @param {string} workspace
 * @returns {{ home: string, venv: string, python: string }}
 */
function prepareWorkspace(workspace) {
  const home = homeOf(workspace);
  const venv = join(home, "venv");
  mkdirSync(home, { recursive: true });
  writeFileSync(join(home, ".gitignore"), "*\n");
  return inTurn(join(home, "set-up.lock"), () => {
    const python = prepareVenv(venv);
    installRequirements(python, join(__dirname, "..", "python", "requirements.txt"));
    return { home, venv, python };
  });
}

module.exports = { checkForPython, installRequirements, prepareVenv, prepareWorkspace };
