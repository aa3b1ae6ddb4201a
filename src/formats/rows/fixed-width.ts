/** Text whose fields have widths that the user gives. */
import { isNumber } from "../cells/cell";
import { hasCommentMark } from "../cells/line";
import type { Offset, Visit } from "./row-reader";
import { TextRows } from "./text";

export class FixedWidthRows extends TextRows {
  readonly style = "separated";
  /** Where each field starts, and where the last one ends. */
  private readonly edges = [0];

  constructor(name: string, bytes: Buffer, widths: readonly number[]) {
    super(name, bytes, " ");
    for (const width of widths) this.edges.push(this.edges[this.edges.length - 1] + width);
  }

  read(from: Offset, visit: Visit): void {
    const { edges } = this;
    for (let at = from, end; at < this.end; at = end) {
      end = this.endOfLine(at);
      const line = this.bytes.toString("utf8", at, end).trimEnd();
      const cells = edges.slice(1).map((edge, i) => line.slice(edges[i], edge).trim());
      // Titles and footers take no notice of the columns.
      const cutsWord = edges.some((edge) => /^\p{L}{2}$/u.test(line.slice(edge - 1, edge + 1)));
      const isProse = hasCommentMark(line) || (cutsWord && !cells.some(isNumber));
      const isTooLong = !isProse && line.length > edges[cells.length];
      const cause = `the line has ${line.length} characters, but widths add up to ${edges[cells.length]}`;
      const fault = isTooLong ? { index: cells.length, cause } : undefined;
      if (!visit({ cells: isProse ? [line.trim()] : cells, at, end, fault })) return;
    }
  }
}
