import { buildFrame, type DataFrame } from "../frames/frame";
import { FIELDS } from "./row";
import { toArray, type RowList } from "./row-list";

/**
 * The rows as a Danfo frame with the file's eight columns. Missing measurements are NaN, and the
 * frame treats them as pandas does.
 *
 * @example toFrame(rows).shape // [6355, 8]
 */
export function toFrame(list: RowList): DataFrame {
  return buildFrame(
    FIELDS,
    toArray(list).map((row) => FIELDS.map((field) => row[field])),
  );
}
