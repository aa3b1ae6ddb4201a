import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { expect } from "chai";
import { parse } from "csv-parse/sync";
import { findAssignment } from "../../dist/coursework/assignment";
import { gradeClass } from "../../dist/coursework/grade";
import { USUAL_LIMITS } from "../../dist/coursework/mark";
import { CLI } from "../support/command";
import { newFolder, root } from "../support/files";

export const solution = (name) => readFileSync(join(__dirname, "solutions", `${name}.ts`), "utf8");

export const starter = (name) =>
  readFileSync(join(root, "assignments", name, "solution.ts"), "utf8");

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

/** A folder of submissions, from each student's solution.ts or files. */
export function classOf(students) {
  const folder = newFolder();
  for (const [student, work] of Object.entries(students))
    writeFiles(join(folder, student), typeof work === "string" ? { "solution.ts": work } : work);
  return folder;
}

/** Runs the command `grade`, and reads what it printed and wrote. */
export async function grade(assignment, students, ...flags) {
  const out = join(newFolder(), "out");
  const args = [CLI, "grade", assignment, classOf(students), "--out", out, ...flags];
  const { stdout } = await promisify(execFile)(process.execPath, args);
  return { stdout, ...gradesIn(out) };
}

/** The same in this process, which warms the compiler up only once for all the tests. */
export async function gradeHere(name, students, seconds = USUAL_LIMITS.seconds) {
  const options = {
    out: newFolder(),
    limits: { ...USUAL_LIMITS, seconds },
    jobs: 3,
    onGraded() {},
  };
  await gradeClass(findAssignment(name), classOf(students), Object.keys(students), options);
  return gradesIn(options.out);
}

function gradesIn(out) {
  const csv = readFileSync(join(out, "grades.csv"), "utf8");
  const rows = parse(csv, { columns: true });
  const results = (student) => JSON.parse(readFileSync(join(out, student, "results.json"), "utf8"));
  const failed = (student) => results(student).tests.filter(({ score }) => score === 0);
  return {
    rows,
    results,
    failed,
    row: (student) => rows.find((row) => row.student === student),
    /** The functions that lost points. */
    losses: (student) => [...new Set(failed(student).map(({ tags }) => tags[0]))],
  };
}

/** A right solution of regions, but for what it does where nobody lives. */
export const whereNobodyLives = (code) =>
  edited(
    solution("regions-looping"),
    "return rc.pop === 0 ? 0 :",
    `if (rc.pop === 0) { ${code} }\nreturn`,
  );
