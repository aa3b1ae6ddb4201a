/** The untidy files that ship with the package, to practise on. */
import { readFileSync, statSync } from "node:fs";
import { checkOneOf } from "../common/check";
import { packagePath } from "../common/paths";
import type { Source } from "../common/source";

const SYNTHETIC: Source = {
  credit: "synthetic data (made-up values, not real emissions)",
  synthetic: true,
};

/** By their paths under `data`. */
const SHIPPED: Record<string, Source> = {
  "synthetic-emissions.csv": SYNTHETIC,
  "samples/co2.txt": { credit: "Scripps CO2 Program (CC BY 4.0)" },
  "samples/countries.csv": SYNTHETIC,
  "samples/climate.xlsx": { credit: "NASA GISTEMP; Scripps CO2 Program (CC BY 4.0)" },
  "samples/temperature.nc": { credit: "IPSL-CM6A-LR model, CMIP6 (CC BY 4.0)" },
};

const SAMPLES = ["co2.txt", "countries.csv", "climate.xlsx", "temperature.nc"] as const;

/**
 * The path of an untidy file to try `readFrame` on. `co2.txt` has yearly CO₂ in ppm, lined up with
 * spaces. `climate.xlsx` has a sheet each for temperature and CO₂. `countries.csv` has made-up
 * emissions, with a column for each year. `temperature.nc` is for `readGrid`: a climate model's
 * yearly temperatures from 1850 to 2100, with very high emissions after 2014.
 *
 * @throws If there is no sample of that name.
 * @example readFrame(sampleFile("climate.xlsx"), { sheet: "Temperature" }).columns // ["Year", "Anomaly"]
 */
export function sampleFile(name: (typeof SAMPLES)[number]): string {
  checkOneOf("name", name, SAMPLES);
  return packagePath("data", "samples", name);
}

/** The source of a file that the package ships. By content, so that a copy cannot pass for real data. */
export function shippedSource(size: number, read: () => Buffer): Source | undefined {
  return Object.entries(SHIPPED).find(([name]) => {
    const path = packagePath("data", name);
    return (
      statSync(path, { throwIfNoEntry: false })?.size === size && readFileSync(path).equals(read())
    );
  })?.[1];
}
