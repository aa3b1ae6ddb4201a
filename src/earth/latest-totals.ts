/** Each country's latest total, which is where its policy starts. */
import { quote } from "../common/check";
import { sourceOfAll, type Source } from "../common/source";
import { countryNamed, type Country } from "../countries/countries";
import { withoutAggregates } from "../emissions/aggregates";
import { toArray, type RowList } from "../emissions/row-list";

export const COURSE_TOTAL = "total_co2_emissions_excluding_lucf";

export interface Total {
  /** As the data spells it. */
  readonly name: string;
  readonly country: Country;
  readonly year: number;
  readonly amount: number;
}

export type Entry = Omit<Total, "amount"> & { readonly amount: number | null };

export interface Start {
  /** One for each country, in million tonnes of CO2 a year. */
  readonly totals: readonly Total[];
  /** The names in the data that take no part, each with the reason. */
  readonly leftOut: ReadonlyMap<string, string>;
  readonly source: Source | undefined;
}

export const lastYearOf = (totals: readonly Total[]): number =>
  Math.max(...totals.map(({ year }) => year));

export const sumOf = (totals: readonly Total[]): number =>
  totals.reduce((sum, { amount }) => sum + amount, 0);

/**
 * Each country's latest entry that has an amount, and the names of those with none.
 *
 * @throws If a country is there twice in one year, under any of its names.
 */
export function latestTotals(entries: readonly Entry[]): { totals: Total[]; empty: string[] } {
  const namesByYear = new Map<Country, Map<number, string>>();
  const latest = new Map<Country, Total>();
  for (const entry of entries) {
    const { name, country, year, amount } = entry;
    if (!namesByYear.has(country)) namesByYear.set(country, new Map());
    const names = namesByYear.get(country)!;
    const twin = names.get(year);
    if (twin !== undefined) {
      const alias = twin === name ? "" : `, which is also there as ${quote(twin)}`;
      throw new Error(
        `The data has more than one row for ${quote(name)} in ${year}${alias}. Keep only the rows with the total.`,
      );
    }
    names.set(year, name);
    if (amount !== null && year > (latest.get(country)?.year ?? -Infinity))
      latest.set(country, entry as Total);
  }
  const empty = [...namesByYear].flatMap(([country, [[, name]]]) =>
    latest.has(country) ? [] : [name],
  );
  return { totals: [...latest.values()], empty };
}

export function startFromRows(list: RowList): Start {
  const rows = toArray(withoutAggregates(list));
  const { totals, empty } = latestTotals(
    rows.map((row) => ({
      name: row.country,
      country: countryNamed(row.country),
      year: row.year,
      amount: row[COURSE_TOTAL],
    })),
  );
  if (empty.length > 0)
    throw new Error(`${quote(empty[0])} has no ${COURSE_TOTAL} in any year to start from.`);
  if (totals.length === 0) throw new Error("The rows hold no country to run.");
  return { totals, leftOut: new Map(), source: sourceOfAll(rows) };
}
