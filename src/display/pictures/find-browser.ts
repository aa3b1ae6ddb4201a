import { statSync } from "node:fs";
import { posix, win32 } from "node:path";

const COMMANDS = [
  "google-chrome",
  "google-chrome-stable",
  "chromium",
  "chromium-browser",
  "microsoft-edge",
  "microsoft-edge-stable",
];
const MAC_APPS = ["Google Chrome", "Chromium", "Microsoft Edge"];
const WINDOWS_PROGRAMS = [
  "Google/Chrome/Application/chrome.exe",
  "Chromium/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
];

/** Where a browser may be, best first. `CLIMATE_LAB_CHROMIUM` is a path, or a command on the PATH. */
export function browserPlaces(env: NodeJS.ProcessEnv, platform: NodeJS.Platform): string[] {
  const paths = platform === "win32" ? win32 : posix;
  const under = (folders: (string | undefined)[], names: string[]): string[] =>
    names.flatMap((name) => folders.flatMap((folder) => (folder ? paths.join(folder, name) : [])));
  const path = env.PATH?.split(paths.delimiter) ?? [];

  const chosen = env.CLIMATE_LAB_CHROMIUM;
  if (chosen) return /[\\/]/.test(chosen) ? [chosen] : under(path, [chosen, `${chosen}.exe`]);
  if (platform === "win32")
    return under([env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA], WINDOWS_PROGRAMS);
  if (platform !== "darwin") return under([...path, "/usr/bin", "/snap/bin"], COMMANDS);
  const apps = MAC_APPS.map((app) => `Applications/${app}.app/Contents/MacOS/${app}`);
  return [...under(["/", env.HOME], apps), ...under(path, COMMANDS)];
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    // A folder on the PATH may be closed to this user.
    return false;
  }
}

/** The path of this machine's Chrome, Edge or Chromium, if it has one. */
export function findBrowser(): string | undefined {
  return browserPlaces(process.env, process.platform).find(isFile);
}

/** The same, but with none it throws an error that says what to do. */
export function requireBrowser(): string {
  const found = findBrowser();
  if (found !== undefined) return found;
  const chosen = process.env.CLIMATE_LAB_CHROMIUM;
  throw new Error(
    chosen
      ? `CLIMATE_LAB_CHROMIUM is ${chosen}, but there is no such program. Set it to the path of Chrome, Edge or Chromium.`
      : "Chrome, Edge or Chromium is needed, and none was found. Install one, or set CLIMATE_LAB_CHROMIUM to its path.",
  );
}
