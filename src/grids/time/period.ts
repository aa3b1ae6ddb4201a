/** Picking the steps of a year, a month, a day or a range of them. */
import { reject } from "../../common/check";
import type { GridPeriod } from "../options";
import { yearText, type Step, type Times } from "./read-times";

const DATE = /^(-?\d{1,9})((?:-\d\d(?:-\d\d(?: \d\d(?::\d\d){0,2})?)?)?)$/;
const ALLOWED = 'a year, a date such as "2014-07", or a first and a last such as [1961, 1990]';

/** A year, and as much of the rest of a date as was given: "", "-07" or "-07-16". */
interface End {
  readonly year: number;
  readonly rest: string;
}

export interface Period {
  /** Such as "2014-07" or "1961–1990". */
  readonly label: string;
  /** Positions among the steps, rising. */
  readonly positions: readonly number[];
}

function endsOf(name: string, period: GridPeriod): End[] {
  const given: readonly unknown[] = Array.isArray(period) ? period : [period, period];
  if (given.length !== 2) reject(name, ALLOWED, period);
  return given.map((end) => {
    const [, year, rest] =
      DATE.exec(String(end).replace("T", " ")) ?? reject(name, ALLOWED, period);
    return { year: Number(year), rest };
  });
}

/** Below 0 for a step before the whole of `end`, 0 within it, and above 0 after it. */
function compare({ year, moment }: Step, end: End): number {
  const rest = moment.slice(yearText(year).length).slice(0, end.rest.length);
  return year - end.year || Number(rest > end.rest) - Number(rest < end.rest);
}

/** Such as "1850-01-16 to 2014-12-16". */
export function spanOf({ steps }: Times): string {
  const [first, last] = [steps[0].label, steps.at(-1)!.label];
  return first === last ? first : `${first} to ${last}`;
}

/**
 * The steps in a period, with both its ends. `name` is the option's, for messages.
 *
 * @throws If the period reaches beyond the times, as its label would then promise too much.
 */
export function pickPeriod(times: Times, name: string, period: GridPeriod): Period {
  const { steps } = times;
  const [from, to] = endsOf(name, period);
  const positions = [...steps.keys()].filter(
    (i) => compare(steps[i], from) >= 0 && compare(steps[i], to) <= 0,
  );
  // A month's one time may be its 16th, so the ends are held to the times only to the month.
  const monthOf = ({ year, rest }: End): End => ({ year, rest: rest.slice(0, 3) });
  const isWithin =
    steps.some((step) => compare(step, monthOf(from)) <= 0) &&
    steps.some((step) => compare(step, monthOf(to)) >= 0);
  if (positions.length === 0 || !isWithin)
    reject(name, `among the file's times (${spanOf(times)})`, period);

  const [first, last] = [from, to].map(({ year, rest }) => (rest ? yearText(year) + rest : year));
  const dash = from.rest || to.rest ? " to " : "–";
  return { label: first === last ? String(first) : `${first}${dash}${last}`, positions };
}

/** Every step. */
export function wholePeriod(times: Times): Period {
  return { label: spanOf(times), positions: [...times.steps.keys()] };
}
