/** Keeps two commands from setting one workspace up at once, which would wreck both. */
const { readFileSync, rmSync, statSync, writeFileSync } = require("node:fs");

const POLL_MS = 100;
/** A lock older than this is left over from before a restart, and its process number means nothing. */
const STALE_MS = 30 * 60_000;

/** @param {string} lock @returns {boolean} */
function isHeld(lock) {
  try {
    const [owner, age] = [readFileSync(lock, "utf8"), Date.now() - statSync(lock).mtimeMs];
    // It is empty for the moment between being made and being written.
    if (owner === "") return age < 1000;
    return age < STALE_MS && process.kill(Number(owner), 0);
  } catch (error) {
    // A lock that has just gone must not be removed: by then it may be another's.
    return /** @type {NodeJS.ErrnoException} */ (error).code === "ENOENT";
  }
}

/** @param {string} lock @returns {boolean} */
function tryToTake(lock) {
  try {
    writeFileSync(lock, String(process.pid), { flag: "wx" });
    return true;
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code !== "EEXIST") throw error;
    if (!isHeld(lock)) rmSync(lock, { force: true });
    return false;
  }
}

/**
 * Runs `work` once no living process holds the file `lock`.
 * @template T
 * @param {string} lock
 * @param {() => T} work
 * @returns {T}
 */
function inTurn(lock, work) {
  for (let waited = 0; !tryToTake(lock); waited += POLL_MS) {
    if (waited === 5000) console.error("climate-lab: waiting for another command's set-up to end");
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MS);
  }
  try {
    return work();
  } finally {
    rmSync(lock, { force: true });
  }
}

module.exports = { inTurn };
