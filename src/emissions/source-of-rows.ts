/** Each row remembers its file, so the source outlives any filter, a student's own included. */
import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { packagePath } from "../common/paths";
import type { Source } from "../common/source";
import { shippedSource } from "../formats/bytes/input";

export const FILE_NAME = "some-ghg-emissions.csv";
export const SYNTHETIC_FILE = packagePath("data", "synthetic-emissions.csv");

/** The credit for an emissions file: the publishers' for the course's own, else the file's name. */
export function sourceOfFile(path: string): Required<Omit<Source, "cautions">> {
  const shipped = shippedSource(statSync(path).size, () => readFileSync(path));
  if (shipped?.synthetic) return { synthetic: true, credit: shipped.credit };
  const name = basename(path);
  const credit = name === FILE_NAME ? "Climate Watch, via Our World in Data (CC BY 4.0)" : name;
  return { synthetic: false, credit };
}
