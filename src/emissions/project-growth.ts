import { checkInteger } from "../common/check";
import { range } from "../common/range";
import { sourceOfAll, withSource } from "../common/source";
import { makeFrame, type DataFrame } from "../frames/frame";
import { answer2, answer7, ELECTRICITY, growthQuestion, type ProjectionOptions } from "./answers";
import { valueOf } from "./look-up";
import { toArray, type RowList } from "./row-list";

/**
 * Two readings of "if that growth goes on", year by year, in million tonnes. The columns are `year`,
 * `observed`, `compounding` (the same factor each year, as in `answer7`) and `straight_line` (the
 * same amount each year, stopping at 0). The options are those of `answer7`.
 *
 * @example projectGrowth(rows).column("straight_line").max() // 13950.8
 */
export function projectGrowth(list: RowList, options: ProjectionOptions = {}): DataFrame {
  const { country, fromYear, toYear, targetYear } = growthQuestion(options);
  checkInteger("targetYear", targetYear, { min: toYear, max: toYear + 1000 });
  const rows = answer2(list, { country });
  const observed = new Map(toArray(rows).map((row) => [row.year, row[ELECTRICITY]]));
  const last = valueOf(rows, country, toYear, ELECTRICITY);
  const yearlyRise = (last - valueOf(rows, country, fromYear, ELECTRICITY)) / (toYear - fromYear);

  const frame = makeFrame(
    range(fromYear, targetYear).map((year) => ({
      year,
      observed: observed.get(year),
      compounding: year < toYear ? null : answer7(rows, { ...options, targetYear: year }),
      straight_line: year < toYear ? null : Math.max(0, last + yearlyRise * (year - toYear)),
    })),
  );
  return withSource(frame, sourceOfAll(toArray(rows)));
}
