import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { check } from "climate-lab";
import { allPassed, checkFolder } from "../../dist/coursework/check-folder";
import { explain, reportBundle, reportText } from "../../dist/coursework/report";
import { climateLab } from "../support/command";
import { newFolder, root } from "../support/files";
import { notebookOf } from "../support/notebooks";
import { edited, solution, writeFiles } from "./submissions";

function assigned(name, files = {}) {
  const folder = join(newFolder(), "my work");
  expect(climateLab(["assign", name, folder]).stderr).to.equal("");
  return writeFiles(folder, files);
}

describe("assign", () => {
  it("never overwrites, and gives back what is missing", () => {
    const folder = writeFiles(newFolder(), { "solution.ts": "mine" });
    const { stdout } = climateLab(["assign", "regions", "."], { cwd: folder });
    expect(stdout).to.include("Kept solution.ts").and.include("Wrote assignment.ipynb");
    expect(readFileSync(join(folder, "solution.ts"), "utf8")).to.equal("mine");
    expect(readdirSync(folder)).to.include.members(["solution.test.ts", "assignment.ipynb"]);
  });

  it("warns a teacher whose starter holds the answers", () => {
    const ours = assigned("regions", { "solution.ts": solution("regions-edition-2025") });
    expect(climateLab(["assign", ours, newFolder()]).stdout).to.include("holds your answers");
    expect(climateLab(["assign", "regions", newFolder()]).stdout).not.to.include("Warning");
  });

  it("refuses the folder of another assignment", () => {
    const { status, stderr } = climateLab(["assign", "simulator", assigned("regions")]);
    expect(status).to.equal(1);
    expect(stderr).to.include("holds another assignment");
  });

  it("lets Node, npx and editors find the tools, also after the folder has moved", () => {
    const folder = join(writeFiles(join(newFolder(), "deeper"), {}), "moved");
    renameSync(assigned("emissions"), folder);
    expect(climateLab(["assign", "emissions", folder]).stdout).to.include("npx climate-lab check");
    const names = ["climate-lab", "chai", "csv-parse/sync", "@types/mocha/package.json"];
    const script = `${JSON.stringify(names)}.forEach((name) => require.resolve(name))`;
    execFileSync(process.execPath, ["-e", script], { cwd: folder });
    const command = join(folder, "node_modules", ".bin", "climate-lab");
    expect(execFileSync(command, ["--help"], { encoding: "utf8" })).to.include("assign");
  });
});

describe("check", function () {
  this.timeout(300_000);

  it("passes a right solution, whose recursion is deep enough for 25,000 rows", () => {
    const folder = assigned("emissions", {
      "solution.ts": solution("emissions-recursive"),
      "deep.test.ts": `
        import { expect } from "chai";
        import { fromArray, parseRow } from "climate-lab";
        import { filterRows, listlen } from "./solution";
        it("is deep", () => {
          const list = fromArray(Array(25_000).fill(parseRow("Mu,1990,,,,,,".split(","))));
          expect(listlen(filterRows(list, "year", "equal", 1990))).to.equal(25_000);
        });`,
    });
    const { status, stdout } = climateLab(["check"], { cwd: folder });
    expect(stdout).to.match(/✓ All checks +37 of 37\n✓ Your own tests +2 of 2\n/);
    expect(status).to.equal(0);
  });

  describe("on work with faults", () => {
    let folder, report, text;

    before(async () => {
      const noDateLine = edited(solution("regions-looping"), "if (width < 0) width += 360;", "");
      folder = assigned("regions", {
        "solution.ts": edited(
          noDateLine,
          "return rc.pop === 0 ? 0 :",
          'console.log("<b>\\x1b[2J", rc.pop);\nreturn rc.pop === 3 ? rc["none"].length :',
        ),
        "solution.test.ts": `
          import { expect } from "chai";
          import { globeRect } from "climate-lab";
          import { area, densest } from "./solution";
          describe("mine", () => {
            it("measures", () => expect(area(globeRect(0, 0, 0, 1))).to.equal(1));
            it("exits", () => process.exit());
            it("refuses", () => { console.log("so far"); expect(() => densest([])).to.throw(); });
          });
          describe("set up", () => {
            before(() => { throw new Error("no set-up"); });
            it("needs it", () => {});
          });`,
      });
      report = await checkFolder(folder);
      text = reportText(report);
    });

    it("shows the input, what was expected and what came", () => {
      expect(text).to.match(
        /✗ area +5 of 7\n +Failed: crosses the date line\n +area\(globeRect\(10, 20, 170, -170\)\)\n +result: expected 2390891.09, but got -40645148.5/,
      );
      expect(text).to.match(/✓ densest +7 of 7/);
    });

    it("shows the line that threw, and what was printed, as text", () => {
      expect(text).to.match(/It threw TypeError: .*\n +at solution.ts, line 23: return rc.pop/);
      expect(text).to.match(/It printed:\n +<b> \[2J 3/);
      expect(reportBundle(report)["text/html"])
        .to.include("&#60;b&#62;")
        .and.not.include("<b>\x1b");
    });

    it("shows what a passing test printed", () => {
      expect(text).to.match(/Passed: mine refuses\n +It printed:\n +so far\n/);
    });

    it("shows the line in the student's own test that threw", () => {
      expect(text).to.match(/It threw Error: no set-up\n +at solution.test.ts, line 11: before/);
    });

    it("runs each of the student's own tests, whatever became of the others", () => {
      expect(report.own.marks.map(({ failure }) => failure?.split("\n")[0])).to.eql([
        "expected 1, but got 0",
        "It called process.exit(), which ends the whole program.",
        undefined,
        "It threw Error: no set-up",
      ]);
    });

    it("lists the lines that those tests never reach", () => {
      // All of three functions, and densest after its first line.
      expect(report.own.coverage.unreached.map(({ first, last }) => [first, last])).to.eql([
        [21, 23],
        [26, 29],
        [34, 41],
        [46, 49],
      ]);
    });

    it("checks some functions alone, and names them all if one is misspelt", async () => {
      const { status, stdout } = climateLab(["check", folder, "--only", "area", "densest"]);
      expect([status, stdout.match(/^\S \w+/gm)]).to.eql([1, ["✗ area", "✓ densest"]]);
      expect((await checkFolder(folder, ["aera"])).problem).to.match(/one of .*"area".*"aera"/);
    });
  });

  it("shows what an endless loop printed, and the line of a helper that threw", async () => {
    const folder = assigned("regions", {
      "solution.ts": `const first = (rows: number[][]) => rows[1][0];
        export function emissionsPerCapita({ pop }: { pop: number }) {
          while (pop === 3) console.log("again");
          return first([]);
        }`,
    });
    const text = reportText(await checkFolder(folder, ["emissionsPerCapita"]));
    expect(text).to.match(
      /at solution.ts, line 1: const first.*\n +at solution.ts, line 4: return/,
    );
    expect(text).to.match(/never ends\?\n +It printed:\n( +again\n){66} +agai…$/);
  });

  it("runs every test in spite of a stray only, and tells of a missing export", async () => {
    const tests = `
      import { expect } from "chai";
      import { one, two } from "./solution";
      describe("one", () => {
        it.only("is 1", () => expect(one()).to.equal(1));
        it("is not 2", () => expect(one()).to.equal(2));
      });
      describe.only("none", () => it("passes", () => {}));
      describe("two", () => it("is 2", () => expect(two()).to.equal(2)));`;
    const { marks, own } = await checkFolder(
      writeFiles(newFolder(), {
        "solution.ts": "const one = () => 1;\nfunction two() { return 2; }\nexport { one };",
        "checks/a.test.ts": tests,
        "solution.test.ts": tests,
      }),
    );
    for (const list of [marks, own.marks])
      expect(list.slice(0, 3).map(({ failure }) => failure?.split("\n")[0])).to.eql([
        undefined,
        "expected 2, but got 1",
        undefined,
      ]);
    expect(marks[3].failure).to.include("solution.ts does not export two.");
  });

  it("shows advice, type errors and lines that throw, and fails nobody for them", async () => {
    const folder = assigned("regions", {
      "solution.ts": `${solution("regions-edition-2025")}const n: number = "3";\nglobeRect(20, 10, 0, 1);`,
    });
    const report = await checkFolder(folder);
    expect(reportText(report))
      .to.match(
        /! Type errors +1 found, at a cost of no points.*\n.*not assignable.*\n.*line \d+: const n/,
      )
      .and.match(
        /! Lines left out .*\n +solution.ts, line \d+: globeRect\(20, 10, 0, 1\);\n +It threw/,
      )
      .and.match(/✓ densest +7 of 7\n +Advice, which costs nothing: takes the first on a tie/);
    expect(allPassed(report)).to.equal(true);

    writeFiles(folder, {
      "assignment.json": '{ "mayUse": ["regionCondition"], "typeErrorPenalty": 2 }',
    });
    const penalised = await checkFolder(folder, ["area"]);
    expect(reportText(penalised)).to.match(/✗ Type errors +1 found, at a cost of 2 points/);
    expect(allPassed(penalised)).to.equal(false);
  });

  it("explains ^ as a power, equal on objects, and an object that starts empty", async () => {
    const folder = writeFiles(newFolder(), {
      "solution.ts": `export function square(side: number) {
          const shape = {};
          shape.area = side ^ 2;
          return shape;
        }`,
      "checks/a.test.ts": `
        import { expect } from "chai";
        import { square } from "../solution";
        describe("square", () => it("is 9", () => expect(square(3)).to.equal({ area: 9 })));`,
    });
    expect(reportText(await checkFolder(folder)))
      .to.match(/! Lines to look at .*\n +solution.ts, line 3: shape.area = side \^ 2;\n.*\*\*/)
      .and.include("to.deep.equal")
      .and.include("const row: any");
  });

  it("points out Python's habits with lists, and not the same code on other values", async () => {
    const folder = writeFiles(newFolder(), {
      "solution.ts": `const FIELDS: readonly string[] = ["a"];
        export function f(header: string[], seen: Record<string, number>) {
          if (header != FIELDS) return 0;
          if ("a" in header) return 1;
          if (header[-1]) return 2;
          if ("a" in seen || seen[-1] || header != null || header[0] == FIELDS[0]) return 3;
        }`,
      "checks/a.test.ts": `import { expect } from "chai";
        describe("f", () => it("adds", () => expect(0.1 + 0.2).to.equal(0.3)));`,
    });
    const report = await checkFolder(folder);
    expect(report.doubts.map(({ place }) => place.line)).to.eql([3, 4, 5]);
    expect(reportText(report)).to.match(/a\.join\(\)[^]*includes[^]*at\(-1\)[^]*closeTo\(0.3,/);
  });

  it("gives the points that the teacher has set, beside the count of checks", async () => {
    const files = {
      "solution.ts": "",
      "checks/a.test.ts": 'describe("f", () => it("a", () => {}));',
    };
    const textWith = async (settings) =>
      reportText(
        await checkFolder(
          writeFiles(newFolder(), { ...files, "assignment.json": JSON.stringify(settings) }),
        ),
      );
    expect(await textWith({ points: { f: 10 }, ownTests: 4, manual: { style: 5 } })).to.include(
      "f 10, your own tests 4, style 5 (marked by your teacher)",
    );
    expect(await textWith({})).not.to.include("Points");
  });

  it("checks a solution with a sum of thousands of terms", () => {
    const folder = writeFiles(newFolder(), {
      "solution.ts": `export const long = ${Array(6000).fill('"a"').join(" + ")};`,
      "checks/a.test.ts": `import { expect } from "chai";
        import { long } from "../solution";
        describe("long", () => it("is whole", () => expect(long).to.have.length(6000)));`,
    });
    // By the command, since the tests themselves have a larger stack.
    expect(climateLab(["check", folder]).stdout).to.match(/✓ long +1 of 1/);
  });

  it("drops the other calls from a failure that names its own, but not the rest of an input", () => {
    const failure = "f(2): expected 4, but got 5";
    expect(explain({ input: "f(1)\nf(2)", failure })).to.equal(failure);
    expect(explain({ input: "f(2)\nin a world of 3", failure })).to.include("in a world of 3");
  });

  it("points out the student's tests that check nothing", async () => {
    const folder = writeFiles(newFolder(), {
      "solution.ts": "export const one = () => 1;",
      "checks/a.test.ts": 'describe("one", () => it("passes", () => {}));',
      "solution.test.ts": `import { expect } from "chai";
        import { one } from "./solution";
        it("compares", () => expect(one() == 2));
        it("throws", () => {
          expect(one).to.throw;
          expect(one()).to.be.ok.and.to.be.finite;
          expect(one()).to.be.a("number").and.equal(1);
          one() == 2;
        });`,
    });
    const { doubts } = await checkFolder(folder);
    expect(doubts.map(({ place }) => place.line)).to.eql([3, 5, 8]);
  });

  it("tells a student who works in the notebook to move their code", async () => {
    const folder = assigned("regions", {
      "assignment.ipynb": notebookOf("function area(rect) {\n  return 1;\n}", "const mine = 1;"),
    });
    expect(reportText(await checkFolder(folder, ["area", "densest"]))).to.include(
      "assignment.ipynb defines area. Checks do not read a notebook: move that code to solution.ts.",
    );
  });

  it("names a file that is nearly called solution.ts", async () => {
    for (const name of ["Solution.ts", "solution (1).ts", "solution.ts.txt"]) {
      const folder = writeFiles(newFolder(), { [name]: "", "checks/a.test.ts": "" });
      const error = await check(folder).catch((error) => error);
      expect(error.message).to.include(`Rename "${name}" to solution.ts.`);
    }
  });

  it("says so if the folder holds no assignment", async () => {
    const error = await check(newFolder()).catch((error) => error);
    expect(error.message).to.include("is not an assignment's folder: it has no solution.ts");
  });

  it("is not loaded until it is called", () => {
    const script = `require("./dist"); console.log(Object.keys(require.cache).join("\\n"))`;
    expect(
      execFileSync(process.execPath, ["-e", script], { cwd: root, encoding: "utf8" }),
    ).not.to.match(/node_modules.(c8|mocha|@tslab)|check-folder/);
  });
});
