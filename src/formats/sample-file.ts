import { checkOneOf } from "../common/check";
import { packagePath } from "../common/paths";

const SAMPLES = [
  "co2.txt",
  "co2-monthly.csv",
  "countries.csv",
  "climate.xlsx",
  "temperature.nc",
] as const;

/**
 * The path of an untidy file to try `readFrame` on. `co2.txt` has yearly CO₂ in ppm, lined up with
 * spaces, and `co2-monthly.csv` a row for each month. `climate.xlsx` has a sheet each for
 * temperature and CO₂. `countries.csv` has made-up emissions, with a column for each year.
 * `temperature.nc` is for `readGrid`: a climate model's yearly temperatures from 1850 to 2100, with
 * very high emissions after 2014.
 *
 * @throws If there is no sample of that name.
 * @example readFrame(sampleFile("climate.xlsx"), { sheet: "Temperature" }).columns // ["Year", "Anomaly"]
 */
export function sampleFile(name: (typeof SAMPLES)[number]): string {
  checkOneOf("name", name, SAMPLES);
  return packagePath("data", "samples", name);
}
