const { join } = require("node:path");
const { installRequirements } = require("../setup/environment");
const { root } = require("./build");
const { fail, setUp } = require("./setup");

/** @returns {Promise<string>} The workspace's Python, with the test and lint packages added. */
async function setUpDevPython() {
  await setUp();
  try {
    const { python } = require("../dist/workspace/environment").prepareJupyter(root);
    installRequirements(python, join(root, "test", "requirements.txt"));
    return python;
  } catch (error) {
    return fail(/** @type {Error} */ (error).message);
  }
}

module.exports = { setUpDevPython };
