import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { readAssignment } from "../../dist/coursework/assignment";
import { climateLab } from "../support/command";
import { newFolder } from "../support/files";
import {
  classOf,
  edited,
  grade,
  gradeHere,
  TINY_RIGHT,
  tinyAssignment,
  writeFiles,
} from "./submissions";

const testsOf = (...bodies) =>
  `import { expect } from "chai";\nimport { double, half } from "./solution";\n${bodies.map((body, i) => `it("${i}", () => { ${body} });`).join("\n")}`;

describe("grade", () => {
  const SETTINGS = {
    points: { double: 10 },
    ownTests: 4,
    manual: { style: 5 },
    typeErrorPenalty: 1.5,
    showHidden: false,
  };
  const [DOUBLES, HALVES] = ["expect(double(2)).to.equal(4)", "expect(half(2)).to.equal(1)"];
  const assignment = tinyAssignment(SETTINGS);
  const submissions = classOf({
    ada: { "solution.ts": TINY_RIGHT, "solution.test.ts": testsOf(DOUBLES, HALVES) },
    bo: {
      "solution.ts": edited(
        edited(TINY_RIGHT, "2 * x", "2 * Math.abs(x)"),
        "return x / 2",
        "console.log(x); return x",
      ),
      "solution.test.ts": testsOf(DOUBLES, "expect(double(-1)).to.equal(-2)"),
    },
    cy: {
      "solution.ts": `${TINY_RIGHT}const n: number = "3";`,
      "assignment.json": "{}",
      "hidden/more.test.ts": 'describe("half", () => it("passes", () => {}));',
    },
    di: {
      "solution.ts": 'export const double = () => 0, half: number = "";',
      "a.test.ts": testsOf("double"),
    },
  });
  let grades;

  before(async () => {
    grades = await grade(assignment, submissions);
  });

  it("shares a function's points among its checks, and adds own tests and the penalty", () => {
    const columns = "student score max_score double half own_tests penalty style".split(" ");
    expect(grades.rows.map((row) => columns.map((column) => row[column]).join(" "))).to.eql([
      "ada 15 20 10 1 4 0 ",
      // Half of the tests pass, and they reach half of the lines.
      "bo 7.67 20 6.67 0 1 0 ",
      // The starter's example is no test of their own.
      "cy 9.5 20 10 1 0 -1.5 ",
      // An import alone reaches no line, and a penalty stops at 0.
      "di 0 20 0 0 0 0 ",
    ]);
    expect(Object.keys(grades.rows[0]).slice(5).join(" ")).to.equal(
      "name id late note own_tests penalty style",
    );
  });

  it("gives the cause of a 0 where all that is wrong is the answers", () => {
    expect(grades.row("di").note).to.match(
      /^No check passes. The first, of double: expected 2, but got 0\./,
    );
  });

  it("credits tests that import the solution by a name of the student's own", async () => {
    const tests = testsOf(DOUBLES, HALVES).replace("./solution", "./eve_work");
    const handedIn = classOf({ eve: { "eve_work.ts": TINY_RIGHT, "eve.test.ts": tests } });
    expect((await gradeHere(assignment, handedIn)).rows[0].own_tests).to.equal("4");
  });

  it("names the line that opened a brace which is never closed", async () => {
    const code = "\nexport function double(x) {\n  return 2 * x;\n\nexport const half = 1;\n";
    const { rows } = await gradeHere(assignment, classOf({ fay: { "solution.ts": code } }));
    expect(rows[0].note).to.include("line 2: export function double");
  });

  it("shows its progress, and what is left to do", () => {
    expect(grades.stdout.match(/^\[\d\/4\] \w+: [\d.]+ of 20/gm)).to.have.length(4);
    expect(grades.stdout).to.include("Marks are missing for 4 students");
  });

  it("gives students only pass or fail for a hidden check", () => {
    expect(grades.failed("bo").find(({ tags }) => tags[0] === "half")).to.include({
      name: "half: hidden check 1",
      visibility: "after_published",
    });
    expect(grades.feedback("bo")).to.include("hidden check 1").and.include("double(-3)");
    expect(grades.feedback("bo") + JSON.stringify(grades.results("bo"))).not.to.match(
      /86420|43210/,
    );
  });

  it("writes only the fields and values of Gradescope's specification", () => {
    const TOP = "score execution_time output output_format visibility stdout_visibility tests";
    const TEST = "score max_score status name number output tags visibility";
    for (const { student, score } of grades.rows) {
      const results = grades.results(student);
      expect(TOP.split(" ")).to.include.members(Object.keys(results));
      expect(results).to.include({ output_format: "text", score: Number(score) });
      expect(results.tests.reduce((sum, test) => sum + test.score, 0)).to.be.closeTo(
        results.score,
        0.01,
      );
      for (const test of results.tests) {
        expect(TEST.split(" ")).to.include.members(Object.keys(test));
        expect(test.status).to.equal(test.score === test.max_score ? "passed" : "failed");
        expect(test.number).to.match(/^\d+\.\d+$/);
        expect(test.visibility).to.be.oneOf(["visible", "after_published"]);
      }
    }
    expect(grades.results("cy").output).to.match(/Type errors[^]*line 7: const n/);
  });

  it("adds the teacher's marks and comments when it grades again", async () => {
    const path = join(grades.out, "marks.csv");
    const saved = "student;name;style;comment\r\nada;ada;4,5;Très <b>bien</b>\r\n";
    writeFileSync(path, saved, "latin1");
    const again = await gradeHere(
      assignment,
      classOf({ ada: TINY_RIGHT, eve: TINY_RIGHT }),
      grades,
    );
    expect(again.row("ada")).to.include({ score: "15.5", style: "4.5", note: "" });
    expect(again.row("eve")).to.include({ score: "11", note: "No mark is entered for style." });
    expect(again.feedback("ada")).to.include("Très &#60;b&#62;bien");
    expect(readFileSync(path, "latin1")).to.equal(`${saved}eve;eve;;\r\n`);
  });

  it("says whose marks were for earlier code, and tells a student which file counted", async () => {
    const out = newFolder();
    const first = `${TINY_RIGHT}// First try`;
    await gradeHere(assignment, classOf({ ada: first, bo: first }), { out });
    writeFileSync(join(out, "marks.csv"), "student,name,style,comment\nada,ada,,Untidy\n");
    const ada = { "solution.ts": TINY_RIGHT, "solution_old.ts": first };
    const again = await gradeHere(assignment, classOf({ ada, bo: TINY_RIGHT }), { out });
    expect(again.row("ada").note).to.include("The code has changed since the last grading");
    expect(again.row("bo").note).to.equal("");
    expect(again.feedback("ada")).to.include("Graded solution.ts, not solution_old.ts.");
  });

  it("uses the teacher's data, and shows hidden checks unless told not to", async () => {
    const withData = tinyAssignment({}, { "data/factor.txt": "2" });
    const reader = edited(
      TINY_RIGHT,
      "2 * x",
      'x * require("fs").readFileSync("data/factor.txt", "utf8")',
    );
    const ada = { "solution.ts": edited(reader, "x / 2", "x"), "data/factor.txt": "3" };
    const { row, feedback } = await gradeHere(withData, classOf({ ada }));
    expect(row("ada")).to.include({ double: "3", half: "0" });
    expect(feedback("ada")).to.include("half(86420)");
  });

  it("never hands out a hidden check", () => {
    const folder = newFolder();
    expect(climateLab(["assign", assignment, folder]).status).to.equal(0);
    expect(["checks", "hidden"].map((name) => existsSync(join(folder, name)))).to.eql([
      true,
      false,
    ]);
  });

  it("refuses bad arguments before it writes anything", () => {
    const out = join(newFolder(), "out");
    for (const [args, words] of [
      [["region", submissions], "Give one of emissions, regions, simulator"],
      [
        ["regions", submissions, "--timeout", "soon"],
        '--timeout must be a finite number above 0, but is "soon"',
      ],
    ]) {
      const { status, stderr } = climateLab(["grade", ...args, "--out", out]);
      expect([status, existsSync(out)]).to.eql([1, false]);
      expect(stderr).to.include(words);
    }
  });

  it("refuses wrong settings, by their file and key", async () => {
    for (const [settings, words] of [
      [{ point: {} }, 'Unknown option "point". Did you mean "points"'],
      [{ points: { double: "10" } }, "points.double must be a finite number, 0 or more"],
      [{ manual: ["style"] }, 'manual must be an object such as { "style": 5 }'],
      [{ ownTests: -1 }, "ownTests must be"],
      [{ showHidden: "no" }, "showHidden must be true or false"],
    ])
      expect(() => readAssignment(tinyAssignment(settings))).to.throw(`assignment.json: ${words}`);
    for (const [settings, words] of [
      [{ points: { doubel: 1 } }, 'names "doubel", which has no checks. Did you mean "double"'],
      [{ manual: { Comment: 1 } }, 'cannot have an item "Comment"'],
    ]) {
      const error = await gradeHere(tinyAssignment(settings), submissions).catch((error) => error);
      expect(error.message).to.include(words);
    }
  });

  it("blames the assignment, not the class, for checks that do not run", async () => {
    const broken = writeFiles(newFolder(), { "solution.ts": "", "checks/a.test.ts": "describe(" });
    const error = await gradeHere(broken, submissions).catch((error) => error);
    expect(error.message).to.match(/do not run on its own starter[^]*a.test.ts, line 1: describe/);
  });

  it("ends a check that waits for ever, and lets one that asks for it take longer", async () => {
    const patient = writeFiles(newFolder(), {
      "solution.ts": "export const wait = async (ms) => {};",
      "checks/a.test.ts": `
        import { wait } from "../solution";
        describe("wait", () => {
          it("for long", () => wait(1e9));
          it("a little", () => wait(400)).timeout(20_000);
        });`,
    });
    const ada = "export const wait = (ms) => new Promise((done) => setTimeout(done, ms));";
    const { failed, row } = await gradeHere(patient, classOf({ ada }), { seconds: 0.25 });
    expect(failed("ada").map(({ name, output }) => [name, output])).to.eql([
      ["wait: for long", "It was still waiting for something after 0.25 s."],
    ]);
    expect(row("ada").note).to.include("1 check had to be stopped, first in wait");
  });
});
