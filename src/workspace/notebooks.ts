import {
  constants,
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { packagePath } from "../common/paths";
import { linkPackage } from "../common/link";

/** The notebooks in a workspace's `notebooks` folder, in order. */
export function notebooksIn(workspace: string): string[] {
  const folder = join(workspace, "notebooks");
  return (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => name.endsWith(".ipynb"))
    .sort()
    .map((name) => join(folder, name));
}

const IGNORED = "node_modules/\nreports/\n.ipynb_checkpoints/\n";

/** Makes a workspace with the shipped notebooks. A file that is already there is kept as it is. */
export function initWorkspace(workspace: string): { path: string; isNew: boolean }[] {
  for (const folder of ["notebooks", "data"])
    mkdirSync(join(workspace, folder), { recursive: true });
  if (!existsSync(join(workspace, ".gitignore")))
    writeFileSync(join(workspace, ".gitignore"), IGNORED, { flag: "wx" });
  linkPackage(workspace);
  return notebooksIn(packagePath()).map((source) => {
    const path = join(workspace, source.slice(packagePath().length));
    const isNew = !existsSync(path);
    if (isNew) copyFileSync(source, path, constants.COPYFILE_EXCL);
    return { path, isNew };
  });
}
