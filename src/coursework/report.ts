/** A student's report, as rows that a terminal and a notebook each show in their own way. */
import { block, BORDER, escapeHtml, MUTED, type Bundle } from "../display/html";
import { SOLUTION } from "./assignment";
import type { CheckReport, OwnTests } from "./check-folder";
import { byName, passed, scoreOf, unwrittenIn, type Mark } from "./mark";

const MAX_FAILURES = 3;

/** A sign as well as a colour, for readers who cannot tell the colours apart. */
const STATES = {
  passed: { sign: "✓", color: "#009e73" },
  failed: { sign: "✗", color: "#d55e00" },
  open: { sign: "○", color: MUTED },
};

interface Row {
  readonly state: keyof typeof STATES;
  readonly name: string;
  readonly summary: string;
  readonly details?: readonly string[];
}

const indented = (text: string, by = "  "): string => text.replace(/^(?=.)/gm, by);

/** The input, the failure and what was printed. */
export const explain = ({ input, failure, printed }: Mark): string =>
  [input, failure, printed && `It printed:\n${indented(printed)}`].filter(Boolean).join("\n");

function rowOf(name: string, marks: readonly Mark[], titleOf: (mark: Mark) => string): Row {
  const failed = marks.filter((mark) => !passed(mark));
  const summary = `${scoreOf(marks)} of ${marks.length}`;
  const told = (mark: Mark): string =>
    `${passed(mark) ? "Passed" : "Failed"}: ${titleOf(mark)}\n${indented(explain(mark))}`;
  // Where no failure shows what was printed, the first check that printed does.
  const printout = marks.filter(({ printed }) => printed).slice(0, 1);
  if (failed.length === 0) return { state: "passed", name, summary, details: printout.map(told) };
  if (failed.every(unwrittenIn)) {
    const details = printout.map(told);
    return { state: "open", name, summary: `${summary}: ${unwrittenIn(failed[0])}`, details };
  }
  // One cause is told once.
  const distinct = failed.filter(
    ({ failure }, i) => failed.findIndex((other) => other.failure === failure) === i,
  );
  const shown = distinct.slice(0, MAX_FAILURES);
  const details = shown.map((mark) => {
    const others = failed.filter(({ failure }) => failure === mark.failure).length - 1;
    return told(mark) + (others > 0 ? `\n  (The same in ${others} more.)` : "");
  });
  if (distinct.length > shown.length) details.push("Mend these to see the rest.");
  if (!shown.some(({ printed }) => printed)) details.push(...printout.map(told));
  return { state: "failed", name, summary, details };
}

function ownRows({ marks, problem, unreached }: OwnTests): Row[] {
  const name = "Your own tests";
  if (problem) return [{ state: "failed", name, summary: "did not run", details: [problem] }];
  if (marks.length === 0)
    return [{ state: "open", name, summary: "there are none in solution.test.ts" }];
  const tests = rowOf(name, marks, (mark) => [...new Set([mark.name, mark.title])].join(" "));
  const row = { state: "open", name: "Lines tested" } as const;
  if (!unreached) return [tests, { ...row, summary: `your tests do not import ${SOLUTION}` }];
  if (unreached.length === 0)
    return [tests, { ...row, state: "passed", summary: `your tests reach all of ${SOLUTION}` }];
  const summary = `your tests never reach these lines of ${SOLUTION}:`;
  const lines = unreached.map(
    ({ first, last, text }) =>
      `${(first === last ? `${first}` : `${first}-${last}`).padEnd(7)} ${text}`,
  );
  return [tests, { ...row, summary, details: [lines.join("\n")] }];
}

function rowsOf({ marks, problem, own }: CheckReport): Row[] {
  if (problem)
    return [{ state: "failed", name: "No check could run", summary: "", details: [problem] }];
  const rows = byName(marks).map(([name, its]) => rowOf(name, its, ({ title }) => title));
  if (!own) return rows;
  const state = marks.every(passed) ? "passed" : "failed";
  const total = { state, name: "All checks", summary: `${scoreOf(marks)} of ${marks.length}` };
  return [...rows, total as Row, ...ownRows(own)];
}

/** Text from a submission must not be able to send commands to the terminal. */
export const printable = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, " ");

export function reportText(report: CheckReport): string {
  const rows = rowsOf(report);
  const width = Math.max(...rows.map(({ name }) => name.length));
  const lines = rows.flatMap(({ state, name, summary, details = [] }) => [
    `${STATES[state].sign} ${name.padEnd(width)}  ${summary}`.trimEnd(),
    ...details.map((detail) => indented(detail, "    ")),
  ]);
  return printable(lines.join("\n"));
}

function rowHtml({ state, name, summary, details = [] }: Row): string {
  const { sign, color } = STATES[state];
  const head = `<b style="display:inline-block;min-width:16em"><span style="color:${color}">${sign}</span> ${escapeHtml(name)}</b> ${escapeHtml(summary)}`;
  const style = `margin:6px 0 6px 4px;padding:2px 12px;border-left:3px solid ${color};white-space:pre-wrap;word-break:normal`;
  const blocks = details.map((detail) => `<pre style="${style}">${escapeHtml(detail)}</pre>`);
  return `<div style="padding:4px 0;border-bottom:1px solid ${BORDER}">${head}${blocks.join("")}</div>`;
}

export function reportBundle(report: CheckReport): Bundle {
  const html = block("check", rowsOf(report).map(rowHtml).join(""), "max-width:980px");
  return { "text/html": html, "text/plain": reportText(report) };
}
