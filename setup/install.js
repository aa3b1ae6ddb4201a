/** Installs Python packages with uv, which is ten times as quick as pip, or else with pip. */
const { join } = require("node:path");
const { findPython, run, runStep } = require("./python");

const PIP_INSTALL = ["install", "--disable-pip-version-check", "--no-deps"];

/** uv reads none of pip's settings, so each is passed in the variable that means the same. */
const UV_VARIABLES = {
  "index-url": ["UV_DEFAULT_INDEX"],
  "extra-index-url": ["UV_INDEX"],
  "trusted-host": ["UV_INSECURE_HOST"],
  "no-index": ["UV_OFFLINE"],
  cert: ["SSL_CERT_FILE"],
  "client-cert": ["SSL_CLIENT_CERT"],
  proxy: ["HTTP_PROXY", "HTTPS_PROXY"],
};

/** pip's sections. A later one overrides an earlier. */
const SECTIONS = ["global", "install", ":env:"];

/**
 * @param {string} listing What `pip config list` prints: lines such as `global.cert='ca.pem'`.
 * @returns {NodeJS.ProcessEnv}
 */
function uvVariables(listing) {
  const lines = [...listing.matchAll(/^(.+?)=['"](.*)['"]\r?$/gm)];
  const settings = new Map(lines.map(([, key, value]) => [key, value]));
  /** @type {NodeJS.ProcessEnv} */
  const variables = { UV_SYSTEM_CERTS: "true" };
  for (const section of SECTIONS) {
    for (const [setting, names] of Object.entries(UV_VARIABLES)) {
      // Python has escaped backslashes, and the line breaks of a list.
      const value = settings
        .get(`${section}.${setting}`)
        ?.replace(/\\(.)/g, (_, escaped) => (escaped === "n" ? " " : escaped));
      if (value) for (const name of names) variables[name] = value.trim();
    }
  }
  return variables;
}

/**
 * A pip that installs into the environment. One is put there only if there is no other: that is
 * slow, and Debian and Ubuntu leave the means out.
 * @param {string} python The environment's.
 * @returns {{ pip: string[], settings: string }}
 */
function findPip(python) {
  const own = [python, "-m", "pip"];
  /** @param {string[]} pip */
  const tryOut = (pip) => {
    const { succeeded, output } = run([...pip, "config", "list"]);
    return succeeded ? { pip, settings: output } : undefined;
  };
  const found = tryOut(own) ?? tryOut([findPython(), "-m", "pip", "--python", python]);
  if (found) return found;
  runStep(
    [python, "-m", "ensurepip"],
    "This Python has no pip. Install it (on Debian or Ubuntu: sudo apt install python3-venv)",
  );
  return tryOut(own) ?? { pip: own, settings: "" };
}

/**
 * Installs just the packages that a file pins.
 * @param {string} python The environment's.
 * @param {string} file
 * @returns {void}
 */
function install(python, file) {
  const { pip, settings } = findPip(python);
  const uv = [python, "-m", "uv"];
  const uvPin = join(__dirname, "requirements.txt");
  const hasUv =
    run([...uv, "--version"]).succeeded ||
    run([...pip, ...PIP_INSTALL, "--only-binary=:all:", "--require-hashes", "-r", uvPin]).succeeded;

  const byUv = [...uv, "pip", "install", "--no-config", "--no-deps", "--python", python];
  if (hasUv && run([...byUv, "-r", file], uvVariables(settings)).succeeded) return;
  console.error("climate-lab: uv did not work here, so pip takes over. It can take a few minutes");
  runStep(
    [...pip, ...PIP_INSTALL, "-r", file],
    "The Python packages were not installed. Check the messages above and your connection",
  );
}

module.exports = { install, uvVariables };
