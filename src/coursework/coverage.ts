import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Report } from "c8";
import { SOLUTION } from "./assignment";
import type { Build } from "./compile";

/** Istanbul's format, as far as it is needed. c8 makes a statement of each line. */
interface FileCoverage {
  statementMap: Record<string, { start: { line: number } }>;
  s: Record<string, number>;
}

/** Blank, a comment, or only brackets. */
const NO_CODE = /^\s*(\/\/|\/?\*|[\s()[\]{};,]*(else\s*{?\s*)?$)/;

/** Lines in a row, counted from 1, with the text of the first. */
export interface Stretch {
  readonly first: number;
  last: number;
  readonly text: string;
}

function stretchesOf(missed: Set<number>, lines: string[]): Stretch[] {
  const stretches: Stretch[] = [];
  let open: Stretch | undefined;
  lines.forEach((text, i) => {
    const line = i + 1;
    if (!missed.has(line)) open = undefined;
    else if (NO_CODE.test(text)) return;
    else if (open) open.last = line;
    else stretches.push((open = { first: line, last: line, text: text.trim() }));
  });
  return stretches;
}

/** The lines of the solution that never ran, by c8. Undefined if it was never even loaded. */
export async function unreachedLines(build: Build, folder: string): Promise<Stretch[] | undefined> {
  await new Report({
    reporter: ["json"],
    tempDirectory: folder,
    reportsDirectory: build.stage.scratch,
    include: ["**/work/solution.js"],
    exclude: [],
    allowExternal: true,
    omitRelative: true,
    resolve: "",
  }).run();
  const report = readFileSync(join(build.stage.scratch, "coverage-final.json"), "utf8");
  const files = JSON.parse(report) as Record<string, FileCoverage | undefined>;
  const coverage = files[join(build.stage.folder, SOLUTION)];
  if (!coverage) return undefined;
  const missed = Object.entries(coverage.statementMap).filter(([id]) => coverage.s[id] === 0);
  return stretchesOf(new Set(missed.map(([, { start }]) => start.line)), build.linesOf(SOLUTION));
}
