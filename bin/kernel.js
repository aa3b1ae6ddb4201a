// What Jupyter starts: `node kernel.js CONNECTION_FILE`.
const { existsSync } = require("node:fs");
const { join } = require("node:path");

// Only a checkout has the build script. Building here is what lets a restart pick up edits in src.
const isCheckout = existsSync(join(__dirname, "../scripts/build.js"));
const buildErrors = isCheckout ? require("../scripts/build").build() : undefined;

require("../dist/kernel/start").startKernel(process.argv[2], buildErrors);
