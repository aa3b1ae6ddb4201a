/** How to call the verbs that have pandas' names, but other arguments. */
import { descendants } from "../syntax";
import { ts } from "../typescript";
import type { Kinds } from "./kinds";
import { isAccess, nameOf } from "./literals";

const USAGE = new Map(
  Object.entries({
    query: 'frame.query(frame.column("year").ge(1970))',
    rename: 'frame.rename({ old: "new" })',
    drop: 'frame.drop({ columns: ["year"] })',
    setIndex: 'frame.setIndex({ column: "year" })',
    loc: 'frame.loc({ rows: { from: 1961, to: 1990 }, columns: ["co2"] })',
    iloc: 'frame.iloc({ rows: ["0:5"] })',
    plot: 'lineChart(frame, { x: "year", y: "co2" })',
  }),
);

/** An example of a call, if the node is one of those verbs on a frame. */
export function usageOf(node: ts.Node, kinds: Kinds): string | undefined {
  if (!isAccess(node) || !kinds.isFrame(node.expression)) return undefined;
  return USAGE.get(nameOf(node)?.text ?? "");
}

/** The complaint, with an example if it is about a call of such a verb. */
export function withUsage(diagnostic: ts.Diagnostic, kinds: Kinds): ts.Diagnostic {
  const { file, start = 0, messageText } = diagnostic;
  const message = ts.flattenDiagnosticMessageText(messageText, "\n");
  if (!file || message.startsWith("Cannot find name")) return diagnostic;
  const call = descendants(file, (node) => node.pos <= start && start < node.end)
    .filter(ts.isCallExpression)
    .findLast(
      ({ expression, end }) => (lastPartOf(expression)?.pos ?? end) <= start && start < end,
    );
  const usage = call && usageOf(call.expression, kinds);
  return usage ? { ...diagnostic, messageText: `${message}\nWrite it like ${usage}.` } : diagnostic;
}

const lastPartOf = (callee: ts.Node): ts.Node | undefined =>
  isAccess(callee) ? nameOf(callee) : callee;
