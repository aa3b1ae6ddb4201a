// Arrays and their methods, the library's fromArray, and csv-parse's own handling of the header.
import { readFileSync } from "node:fs";
import { fromArray, type Comparison, type Field, type Row, type RowList } from "climate-lab";
import { parse } from "csv-parse/sync";

const KINDS = [
  "electricity_and_heat_co2_emissions",
  "energy_co2_emissions",
  "total_co2_emissions_excluding_lucf",
];
const NAMES = ["country", "year", ...KINDS.flatMap((kind) => [kind, `${kind}_per_capita`])];

function rowsOf(list: RowList): Row[] {
  const rows: Row[] = [];
  while (list !== null) {
    rows.push(list.value);
    list = list.next;
  }
  return rows;
}

export function parseRow([country, ...numbers]: readonly string[]): Row {
  const values = [country, ...numbers.map((text) => (text.length === 0 ? null : +text))];
  return Object.fromEntries(NAMES.map((name, i) => [name, values[i]])) as unknown as Row;
}

export function readCsvLines(path: string): RowList {
  const [header, ...lines]: string[][] = parse(readFileSync(path), { skip_empty_lines: true });
  if (JSON.stringify(header) !== JSON.stringify(NAMES)) throw new Error(`${path}: wrong header`);
  return fromArray(lines.map(parseRow));
}

export const listlen = (list: RowList) => rowsOf(list).length;

export function filterRows(
  list: RowList,
  field: Field,
  comparison: Comparison,
  value: string | number,
) {
  const allowed = { country: ["equal"], year: [comparison] }[field as string];
  if (!(allowed ?? ["less_than", "greater_than"]).includes(comparison)) throw new Error("no");
  const test = {
    less_than: (found) => found < value,
    equal: (found) => found === value,
    greater_than: (found) => found > value,
  }[comparison];
  return fromArray(rowsOf(list).filter((row) => row[field] !== null && test(row[field])));
}

function valueIn(list: RowList, country: string, year: number, field: string): number {
  const [row] = rowsOf(list).filter((row) => row.year === year && row.country === country);
  if (row[field] === null) throw new Error(`${field} is missing`);
  return row[field];
}

function aboveAmerica(list: RowList, year: number): RowList {
  const field = NAMES.at(-1);
  const limit = valueIn(list, "United States", year, field);
  return fromArray(rowsOf(list).filter((row) => row.year === year && row[field] > limit));
}

export const answer1 = (list: RowList) => new Set(rowsOf(list).map((row) => row.country)).size;
export const answer2 = (list: RowList) =>
  fromArray(rowsOf(list).filter((row) => row.country === "Mexico"));
export const answer3 = (list: RowList) => aboveAmerica(list, 1990);
export const answer4 = (list: RowList) => aboveAmerica(list, 2020);

export function answer5(list: RowList): number {
  const [total, each] = NAMES.slice(-2).map((field) => valueIn(list, "Luxembourg", 2014, field));
  return Math.floor((total / each) * 1_000_000);
}

const heatIn = (list: RowList, year: number) => valueIn(list, "China", year, KINDS[0]);

export const answer6 = (list: RowList) => heatIn(list, 2020) / heatIn(list, 1990);
export const answer7 = (list: RowList) =>
  heatIn(list, 1990) * Math.exp((Math.log(answer6(list)) * 80) / 30);
