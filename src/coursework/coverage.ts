/** Which lines of a student's functions ran, by c8. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Report } from "c8";
import type { Build } from "./build";
import { linesInFunctions, statementsOf } from "./syntax";

interface Span {
  start: { line: number };
  end: { line: number };
}

/** Istanbul's format, as far as it is needed. c8 makes a statement of each line. */
interface FileCoverage {
  statementMap: Record<string, Span>;
  s: Record<string, number>;
  fnMap: Record<string, { loc: Span }>;
  f: Record<string, number>;
}

/** Blank, a comment, or only brackets. */
const NO_CODE = /^\s*(\/\/|\/?\*|[\s()[\]{};,]*(else\s*{?\s*)?$)/;

/** Lines in a row, counted from 1, with the text of the first. */
export interface Stretch {
  readonly file: string;
  readonly first: number;
  last: number;
  readonly text: string;
}

export interface Coverage {
  /** How many lines of code the functions have, and how many of those ran. */
  readonly lines: number;
  readonly reached: number;
  readonly unreached: readonly Stretch[];
}

function neverRan({ statementMap, s, fnMap, f }: FileCoverage): Span[] {
  // To c8 a line has run once it has defined a function, though that was never called.
  const functions = Object.entries(fnMap).filter(([id]) => f[id] === 0);
  const lines = Object.entries(statementMap).filter(([id]) => s[id] === 0);
  return [...functions.map(([, { loc }]) => loc), ...lines.map(([, span]) => span)];
}

/** @param ran Absent if the file was never loaded. */
function coverageIn(file: string, source: string, ran: FileCoverage | undefined): Coverage {
  const inFunctions = linesInFunctions(source);
  const starts = new Set(statementsOf(source).map(({ firstLine }) => firstLine));
  const missed = ran && neverRan(ran);
  const unreached: Stretch[] = [];
  let [lines, reached] = [0, 0];
  let open: Stretch | undefined;
  source.split("\n").forEach((text, i) => {
    const line = i + 1;
    const isMissed =
      inFunctions.has(line) &&
      (missed?.some(({ start, end }) => start.line <= line && line <= end.line) ?? true);
    if (!isMissed || starts.has(line)) open = undefined;
    if (!inFunctions.has(line) || NO_CODE.test(text)) return;
    lines++;
    if (!isMissed) reached++;
    else if (open) open.last = line;
    else unreached.push((open = { file, first: line, last: line, text: text.trim() }));
  });
  return { lines, reached, unreached };
}

/** @param folder Where V8 wrote which code ran. */
export async function coverageOf(
  build: Build,
  modules: readonly string[],
  folder: string,
): Promise<Coverage> {
  await new Report({
    reporter: ["json"],
    tempDirectory: folder,
    reportsDirectory: build.stage.scratch,
    include: ["**/climate-lab-*/work/**"],
    exclude: [],
    allowExternal: true,
    omitRelative: true,
    resolve: "",
  }).run();
  const report = readFileSync(join(build.stage.scratch, "coverage-final.json"), "utf8");
  const ran = JSON.parse(report) as Record<string, FileCoverage | undefined>;
  const each = modules.map((file) =>
    coverageIn(file, build.sourceOf(file), ran[join(build.stage.folder, file)]),
  );
  return {
    lines: each.reduce((sum, { lines }) => sum + lines, 0),
    reached: each.reduce((sum, { reached }) => sum + reached, 0),
    unreached: each.flatMap(({ unreached }) => unreached),
  };
}
