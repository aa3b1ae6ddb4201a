import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { mean } from "simple-statistics";
import { packagePath } from "../../src/common/paths";

export function readDataset(name: string): Record<string, string>[] {
  return parse(readFileSync(packagePath("node_modules", "vega-datasets", "data", name)), {
    columns: true,
  });
}

/** From the seasonally adjusted months, so that a gap does not tilt its year. */
function yearlyCo2(): Record<string, number> {
  const months = new Map<string, number[]>();
  for (const row of readDataset("co2-concentration.csv")) {
    const year = row.Date.slice(0, 4);
    months.set(year, [...(months.get(year) ?? []), Number(row["adjusted CO2"])]);
  }
  // The record starts and ends in the middle of a year.
  return Object.fromEntries([...months].slice(1, -1).map(([year, values]) => [year, mean(values)]));
}

export function extractObservations(): object {
  return {
    source:
      "NASA GISTEMP (public domain) and the Scripps CO2 Program (CC BY 4.0), via vega-datasets",
    temperature: Object.fromEntries(
      readDataset("global-temp.csv").map(({ year, temp }) => [year, Number(temp)]),
    ),
    co2: yearlyCo2(),
  };
}
