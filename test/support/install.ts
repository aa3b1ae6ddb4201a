import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { newFolder, root } from "./files";

// What npm tells its scripts about this checkout would steer the npm that runs here.
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name),
  ),
);

export const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 28 });

let packed;

/** The last commit as `npm pack` makes it. */
export function tarball() {
  if (packed) return packed;
  const clone = newFolder();
  run(clone, "git", "clone", "--quiet", root, ".");
  run(clone, "npm", "ci");
  run(clone, "npm", "pack", "--silent");
  const name = readdirSync(clone).find((file) => file.endsWith(".tgz"));
  return (packed = join(clone, name));
}
