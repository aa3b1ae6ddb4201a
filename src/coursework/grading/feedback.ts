/** The page that a student gets back. It stands alone, and holds no script. */
import { escapeHtml } from "../../display/html";
import { faultRows, functionRows, ownRows, STATES, type Row } from "../report";
import type { Grade, Listing } from "./grade-one";
import { labelOf, totalOf, type Part } from "./score";

const MAX_LINES = 2000;

const STYLE = `
:root { color-scheme: light dark; --line: #8885; --shade: #8881; }
body { font: 16px/1.5 system-ui, sans-serif; max-width: 60rem; margin: 2rem auto; padding: 0 1rem; }
h1 { margin: 0; overflow-wrap: anywhere; }
h2 { margin: 2rem 0 .5rem; }
h3 { font-size: 1rem; margin: 1.25rem 0 .25rem; }
h3 span { font-weight: normal; }
.total { font-size: 1.5rem; margin: .5rem 0; }
blockquote { margin: 0; padding: .5rem 1rem; background: var(--shade); white-space: pre-wrap; }
table { border-collapse: collapse; }
th, td { padding: .2rem 1.5rem .2rem 0; border-bottom: 1px solid var(--line); text-align: left; }
td:last-child, th:last-child { padding-right: 0; text-align: right; font-variant-numeric: tabular-nums; }
pre, ol { font: 13px/1.5 ui-monospace, Consolas, monospace; }
pre, li { white-space: pre-wrap; overflow-wrap: anywhere; }
pre { margin: .5rem 0; padding: .25rem .75rem; border-left: 3px solid var(--line); }
ol { margin: 0; padding: .5rem .5rem .5rem 3.5rem; background: var(--shade); }
li { min-height: 1.5em; }
li::marker { color: #888; }`;

const OWN_TESTS =
  "<p>Your own tests earn their points times the share of them that pass, times the share of your lines that they reach.</p>";

const signOf = (state: Row["state"]): string =>
  `<b style="color:${STATES[state].color}">${STATES[state].sign}</b>`;

function partHtml(part: Part): string {
  const { kind, score, max } = part;
  // A mark from the teacher is neither a pass nor a failure.
  const sign = kind === "manual" ? "" : signOf(score === max ? "passed" : "failed");
  const points =
    score === undefined
      ? `not marked yet, of ${max}`
      : kind === "penalty"
        ? score
        : `${score} of ${max}`;
  return `<tr><td>${sign} ${escapeHtml(labelOf(part))}</td><td>${points}</td></tr>`;
}

function rowHtml({ state, name, summary, details = [] }: Row): string {
  const head = `<h3>${signOf(state)} ${escapeHtml(name)}${summary && ":"} <span>${escapeHtml(summary)}</span></h3>`;
  return [head, ...details.map((detail) => `<pre>${escapeHtml(detail)}</pre>`)].join("\n");
}

function listingHtml({ path, text }: Listing): string {
  const lines = text.trimEnd().split("\n");
  const items = lines.slice(0, MAX_LINES).map((line) => `<li>${escapeHtml(line)}</li>`);
  const rest = lines.length > MAX_LINES ? `<p>And ${lines.length - MAX_LINES} lines more.</p>` : "";
  return `<h3>${escapeHtml(path)}</h3>\n<ol>${items.join("\n")}</ol>${rest}`;
}

/** Whether a page that was written earlier lists this very code. */
export function listsCode(page: string, code: readonly Listing[]): boolean {
  return code.every((listing) => page.includes(listingHtml(listing)));
}

/** A student who handed in several solutions should know which one counted. */
function choiceHtml({ choice }: Grade): string {
  return choice ? `<p>${escapeHtml(choice)}.</p>\n` : "";
}

function findingsOf({ report }: Grade): Row[] {
  if (report.problem) return faultRows(report);
  const functions = functionRows(report, Infinity)
    .filter(({ state, details = [] }) => state !== "passed" || details.length > 0)
    .map((row) => ({
      ...row,
      summary: `passes ${row.summary.replace(/^\d+ of \d+/, "$& checks")}`,
    }));
  return [...faultRows(report), ...functions, ...(report.own ? ownRows(report.own) : [])];
}

const section = (heading: string, content: string): string =>
  content && `<h2>${heading}</h2>\n${content}`;

/** @param assignment Its name. */
export function feedbackPage(grade: Grade, assignment: string): string {
  const { name, parts, comment, code } = grade;
  const shown = parts.filter(({ kind, score }) => kind !== "penalty" || score !== 0);
  const table = `<table><tr><th>Part</th><th>Points</th></tr>\n${shown.map(partHtml).join("\n")}</table>`;
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeHtml(`${name}: feedback on ${assignment}`)}</title>
<style>${STYLE}</style>
</head>
<body>
<h1>${escapeHtml(name)}</h1>
<p class="total">${escapeHtml(assignment)}: <b>${totalOf(parts)} of ${totalOf(parts, "max")}</b> points</p>
${section("From your teacher", comment && `<blockquote>${escapeHtml(comment)}</blockquote>`)}
${section("Points", table + (parts.some(({ kind }) => kind === "ownTests") ? OWN_TESTS : ""))}
${section("What the checks found", findingsOf(grade).map(rowHtml).join("\n"))}
${section("Your code, as it was graded", choiceHtml(grade) + code.map(listingHtml).join("\n"))}
</body>
</html>
`;
}
