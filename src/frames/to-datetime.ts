import { reject } from "../common/check";
import { bound } from "./danfo/load";
import { isDanfo, type AnyFrame, type Series } from "./frame";
import { makeDates } from "./verbs/make-dates";

/**
 * Dates as text that sorts and charts rightly: "2013-09-05", or "2013-09-05 13:00:00" if any has a
 * time. A missing value stays missing.
 *
 * A series may hold the usual forms, such as 20130905, "5 Sep 2013" and "30/01/2021". For any other,
 * give a `format` with the codes %Y %m %d %H %M %S, %b (the month's name) and %j (the day of the year).
 * A frame needs columns called year and month, in any case, and may have day, hour, minute and second.
 * The short names YR, MO, DY and HR do too.
 *
 * @throws If a value is not a date, as 30 February is not. The error names the row.
 * @example toDatetime(makeFrame([{ Year: 1958, Month: "Mar" }])).values // ["1958-03-01"]
 */
export function toDatetime(dates: Series | AnyFrame, options?: { format?: string }): Series {
  if (!isDanfo(dates)) reject("toDatetime's argument", "a series or a frame", dates);
  return bound().freeFunction(makeDates)(dates, options) as Series;
}
