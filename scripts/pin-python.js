// `npm run pin:python`: turns each requirements.in into exact versions for every system and Python.
const { spawnSync } = require("node:child_process");
const { root } = require("./build");
const { fail } = require("./setup");

/** Each folder's own options. */
const FOLDERS = {
  // An optional checker of IRIs, which no schema of Jupyter's uses, adds over a second to every start.
  python: ["--python-version=3.9", "--no-emit-package=rfc3987-syntax", "--no-emit-package=lark"],
  setup: ["--python-version=3.9", "--generate-hashes"],
  test: ["--python-version=3.9"],
  "python/hub": ["--python-version=3.9"],
  "scripts/bench": ["--python-version=3.11"],
};

/** Students' laptops. Few have a compiler, so each must find a wheel of every package. */
const SYSTEMS = ["x86_64-apple-darwin", "aarch64-apple-darwin", "windows", "linux"];
const PYTHONS = ["3.9", "3.14"];

const { python } = require("../setup/environment").prepareWorkspace(root);

/** @param {string[]} args @returns {boolean} Whether uv succeeded. */
function compile(args) {
  const command = ["-m", "uv", "pip", "compile", "--quiet", "--system-certs", ...args];
  return (
    spawnSync(python, command, { cwd: root, stdio: ["ignore", "ignore", "inherit"] }).status === 0
  );
}

for (const [folder, options] of Object.entries(FOLDERS)) {
  const isPinned = compile([
    ...[`${folder}/requirements.in`, `--output-file=${folder}/requirements.txt`],
    ...["--universal", "--no-annotate", ...options],
    "--custom-compile-command=npm run pin:python",
    ...process.argv.slice(2),
  ]);
  if (!isPinned) fail(`${folder}/requirements.in was not pinned.`);
}

for (const system of SYSTEMS) {
  for (const version of PYTHONS) {
    const hasWheels = compile([
      ...["python/requirements.txt", "--no-deps", "--only-binary=:all:"],
      ...[`--python-platform=${system}`, `--python-version=${version}`],
    ]);
    if (!hasWheels) fail(`a package has no wheel for Python ${version} on ${system}.`);
  }
}
