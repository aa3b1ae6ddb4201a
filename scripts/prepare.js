// npm runs this after an install in the checkout, and before it packs a tarball or a git URL.
const { rmSync } = require("node:fs");
const { join } = require("node:path");
const { buildOrExit, root } = require("./build");

// From scratch, so that the output of a deleted source file is never shipped.
rmSync(join(root, "dist"), { recursive: true, force: true });
buildOrExit();
require("./setup").markInstalled();
