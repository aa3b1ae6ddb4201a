import { withSource } from "../common/source";
import { buildFrame, type DataFrame } from "../frames/frame";
import { FIELDS } from "./row";
import { toArray, type RowList } from "./row-list";
import { sourceOfRows } from "./source-of-rows";

/**
 * The rows as a Danfo frame with the file's eight columns. Missing measurements are NaN, and the
 * frame treats them as pandas does.
 *
 * @example toFrame(rows).shape // [6355, 8]
 */
export function toFrame(list: RowList): DataFrame {
  const cells = toArray(list).map((row) => FIELDS.map((field) => row[field]));
  return withSource(buildFrame(FIELDS, cells), sourceOfRows(list));
}
