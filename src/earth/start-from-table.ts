/**
 * Starting from a publisher's table, which has its own units, aggregates, missing values and former
 * states.
 */
import { checkObject, checkOneOf, checkOptions, quote, reject } from "../common/check";
import { formatAmount } from "../common/format-number";
import { sourceOf } from "../common/source";
import { countryRows, usualColumns } from "../countries/country-table";
import { columnNumbers, columnValues, type AnyFrame } from "../frames/frame";
import {
  COURSE_TOTAL,
  lastYearOf,
  latestTotals,
  sumOf,
  type Entry,
  type Start,
  type Total,
} from "./latest-totals";
import { checkStartYear, fossilIn, pathwayNamed } from "./pathways";

const MEGATONNES = { t: 1e-6, kt: 1e-3, Mt: 1, Gt: 1e3 };
type Unit = keyof typeof MEGATONNES;
const UNITS = Object.keys(MEGATONNES) as Unit[];

/** How to read a frame that has a row for each country and year. */
export interface TableOptions {
  /**
   * `total` is a year's CO2 from fossil fuels and industry, without land use. `country` holds names
   * or codes. Default: the course's total, and the columns with the usual headers.
   */
  columns?: { readonly country?: string; readonly year?: string; readonly total?: string };
  /** Of the totals, in tonnes of CO2. Default: "Mt", if the countries then add up to about the world. */
  unit?: Unit;
}

/** A country whose last total is this much older than the table's is no guide to the present. */
const MAX_AGE = 10;
/** What all countries may add up to, against the world's fossil CO2. All gases give about 1.35. */
const [MIN_SHARE, MAX_SHARE] = [0.5, 1.2];
/** With this many, a sum that is the world's in some unit is no coincidence. */
const MOST_COUNTRIES = 100;
/** The least share of the world that so many countries can have. The smallest ones have more. */
const LEAST_SHARES = [
  { countries: 190, share: 0.3 },
  { countries: 170, share: 0.05 },
  { countries: MOST_COUNTRIES, share: 0.001 },
  { countries: 0, share: 0 },
];
const PER_PERSON = /(per|\/)[\W_]*(capita|cap\b|person|head|inhabitant)/i;

const AGGREGATE = "an aggregate";
const REASONS = { aggregate: AGGREGATE, uncoded: "no country today", unknown: "an unknown name" };

function yearsOf(
  frame: AnyFrame,
  column = usualColumns(frame, "year")[0],
): (row: number) => number {
  if (column === undefined)
    throw new Error(
      "The frame has no column of years. Name it in columns.year. If each year is a column, melt the frame first.",
    );
  const years = columnValues(frame, column);
  return (row) =>
    /^\d{1,4}$/.test(String(years[row]))
      ? Number(years[row])
      : reject(`Each value in column ${quote(column)}`, "a year, such as 2020", years[row]);
}

/** Million tonnes for each of the table's units, once the sum shows that this can be right. */
function scaleOf(totals: readonly Total[], column: string, unit: Unit | undefined): number {
  const year = lastYearOf(totals);
  checkStartYear(year);
  const world = fossilIn(pathwayNamed("ssp245"), year);
  const shareIn = (one: Unit): number => (sumOf(totals) * MEGATONNES[one]) / world;
  const isWorld = (one: Unit): boolean => shareIn(one) >= MIN_SHARE && shareIn(one) <= MAX_SHARE;
  const taken = unit ?? "Mt";
  const likely = totals.length >= MOST_COUNTRIES ? UNITS.find(isWorld) : undefined;
  // A few countries add up to little, and only the user can say that the unit is right even so.
  const mayBeSmall = (unit !== undefined || column === COURSE_TOTAL) && likely === undefined;
  const least = mayBeSmall
    ? LEAST_SHARES.find(({ countries }) => totals.length >= countries)!.share
    : MIN_SHARE;
  if (shareIn(taken) >= least && shareIn(taken) <= MAX_SHARE) return MEGATONNES[taken];

  const ifSmall =
    unit === undefined
      ? ` If it is, as for only some countries, give its unit: ${UNITS.map(quote).join(", ")}.`
      : "";
  const advice = likely
    ? `It fits unit: "${likely}".`
    : `It must be each country's CO2 from fossil fuels and industry: not carbon, not per person, and without land use or other gases.${ifSmall}`;
  throw new Error(
    `Read as ${taken}, ${quote(column)} adds up to ${formatAmount(shareIn(taken) * world)} million tonnes in ${year}, where the world emits about ${formatAmount(world)}. ${advice}`,
  );
}

function listed(items: readonly string[]): string {
  const more = items.length > 6 ? ` and ${items.length - 6} more` : "";
  return items.slice(0, 6).join(", ") + more;
}

/** What each frame was last warned of, so that a slider does not repeat it at every move. */
const warnings = new WeakMap<AnyFrame, string>();

function warnOfMissingTotals(frame: AnyFrame, { totals, leftOut }: Start): void {
  const lastYear = lastYearOf(totals);
  const early = totals.flatMap(({ name, year }) => (year < lastYear ? `${name} (${year})` : []));
  const lost = [...leftOut].flatMap(([name, why]) => (why === AGGREGATE ? [] : `${name} (${why})`));
  const notes = [
    early.length > 0 ? `These start from a total before ${lastYear}: ${listed(early)}. ` : "",
    lost.length > 0 ? `These are left to the remainder: ${listed(lost)}. ` : "",
  ].join("");
  if (notes === "" || warnings.get(frame) === notes) return;
  warnings.set(frame, notes);
  console.warn(`runCountries: ${notes}The result's "start" frame lists them all.`);
}

export function startFromTable(frame: AnyFrame, { columns = {}, unit }: TableOptions): Start {
  checkObject("columns", columns, 'an object such as { total: "co2" }');
  checkOptions(columns, ["country", "year", "total"]);
  if (unit !== undefined) checkOneOf("unit", unit, UNITS);
  if (columns.total === undefined && !frame.columns.includes(COURSE_TOTAL))
    throw new Error('Name the column of CO2 totals, as in { columns: { total: "co2" } }.');
  const { total = COURSE_TOTAL } = columns;
  const amounts = columnNumbers(frame, total);
  if (PER_PERSON.test(total))
    reject("columns.total", "a column of whole countries' totals, not per person", total);
  const yearIn = yearsOf(frame, columns.year);
  const { names, places } = countryRows(frame, { country: columns.country });

  const unplaced: [name: string, why: string][] = [];
  const entries: Entry[] = [];
  places.forEach((place, row) => {
    const [name, amount] = [names[row], amounts[row]];
    if (typeof place !== "string")
      entries.push({ name, country: place, year: yearIn(row), amount });
    else if (amount !== null) unplaced.push([name || "(no name)", REASONS[place]]);
  });
  const { totals: all, empty } = latestTotals(entries);
  if (all.length === 0)
    throw new Error(`The frame holds no country with a value in ${quote(total)}.`);

  const oldest = lastYearOf(all) - MAX_AGE;
  const isRecent = ({ year }: Total): boolean => year >= oldest;
  const totals = all.filter(isRecent);
  const negative = totals.find(({ amount }) => amount < 0);
  if (negative)
    reject(
      `${quote(total)} for ${quote(negative.name)} in ${negative.year}`,
      "0 or more, as a total without land use is",
      negative.amount,
    );
  const scale = scaleOf(totals, total, unit);

  const start = {
    totals: totals.map((one) => ({ ...one, amount: one.amount * scale })),
    leftOut: new Map([
      ...unplaced,
      ...all.flatMap((one): [string, string][] =>
        isRecent(one) ? [] : [[one.name, `no total since ${one.year}`]],
      ),
      ...empty.map((name): [string, string] => [name, "no total"]),
    ]),
    source: sourceOf(frame),
  };
  warnOfMissingTotals(frame, start);
  return start;
}
