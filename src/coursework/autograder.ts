/** A Gradescope autograder: the assignment and this copy of climate-lab, which is on no registry. */
import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { zipSync, type Zippable } from "fflate";
import { packagePath } from "../common/paths";
import { filesIn, SETTINGS, type Assignment } from "./assignment";

/** Gradescope runs this once, as root, in an Ubuntu image whose own Node is too old. */
const SETUP = `#!/usr/bin/env bash
set -euo pipefail
cd "$(dirname "$0")"

# The version of Node that made this autograder, so that grades are the same as there.
version=${process.version}
if [ "$(node --version 2>/dev/null)" != "$version" ]; then
  command -v curl >/dev/null || { apt-get update && apt-get install -y curl ca-certificates; }
  name=node-$version-linux-$(uname -m | sed 's/x86_64/x64/; s/aarch64/arm64/')
  site=\${NODEJS_ORG_MIRROR:-https://nodejs.org/dist}/$version
  curl -fsSLO "$site/$name.tar.gz"
  curl -fsSL "$site/SHASUMS256.txt" | grep " $name.tar.gz$" | sha256sum --check
  mkdir -p node
  tar -xzf "$name.tar.gz" -C node --strip-components=1
  rm "$name.tar.gz"
fi
export PATH="$PWD/node/bin:$PATH"

cd climate-lab
npm install --omit=dev --ignore-scripts --no-audit --no-fund
`;

/** Gradescope copies this to the folder above `source`, and runs it for each submission. */
const RUN = `#!/usr/bin/env bash
set -euo pipefail
cd "$(dirname "$0")"
[ -d source ] || cd ..
export PATH="$PWD/source/node/bin:$PATH"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p "$work/class" results
ln -s "$PWD/submission" "$work/class/student"
node source/climate-lab/bin/climate-lab.js grade ./source/assignment "$work/class" --out "$work/out"
cp "$work/out/student/results.json" results/
`;

const UNIX = 3;
const EXECUTABLE_FILE = 0o100755 * 2 ** 16;

function filesAt(path: string, inZip: string): [string, Buffer][] {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [[inZip, readFileSync(path)]];
  return filesIn(path).map((file) => [`${inZip}/${file}`, readFileSync(join(path, file))]);
}

/** What grading needs of the package. Of `data`, only what it ships, and none of the user's files. */
function packageFiles(): [string, Buffer][] {
  const manifest = readFileSync(packagePath("package.json"), "utf8");
  const { files } = JSON.parse(manifest) as { files: string[] };
  const needed = files.filter((path) => /^(assignments|bin|dist|data)\b/.test(path));
  return ["package.json", "package-lock.json", ...needed]
    .flatMap((path) => filesAt(packagePath(path), `climate-lab/${path}`))
    .filter(([path]) => !path.endsWith(".map"));
}

/** The zip's bytes. It has no manual items, since Gradescope has its own way to mark by hand. */
export function autograderZip({ folder, ...settings }: Assignment): Uint8Array {
  const script = (text: string): Zippable[string] => [
    Buffer.from(text),
    { os: UNIX, attrs: EXECUTABLE_FILE },
  ];
  return zipSync({
    "setup.sh": script(SETUP),
    run_autograder: script(RUN),
    ...Object.fromEntries([...filesAt(folder, "assignment"), ...packageFiles()]),
    [`assignment/${SETTINGS}`]: Buffer.from(JSON.stringify({ ...settings, manual: {} }, null, 2)),
  });
}
