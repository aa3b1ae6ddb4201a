/** Stage 1: a file's bytes. No later stage touches a disk or the network. */
import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { readInput } from "../../common/files";
import { packagePath } from "../../common/paths";
import type { Source } from "../../common/source";
import type { Note } from "../notes/note";

export interface Input {
  /** The path or the address, for messages. */
  name: string;
  bytes: Buffer;
  source: Source;
  notes: Note[];
}

const SYNTHETIC: Source = {
  credit: "synthetic data (made-up values, not real emissions)",
  synthetic: true,
};

/** By their paths under `data`. */
const SHIPPED: Record<string, Source> = {
  "synthetic-emissions.csv": SYNTHETIC,
  "samples/co2.txt": { credit: "Scripps CO2 Program (CC BY 4.0)" },
  "samples/co2-monthly.csv": { credit: "Scripps CO2 Program (CC BY 4.0)" },
  "samples/countries.csv": SYNTHETIC,
  "samples/climate.xlsx": { credit: "NASA GISTEMP; Scripps CO2 Program (CC BY 4.0)" },
  "samples/temperature.nc": { credit: "IPSL-CM6A-LR model, CMIP6 (CC BY 4.0)" },
};

/** The source of a file that the package ships. By content, so that a copy cannot pass for real data. */
export function shippedSource(size: number, read: () => Buffer): Source | undefined {
  return Object.entries(SHIPPED).find(([name]) => {
    const path = packagePath("data", name);
    const hasSameSize = statSync(path, { throwIfNoEntry: false })?.size === size;
    return hasSameSize && readFileSync(path).equals(read());
  })?.[1];
}

/** `credit` is for charts, unless these are the bytes of a file that the package ships. */
export function inputOf(name: string, bytes: Buffer, credit: string, notes: Note[] = []): Input {
  return { name, bytes, source: shippedSource(bytes.length, () => bytes) ?? { credit }, notes };
}

export const fileInput = (path: string): Input => inputOf(path, readInput(path), basename(path));
