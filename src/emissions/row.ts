import { quote, reject } from "../common/check";
import { withSource, type Source } from "../common/source";
import { isMissingText, notANumber, readNumber } from "../formats/cells/numbers";
import { isTotalsLabel } from "../formats/cells/phrases";

/** One country in one year. A measurement that the file leaves empty is null, never 0. */
export interface Row {
  readonly country: string;
  readonly year: number;
  /** Million tonnes of CO2 a year. */
  readonly electricity_and_heat_co2_emissions: number | null;
  /** Tonnes of CO2 a person a year. */
  readonly electricity_and_heat_co2_emissions_per_capita: number | null;
  /** Million tonnes of CO2 a year. */
  readonly energy_co2_emissions: number | null;
  /** Tonnes of CO2 a person a year. */
  readonly energy_co2_emissions_per_capita: number | null;
  /** Million tonnes of CO2 a year, without land-use change and forestry (LUCF). */
  readonly total_co2_emissions_excluding_lucf: number | null;
  /** Tonnes of CO2 a person a year, without land-use change and forestry (LUCF). */
  readonly total_co2_emissions_excluding_lucf_per_capita: number | null;
}

export type Field = keyof Row;
export type Measurement = Exclude<Field, "country" | "year">;

/** In the file's order. */
export const FIELDS: readonly Field[] = [
  "country",
  "year",
  "electricity_and_heat_co2_emissions",
  "electricity_and_heat_co2_emissions_per_capita",
  "energy_co2_emissions",
  "energy_co2_emissions_per_capita",
  "total_co2_emissions_excluding_lucf",
  "total_co2_emissions_excluding_lucf_per_capita",
];

/** Where a row's fields come from. `field` is a position in `FIELDS`. */
export interface FieldSource {
  text(field: number): string;
  number(field: number): number | null;
  fail(field: number, cause: string): never;
}

/** A spreadsheet may have added decimals, but 1.000 could be a thousand. */
const YEAR = /^-?\d{1,4}([.,]0{1,2})?$|^\d{4}[.,]0+$/;

/** Checks eight fields and makes a frozen row of them, which remembers its `origin`. */
export function buildRow(source: FieldSource, origin?: Source): Row {
  const country = source.text(0);
  if (country === "") source.fail(0, "the country is empty. If this is a totals row, delete it");
  if (isTotalsLabel(country))
    source.fail(0, `${quote(country)} starts a totals row, which is not a country. Delete it`);

  const year = source.text(1);
  if (!YEAR.test(year)) source.fail(1, `${quote(year)} is not a year, such as 1990`);

  const row = {
    country,
    year: parseInt(year, 10),
    electricity_and_heat_co2_emissions: source.number(2),
    electricity_and_heat_co2_emissions_per_capita: source.number(3),
    energy_co2_emissions: source.number(4),
    energy_co2_emissions_per_capita: source.number(5),
    total_co2_emissions_excluding_lucf: source.number(6),
    total_co2_emissions_excluding_lucf_per_capita: source.number(7),
  };
  return Object.freeze(withSource(row, origin));
}

/**
 * A `Row` from eight strings in the file's order. An empty measurement becomes null.
 *
 * @throws If there are not eight strings, or one cannot be read, naming its field.
 * @example parseRow(["Atlantis", "1990", "", "", "2.5", "0.5", "3", "0.6"]).energy_co2_emissions // 2.5
 */
export function parseRow(fields: readonly string[]): Row {
  const isStrings = Array.isArray(fields) && fields.every((field) => typeof field === "string");
  if (!isStrings || fields.length !== FIELDS.length)
    reject("fields", "an array of 8 strings", fields);

  const text = (field: number): string => fields[field].trim().normalize("NFC");
  const fail = (field: number, cause: string): never => {
    throw new Error(`${FIELDS[field]}: ${cause}.`);
  };
  const number = (field: number): number | null => {
    if (isMissingText(text(field))) return null;
    const reading = readNumber(text(field));
    if (!reading || !Number.isFinite(reading.value)) return fail(field, notANumber(text(field)));
    // One row alone cannot show what its commas mean.
    if (text(field).includes(","))
      fail(field, `${quote(text(field))} is ambiguous: write it with a decimal point and no comma`);
    return reading.value;
  };
  return buildRow({ text, number, fail });
}
