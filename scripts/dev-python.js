const { join } = require("node:path");
const { root } = require("./build");
const { fail, setUp } = require("./setup");

/** @returns {string} The workspace's Python, with the test and lint packages added. */
function setUpDevPython() {
  setUp();
  try {
    const { python } = require("../dist/workspace/environment").prepareJupyter(root);
    require("../dist/workspace/python").installRequirements(
      python,
      join(root, "test", "requirements.txt"),
    );
    return python;
  } catch (error) {
    return fail(/** @type {Error} */ (error).message);
  }
}

module.exports = { setUpDevPython };
