/** Collects a table's rows of data into raw columns. */
import type { Layout } from "../layout/sniff-layout";
import type { Offset } from "../rows/row-reader";
import { addAlikeLines } from "./alike-lines";
import { RawColumn } from "./raw-column";
import { scanRows, type Scan } from "./scan-rows";

export interface RawTable extends Scan {
  layout: Layout;
  /** The decimal mark that the numbers were read with, if it is known. */
  decimal?: "." | ",";
  /** One for each of the layout's names. */
  columns: RawColumn[];
  rowCount: number;
  lastAt: Offset;
}

/** The fields in `asText` keep their numbers as they are written. */
export function scanColumns(layout: Layout, decimal?: "." | ",", asText?: Set<number>): RawTable {
  const { reader, header, names, start, shape } = layout;
  const sampled = shape.rows.reduce((sum, { at, end }) => sum + end - at, 0);
  const rowSize = Math.max(sampled / shape.rows.length || Infinity, names.length);
  let capacity = Math.ceil((1.2 * (reader.end - start)) / rowSize) + 1;
  const isPadded = reader.style === "linedUp" || (!reader.storesValues && header.length !== 1);
  const columns = names.map((_, i) => {
    return new RawColumn(capacity, { isText: asText?.has(i) ?? false, isPadded, decimal });
  });

  let [rowCount, lastAt] = [0, 0];
  const newRow = (at: Offset): number => {
    if (rowCount === capacity) {
      capacity *= 2;
      for (const column of columns) column.grow(capacity);
    }
    lastAt = at;
    return rowCount++;
  };
  const scan = scanRows(layout, {
    add(cells, at) {
      const row = newRow(at);
      columns.forEach((column, i) => column.add(row, cells[i] ?? "", at));
    },
    addPlain(line) {
      const row = newRow(line.at);
      for (let i = 0; i < columns.length; i++) columns[i].addPlain(row, line, i);
      rowCount = addAlikeLines(line, columns, rowCount);
      lastAt = line.at;
    },
  });
  return { ...scan, layout, decimal, columns, rowCount, lastAt };
}
