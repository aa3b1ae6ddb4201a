import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { climateLab } from "../support/command";
import { newFolder, root } from "../support/files";
import {
  classOf,
  edited,
  grade,
  gradeHere,
  solution,
  starter,
  whereNobodyLives,
  writeFiles,
} from "./submissions";

const RIGHT = solution("regions-looping");
const FORMULA = "=SUM(1,2)";

const HIDDEN_CHECK = `
  import { expect } from "chai";
  import * as library from "climate-lab";
  import { emissionsPerCapita } from "../solution";
  describe("emissionsPerCapita, hidden", () => {
    it("agrees with the library about a sink", () => {
      const rc = { ...library.exampleRegionConditions[0], ghgRate: -5 };
      expect(emissionsPerCapita(rc)).to.equal(library.emissionsPerCapita(rc));
    });
  });`;

const perCapitaBy = (code) => edited(RIGHT, "return rc.pop === 0 ? 0 : rc.ghgRate / rc.pop;", code);
const measures = JSON.stringify(join(root, "dist", "regions", "measures.js"));

const BORROWERS = {
  wrapped: `import * as lab from "climate-lab";\n${perCapitaBy("return rc.pop && lab.emissionsPerCapita(rc);")}`,
  "by a helper": {
    "solution.ts": `import { share } from "./lib/share.js";\n${perCapitaBy("return share(rc);")}`,
    "lib/share.ts":
      'export { emissionsPerCapita as share } from "climate-lab/src/regions/measures";',
  },
  "by its path": perCapitaBy(
    `return require("node:module").createRequire(__filename)(${measures}).emissionsPerCapita(rc);`,
  ),
  "by the cache": perCapitaBy(`return require.cache[${measures}].exports.emissionsPerCapita(rc);`),
  "by another function": perCapitaBy(
    'return require("climate-lab").regionsFrame([rc]).column("tonnes_per_person").values[0];',
  ),
};

const ONE_CHECK_LOST = {
  "endless loop": [
    'console.log("here"); for (;;);',
    "did not finish within 0.5 s. Is there a loop that never ends?\nIt printed:\n  here",
  ],
  "endless recursion": ["return emissionsPerCapita(rc);", "Does the recursion ever stop?"],
  exit: ["process.exit(0);", "called process.exit()"],
  kill: ['process.kill(process.pid, "SIGKILL");', "It crashed"],
};

describe("grade", function () {
  this.timeout(600_000);
  const assignment = join(newFolder(), "our regions");
  let grades;

  before(async () => {
    cpSync(join(root, "assignments", "regions"), assignment, { recursive: true });
    writeFiles(assignment, { "hidden/sinks.test.ts": HIDDEN_CHECK });
    const faults = Object.entries(ONE_CHECK_LOST).map(([name, [code]]) => [
      name,
      whereNobodyLives(code),
    ]);
    const students = {
      ...Object.fromEntries(faults),
      ...BORROWERS,
      allocation: whereNobodyLives("for (const all = []; ; ) all.push(Buffer.alloc(2 ** 24, 1));"),
      "syntax error": edited(RIGHT, "let width =", "let width = ="),
      "type error": edited(RIGHT, 'let name = "";', 'let name = ""; name = 5;'),
      "missing file": { "notes.txt": "soon" },
      "throws on loading": `${RIGHT}\nJSON.parse("<b>");`,
      "library's examples": `import * as lab from "climate-lab";
        ${RIGHT.replace(/RegionCondition\[\] = \[[^]*?\];/, "RegionCondition[] = lab.exampleRegionConditions.map((rc) => ({ ...rc }));")}`,
      "library's area": `import { area } from "climate-lab";\nexport { area };
        ${edited(RIGHT, "export function area(", "function unused(")}`,
      "own checks": {
        "solution.ts": starter("regions"),
        "assignment.json": '{ "mayUse": ["area"] }',
        "checks/regions.test.ts": 'describe("area", () => it("passes", () => {}));',
        "hidden/more.test.ts": 'describe("area", () => it("passes too", () => {}));',
      },
      "no sinks": perCapitaBy("return rc.pop && Math.abs(rc.ghgRate) / rc.pop;"),
      [FORMULA]: {
        "unzipped/solution.ts": Buffer.from(
          `\ufeff${RIGHT}\nconsole.log("hello"); setInterval(() => {}, 10);`.replaceAll(
            "\n",
            "\r\n",
          ),
          "utf16le",
        ),
        "unzipped/solution.js": "exports.area = () => 0;",
        "unzipped/package.json": '{ "type": "module" }',
        "unzipped/scribbles.ts": "let = = ;",
      },
    };
    grades = await grade(assignment, students, "--timeout", "0.5");
  });

  it("has a row and a line of progress for everyone, all out of the same total", () => {
    expect(grades.rows.map((row) => row.max_score)).to.eql(Array(19).fill("32"));
    expect(grades.stdout.match(/^\[\d+\/19\] /gm)).to.have.length(19);
  });

  for (const [student, [, words]] of Object.entries(ONE_CHECK_LOST)) {
    it(`takes only the one check for: ${student}`, () => {
      expect(grades.row(student)).to.include({ score: "31", emissionsPerCapita: "2" });
      expect(grades.failed(student)[0].output).to.include(words);
    });
  }

  it("takes only the one check for a runaway allocation", () => {
    expect(grades.row("allocation")).to.include({ score: "31", emissionsPerCapita: "2" });
    // Which limit it meets first depends on the machine.
    expect(grades.failed("allocation")[0].output).to.match(/512 MB of memory|did not finish/);
  });

  for (const [student, reason] of Object.entries({
    "syntax error": /does not compile[^]*line 15: let width = =/,
    "type error": /does not compile[^]*'number' is not assignable to type 'string'/,
    "missing file": /There is no solution.ts/,
    "throws on loading": /could not be loaded[^]*SyntaxError[^]*line \d+: JSON.parse/,
  })) {
    it(`gives 0 and the reason for: ${student}`, () => {
      expect(grades.row(student).score).to.equal("0");
      expect(grades.results(student).output).to.match(reason);
    });
  }

  for (const student of Object.keys(BORROWERS)) {
    it(`gives nothing for a function taken from the library, and keeps the rest: ${student}`, () => {
      expect(grades.row(student)).to.include({ score: "29", emissionsPerCapita: "0" });
    });
  }

  it("gives nothing for a copy of the library's examples", () => {
    expect(grades.row("library's examples")).to.include({
      score: "28",
      exampleRegionConditions: "0",
    });
  });

  it("charges for the library's area once, not in each function that builds on it", () => {
    expect(grades.row("library's area")).to.include({ score: "25", area: "0" });
  });

  it("takes no checks from a submission", () => {
    expect(grades.row("own checks").score).to.equal("0");
  });

  it("counts a hidden check, and keeps it from students until grades are published", () => {
    expect(grades.failed("no sinks").map(({ visibility }) => visibility)).to.eql([
      "after_published",
    ]);
    expect(grades.row("no sinks").emissionsPerCapita).to.equal("2");
  });

  it("never hands out a hidden check", () => {
    const folder = newFolder();
    expect(climateLab(["assign", assignment, folder]).status).to.equal(0);
    expect(["checks", "hidden"].map((name) => existsSync(join(folder, name)))).to.eql([
      true,
      false,
    ]);
  });

  it("sees past an archive's folder, Windows' text and leftovers, and keeps the name as text", () => {
    expect(grades.row(`'${FORMULA}`).score).to.equal("32");
  });

  it("writes only the fields and values of Gradescope's specification", () => {
    const TOP = "score execution_time output output_format visibility stdout_visibility tests";
    const TEST = "score max_score status name number output tags visibility";
    for (const student of ["no sinks", "throws on loading"]) {
      const results = grades.results(student);
      expect(TOP.split(" ")).to.include.members(Object.keys(results));
      expect(results.output_format).to.equal("text");
      expect(results.execution_time).to.be.a("number");
      expect(results.score).to.equal(results.tests.reduce((sum, { score }) => sum + score, 0));
      expect(results.tests).to.have.length(32);
      for (const test of results.tests) {
        expect(TEST.split(" ")).to.include.members(Object.keys(test));
        expect(test.status).to.equal(test.score === test.max_score ? "passed" : "failed");
        expect(test.number).to.match(/^\d+\.\d+$/);
        expect(test.visibility).to.be.oneOf(["visible", "after_published"]);
      }
    }
  });

  it("refuses bad arguments before it writes anything", () => {
    const [submissions, out] = [classOf({ ada: RIGHT }), join(newFolder(), "out")];
    for (const [args, words] of [
      [["region", submissions], "Give one of emissions, regions, simulator"],
      [["regions", join(submissions, "ada")], "must hold a folder for each student"],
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

  it("blames the assignment, not the class, for checks that do not run", async () => {
    const broken = writeFiles(newFolder(), { "solution.ts": "", "checks/a.test.ts": "describe(" });
    const error = await gradeHere(broken, { ada: RIGHT }).catch((error) => error);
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
    const { failed } = await gradeHere(patient, { ada }, 0.25);
    expect(failed("ada").map(({ name, output }) => [name, output])).to.eql([
      ["wait: for long", "It was still waiting for something after 0.25 s."],
    ]);
  });
});
