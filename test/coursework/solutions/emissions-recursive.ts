// Recursion, and lists in the file's order.
import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import type { Comparison, Field, Measurement, Row, RowList } from "climate-lab";

const HEAT = "electricity_and_heat_co2_emissions";
const TOTAL = "total_co2_emissions_excluding_lucf";
const PER_CAPITA = "total_co2_emissions_excluding_lucf_per_capita";
const ENERGY = "energy_co2_emissions";
const MEASURED = [HEAT, `${HEAT}_per_capita`, ENERGY, `${ENERGY}_per_capita`, TOTAL, PER_CAPITA];

export function parseRow(fields: readonly string[]): Row {
  const values = fields.slice(2).map((text) => (text === "" ? null : Number(text)));
  const measured = Object.fromEntries(MEASURED.map((name, i) => [name, values[i]]));
  return { country: fields[0], year: Number(fields[1]), ...measured } as Row;
}

function linked(lines: string[][], at: number): RowList {
  return at >= lines.length ? null : { value: parseRow(lines[at]), next: linked(lines, at + 1) };
}

export function readCsvLines(path: string): RowList {
  const lines: string[][] = parse(readFileSync(path, "utf8"));
  if (lines[0].join() !== `country,year,${MEASURED}`) throw new Error("wrong header");
  return linked(lines, 1);
}

export function listlen(list: RowList): number {
  return list === null ? 0 : 1 + listlen(list.next);
}

export function filterRows(
  list: RowList,
  field: Field,
  comparison: Comparison,
  value: string | number,
): RowList {
  if (field !== "year" && (field === "country") !== (comparison === "equal"))
    throw new Error("not allowed");
  if (list === null) return null;
  const next = filterRows(list.next, field, comparison, value);
  const found = list.value[field];
  if (found === null) return next;
  const passes = { equal: found === value, less_than: found < value, greater_than: found > value };
  return passes[comparison] ? { value: list.value, next } : next;
}

const names = (list: RowList): Set<string> =>
  list === null ? new Set() : names(list.next).add(list.value.country);

export function answer1(list: RowList): number {
  return names(list).size;
}

export function answer2(list: RowList): RowList {
  return filterRows(list, "country", "equal", "Mexico");
}

function figure(list: RowList, country: string, year: number, field: Measurement): number {
  const rows = filterRows(filterRows(list, "country", "equal", country), "year", "equal", year);
  const value = rows?.value[field] ?? null;
  if (value === null) throw new Error(`no ${field} for ${country} in ${year}`);
  return value;
}

function above(list: RowList, year: number): RowList {
  const bar = figure(list, "United States", year, PER_CAPITA);
  return filterRows(filterRows(list, "year", "equal", year), PER_CAPITA, "greater_than", bar);
}

export function answer3(list: RowList): RowList {
  return above(list, 1990);
}

export function answer4(list: RowList): RowList {
  return above(list, 2020);
}

export function answer5(list: RowList): number {
  const tonnes = figure(list, "Luxembourg", 2014, TOTAL) * 1e6;
  return Math.round(tonnes / figure(list, "Luxembourg", 2014, PER_CAPITA));
}

export function answer6(list: RowList): number {
  return figure(list, "China", 2020, HEAT) / figure(list, "China", 1990, HEAT);
}

export function answer7(list: RowList): number {
  return figure(list, "China", 2020, HEAT) * answer6(list) ** (50 / 30);
}
