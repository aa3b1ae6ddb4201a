import { ok } from "node:assert";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { here, medians, output, type Comparison, type Sample, type Setting } from "./measure";

const FORMATS = { "classic NetCDF": "NETCDF3_64BIT_OFFSET", "compressed NetCDF-4": "NETCDF4" };

/** South, north, west and east. They lie on the edges of cells, so xarray can slice. */
const EUROPE = ["35", "70", "0", "40"];
const GLOBE = ["-90", "90", "0", "360"];

interface Run extends Sample {
  means: number[];
}

/** One whole process. */
function run(command: string, script: string, args: string[]): Run {
  const start = performance.now();
  const printed = JSON.parse(output(command, [here(script), ...args])) as Partial<Run>;
  return { ms: performance.now() - start, mb: printed.mb ?? 0, means: printed.means ?? [] };
}

export function benchGrids({ python, scratch }: Setting): Comparison[] {
  const path = join(scratch, "grid.nc");
  const write = (format: string, times: number, degrees: number): string =>
    output(python, [here("grid_files.py"), path, format, String(times), String(degrees)]);
  const ours = (rect: string[]): Run => run(process.execPath, "grid-once.js", [path, ...rect]);
  const xarray = (rect: string[]): Run => run(python, "grid_once.py", [path, ...rect]);

  function compare(work: string, rect: string[]): Comparison {
    const [mine, theirs] = [ours(rect).means, xarray(rect).means];
    const agrees = theirs.every((mean, i) => Math.abs(mean - mine[i]) < 1e-6);
    ok(theirs.length > 0 && agrees, "The means do not agree with xarray's.");
    const times = medians(5, { ours: () => ours(rect), xarray: () => xarray(rect) });
    return {
      work,
      beside: "xarray",
      ours: times.ours.ms,
      theirs: times.xarray.ms,
      unit: "ms",
      target: 1.5,
    };
  }

  return Object.entries(FORMATS).flatMap(([name, format]): Comparison[] => {
    write(format, 463, 1); // 30 million values
    const times = [
      compare(`A rectangle's mean, 30 million values, ${name}, whole process`, EUROPE),
      compare("The same for the globe", GLOBE),
    ];
    // Either way the file has a little over 2 GB.
    write(format, format === "NETCDF4" ? 900 : 520, 0.25);
    const { mb } = ours(GLOBE);
    rmSync(path);
    const work = "Peak memory for the globe, on such a file of 2 GB";
    return [...times, { work, beside: "the limit", ours: mb, theirs: 500, unit: "MB", target: 1 }];
  });
}
