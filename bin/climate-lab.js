#!/usr/bin/env node
const { existsSync } = require("node:fs");
const { join } = require("node:path");

if (!existsSync(join(__dirname, "..", "dist", "cli", "main.js"))) {
  console.error(
    "climate-lab: this clone is not set up yet. Run `npm start`, wait until JupyterLab opens, and try again.",
  );
  process.exit(1);
}
require("../dist/cli/main").main(process.argv);
