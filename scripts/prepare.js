// npm runs this after an install in the checkout, and before it packs a tarball or a git URL.
const { readdirSync, rmSync } = require("node:fs");
const { join } = require("node:path");
const { buildOrExit, root } = require("./build");

/** Source maps and browser builds. Node loads none of them, and they are most of Danfo's size. */
const UNUSED = /\.map$|\.html$|[\\/]dist[\\/]tf[\w-]*(\.(es2017|fesm))?(\.min)?\.js$/;

// The first `npx climate-lab` in a clone runs this too, perhaps while JupyterLab is using dist or
// `npm start` is still installing. If it failed then, npx would stay broken for this folder.
if (process.env.npm_command === "exec") process.exit(0);

// A tarball carries Danfo's dependencies just as they are in node_modules.
for (const name of ["@tensorflow", "mathjs", "xlsx"]) {
  const folder = join(root, "node_modules", name);
  for (const file of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    if (UNUSED.test(file)) rmSync(join(folder, file));
  }
}

// From scratch, so that the output of a deleted source file is never shipped.
rmSync(join(root, "dist"), { recursive: true, force: true });
buildOrExit();
require("./setup").markInstalled();
