import { execFileSync } from "node:child_process";

/** Makes a folder a git repository, with all its files committed. */
export function commitAll(folder) {
  const git = (...args) => execFileSync("git", args, { cwd: folder, stdio: "ignore" });
  git("init");
  git("add", ".");
  git("-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-m", "Start");
}
