// Compiles src to dist. The set-up scripts are JavaScript because they run before any install.
const { spawnSync } = require("node:child_process");
const { existsSync, readFileSync, readdirSync, statSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");

const root = join(__dirname, "..");
// TypeScript 7, which builds six times as fast as the version 6 whose API checks cells.
// By its path, because each version has a command `tsc`.
const TSC = join(root, "node_modules", "typescript-native", "bin", "tsc");
const stamp = join(root, "dist", ".built");

/** @returns {string} A text that changes whenever a source file does. */
function fingerprint() {
  const sources = readdirSync(join(root, "src"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts") && !name.includes(".ipynb_checkpoints"))
    .map((name) => join("src", name));
  return ["tsconfig.json", ...sources.sort()]
    .map((name) => `${name} ${statSync(join(root, name)).mtimeMs}`)
    .join("\n");
}

/**
 * Brings dist up to date, and makes it importable as "climate-lab".
 * @returns {string | undefined} The compiler's messages if src does not compile.
 */
function build() {
  const current = fingerprint();
  if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== current) {
    if (!existsSync(TSC)) return "src cannot be compiled until you run: npm install\n";
    console.error("climate-lab: compiling src");
    const tsc = spawnSync(process.execPath, [TSC], {
      cwd: root,
      encoding: "utf8",
    });
    if (tsc.status !== 0) return `src does not compile:\n${tsc.stdout}${tsc.stderr}`;
    writeFileSync(stamp, current);
  }
  require("../dist/common/link").linkPackage(root);
}

/** @returns {void} */
function buildOrExit() {
  const errors = build();
  if (errors === undefined) return;
  console.error(errors);
  process.exit(1);
}

module.exports = { build, buildOrExit, root, TSC };
if (require.main === module) buildOrExit();
