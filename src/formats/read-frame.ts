import { checkBoolean, checkOneOf, checkOptions, quote } from "../common/check";
import { CsvFile, type Offset } from "./csv-file";
import { buildFrame, type DataFrame } from "../frames/frame";
import { brokenNumber, isMissingText, NumberReader, readNumber } from "./numbers";
import { isTotalsLabel } from "./totals";

export interface ReadFrameOptions {
  /** Columns to keep as text, whatever they hold. Default: none. */
  text?: readonly string[];
  /** Accept a last row labelled "Total". Default: false, because sums would count it twice. */
  keepTotals?: boolean;
}

/** Codes such as 007, and digits too many to hold exactly, would be changed by reading them. */
const isCode = (text: string): boolean =>
  /^0\d+$/.test(text) || (/^-?\d{16,}$/.test(text) && String(Number(text)) !== text);

/**
 * Whether a column is meant to be numbers. A stray word among measurements does not make it text:
 * it gets an error. Measurements are told from labels such as 12 and 12b by their decimals.
 */
function isNumeric(cells: readonly string[]): boolean {
  let [numbers, words, hasDecimals] = [0, 0, false];
  for (const text of cells) {
    if (isCode(text)) return false;
    const reading = readNumber(text);
    if (reading) {
      numbers++;
      hasDecimals ||= reading.mark !== "none";
    } else if (!isMissingText(text) && !brokenNumber(text)) words++;
  }
  return words === 0 || (hasDecimals && numbers >= words);
}

/**
 * Reads any CSV file as a Danfo frame. Columns of numbers become numbers, with NaN where a value is
 * missing, and the others stay text. It accepts the same file forms as `readCsvLines`.
 *
 * @throws If the file is broken or ambiguous, naming the line, the column and the cause.
 * @example readFrame("owid-co2-data.csv").column("co2").max()
 */
export function readFrame(path: string, options: ReadFrameOptions = {}): DataFrame {
  checkOptions(options, ["text", "keepTotals"]);
  const { text = [], keepTotals = false } = options;
  checkBoolean("keepTotals", keepTotals);
  const file = new CsvFile(path);
  const names = file.columns.map(({ name }) => name);
  for (const name of text) checkOneOf("A column in text", name, names);

  const rows: string[][] = [];
  const offsets: Offset[] = [];
  file.forEachRow((fields, at) => {
    rows.push(fields);
    offsets.push(at);
  });

  const last = rows.at(-1) ?? [];
  const labelAt = last.findIndex((field) => field !== "");
  if (!keepTotals && rows.length > 1 && isTotalsLabel(last[labelAt])) {
    const cause = `${quote(last[labelAt])} starts a totals row. Delete it, or pass { keepTotals: true }`;
    file.fail(offsets[rows.length - 1], labelAt, cause);
  }

  const numbers = new NumberReader(file);
  const numeric = file.columns.map(
    ({ name, index }) => !text.includes(name) && isNumeric(rows.map((fields) => fields[index])),
  );
  const values = rows.map((fields, row) =>
    file.columns.map(({ index }, i) =>
      numeric[i] ? numbers.read(fields[index], offsets[row], index) : fields[index] || null,
    ),
  );
  numbers.finish();
  return buildFrame(names, values);
}
