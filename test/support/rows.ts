import { fromArray, loadEmissions, parseRow } from "climate-lab";

export const POWER = "electricity_and_heat_co2_emissions";
export const TOTAL = "total_co2_emissions_excluding_lucf";
export const COLUMNS = [
  "country",
  "year",
  ...[POWER, "energy_co2_emissions", TOTAL].flatMap((name) => [name, `${name}_per_capita`]),
];
export const HEADER = COLUMNS.join(",");

/** Made-up rows, each as [country, year, electricity, total, total per capita]. */
export function madeUp(...rows) {
  return fromArray(
    rows.map(([country, year, power, total, perCapita]) =>
      parseRow(
        [country, year, power, "", "", "", total, perCapita].map((value) => String(value ?? "")),
      ),
    ),
  );
}

/** The real file, or the test is reported as skipped. */
export async function realEmissions(test) {
  const emissions = await loadEmissions();
  if (emissions.source.synthetic) test.skip();
  return emissions;
}
