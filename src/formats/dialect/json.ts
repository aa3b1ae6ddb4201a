/** JSON: where in it the table is. */
import { messageOf, quote } from "../../common/check";
import { textOf } from "../bytes/decode";
import type { Input } from "../bytes/input";
import { checkJson, checkWholeSize } from "../bytes/limits";
import { isNumber } from "../cells/cell";
import { which } from "../guesses/rules";
import { choiceError } from "../notes/choice-error";
import { listed } from "../notes/wording";
import { isObject, KEY_MARK, keyName, recordRows, type JsonObject } from "../rows/records";
import { bestOf } from "./choice";
import type { Dialect, DialectOptions } from "./dialect";

/** How many keys down a table is looked for. */
const MAX_DEPTH = 4;

/** A header such as `[id],[name]` or `{a},{b}` starts with a bracket too. */
export function isJson(bytes: Buffer): boolean {
  // Without a byte-order mark, or the zeros of UTF-16.
  const start = bytes.toString("latin1", 0, 1000).replace(/^[\xbb\xbf\xef\xfe\xff]+|\0/g, "");
  return /^\s*(\{\s*("|\}\s*$)|\[\s*([{["]|\]\s*$|(-?[\d.]+|null)\s*,))/.test(
    start.replace(/^\s*\/\/.*/, ""),
  );
}

/** What `JSON.parse` would spoil: it moves keys such as "1990" first, rounds long ids, and refuses NaN. */
const AT_RISK = /"\d+"\s*:|[^\d.]\d{16}|NaN|Infinity/;
const TOKEN =
  /"(\d+)"(?=\s*:)|"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.])(-?\d{16,}(?![\d.eE])|NaN|-?Infinity)/g;

function protect(token: string, key?: string, bare?: string): string {
  if (key !== undefined) return JSON.stringify(KEY_MARK + key);
  if (bare === undefined) return token;
  return bare === "NaN" ? "null" : `"${bare}"`;
}

function parse(name: string, written: string): unknown {
  const text = AT_RISK.test(written) ? written.replace(TOKEN, protect) : written;
  // JSON Lines has a record on each line, and no commas between them.
  const isLines = /^\s*\{.*\}\s*[\r\n]\s*\{/.test(text.slice(0, 100_000));
  try {
    return JSON.parse(isLines ? `[${text.trim().replace(/\}\s*[\r\n]\s*\{/g, "},{")}]` : text);
  } catch (error) {
    const at = Number(/position (\d+)/.exec(messageOf(error))?.[1] ?? NaN);
    const place = at >= 0 && !isLines ? `, line ${text.slice(0, at).split("\n").length}` : "";
    const cause = messageOf(error).replace(/( in JSON)? at position.*/s, "");
    throw new Error(`${name}${place}: this is JSON that is damaged or cut short (${cause}).`, {
      cause: error,
    });
  }
}

const isPlain = (value: unknown): boolean => typeof value !== "object" || value === null;
const isColumn = (value: unknown): value is unknown[] =>
  Array.isArray(value) && value.every(isPlain);
const isFlat = (value: unknown): value is JsonObject =>
  isObject(value) && Object.values(value).every(isPlain);

const recordsFrom = (columns: [string, unknown[]][]): JsonObject[] =>
  columns[0][1].map((_, row) =>
    Object.fromEntries(columns.map(([key, cells]) => [key, cells[row]])),
  );

/** A column for labels that stand as keys, unless they only count the rows. */
function labelsIn(object: JsonObject): [string, unknown[]][] {
  const labels = Object.keys(object).map(keyName);
  return labels.every((label, i) => label === String(i)) ? [] : [["", labels]];
}

/** Which records does a value hold, if it is a table? */
const recordsIn = which<unknown, JsonObject[]>({
  "an array of records": (value) => {
    const isRecords = Array.isArray(value) && value.length > 0 && value.every(isObject);
    return isRecords ? value : undefined;
  },
  "names beside an array of rows, as pandas splits them": (value) => {
    if (!isObject(value)) return undefined;
    const { columns, data } = value;
    if (!isColumn(columns) || !Array.isArray(data) || data.length === 0) return undefined;
    if (!data.every((row) => isColumn(row) && row.length === columns.length)) return undefined;
    if (new Set(columns).size < columns.length) return undefined;
    const keys = columns.map((key) => KEY_MARK + String(key));
    const labels = isColumn(value.index) && value.index.some((label, i) => label !== i);
    const index: [string, unknown[]][] = labels ? [["", value.index as unknown[]]] : [];
    const cellsAt = (i: number): unknown[] => (data as unknown[][]).map((row) => row[i]);
    return recordsFrom([...index, ...keys.map((key, i): [string, unknown[]] => [key, cellsAt(i)])]);
  },
  "an object of equal columns": (value) => {
    const entries = isObject(value) ? Object.entries(value) : [];
    const columns = entries.filter((entry): entry is [string, unknown[]] => isColumn(entry[1]));
    const length = columns.at(0)?.[1].length;
    if (!length || columns.some(([, cells]) => cells.length !== length)) return undefined;
    // A title or units may stand beside several columns, but a lone list is no table.
    const others = entries.filter(([, other]) => !isColumn(other)).map(([, other]) => other);
    const isTable = others.every((other) => isPlain(other) || isFlat(other));
    return isTable && (others.length === 0 || columns.length > 1)
      ? recordsFrom(columns)
      : undefined;
  },
  "records under their years or dates": (value) => {
    if (!isObject(value) || Object.keys(value).length === 0) return undefined;
    const startWithDigits = (object: JsonObject): boolean =>
      Object.keys(object).every((key) => /^\d/.test(keyName(key)));
    if (!startWithDigits(value)) return undefined;
    const rows = Object.values(value).map((row) => (isPlain(row) ? { value: row } : row));
    if (!rows.every(isFlat) || startWithDigits(rows[0])) return undefined;
    const [labels] = labelsIn(value);
    return rows.map((row, i) => (labels ? { "": labels[1][i], ...row } : row));
  },
  "columns that each label their cells, as pandas writes them": (value) => {
    const entries = isObject(value) ? Object.entries(value) : [];
    const columns = entries.filter((entry): entry is [string, JsonObject] => isFlat(entry[1]));
    if (columns.length === 0 || columns.length < entries.length) return undefined;
    const labels = Object.keys(columns[0][1]).join();
    if (!labels || columns.some(([, cells]) => Object.keys(cells).join() !== labels))
      return undefined;
    const cells = columns.map(([key, one]): [string, unknown[]] => [key, Object.values(one)]);
    return recordsFrom([...labelsIn(columns[0][1]), ...cells]);
  },
});

type Found = { path: string[]; records: JsonObject[] };

function tablesIn(value: unknown, path: string[]): Found[] {
  const records = recordsIn(value);
  if (records) return [{ path, records }];
  // An array may pair a page's details with its records. A longer one is data of some other shape.
  const isWrapper = isObject(value) || (Array.isArray(value) && value.length <= 2);
  if (!isWrapper || path.length === MAX_DEPTH) return [];
  return Object.entries(value).flatMap(([key, inner]) => tablesIn(inner, [...path, keyName(key)]));
}

/** As for sheets, a table with numbers comes before one of text, which may only describe it. */
function rankOf({ records }: Found): number {
  const values = records.slice(0, 100).flatMap((record) => Object.values(record));
  const mayBeNumber = (value: unknown): boolean =>
    typeof value === "number" || isObject(value) || (typeof value === "string" && isNumber(value));
  return records.length > 1 && values.some(mayBeNumber) ? 2 : 1;
}

export function openJson({ name, bytes }: Input, { table, decimal }: DialectOptions): Dialect {
  checkWholeSize(name, bytes, "JSON");
  const text = textOf(name, bytes);
  checkJson(name, text);
  const found = tablesIn(parse(name, text.toString()), []);
  if (found.length === 0)
    throw new Error(
      `${name}: this JSON has no table: no array of records, and no object of equal columns.`,
    );
  const keyOf = ({ path }: Found): string => path.join(".");
  const tables = table ? found.slice(table - 1, table) : bestOf(found, rankOf);
  if (tables.length !== 1) {
    const all = listed(
      found.map((one, i) => `${i + 1}: ${quote(keyOf(one))}`),
      20,
    );
    throw choiceError(
      `${name}: this JSON holds these tables: ${all}. Pick one, as in { table: 1 }.`,
    );
  }
  const [chosen] = tables;
  const others = found.filter((one) => one !== chosen).map(keyOf);
  const reader = recordRows(name, chosen.records, decimal);
  return {
    reader,
    notes: chosen.path.length > 0 ? [{ kind: "key", name: keyOf(chosen), others }] : [],
  };
}
