// Installs the npm packages and builds, skipping what is done.
const { spawnSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const { existsSync, readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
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
  writeFileSync(stamp, lockHash());
}

/** @param {string} message @returns {never} */
function fail(message) {
  console.error(`climate-lab: ${message}`);
  process.exit(1);
}

/** @returns {void} */
function setUp() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  // Those that can `require` an ES module.
  if (!(major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19))) {
    fail(`Node ${process.version} is too old. Install the current one from nodejs.org.`);
  }
  if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== lockHash()) {
    console.error(
      "climate-lab: installing the npm packages. This happens once, and can take a few minutes",
    );
    // Through a shell because npm is a batch file on Windows.
    const npm = spawnSync("npm ci --include=dev --no-audit --no-fund", {
      cwd: root,
      shell: true,
      stdio: ["ignore", "pipe", "pipe"],
      encoding: "utf8",
      maxBuffer: Infinity,
    });
    if (npm.status !== 0) {
      process.stderr.write([npm.stdout, npm.stderr].join(""));
      fail(
        "the npm install did not finish. Check the messages above and your connection, then run the same command again.",
      );
    }
    markInstalled();
  }
  buildOrExit();
}

module.exports = { fail, markInstalled, setUp };
if (require.main === module) setUp();
