// No more than the course's text asks: everything by filters, no rounding, and the energy columns.
import { readFileSync } from "node:fs";
import type { Row, RowList } from "climate-lab";
import { parse } from "csv-parse/sync";

const HEAT = "electricity_and_heat_co2_emissions";
const ENERGY = "energy_co2_emissions";
const TOTAL = "total_co2_emissions_excluding_lucf";
const LABELS = [HEAT, ENERGY, TOTAL].flatMap((name) => [name, name + "_per_capita"]);

export function parseRow(fields: string[]): Row {
  const row = { country: fields[0], year: parseInt(fields[1]) };
  LABELS.forEach((label, i) => (row[label] = fields[i + 2] === "" ? null : Number(fields[i + 2])));
  return row as Row;
}

export function readCsvLines(path: string): RowList {
  const [top, ...lines]: string[][] = parse(readFileSync(path, "utf8"));
  if (top.join() !== "country,year," + LABELS.join()) throw new Error("unexpected first line");
  return lines.reduce<RowList>((next, line) => ({ value: parseRow(line), next }), null);
}

export const listlen = (list: RowList): number => (list ? listlen(list.next) + 1 : 0);

function passes(row: Row, field: string, comparison: string, value: string | number): boolean {
  if (row[field] === null) return false;
  if (comparison === "equal") return !LABELS.includes(field) && row[field] === value;
  if (field === "country") return false;
  return comparison === "less_than" ? row[field] < value : row[field] > value;
}

export function filterRows(list: RowList, field: string, comparison: string, value): RowList {
  if (!list) return null;
  const next = filterRows(list.next, field, comparison, value);
  return passes(list.value, field, comparison, value) ? { value: list.value, next } : next;
}

const inYear = (list: RowList, year: number) => filterRows(list, "year", "equal", year);
const ofCountry = (list: RowList, name: string) => filterRows(list, "country", "equal", name);

function aboveUs(list: RowList): RowList {
  const limit = ofCountry(list, "United States").value[LABELS[5]];
  return filterRows(list, LABELS[5], "greater_than", limit);
}

export const answer1 = (list: RowList) => listlen(inYear(list, 2003));
export const answer2 = (list: RowList) => ofCountry(list, "Mexico");
export const answer3 = (list: RowList) => aboveUs(inYear(list, 1990));
export const answer4 = (list: RowList) => aboveUs(inYear(list, 2020));

export function answer5(list: RowList): number {
  const row = inYear(ofCountry(list, "Luxembourg"), 2014).value;
  return (row.energy_co2_emissions * 1e6) / row.energy_co2_emissions_per_capita;
}

const china = (list: RowList, year: number) => inYear(ofCountry(list, "China"), year).value[HEAT];

export const answer6 = (list: RowList) => china(list, 2020) / china(list, 1990);
export const answer7 = (list: RowList) => china(list, 2020) * (answer6(list) ** (1 / 30)) ** 50;
