/** Choosing among a workbook's sheets, an archive's files or the tables in JSON. */
import { filledCount } from "../cells/line";
import { findHead } from "../layout/find-head";
import { sampleRows, type RowReader } from "../rows/row-reader";

/** 2 for a table with numbers, 1 for one of text alone, and 0 for remarks or nothing. */
export function tableRank(reader: RowReader): number {
  const head = findHead(reader, sampleRows(reader, reader.start));
  if (!head) return 0;
  const hasNumbers = head.shape.numberColumns.length > 0;
  const rows = head.shape.rows.filter(({ cells }) => filledCount(cells) > 1);
  if (rows.length === 0) return hasNumbers ? 1 : 0;
  return hasNumbers && (head.header.length > 0 || rows.length > 2) ? 2 : 1;
}

/** Those of the highest rank, unless that is 0. */
export function bestOf<T>(candidates: readonly T[], rankOf: (candidate: T) => number): T[] {
  const ranks = candidates.map(rankOf);
  const best = Math.max(1, ...ranks);
  return candidates.filter((_, i) => ranks[i] === best);
}
