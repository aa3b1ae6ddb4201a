/** What a control's function prints goes under the control, as in the kernel. All else is dropped. */
import { formatWithOptions, inspect } from "node:util";
import { collect } from "../../display/collect";
import { fittingDepth } from "../../display/text-of";

function print(...values: unknown[]): void {
  const depth = Math.max(0, ...values.map((value) => fittingDepth(value)));
  collect(`${formatWithOptions({ depth }, ...values)}\n`);
}

/** The cells of Node's `console.table`, without its lines. */
function printTable(data: unknown, only?: string[]): void {
  if (Object(data) !== data) return print(data);
  const entries = Object.entries(data as object) as [string, unknown][];
  const isRecord = (row: unknown): row is Record<string, unknown> => Object(row) === row;
  const rows = entries.map(([, row]) => row);
  const keys = only ?? [...new Set(rows.filter(isRecord).flatMap(Object.keys))];
  const columns = rows.every(isRecord) ? keys : [...keys, "Values"];
  const cellsOf = (row: unknown): string[] => {
    const record = isRecord(row) ? row : { Values: row };
    return columns.map((key) => (key in record ? inspect(record[key], { depth: 0 }) : ""));
  };
  const lines = [["(index)", ...columns], ...entries.map(([key, row]) => [key, ...cellsOf(row)])];
  const widths = lines[0].map((_, i) => Math.max(...lines.map((line) => line[i].length)));
  for (const line of lines) print(line.map((cell, i) => cell.padEnd(widths[i])).join("  "));
}

export function connectConsole(): void {
  for (const name of ["log", "info", "debug", "warn", "error"] as const) console[name] = print;
  console.table = printTable;
  for (const stream of [process.stdout, process.stderr])
    stream.write = (chunk: string | Uint8Array) => (collect(String(chunk)), true);
}
