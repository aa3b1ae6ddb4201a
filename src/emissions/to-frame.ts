import { sourceOfAll, withSource } from "../common/source";
import { frameOfCells, type DataFrame } from "../frames/frame";
import { FIELDS } from "./row";
import { toArray, type RowList } from "./row-list";

/**
 * The rows as a Danfo frame with the file's eight columns. Missing measurements are NaN, and the
 * frame treats them as pandas does.
 *
 * @example toFrame(rows).shape // [6355, 8]
 */
export function toFrame(list: RowList): DataFrame {
  const rows = toArray(list);
  const columns = FIELDS.map((field) => rows.map((row) => row[field]));
  return withSource(frameOfCells(FIELDS, columns), sourceOfAll(rows));
}
