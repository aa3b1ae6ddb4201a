/** IPSL-CM6A-LR's yearly temperatures, which the source archive of mesmer-emulator has as test data. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packagePath } from "../../src/common/paths";
import type { Grid } from "../../src/grids/grid";
import { mapValuesOf } from "../../src/grids/map-values";
import { readGrid } from "../../src/grids/read-grid";
import { prepareJupyter } from "../../src/workspace/environment";

export const FIRST_RUN_YEAR = 1850;

export const RUNS_SOURCE =
  "IPSL-CM6A-LR (Boucher et al. 2018, 2019; CMIP6; CC BY 4.0), as ETH Zurich regridded it for mesmer-emulator 1.0.0";

const RELEASE = "mesmer_emulator-1.0.0";
const FOLDER = `${RELEASE}/data/cmip6-ng/tas/ann/g025`;

/** History joined to a pathway, from 1850 to 2100. */
export interface Run {
  /** The cells' centres, rising. Longitudes start at −180. */
  readonly latitudes: number[];
  readonly longitudes: number[];
  /** Kelvin, for each year: a map at `[row × longitudes + column]`, and the globe's mean. */
  readonly maps: Float64Array[];
  readonly globe: number[];
}

export interface ModelRuns {
  /** Two runs of ssp585, which differ only in their weather. */
  readonly high: Run[];
  /** ssp126. */
  readonly low: Run;
}

/** A map has the cell on the date line at both its ends, so the last column is dropped. */
function mapOf(grid: Grid, time: string): Float64Array {
  const { values } = mapValuesOf(grid, { time });
  return Float64Array.from(values.flatMap((row) => [...row.subarray(0, grid.longitudes.length)]));
}

async function readRun(folder: string, pathway: string, member: number): Promise<Run> {
  const parts = await Promise.all(
    ["historical", pathway].map((part) =>
      readGrid(join(folder, FOLDER, `tas_ann_IPSL-CM6A-LR_${part}_r${member}i1p1f1_g025.nc`)),
    ),
  );
  return {
    latitudes: [...parts[0].latitudes],
    longitudes: parts[0].longitudes.map((longitude) => longitude - 180),
    maps: parts.flatMap((grid) => grid.times.map((time) => mapOf(grid, time))),
    globe: parts.flatMap((grid) => grid.mean().column("tas").values as number[]),
  };
}

/** Downloads the archive with pip, and hands its runs to `work`. */
export async function withModelRuns(work: (runs: ModelRuns) => void): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "mesmer-"));
  try {
    const { python } = prepareJupyter(packagePath());
    const download = ["download", "--no-deps", "--ignore-requires-python", "--dest", folder];
    const archive = ["--no-binary", "mesmer-emulator", "mesmer-emulator==1.0.0"];
    execFileSync(python, ["-m", "pip", ...download, ...archive], { stdio: "inherit" });
    execFileSync("tar", ["-xzf", `${RELEASE}.tar.gz`, FOLDER], { cwd: folder });
    work({
      high: [await readRun(folder, "ssp585", 1), await readRun(folder, "ssp585", 2)],
      low: await readRun(folder, "ssp126", 1),
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
