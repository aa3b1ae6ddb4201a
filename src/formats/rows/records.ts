/** The rows of a table in JSON: a row for each record, and a column for each key. */
import { LIMITS, pastLimit } from "../bytes/limits";
import type { RowReader } from "./row-reader";

export type JsonObject = Record<string, unknown>;

/** Put before a key such as "1990", which an object would otherwise move to the front. */
export const KEY_MARK = "\ufdd0";

export const keyName = (key: string): string => (key.startsWith(KEY_MARK) ? key.slice(1) : key);

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export function recordRows(name: string, records: readonly JsonObject[], decimal = "."): RowReader {
  const refuse = (cause: string): never => {
    throw new Error(`${name}: the table has ${cause}.`);
  };
  /** Visits a record's cells. `{ country: { id } }` has one called "country.id". */
  const eachCell = (
    record: JsonObject,
    visit: (key: string, value: unknown) => void,
    above = "",
  ): void => {
    for (const key in record) {
      const value = record[key];
      if (isObject(value)) eachCell(value, visit, `${above}${keyName(key)}.`);
      else visit(above + keyName(key), value);
    }
  };
  const cellText = (value: unknown): string => {
    if (typeof value === "number") return String(value).replace(".", decimal);
    if (typeof value === "string") return value.normalize("NFC");
    return value === null ? "" : JSON.stringify(value).replaceAll(KEY_MARK, "");
  };

  const places = new Map<string, number>();
  for (const record of records) {
    eachCell(record, (key) => places.has(key) || places.set(key, places.size));
    if (places.size > LIMITS.columns) refuse(pastLimit("columns", LIMITS.columns));
    if (places.size * records.length > LIMITS.sparseCells)
      refuse(pastLimit("cells", LIMITS.sparseCells));
  }
  if (places.size === 0) refuse("no columns");
  return {
    name: `${name} (with a line for each record)`,
    style: "separated",
    storesValues: true,
    statedNames: [...places.keys()].map((key) => key.normalize("NFC")),
    separator: ",",
    start: 0,
    end: records.length,
    read(from, visit) {
      for (let at = from; at < records.length; at++) {
        const cells = Array<string>(places.size).fill("");
        eachCell(records[at], (key, value) => (cells[places.get(key)!] = cellText(value)));
        if (!visit({ cells, at, end: at + 1 })) return;
      }
    },
    textOf: ({ cells }) => cells.join(","),
    lineAt: (at) => at + 1,
  };
}
