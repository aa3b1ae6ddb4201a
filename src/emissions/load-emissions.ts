import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { messageOf } from "../common/check";
import { cachePath, findWorkspace } from "../common/paths";
import { COURSE_FILE, download, type Download } from "./download";
import { readCsvLines } from "./read-csv-lines";
import type { RowList } from "./row-list";
import { FILE_NAME, sourceOfFile, SYNTHETIC_FILE } from "./source-of-rows";

/** Where the rows came from. `show(source)` says so, with a banner if they are synthetic. */
export interface EmissionsSource {
  readonly path: string;
  /** True if the values are made up. */
  readonly synthetic: boolean;
  /** The source line for a chart. */
  readonly credit: string;
  /** For synthetic data: why it is in use, and how to get the real file. */
  readonly advice?: string;
}

export interface Emissions {
  readonly rows: RowList;
  readonly source: EmissionsSource;
}

function localCopy(): string | undefined {
  const workspace = findWorkspace();
  const folders = [
    process.env.CLIMATE_LAB_DATA,
    join(workspace, "data"),
    join(workspace, "..", "shared", "data"),
  ];
  const paths = folders.flatMap((folder) => (folder ? [join(folder, FILE_NAME)] : []));
  return [...paths, cachePath(FILE_NAME)].find((path) => existsSync(path));
}

function read(path: string, whySynthetic = `${path} is the synthetic file`): Emissions {
  const rows = readCsvLines(path);
  const source = { path: resolve(path), ...sourceOfFile(path) };
  const advice = `${whySynthetic}. For real results, put the course's ${FILE_NAME} in the workspace's data folder, or go online so that it can be downloaded.`;
  return Object.freeze({
    rows,
    source: Object.freeze(source.synthetic ? { ...source, advice } : source),
  });
}

/** Steps 2 to 7 of the look-up. Tests pass a server of their own as `remote`. */
export async function findEmissions(remote: Download): Promise<Emissions> {
  const local = localCopy();
  if (local !== undefined) return read(local);
  try {
    if (process.env.CLIMATE_LAB_OFFLINE === "1")
      throw new Error("CLIMATE_LAB_OFFLINE=1 forbids a download");
    await download(remote, cachePath(FILE_NAME));
  } catch (error) {
    return read(SYNTHETIC_FILE, `The real file was not found, and ${messageOf(error)}`);
  }
  return read(cachePath(FILE_NAME));
}

/**
 * Finds and reads the emissions file. The first hit wins: `path`; the folder in CLIMATE_LAB_DATA;
 * the workspace's `data`; `../shared/data`; the download cache; a download; and last the synthetic
 * file, whose values are made up. `source.synthetic` says whether that is what you got.
 *
 * @throws If `path` is given and missing, or the file that is found is broken.
 * @example const { rows, source } = await loadEmissions();
 */
export async function loadEmissions(path?: string): Promise<Emissions> {
  return path === undefined ? findEmissions(COURSE_FILE) : read(path);
}
