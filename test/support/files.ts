import { mkdtempSync, realpathSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const root = join(__dirname, "..", "..");
export const syntheticFile = join(root, "data", "synthetic-emissions.csv");

/** With a space in its name, so that every test tries such a path. */
export const scratch = realpathSync(mkdtempSync(join(tmpdir(), "climate lab ")));

export const newFolder = () => mkdtempSync(join(scratch, "t"));

export function newFile(content, name = "table.csv") {
  const path = join(newFolder(), name);
  writeFileSync(path, content);
  return path;
}
