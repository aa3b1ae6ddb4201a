import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { zipSync } from "fflate";
import { packagePath } from "../../src/common/paths";
import { output, timed, type Comparison, type Setting } from "./measure";

const STUDENTS = 100;
const STYLES = ["looping", "recursive", "functional", "edition-2024", "edition-2025"];

const solution = (style: string): string =>
  readFileSync(packagePath("test", "coursework", "solutions", `regions-${style}.ts`), "utf8");

/** In area, so that the checks of the two functions that call it meet the fault too. */
const inArea = (code: string): string =>
  solution("looping").replace("let width =", `${code}\nlet width =`);

/** Four that lose points, and then right ones, of which every fifth has a type error and a stray line. */
function workOf(i: number): string {
  const faults = [
    "while (rect);",
    "if (rect) process.exit(1);",
    "for (const all = []; all; ) all.push(new Array(1e5).fill(rect));",
    "let = = ;",
  ];
  if (i < faults.length) return inArea(faults[i]);
  const slips = 'const n: number = "3";\nconsole.log(area(null));';
  // No two are the same, so that nothing compiled for one serves another.
  return `// Student ${i}\n${solution(STYLES[i % STYLES.length])}${i % 5 === 0 ? slips : ""}`;
}

/** One run of the command on a download from Canvas, since a run takes a minute or so. */
export function benchGrading({ scratch }: Pick<Setting, "scratch">): Comparison[] {
  const files = Array.from({ length: STUDENTS }, (_, i): [string, Buffer] => [
    `student${i}_${1000 + i}_${5000 + i}_solution.ts`,
    Buffer.from(workOf(i)),
  ]);
  const [zip, out] = [join(scratch, "submissions.zip"), join(scratch, "grades")];
  writeFileSync(zip, zipSync(Object.fromEntries(files)));

  const command = [packagePath("bin", "climate-lab.js"), "grade", "regions", zip, "--out", out];
  const { ms } = timed(() => output(process.execPath, command));

  const rows = parse(readFileSync(join(out, "grades.csv")), { from: 2 });
  const full = rows.filter(([, score, max]) => score === max).length;
  if (full !== STUDENTS - 4) throw new Error(`${full} got full marks, and not all but four.`);
  const work = `Grading a class of ${STUDENTS}`;
  return [{ work, ours: ms, beside: "Three minutes", theirs: 180_000, unit: "ms", target: 1 }];
}
