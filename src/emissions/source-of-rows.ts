/** Each row remembers its file, so the source outlives any filter, a student's own included. */
import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { packagePath } from "../common/paths";
import { joinSources, sourceOf, type Source } from "../common/source";
import { toArray, type RowList } from "./row-list";

export const FILE_NAME = "some-ghg-emissions.csv";
export const SYNTHETIC_FILE = packagePath("data", "synthetic-emissions.csv");

/** By content, so that a renamed copy cannot pass for real data. */
function isSynthetic(path: string): boolean {
  return (
    statSync(path).size === statSync(SYNTHETIC_FILE).size &&
    readFileSync(path).equals(readFileSync(SYNTHETIC_FILE))
  );
}

/** The credit for an emissions file: the publishers' for the course's own, else the file's name. */
export function sourceOfFile(path: string): Required<Source> {
  if (isSynthetic(path))
    return { synthetic: true, credit: "synthetic data (made-up values, not real emissions)" };
  const name = basename(path);
  const credit = name === FILE_NAME ? "Climate Watch, via Our World in Data (CC BY 4.0)" : name;
  return { synthetic: false, credit };
}

export function sourceOfRows(list: RowList): Source | undefined {
  return joinSources(toArray(list).map(sourceOf));
}
