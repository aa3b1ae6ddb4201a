import { checkObject, checkOptions, checkText } from "../common/check";
import { lazyModule } from "../common/lazy";
import { gridOf, type Grid } from "./grid";
import type { ReadGridOptions } from "./options";

const reading = lazyModule<typeof import("./field/read-field")>("./field/read-field", __filename);

/**
 * Opens one variable of a NetCDF file, classic or NetCDF-4, on a grid of latitudes and longitudes.
 * The values stay in the file until a mean or a map needs them, so it may be larger than memory.
 *
 * @throws If there are several variables or levels and none is chosen, listing them. If the file is
 * cut off or its grid is rotated or curvilinear, naming the file and the cause.
 * @example (await readGrid(sampleFile("temperature.nc"))).mean({ by: "year" }).shape // [251, 2]
 */
export async function readGrid(path: string, options: ReadGridOptions = {}): Promise<Grid> {
  checkText("path", path);
  checkOptions(options, ["variable", "at"]);
  if (options.variable !== undefined) checkText("variable", options.variable);
  if (options.at !== undefined) checkObject("at", options.at, "an object such as { plev: 85000 }");
  return gridOf(await reading().readField(path, options));
}
