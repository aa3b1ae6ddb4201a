/** Paths as a page has them: with forward slashes, and without the name of the home folder. */
import { homedir } from "node:os";
import { posix, resolve, sep } from "node:path";

const withSlashes = (path: string): string => posix.join("/", ...resolve(path).split(sep));

const HOME = withSlashes(homedir());
/** Beside the real one, so that `..` leads to the same folder. */
const NAMELESS_HOME = posix.join(HOME, "..", "~");

function swapStart(path: string, from: string, to: string): string {
  return `${path}/`.startsWith(`${from}/`) ? to + path.slice(from.length) : path;
}

export function pagePath(real: string): string {
  return swapStart(withSlashes(real), HOME, NAMELESS_HOME);
}

export function realPath(inPage: string): string {
  const path = swapStart(inPage, NAMELESS_HOME, HOME);
  return resolve(sep === "/" ? path : path.replace(/^\/(?=[a-z]:)/i, ""));
}
