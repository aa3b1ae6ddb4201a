// Emissions. The tasks are in assignment.ipynb. Replace each `throw` with your own code.
import { readFileSync } from "node:fs";
import { parse } from "csv-parse/sync";
import { fromArray } from "climate-lab";
import type { Comparison, Field, Row, RowList } from "climate-lab";

// The types, whose fields are all readonly:
//   Row         an object with the eight fields below. A measurement is a number, or null if missing
//   RowList     null for the empty list, or { value: Row, next: RowList }
//   Field       the name of a field
//   Comparison  "less_than", "equal" or "greater_than"

/** A row's fields, in the file's order: its country, its year and six measurements. */
const FIELDS: readonly Field[] = [
  "country",
  "year",
  "electricity_and_heat_co2_emissions",
  "electricity_and_heat_co2_emissions_per_capita",
  "energy_co2_emissions",
  "energy_co2_emissions_per_capita",
  "total_co2_emissions_excluding_lucf",
  "total_co2_emissions_excluding_lucf_per_capita",
];

/** A row from the eight strings of one line. An empty measurement becomes null. */
export function parseRow(fields: readonly string[]): Row {
  throw new Error("parseRow is not written yet");
}

/** The rows of a CSV file, as a linked list. Throws if the header is not that of FIELDS. */
export function readCsvLines(path: string): RowList {
  throw new Error("readCsvLines is not written yet");
}

/** The number of rows in a list. */
export function listlen(list: RowList): number {
  throw new Error("listlen is not written yet");
}

/**
 * A new list of the rows whose field passes a comparison with `value`. A missing value never
 * passes. Throws if the field does not allow that comparison.
 */
export function filterRows(
  list: RowList,
  field: Field,
  comparison: Comparison,
  value: string | number,
): RowList {
  throw new Error("filterRows is not written yet");
}

/** How many different names the `country` field holds. */
export function answer1(list: RowList): number {
  throw new Error("answer1 is not written yet");
}

/** Mexico's rows. */
export function answer2(list: RowList): RowList {
  throw new Error("answer2 is not written yet");
}

/** The rows of 1990 whose total per capita is above that of the United States in 1990. */
export function answer3(list: RowList): RowList {
  throw new Error("answer3 is not written yet");
}

/** The rows of 2020 whose total per capita is above that of the United States in 2020. */
export function answer4(list: RowList): RowList {
  throw new Error("answer4 is not written yet");
}

/** How many people lived in Luxembourg in 2014. Throws if a value that it needs is missing. */
export function answer5(list: RowList): number {
  throw new Error("answer5 is not written yet");
}

/**
 * The factor by which China's electricity and heat emissions grew from 1990 to 2020.
 * Throws if a value that it needs is missing.
 */
export function answer6(list: RowList): number {
  throw new Error("answer6 is not written yet");
}

/** Those emissions in 2070, in million tonnes, if that growth keeps compounding. */
export function answer7(list: RowList): number {
  throw new Error("answer7 is not written yet");
}
