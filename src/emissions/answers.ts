/** The course's seven questions. The results in the examples are those of the real file. */
import { checkBoolean, checkInteger, checkOptions, quote } from "../common/check";
import { withoutAggregates } from "./aggregates";
import { filterRows } from "./filter-rows";
import { countryNames, divisorOf, rowsOf, valueOf, withoutRepeats } from "./look-up";
import type { RowList } from "./row-list";

const TOTAL = "total_co2_emissions_excluding_lucf";
const PER_CAPITA = "total_co2_emissions_excluding_lucf_per_capita";
export const ELECTRICITY = "electricity_and_heat_co2_emissions";

export interface CountryAndYear {
  country?: string;
  year?: number;
}

export interface GrowthOptions {
  /** Default: "China". */
  country?: string;
  /** Default: 1990. */
  fromYear?: number;
  /** Default: 2020. */
  toYear?: number;
}

export interface ProjectionOptions extends GrowthOptions {
  /** Default: 2070. */
  targetYear?: number;
}

/** The options of questions 6 and 7, checked and with their defaults filled in. */
export function growthQuestion(options: ProjectionOptions): Required<ProjectionOptions> {
  checkOptions(options, ["country", "fromYear", "toYear", "targetYear"]);
  const { country = "China", fromYear = 1990, toYear = 2020, targetYear = 2070 } = options;
  checkInteger("fromYear", fromYear);
  checkInteger("toYear", toYear, { min: fromYear + 1 });
  checkInteger("targetYear", targetYear);
  return { country, fromYear, toYear, targetYear };
}

/**
 * Question 1: how many countries are listed? It counts distinct names, and so includes World, the
 * continents and the other aggregates unless `aggregates` is false.
 *
 * @example answer1(rows, { aggregates: false }) // 193
 */
export function answer1(list: RowList, options: { aggregates?: boolean } = {}): number {
  checkOptions(options, ["aggregates"]);
  const { aggregates = true } = options;
  checkBoolean("aggregates", aggregates);
  return countryNames(aggregates ? list : withoutAggregates(list)).size;
}

/**
 * Question 2: which years are there for a country (default Mexico)? It gives that country's rows.
 *
 * @throws If the country is unknown, suggesting the nearest names.
 * @example listlen(answer2(rows)) // 31
 */
export function answer2(list: RowList, options: { country?: string } = {}): RowList {
  checkOptions(options, ["country"]);
  const { country = "Mexico" } = options;
  return withoutRepeats(rowsOf(list, country));
}

function emittingMore(list: RowList, options: CountryAndYear, defaultYear: number): RowList {
  checkOptions(options, ["country", "year"]);
  const { country = "United States", year = defaultYear } = options;
  const bar = valueOf(list, country, year, PER_CAPITA);
  const countries = withoutRepeats(withoutAggregates(filterRows(list, "year", "equal", year)));
  return filterRows(countries, PER_CAPITA, "greater_than", bar);
}

/**
 * Question 3: which countries emitted more a person (total, excluding LUCF) than a country (default
 * United States) in a year (default 1990)? It gives their rows, without aggregates.
 *
 * @throws If the country's value for that year is missing.
 * @example toArray(answer3(rows))[0].country // "Bahrain"
 */
export function answer3(list: RowList, options: CountryAndYear = {}): RowList {
  return emittingMore(list, options, 1990);
}

/**
 * Question 4: the same as `answer3`, with 2020 as the default year.
 *
 * @example listlen(answer4(rows)) // 9
 */
export function answer4(list: RowList, options: CountryAndYear = {}): RowList {
  return emittingMore(list, options, 2020);
}

/**
 * Question 5: how many people lived in a country (default Luxembourg) in a year (default 2014)?
 * It divides total emissions by emissions per person, and rounds.
 *
 * @throws If either value is missing, or the one per person is 0.
 * @example answer5(rows) // 556075
 */
export function answer5(list: RowList, options: CountryAndYear = {}): number {
  checkOptions(options, ["country", "year"]);
  const { country = "Luxembourg", year = 2014 } = options;
  const tonnes = valueOf(list, country, year, TOTAL) * 1e6;
  return Math.round(tonnes / divisorOf(list, country, year, PER_CAPITA));
}

/**
 * Question 6: by what factor did a country's electricity and heat emissions grow between two years
 * (default China, 1990 to 2020)?
 *
 * @throws If either value is missing, or the earlier one is 0.
 * @example answer6(rows) // 7.83735
 */
export function answer6(list: RowList, options: GrowthOptions = {}): number {
  const { country, fromYear, toYear } = growthQuestion(options);
  return (
    valueOf(list, country, toYear, ELECTRICITY) / divisorOf(list, country, fromYear, ELECTRICITY)
  );
}

/**
 * Question 7: what would those emissions be in `targetYear` (default 2070), in million tonnes, if
 * the growth of `answer6` kept compounding? This is arithmetic, not a forecast.
 *
 * @throws As `answer6`, and if the growth cannot be compounded that far.
 * @example answer7(rows) // 175794.3
 */
export function answer7(list: RowList, options: ProjectionOptions = {}): number {
  const { country, fromYear, toYear, targetYear } = growthQuestion(options);
  const growth = answer6(list, options);
  const periods = (targetYear - toYear) / (toYear - fromYear);
  const projected = valueOf(list, country, toYear, ELECTRICITY) * growth ** periods;
  if (growth >= 0 && Number.isFinite(projected)) return projected;
  throw new Error(
    `A growth factor of ${growth} for ${quote(country)} cannot be compounded to ${targetYear}.`,
  );
}
