/** A student's report, as rows that a terminal, a notebook and a feedback page each show in their way. */
import { block, BORDER, escapeHtml, MUTED, type Bundle } from "../display/html";
import { SOLUTION } from "./assignment";
import type { CheckReport } from "./check-folder";
import { describePlace } from "./compile";
import type { Coverage } from "./coverage";
import { byName, countPassed, passed, unwrittenIn, type Mark } from "./mark";
import type { OwnTests } from "./own-tests";
import { counted, printable } from "./text";

const MAX_FAILURES = 3;
const MAX_TYPE_ERRORS = 5;
const MAX_DOUBTS = 5;

/** A sign as well as a colour, for readers who cannot tell the colours apart. */
export const STATES = {
  passed: { sign: "✓", color: "#009e73" },
  failed: { sign: "✗", color: "#d55e00" },
  warned: { sign: "!", color: "#c98500" },
  open: { sign: "○", color: MUTED },
};

export interface Row {
  readonly state: keyof typeof STATES;
  readonly name: string;
  readonly summary: string;
  readonly details?: readonly string[];
}

const indented = (text: string, by = "  "): string => text.replace(/^(?=.)/gm, by);

/** The input, the failure and what was printed. */
export function explain({ input, failure, printed }: Mark): string {
  // A failure that names one of several calls needs no list of the others.
  const lines = input.split("\n");
  const named = lines.find((line) => failure?.startsWith(`${line}: `));
  const isNamed = named && lines.every((line) => line.startsWith(`${named.split("(")[0]}(`));
  const parts = [!isNamed && input, failure, printed && `It printed:\n${indented(printed)}`];
  return parts.filter(Boolean).join("\n");
}

const told = (verdict: string, mark: Mark): string =>
  `${verdict}: ${mark.title}\n${indented(explain(mark))}`.trimEnd();

export const adviceText = (mark: Mark): string => told("Advice, which costs nothing", mark);

/** @param limit How many failures to show. */
export function checksRow(name: string, marks: readonly Mark[], limit = MAX_FAILURES): Row {
  const failed = marks.filter((mark) => !passed(mark));
  const summary = `${countPassed(marks)} of ${marks.length}`;
  // Where no failure shows what was printed, the first check that printed does.
  const printout = marks
    .filter(({ printed }) => printed)
    .slice(0, 1)
    .map((mark) => told(passed(mark) ? "Passed" : "Failed", mark));
  if (failed.length === 0) return { state: "passed", name, summary, details: printout };
  if (failed.every(unwrittenIn))
    return {
      state: "open",
      name,
      summary: `${summary}: ${unwrittenIn(failed[0])}`,
      details: printout,
    };
  // One cause is told once.
  const distinct = failed.filter(
    ({ failure }, i) => failed.findIndex((other) => other.failure === failure) === i,
  );
  const shown = distinct.slice(0, limit);
  const details = shown.map((mark) => {
    const others = failed.filter(({ failure }) => failure === mark.failure).length - 1;
    return told("Failed", mark) + (others > 0 ? `\n  (The same in ${others} more.)` : "");
  });
  if (distinct.length > shown.length) details.push("Mend these to see the rest.");
  if (!shown.some(({ printed }) => printed)) details.push(...printout);
  return { state: "failed", name, summary, details };
}

/** A row for each function, with the advice about it. */
export function functionRows({ marks, advice }: CheckReport, limit?: number): Row[] {
  return byName(marks).map(([name, its]) => {
    const row = checksRow(name, its, limit);
    const advised = advice.filter((mark) => mark.name === name).map(adviceText);
    return { ...row, details: [...(row.details ?? []), ...advised] };
  });
}

function coverageRow(coverage: Coverage | undefined): Row {
  const row = { state: "open", name: "Lines tested" } as const;
  if (!coverage) return { ...row, summary: `your tests do not import ${SOLUTION}` };
  const { lines, reached, unreached } = coverage;
  if (unreached.length === 0)
    return { ...row, state: "passed", summary: `your tests reach all of ${SOLUTION}` };
  const list = unreached.map(({ file, first, last, text }) => {
    const span = first === last ? `${first}` : `${first}-${last}`;
    return `${(file === SOLUTION ? span : `${file} ${span}`).padEnd(7)} ${text}`;
  });
  const summary = `${reached} of ${lines}: your tests never reach these lines of ${SOLUTION}:`;
  return { ...row, summary, details: [list.join("\n")] };
}

export function ownRows({ marks, problem, coverage }: OwnTests): Row[] {
  const name = "Your own tests";
  if (problem) return [{ state: "failed", name, summary: "did not run", details: [problem] }];
  if (marks.length === 0)
    return [{ state: "open", name, summary: "there are none of yours in solution.test.ts" }];
  const titled = marks.map((mark) => ({
    ...mark,
    title: [...new Set([mark.name, mark.title])].join(" "),
  }));
  return [checksRow(name, titled), coverageRow(coverage)];
}

/** What is wrong with the solution as a whole. */
export function faultRows(report: CheckReport): Row[] {
  const { problem, typeErrors, penalty, doubts, slips, inNotebook } = report;
  const rows: Row[] = [];
  if (problem)
    rows.push({ state: "failed", name: "No check could run", summary: "", details: [problem] });
  if (inNotebook) {
    const { notebook, names } = inNotebook;
    const summary = `${notebook} defines ${names.join(", ")}. Checks do not read a notebook: move that code to ${SOLUTION}.`;
    rows.push({ state: "warned", name: "In the notebook", summary });
  }
  if (typeErrors.length > 0) {
    const more = typeErrors.length - MAX_TYPE_ERRORS;
    const cost = penalty > 0 ? counted(penalty, "point") : "no points";
    rows.push({
      state: penalty > 0 ? "failed" : "warned",
      name: "Type errors",
      summary: `${typeErrors.length} found, at a cost of ${cost}. The checks ran all the same.`,
      details: [
        ...typeErrors.slice(0, MAX_TYPE_ERRORS),
        ...(more > 0 ? [`And ${more} more.`] : []),
      ],
    });
  }
  if (doubts.length > 0) {
    rows.push({
      state: "warned",
      name: "Lines to look at",
      summary: "these run, but may not do what you meant:",
      details: doubts
        .slice(0, MAX_DOUBTS)
        .map(({ place, advice }) => `${describePlace(place)}\n${indented(advice)}`),
    });
  }
  if (slips.length > 0) {
    rows.push({
      state: "warned",
      name: "Lines left out",
      summary: "these kept your code from loading, so the checks ran without them:",
      details: slips.map(({ place, reason }) => `${describePlace(place)}\n${indented(reason)}`),
    });
  }
  return rows;
}

function rowsOf(report: CheckReport): Row[] {
  const { marks, own, scheme } = report;
  const rows = [...faultRows(report), ...functionRows(report)];
  if (!own) return rows;
  const total: Row = {
    state: marks.every(passed) ? "passed" : "failed",
    name: "All checks",
    summary: `${countPassed(marks)} of ${marks.length}`,
  };
  const points: Row = {
    state: "open",
    name: "Points",
    summary: `${scheme.join(", ")}. Any other function has a point for each check.`,
  };
  return [...rows, total, ...ownRows(own), ...(scheme.length > 0 ? [points] : [])];
}

export function rowsText(rows: readonly Row[]): string {
  const width = Math.max(...rows.map(({ name }) => name.length));
  const lines = rows.flatMap(({ state, name, summary, details = [] }) => [
    `${STATES[state].sign} ${name.padEnd(width)}  ${summary}`.trimEnd(),
    ...details.map((detail) => indented(detail, "    ")),
  ]);
  return printable(lines.join("\n"));
}

export const reportText = (report: CheckReport): string => rowsText(rowsOf(report));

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
