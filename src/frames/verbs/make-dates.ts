/** Dates as ISO text, from one column of them or from columns of their parts. */
import { quote } from "../../common/check";
import type { Cell, Column } from "../core/column";
import { optional, readOptions } from "../core/options";
import { Table } from "../core/table";
import { warn } from "../core/warn";
import { monthNumber, timeOf } from "../dates/calendar";
import { dayOrderOf, hasNoDate, readTimes } from "../dates/read";
import { dateColumn } from "../dates/write";

const PARTS = ["year", "month", "day", "hour", "minute", "second"] as const;

/** As weather files head them. They count only beside a short month, since HR may be humidity. */
const SHORT: Partial<Record<string, string[]>> = {
  year: ["yr"],
  month: ["mo", "mon", "mn"],
  day: ["dy"],
  hour: ["hr"],
};

const keyOf = (name: string): string => name.trim().toLowerCase();

export const isMonthHeader = (name: string): boolean =>
  ["month", ...SHORT.month!].includes(keyOf(name));

/** The columns of a date's parts, largest first. They end at the first part that the table lacks. */
function partsOf(table: Table): Column[] {
  const names = table.labelName ? [...table.names, table.labelName] : table.names;
  const areShort = !names.map(keyOf).includes("month");
  const found = PARTS.map((part) => {
    const headers = [part, ...((areShort && SHORT[part]) || [])];
    return names.filter((name) => headers.includes(keyOf(name)));
  });
  const twice = found.find((same) => same.length > 1);
  if (twice) throw new Error(`toDatetime cannot choose between ${twice.map(quote).join(" and ")}.`);
  const needed = Math.max(2, found.findLastIndex((same) => same.length > 0) + 1);
  return found.slice(0, needed).map(([name], place) => {
    if (name !== undefined) return table.column(name);
    throw new Error(
      `toDatetime needs a column called ${PARTS[place]}, but the frame has ${quote(names)}. ` +
        "Rename one, or pass a single column of dates.",
    );
  });
}

/** A month may be 1, "01" or "Jan". */
function partNumber(cell: Cell, place: number): number {
  const number = Number(cell);
  return PARTS[place] === "month" && Number.isNaN(number)
    ? monthNumber(String(cell).trim())
    : number;
}

function timesFromParts(table: Table): Float64Array {
  const parts = partsOf(table);
  return new Float64Array(table.length).map((_, row) => {
    const cells = parts.map(({ values }) => values[row]);
    if (cells.some(hasNoDate)) return NaN;
    const [year, ...rest] = cells.map(partNumber);
    const time = timeOf(year, ...rest);
    if (!Number.isNaN(time)) return time;
    const given = parts.map(({ name }, place) => `${name} ${quote(cells[place])}`);
    throw new Error(
      `Row ${quote(table.labels.at(row))} is not a date: it has ${given.join(", ")}.`,
    );
  });
}

export function makeDates(table: Table, options?: unknown): Table {
  const { format } = readOptions(options, { format: optional<string>() });
  if (!table.isSeries) {
    if (format !== undefined) throw new Error("format is for one column, not for a frame.");
    return Table.series(dateColumn("date", timesFromParts(table)), table.labels);
  }
  const order = format === undefined ? dayOrderOf(table.only) : undefined;
  const times = readTimes(table.only, table.labels, { format, isDayFirst: order === "day" });
  if (order === "either") {
    warn(
      'These dates could have the day first, but were read with the month first. Say which, as in { format: "%d/%m/%Y" }.',
    );
  }
  // A format such as "%Y-%d-%m" gives the usual form another meaning.
  const readFrom = format === undefined ? table.only : undefined;
  return table.withColumns([dateColumn(table.only.name, times, readFrom)]);
}
