// Loops, nodes that are class instances, and lists that come out backward.
import fs from "fs";
import * as csv from "csv-parse/sync";
import type { Row, RowList } from "climate-lab";

const HEADER = [
  "country",
  "year",
  "electricity_and_heat_co2_emissions",
  "electricity_and_heat_co2_emissions_per_capita",
  "energy_co2_emissions",
  "energy_co2_emissions_per_capita",
  "total_co2_emissions_excluding_lucf",
  "total_co2_emissions_excluding_lucf_per_capita",
];

class Link {
  constructor(
    readonly value: Row,
    readonly next: RowList,
  ) {
    Object.freeze(this);
  }
}

function* walk(list: RowList) {
  for (let node = list; node; node = node.next) yield node.value;
}

export function parseRow(fields) {
  const row = {};
  for (let i = 7; i > 0; i--) row[HEADER[i]] = fields[i] ? parseFloat(fields[i]) : null;
  return Object.freeze({ ...row, country: fields[0] }) as Row;
}

export function readCsvLines(path) {
  const [header, ...lines] = csv.parse(fs.readFileSync(path));
  if (HEADER.some((name, i) => header[i] !== name)) throw new TypeError("unexpected columns");
  let list: RowList = null;
  for (const line of lines) list = new Link(parseRow(line), list);
  return list;
}

export const listlen = (list) => [...walk(list)].length;

export function filterRows(list, field, comparison, value) {
  const isEqual = comparison === "equal";
  if (field === "country" ? !isEqual : isEqual && field !== "year") throw new Error("refused");
  let kept: RowList = null;
  for (const row of walk(list)) {
    if (row[field] === null) continue;
    const less = comparison === "less_than";
    if (isEqual ? row[field] === value : less ? row[field] < value : row[field] > value)
      kept = new Link(row, kept);
  }
  return kept;
}

function lookUp(list, country, year, column) {
  const row = [...walk(list)]
    .toReversed()
    .find((row) => row.country === country && row.year === year);
  if (typeof row?.[HEADER[column]] !== "number") throw new Error("missing");
  return row[HEADER[column]];
}

const higher = (year) => (list) => {
  const all = filterRows(list, HEADER[7], "greater_than", lookUp(list, "United States", year, 7));
  return filterRows(all, "year", "equal", year);
};

export const answer1 = (list) => listlen(filterRows(list, "year", "equal", 2020));
export const answer2 = (list) => filterRows(list, "country", "equal", "Mexico");
export const answer3 = higher(1990);
export const answer4 = higher(2020);
export const answer5 = (list) =>
  Math.ceil((1e6 * lookUp(list, "Luxembourg", 2014, 6)) / lookUp(list, "Luxembourg", 2014, 7));
export const answer6 = (list) => lookUp(list, "China", 2020, 2) / lookUp(list, "China", 1990, 2);

export function answer7(list) {
  const yearly = Math.pow(answer6(list), 1 / 30);
  let amount = lookUp(list, "China", 2020, 2);
  for (let year = 2020; year < 2070; year++) amount *= yearly;
  return amount;
}
