/** Works out what separates a text file's fields, by trying each separator on its first rows. */
import { textOf } from "../bytes/decode";
import type { Input } from "../bytes/input";
import { checkLines } from "../bytes/limits";
import { refuseOtherFormats } from "../bytes/not-text";
import { whether } from "../guesses/rules";
import { DelimitedRows } from "../rows/delimited";
import { FixedWidthRows } from "../rows/fixed-width";
import { LabelledRows, LinedUpRows, SPACES, TouchingRows, WIDE_SPACES } from "../rows/lined-up";
import { sampleRows, type RowReader } from "../rows/row-reader";
import type { Dialect, DialectOptions } from "./dialect";
import { partedAtEdges } from "./touching";
import { trialOf, type Trial } from "./trial";

/** On a tie the earlier one wins: commas also turn up inside numbers and names. */
const SEPARATORS = ["\t", ";", ",", "|"];
/** Excel's way to name the separator, on a line of its own. */
const DECLARATION = /^"?sep=([\t -!#-~])"?[,;\t ]*(\r\n|\r|\n|$)/i;

function measuredText({ name, bytes }: Input): Buffer {
  refuseOtherFormats(name, bytes);
  // Decoding is slow, so lines are measured first, unless zeros show that a character has two bytes.
  const isWide = bytes.subarray(0, 1000).includes(0);
  if (!isWide) checkLines(name, bytes);
  const text = textOf(name, bytes);
  if (isWide) checkLines(name, text);
  return text;
}

/** The rows, if the user or the file says what separates their fields. */
function statedRows(name: string, text: Buffer, given?: string): RowReader | undefined {
  const declared = DECLARATION.exec(text.toString("latin1", 0, 1000));
  const separator = given ?? declared?.[1];
  if (separator === undefined) return undefined;
  return /^ +$/.test(separator)
    ? new LinedUpRows(name, text, separator === SPACES ? SPACES : WIDE_SPACES)
    : new DelimitedRows(name, text, separator, declared?.[0].length);
}

function candidates(name: string, text: Buffer): RowReader[] {
  const top = text.subarray(0, 2 ** 20);
  const present = SEPARATORS.filter((one) => one === "," || top.includes(one));
  return present.map((one) => new DelimitedRows(name, text, one));
}

function bestDelimited(readers: readonly RowReader[]): Trial {
  const trials = readers.map(trialOf);
  const [best] = trials.toSorted(
    (a, b) =>
      Number(b.fits) - Number(a.fits) ||
      Number(b.evenness > 0) - Number(a.evenness > 0) ||
      b.digits - a.digits ||
      b.names - a.names,
  );
  const showsNothing = best.digits === 0 && best.names < 2;
  return showsNothing ? trials.find(({ reader }) => reader.separator === ",")! : best;
}

/** Is text a table when it is split at its spaces? */
const isLinedUp = whether<Trial>({
  "yes: rows that are mostly numbers": ({ isMostlyNumbers }) => isMostlyNumbers,
  "no: a separator before a number in every row": ({ hidesSeparator }) => hidesSeparator,
  "yes: a name for each word of the rows": ({ fits, isList }) => fits && !isList,
  "yes: three names or more that fit most rows": ({ names, width, evenness }) =>
    names > 2 && names === width && evenness > 0.5,
});

/** The best way to split at spaces, if any finds more of the numbers than `delimited` does. */
function bestLinedUp(name: string, text: Buffer, delimited: Trial): Trial | undefined {
  const split = [SPACES, WIDE_SPACES].map((one) => trialOf(new LinedUpRows(name, text, one)));
  const parted = partedAtEdges(name, text, split[0]);
  if (parted && parted.digits > delimited.digits) return parted;
  // Only a header can show that two words are one label, and not two columns.
  const isWhole = ({ fits, evenness }: Trial): boolean => fits && evenness === 1;
  const joined = split.some(isWhole) ? [] : [trialOf(new LabelledRows(name, text))];
  const score = ({ digits, evenness }: Trial): number => digits * evenness;
  return [...split, ...joined.filter(isWhole)]
    .filter((trial) => trial.digits > delimited.digits && isLinedUp(trial))
    .sort((a, b) => Number(b.fits) - Number(a.fits) || score(b) - score(a))[0];
}

/** Text of any kind: delimited, or lined up with spaces. */
export function openText(input: Input, { separator, widths }: DialectOptions): Dialect {
  const { name } = input;
  const text = measuredText(input);
  if (widths) return { reader: new FixedWidthRows(name, text, widths), notes: [] };
  const stated = statedRows(name, text, separator);
  if (stated) return { reader: stated, notes: [] };
  const delimited = bestDelimited(candidates(name, text));
  const linedUp = delimited.fits ? undefined : bestLinedUp(name, text, delimited);
  if (!linedUp) return { reader: delimited.reader, notes: [] };
  const { reader } = linedUp;
  return { reader, notes: [{ kind: reader instanceof TouchingRows ? "touching" : "spaces" }] };
}

/** How many fields the first rows have, if all have as many and none has a fault. Otherwise 0. */
function evenWidth(reader: RowReader): number {
  const rows = sampleRows(reader, 0);
  const width = rows.at(0)?.cells.length ?? 0;
  return rows.every(({ cells, fault }) => !fault && cells.length === width) ? width : 0;
}

/** Text that has to be delimited. Its values may be any text, so an even split counts most. */
export function openCsv(input: Input): RowReader {
  const { name } = input;
  const text = measuredText(input);
  const stated = statedRows(name, text);
  const readers = stated ? [stated] : candidates(name, text);
  if (readers.length === 1) return readers[0];
  const [widest] = readers.toSorted((a, b) => evenWidth(b) - evenWidth(a));
  return evenWidth(widest) > 1 ? widest : bestDelimited(readers).reader;
}
