import { checkInteger, checkOptions } from "../common/check";
import type { EmissionsSource } from "../emissions/load-emissions";
import { bundleOf } from "./bundle-of";
import { collect } from "./collect";
import type { Bundle } from "./html";
import { display } from "./output";
import { sentenceBundle } from "./sentences";
import { tableBundle, tableOfRows, USUAL_MAX_ROWS } from "./table";

function send(bundle: Bundle): void {
  if (!collect(bundle)) display(bundle);
}

/**
 * Shows a value under the cell: a frame, series or row list as a table, a figure as a chart, a
 * scenario's run as a display that plays, the data's source as a note, and anything else as text.
 * A table of more than `maxRows` rows (default 16) shows its head, its tail and its size.
 *
 * @example show(filterRows(rows, "country", "equal", "Algeria"), { maxRows: 40 })
 */
export function show(value: unknown, options: { maxRows?: number } = {}): void {
  checkOptions(options, ["maxRows"]);
  const { maxRows = USUAL_MAX_ROWS } = options;
  checkInteger("maxRows", maxRows, { min: 1 });
  // null is the empty row list.
  send(value === null ? tableBundle(tableOfRows(null)) : bundleOf(value, maxRows));
}

/**
 * Shows an answer as a sentence that stands out. Given the data's `source`, it says so if the
 * numbers are made up.
 *
 * @example say(`The file lists ${answer1(rows)} names.`, source)
 */
export function say(text: string, source?: EmissionsSource): void {
  send(sentenceBundle(String(text), source));
}
