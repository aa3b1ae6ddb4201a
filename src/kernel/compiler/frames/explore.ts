/** What Tab and Shift+Tab say of frames. */
import { formatNumber } from "../../../common/format-number";
import type { FrameFact } from "../../facts";
import { descendants } from "../syntax";
import { ts } from "../typescript";
import { isAccess, nameOf } from "./literals";
import { namesOfColumns } from "./misspellings";
import type { Trace } from "./trace";

const MAX_LISTED = 100;
const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

export interface Completions {
  matches: string[];
  cursor_start: number;
  cursor_end: number;
}

function frameBefore(node: ts.Node, { values }: Trace): FrameFact | undefined {
  const owner = isAccess(node) ? values.get(node.expression)?.value : undefined;
  return owner?.kind === "frame" ? owner : undefined;
}

/** Those that start with what is typed, and then those that have it further in. */
function matching(names: readonly string[], typed: string): string[] {
  const placeIn = (name: string): number => name.toLowerCase().indexOf(typed.toLowerCase());
  return [
    ...names.filter((name) => placeIn(name) === 0),
    ...names.filter((name) => placeIn(name) > 0),
  ];
}

/** The columns, if the cursor is in a text that has to name one. */
export function columnsInText(
  file: ts.SourceFile,
  trace: Trace,
  cursor: number,
): Completions | undefined {
  const endOf = (text: ts.StringLiteralLike): number => text.end - (text.isUnterminated ? 0 : 1);
  const text = descendants(file)
    .filter(ts.isStringLiteralLike)
    .find((each) => each.getStart() < cursor && cursor <= endOf(each));
  const frame = text && (trace.columnNames.get(text)?.value ?? frameBefore(text.parent, trace));
  if (!frame) return undefined;
  const start = text.getStart() + 1;
  const special = new RegExp(`[\\\\${file.text[start - 1]}]`, "g");
  const written = namesOfColumns(frame).map((name) =>
    name.replace(special, "\\$&").replaceAll("\n", "\\n"),
  );
  return {
    matches: matching(written, file.text.slice(start, cursor)),
    cursor_start: start,
    cursor_end: text.isUnterminated ? cursor : endOf(text),
  };
}

/** The columns that can follow the dot before the cursor. */
export function columnsAfterDot(file: ts.SourceFile, trace: Trace, cursor: number): string[] {
  const access = descendants(file)
    .filter(ts.isPropertyAccessExpression)
    .find(({ name }) => name.pos <= cursor && cursor <= name.end);
  const columns = (access && frameBefore(access, trace)?.columns?.keys()) ?? [];
  const typed = file.text.slice(access?.name.pos, cursor).trim();
  return matching([...columns], typed).filter((name) => IDENTIFIER.test(name));
}

const counted = (count: number, what: string): string =>
  `${formatNumber(count, 0)} ${what}${count === 1 ? "" : "s"}`;

function summary({ columns, rows }: FrameFact): string | undefined {
  if (!columns) return undefined;
  const width = counted(columns.size, "column");
  const lines = [...columns].slice(0, MAX_LISTED).map(([name, type]) => `  ${name}: ${type}`);
  return [
    rows === undefined ? width : `${counted(rows, "row")} × ${width}`,
    ...lines,
    ...(columns.size > MAX_LISTED ? [`  … and ${columns.size - MAX_LISTED} more`] : []),
  ].join("\n");
}

/** The size, columns and types of the frame or series that is named at the cursor. */
export function summaryAt(file: ts.SourceFile, trace: Trace, cursor: number): string | undefined {
  const isAtCursor = (node: ts.Node): boolean => node.getStart() <= cursor && cursor <= node.end;
  const name = descendants(file).filter(ts.isIdentifier).find(isAtCursor);
  if (!name) return undefined;
  const { parent } = name;
  const value = trace.values.get(
    isAccess(parent) && nameOf(parent) === name ? parent : name,
  )?.value;
  if (value?.kind === "frame") return summary(value);
  if (value?.kind !== "series" || value.rows === undefined) return undefined;
  return `${counted(value.rows, "row")} of ${value.type}`;
}
