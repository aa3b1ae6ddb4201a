import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { expect } from "chai";
import { parse } from "csv-parse/sync";
import { zipSync } from "fflate";
import { findAssignment } from "../../dist/coursework/assignment";
import { Build } from "../../dist/coursework/build";
import { gradeClass } from "../../dist/coursework/grading/grade";
import { listClass } from "../../dist/coursework/hand-ins/class-list";
import { runChecks, USUAL_LIMITS } from "../../dist/coursework/run-checks";
import { withStage } from "../../dist/coursework/stage";
import { CLI } from "../support/command";
import { newFolder, root } from "../support/files";

export const solution = (name) => readFileSync(join(__dirname, "solutions", `${name}.ts`), "utf8");

export const starter = (name, file = "solution.ts") =>
  readFileSync(join(root, "assignments", name, file), "utf8");

/** The code with one piece replaced, which must be there exactly once. */
export function edited(code, from, to) {
  expect(code.split(from), `the places that have ${from}`).to.have.length(2);
  return code.replace(from, () => to);
}

export function writeFiles(folder, files) {
  mkdirSync(folder, { recursive: true });
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** A student's files, from those or from the text of their solution.ts. */
export const filesOf = (work) => (typeof work === "string" ? { "solution.ts": work } : work);

export function zipOf(files, options = {}) {
  const entries = Object.entries(files).map(([path, content]) => [path, Buffer.from(content)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), options));
}

/** A folder of submissions, from each student's work. */
export function classOf(students) {
  const folder = newFolder();
  for (const [student, work] of Object.entries(students))
    writeFiles(join(folder, student), filesOf(work));
  return folder;
}

/** Only the checks, without the types, which is three times as quick as grading. */
export function runChecksOn(name, work, limits = USUAL_LIMITS) {
  const assignment = findAssignment(name);
  const files = Object.entries(filesOf(work)).map(([path, text]) => ({
    path,
    read: () => Buffer.from(text),
  }));
  return withStage(assignment.folder, files, async (stage) => {
    const checked = await runChecks(new Build(stage), assignment, { limits, hidden: true });
    const failed = checked.marks.filter(({ failure }) => failure !== undefined);
    return { ...checked, failed, losses: [...new Set(failed.map(({ name }) => name))] };
  });
}

/** Runs the command `grade`, and reads what it printed and wrote. */
export async function grade(assignment, submissions, ...flags) {
  const out = join(newFolder(), "out");
  const args = [CLI, "grade", assignment, submissions, "--out", out, ...flags];
  const { stdout } = await promisify(execFile)(process.execPath, args);
  return { stdout, ...gradesIn(out) };
}

/** The same in this process, which warms the compiler up only once for all the tests. */
export async function gradeHere(name, submissions, { seconds = 1, out = newFolder() } = {}) {
  const options = { out, limits: { ...USUAL_LIMITS, seconds }, jobs: 3, onGraded() {} };
  const { handIns } = listClass(submissions, out);
  const { warnings } = await gradeClass(findAssignment(name), handIns, options);
  return { warnings, ...gradesIn(out) };
}

function gradesIn(out) {
  const rows = parse(readFileSync(join(out, "grades.csv")), { columns: true });
  const read = (student, file) => readFileSync(join(out, student, file), "utf8");
  const results = (student) => JSON.parse(read(student, "results.json"));
  return {
    out,
    rows,
    results,
    feedback: (student) => read(student, "feedback.html"),
    failed: (student) => results(student).tests.filter(({ status }) => status === "failed"),
    row: (student) => rows.find((row) => row.student === student),
  };
}

/** A small assignment that grades quickly, with three checks of `double` and a hidden one of `half`. */
export function tinyAssignment(settings = {}, files = {}) {
  const checks = (name, ...cases) => `
    import { expect } from "chai";
    import { ${name} } from "../solution";
    describe("${name}", () => {
      for (const [x, y] of ${JSON.stringify(cases)})
        it("takes " + x + "\\n${name}(" + x + ")", () => expect(${name}(x)).to.equal(y));
    });`;
  const stub = (name) => `export function ${name}(x: number): number {
    throw new Error("${name} is not written yet");
  }\n`;
  return writeFiles(join(newFolder(), "tiny"), {
    "solution.ts": stub("double") + stub("half"),
    "solution.test.ts": 'import { double } from "./solution";\nit("runs", () => void double(1));',
    "checks/double.test.ts": checks("double", [1, 2], [2, 4], [-3, -6]),
    "hidden/half.test.ts": checks("half", [86420, 43210]),
    "assignment.json": JSON.stringify(settings),
    ...files,
  });
}

export const TINY_RIGHT = `export function double(x: number) {
  return 2 * x;
}
export function half(x: number) {
  return x / 2;
}
`;
