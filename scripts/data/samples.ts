/** Writes data/samples: figures that the project already ships, in the untidy shapes of publishers' files. */
import { mkdirSync } from "node:fs";
import { stringify } from "csv-stringify/sync";
import { utils, write } from "xlsx";
import { writeWhole } from "../../src/common/files";
import { packagePath } from "../../src/common/paths";
import { range } from "../../src/common/range";
import { countryCode } from "../../src/countries/countries";
import { observations } from "../../src/earth/observations";
import { readCsvLines } from "../../src/emissions/read-csv-lines";
import { toArray } from "../../src/emissions/row-list";
import { readDataset } from "./extract-observations";

const { co2, temperature } = observations();
const byYear = (values: Record<number, number>): [number, number][] =>
  Object.entries(values).map(([year, value]) => [Number(year), value]);

function linedUpCo2(): string {
  const first = byYear(co2)[0][0] - 1;
  const figure = (value: number | undefined): string =>
    (Number.isFinite(value) ? value! : -99.99).toFixed(2).padStart(9);
  const rows = range(first, byYear(co2).at(-1)![0]).map(
    (year) => `  ${year}${figure(co2[year])}${figure(co2[year] - co2[year - 1])}`,
  );
  return `# A sample for practice. The layout is made up, and the figures are real:
# yearly mean CO2 at Mauna Loa in ppm, and its growth on the year before,
# from the Scripps CO2 Program (CC BY 4.0). Missing values are -99.99.
#
# year      co2   growth
${rows.join("\n")}
`;
}

function monthlyCo2(): string {
  const rows = readDataset("co2-concentration.csv").map((row) => {
    const [year, month] = row.Date.split("-").map(Number);
    return [year, month, row.CO2];
  });
  return `# A sample for practice. The layout is made up. The numbers are real:
# monthly mean CO2 at Mauna Loa in ppm from the Scripps CO2 Program (CC BY 4.0).
# A month with no measurement has no row.
${stringify([["year", "month", "co2"], ...rows])}`;
}

/** As development banks spell them. */
const SPELLINGS: Record<string, string> = {
  EGY: "Egypt, Arab Rep.",
  IRN: "Iran, Islamic Rep.",
  KOR: "Korea, Rep.",
  RUS: "Russian Federation",
  TUR: "Turkiye",
  VNM: "Viet Nam",
};

function wideCountries(): string {
  const rows = toArray(readCsvLines(packagePath("data", "synthetic-emissions.csv")));
  const years = range(2000, 2020);
  const names = [...new Set(rows.map(({ country }) => country))].filter(
    (name) => countryCode(name) !== null || name === "World",
  );
  const table = names.map((name, i) => [
    SPELLINGS[countryCode(name) ?? ""] ?? name,
    // Some countries start to report late.
    ...years.map((year) =>
      i % 8 === 1 && year < 2004
        ? ".."
        : (rows
            .find((row) => row.country === name && row.year === year)
            ?.total_co2_emissions_excluding_lucf_per_capita?.toFixed(2) ?? ".."),
    ),
  ]);
  return stringify([
    ["A sample for practice, with made-up values of CO2 in tonnes a person"],
    [],
    ["Country Name", ...years],
    ...table,
    [],
    ["Source: seeded random numbers. These are not real emissions."],
  ]);
}

function workbook(): Buffer {
  const book = utils.book_new();
  const add = (name: string, rows: unknown[][]): void =>
    void utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  const sheet = (
    title: string,
    name: string,
    unit: string,
    values: Record<number, number>,
  ): unknown[][] =>
    [[title], [], ["Year", name], [null, unit], ...byYear(values)].map((cells) => [null, ...cells]);
  add("About", [["A sample for practice. The layout is made up, and the figures are real."]]);
  add(
    "Temperature",
    sheet("Global temperature against 1951-1980, from NASA GISTEMP", "Anomaly", "°C", temperature),
  );
  add(
    "CO2",
    sheet("CO2 at Mauna Loa, from the Scripps CO2 Program (CC BY 4.0)", "CO2", "ppm", co2),
  );
  return write(book, { type: "buffer", bookType: "xlsx", compression: true }) as Buffer;
}

mkdirSync(packagePath("data", "samples"), { recursive: true });
for (const [name, content] of Object.entries({
  "co2.txt": linedUpCo2(),
  "co2-monthly.csv": monthlyCo2(),
  "countries.csv": wideCountries(),
  "climate.xlsx": workbook(),
})) {
  writeWhole(packagePath("data", "samples", name), content);
  console.log(`Wrote data/samples/${name}`);
}
