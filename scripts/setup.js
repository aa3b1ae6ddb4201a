// Installs the npm and Python packages and builds, skipping what is done.
const { spawn } = require("node:child_process");
const { createHash } = require("node:crypto");
const { once } = require("node:events");
const { existsSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { checkForPython, prepareWorkspace } = require("../setup/environment");
const { buildOrExit, root } = require("./build");

// Written last, so that an interrupted install is done again.
const stamp = join(root, "node_modules", ".climate-lab-installed");

/** @returns {string} */
function lockHash() {
  return createHash("sha256")
    .update(readFileSync(join(root, "package-lock.json")))
    .digest("hex");
}

/** @returns {void} */
function markInstalled() {
  // A new file, since a copy of node_modules may share the old one by a hard link.
  rmSync(stamp, { force: true });
  writeFileSync(stamp, lockHash());
}

/** @param {string} message @returns {never} */
function fail(message) {
  console.error(`climate-lab: ${message}`);
  process.exit(1);
}

/** @returns {void} */
function checkNode() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  // Those that can `require` an ES module.
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return;
  throw new Error(`Node ${process.version} is too old. Install the current one from nodejs.org.`);
}

/** @returns {Promise<void>} */
async function installNpmPackages() {
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lockHash()) return;
  console.error("climate-lab: installing the npm packages. This happens once");
  // Through a shell because npm is a batch file on Windows.
  const npm = spawn("npm ci --include=dev --no-audit --no-fund", {
    cwd: root,
    shell: true,
    stdio: ["ignore", "pipe", "pipe"],
  });
  /** @type {Buffer[]} */
  const log = [];
  for (const stream of [npm.stdout, npm.stderr]) stream.on("data", (chunk) => log.push(chunk));
  const [status] = await once(npm, "close");
  if (status === 0) return markInstalled();
  process.stderr.write(Buffer.concat(log));
  throw new Error(
    "the npm install did not finish. Check the messages above and your connection, then run the same command again.",
  );
}

/** @returns {Promise<void>} */
async function installPythonPackages() {
  prepareWorkspace(root);
}

/**
 * Ends the process if a step fails.
 * @returns {Promise<void>}
 */
async function setUp() {
  try {
    checkNode();
    checkForPython(root);
    // npm works in a process of its own while this one waits for Python's installer.
    const steps = [installNpmPackages(), installPythonPackages()];
    // Neither is left running if the other fails.
    await Promise.allSettled(steps);
    await Promise.all(steps);
  } catch (error) {
    fail(/** @type {Error} */ (error).message);
  }
  buildOrExit();
}

module.exports = { fail, markInstalled, setUp };
if (require.main === module) void setUp();
