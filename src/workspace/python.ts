/** A private Python environment. Each step leaves a stamp when it is whole, and is otherwise redone. */
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const IS_WINDOWS = process.platform === "win32";
const IS_RECENT = "import sys; sys.exit(sys.version_info < (3, 9))";

/** This process's variables, without those that would point Python or pip at other packages. */
export function pythonVariables(): NodeJS.ProcessEnv {
  const foreign = /^(PYTHONHOME|PYTHONPATH|PIP_(USER|TARGET|PREFIX))$/i;
  const kept = Object.entries(process.env).filter(([name]) => !foreign.test(name));
  return { ...Object.fromEntries(kept), PYTHONUTF8: "1" };
}

function succeeds(command: string, args: string[]): boolean {
  return spawnSync(command, args, { env: pythonVariables(), stdio: "ignore" }).status === 0;
}

/** Runs a step of the set-up. Its log is shown only if it fails, and `advice` is then the error. */
function runStep(command: string, args: string[], advice: string): void {
  const { status, stdout, stderr } = spawnSync(command, args, {
    env: pythonVariables(),
    stdio: ["ignore", "pipe", "pipe"],
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (status === 0) return;
  process.stderr.write([stdout, stderr].join(""));
  throw new Error(`${advice}, then run the same command again.`);
}

function findPython(): string {
  const chosen = process.env.CLIMATE_LAB_PYTHON;
  const candidates = chosen
    ? [chosen]
    : IS_WINDOWS
      ? ["py", "python", "python3"]
      : ["python3", "python"];
  const found = candidates.find((command) => succeeds(command, ["-c", IS_RECENT]));
  if (found !== undefined) return found;
  throw new Error(
    `Jupyter needs Python 3.9 or later, and none was found (tried ${candidates.join(", ")}). Install it from python.org, or set CLIMATE_LAB_PYTHON to its path, then run the same command again.`,
  );
}

/** Makes a virtual environment in `folder` unless a working one is there, and gives its Python. */
export function prepareVenv(folder: string): string {
  const python = IS_WINDOWS ? join(folder, "Scripts", "python.exe") : join(folder, "bin", "python");
  // It holds the folder's path, because an environment breaks when it is moved.
  const stamp = join(folder, "created.stamp");
  if (
    existsSync(stamp) &&
    readFileSync(stamp, "utf8") === folder &&
    succeeds(python, ["-c", IS_RECENT])
  )
    return python;

  const base = findPython();
  console.error(`climate-lab: making a Python environment in ${folder}`);
  rmSync(folder, { recursive: true, force: true });
  runStep(
    base,
    ["-m", "venv", folder],
    `${base} could not make a virtual environment. Install its venv module (on Debian or Ubuntu: sudo apt install python3-venv)`,
  );
  writeFileSync(stamp, folder);
  return python;
}

/** Installs just the packages that a file pins, with a Python from `prepareVenv`, unless that is done. */
export function installRequirements(python: string, file: string): void {
  const folder = dirname(dirname(python));
  const requirements = readFileSync(file, "utf8");
  const stamp = join(
    folder,
    `${createHash("sha256").update(requirements).digest("hex").slice(0, 16)}.stamp`,
  );
  if (existsSync(stamp)) return;

  const names = new Set(requirements.match(/^\w[\w.-]*/gm));
  console.error(
    `climate-lab: installing ${names.size} Python packages. This happens once, and can take a few minutes`,
  );
  // pip can leave half a package behind, so until it ends the whole environment counts as broken.
  rmSync(join(folder, "created.stamp"));
  runStep(
    python,
    ["-m", "pip", "install", "--disable-pip-version-check", "--no-deps", "--requirement", file],
    "The Python packages were not installed. Check the messages above and your connection",
  );
  writeFileSync(stamp, "");
  writeFileSync(join(folder, "created.stamp"), folder);
}
