/** From a path to a file of either format that can be opened again and again. */
import { readFileSync, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { messageOf } from "../../common/check";
import type { Source } from "../../common/source";
import { shippedSource } from "../../formats/bytes/input";
import { ByteFile } from "./byte-file";
import { openClassic } from "./classic";
import { hdf5Opener } from "./hdf5";
import type { Netcdf } from "./netcdf";

/** It is open only during `use`, so that a grid needs no closing and locks no file. */
export interface GridFile {
  /** As the user wrote it. */
  readonly path: string;
  readonly source: Source;
  /** Any error of `work` gets the file's path in front. */
  use<T>(work: (file: Netcdf) => T): T;
}

/** What people take for NetCDF, by how its first bytes start. */
const MISTAKES: [start: string, cause: string][] = [
  ["\x1f\x8b", "it is packed with gzip. Unpack it first, with gunzip or 7-Zip"],
  ["PK\x03\x04", "it is a zip archive. Unpack it first, and read the .nc file inside"],
  ["GRIB", "it is GRIB, not NetCDF. Download the data as NetCDF"],
  ["\x0e\x03\x13\x01", "it is HDF4, not NetCDF. Download the data as NetCDF"],
  ["<", "it is a web page, not NetCDF. The download may have needed a login"],
];

function naming<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const isAbsent = (error as NodeJS.ErrnoException).code === "ENOENT";
    const cause = isAbsent ? "no such file or folder" : messageOf(error);
    throw new Error(`${path}: ${cause.replace(/(?<![.?])$/, ".")}`, { cause: error });
  }
}

function firstBytes(path: string): string {
  if (/^https?:/.test(path)) throw new Error("readGrid takes a path. Download the file first");
  if (!statSync(path).isFile()) throw new Error("this is not a file");
  const file = new ByteFile(path);
  try {
    return file.bytesAt(0, Math.min(file.size, 4)).toString("latin1");
  } finally {
    file.close();
  }
}

function formatOf(path: string): "classic" | "hdf5" {
  const head = firstBytes(path);
  if (head.startsWith("CDF")) return "classic";
  if (head === "\x89HDF") return "hdf5";
  if (head === "") throw new Error("the file is empty");
  const mistake = MISTAKES.find(([start]) => head.startsWith(start));
  throw new Error(mistake?.[1] ?? "it is not a NetCDF file. For a table, use readFrame");
}

export async function findFile(path: string): Promise<GridFile> {
  const format = naming(path, () => formatOf(path));
  // The working folder may change while the grid is in use.
  const fullPath = resolve(path);
  const { size, mtimeMs } = statSync(fullPath);
  const open = format === "classic" ? openClassic : await hdf5Opener();

  function use<T>(work: (file: Netcdf) => T): T {
    const now = statSync(fullPath);
    if (now.size !== size || now.mtimeMs !== mtimeMs)
      throw new Error("the file has changed since it was opened. Call readGrid again");
    const file = open(fullPath);
    try {
      return work(file);
    } finally {
      file.close();
    }
  }
  const source = shippedSource(size, () => readFileSync(fullPath)) ?? { credit: basename(path) };
  return { path, source, use: (work) => naming(path, () => use(work)) };
}
