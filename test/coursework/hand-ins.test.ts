import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import fc from "fast-check";
import { chooseWork } from "../../dist/coursework/hand-ins/choose-work";
import { listClass } from "../../dist/coursework/hand-ins/class-list";
import { filesHandedIn } from "../../dist/coursework/hand-ins/handed-files";
import { newFile, newFolder } from "../support/files";
import { writeFiles, zipOf } from "./submissions";

const STARTER = {
  code: "export function area() { throw 1; }",
  test: "example();",
  names: ["area"],
};
const work = (mark) => `export const area = () => "${mark}";`;
const HALF_DONE = `${work("half")}\nfunction f() {\n  throw new Error("f is not written yet");\n}`;

const listZip = (bytes) => listClass(newFile(bytes, "class.zip"), newFolder());
const studentsIn = ({ handIns }) => handIns.map(({ student }) => student);
const handedBy = ({ handIns: [first] }) => filesHandedIn(first.uploads);

/** The solution that is chosen among one student's files, and what is staged with it. */
function chosen(files, prefix = "ada/") {
  const entries = Object.entries(files).map(([path, content]) => [prefix + path, content]);
  const found = chooseWork(
    handedBy(listZip(zipOf({ ...Object.fromEntries(entries), "zoe/": "" }))).files,
    STARTER,
  );
  const staged = Object.fromEntries(found.files.map(({ path, read }) => [path, String(read())]));
  return { ...found, staged };
}

describe("a class's list", () => {
  it("keeps two students of one name apart, and joins one student's uploads", () => {
    const { handIns, loose } = listZip(
      zipOf({
        "Li Wei_7_assignsubmission_file_/solution.ts": "",
        "Li Wei_7_assignsubmission_onlinetext_/onlinetext.html": "",
        "Li Wei_8_assignsubmission_file_solution.ts": "",
        "de_la_cruz_ana_late_9_500_my_2_3_solution.ts": "",
        "typist_10_text.html": "",
        "bo.zip": zipOf({ "solution.ts": "" }),
        "cy/": "",
        "hw_2025_01_di/": "",
        "index.html": "",
      }),
    );
    const paths = (uploads) =>
      filesHandedIn(uploads)
        .files.map(({ path }) => path)
        .sort();
    expect(
      handIns.map((one) => [one.student, one.name, one.id, one.late, ...paths(one.uploads)]),
    ).to.eql([
      ["Li Wei_7", "Li Wei", "7", false, "onlinetext.html", "solution.ts"],
      ["Li Wei_8", "Li Wei", "8", false, "solution.ts"],
      ["bo", "bo", "", false, "bo.zip/solution.ts"],
      ["cy", "cy", "", false],
      ["de_la_cruz_ana_9", "de_la_cruz_ana", "9", true, "my_2_3_solution.ts"],
      ["hw_2025_01_di", "hw_2025_01_di", "", false],
      ["typist_10", "typist", "10", false, "text.html"],
    ]);
    expect(loose).to.eql(["index.html"]);
  });

  it("sees past a folder around the class, but not past a class of one", () => {
    const two = {
      "class/ada/solution.ts": "",
      "class/bo/solution.ts": "",
      "__MACOSX/class/._a": "",
    };
    expect(studentsIn(listZip(zipOf(two)))).to.eql(["ada", "bo"]);
    expect(studentsIn(listZip(zipOf({ "ada/work/solution.ts": "" })))).to.eql(["ada"]);
    const unpacked = writeFiles(newFolder(), { "download/ada_1_2_solution.ts": "" });
    expect(studentsIn(listClass(unpacked, newFolder()))).to.eql(["ada_1"]);
    const one = writeFiles(newFolder(), {
      "ada/new/solution.ts": "",
      "ada/old/solution.ts": "",
      "out/a": "",
    });
    expect(studentsIn(listClass(one, join(one, "out")))).to.eql(["ada"]);
  });

  it("reads a name in UTF-8, composed or not, in DOS's code page and in Latin-1", () => {
    for (const hex of ["4a6f73c3a9", "4a6f7365cc81", "4a6f7382", "4a6f73e9"]) {
      const name = Buffer.from(hex, "hex").toString("latin1");
      const standIn = "#".repeat(name.length);
      const zip = zipOf({ [`${standIn}/solution.ts`]: work(1) }).toString("latin1");
      const listed = listZip(Buffer.from(zip.replaceAll(standIn, name), "latin1"));
      expect(studentsIn(listed)).to.eql(["José"]);
    }
    expect(studentsIn(listZip(zipOf({ "José/a": "", "李/a": "" })))).to.eql(["José", "李"]);
  });

  it("reads such names on the disk too, and follows no link of a student's", function () {
    if (process.platform !== "linux") this.skip();
    const folder = newFolder();
    const jose = Buffer.concat([Buffer.from(`${folder}/Jos`), Buffer.from([0x82])]);
    mkdirSync(jose);
    writeFileSync(Buffer.concat([jose, Buffer.from("/solution.ts")]), "mine");
    symlinkSync(newFile("secret"), Buffer.concat([jose, Buffer.from("/link.ts")]));
    const listed = listClass(folder, newFolder());
    expect(studentsIn(listed)).to.eql(["José"]);
    expect(handedBy(listed).files.map(({ read }) => String(read()))).to.eql(["mine"]);
  });

  it("refuses what is no class", () => {
    expect(() => listZip("name,score")).to.throw(/class.zip must be a folder or a zip/);
    expect(() => listZip(zipOf({ "solution.ts": "", "checks/a": "" }))).to.throw(
      /a folder for each/,
    );
    expect(() => listClass(join(newFolder(), "none"), ".")).to.throw(/none: no such file/);
  });
});

describe("a student's zip", () => {
  it("gives no path that leads out of its folder, and is not unpacked to the disk", () => {
    const part = fc.constantFrom("..", ".", "", "a", "C:", "/", "\\", "solution.ts");
    fc.assert(
      fc.property(fc.array(part, { minLength: 1, maxLength: 6 }), (parts) => {
        const inner = zipOf({ [`${parts.join("/")}/x.ts`]: "" });
        const folder = writeFiles(newFolder(), { "ada/work.zip": inner });
        for (const { path } of handedBy(listClass(folder, newFolder())).files)
          expect(path).to.match(/^work.zip(\/[^.:\\/][^:\\/]*)+$/);
        expect(readdirSync(join(folder, "ada"))).to.eql(["work.zip"]);
      }),
      { numRuns: 30 },
    );
  });

  it("leaves out a large file, and stops at the limit for them all", () => {
    const stating = (files, megabytes) => {
      const copy = zipOf(files, { level: 0 });
      for (let at = 0; (at = copy.indexOf("PK\x01\x02", at + 1, "latin1")) > 0;)
        copy.writeUInt32LE(megabytes * 2 ** 20, at + 24);
      return copy;
    };
    const video = handedBy(listZip(zipOf({ "ada/a.zip": stating({ "film.mp4": "x" }, 21) })));
    expect([video.files, video.leftOut]).to.eql([[], ["a.zip/film.mp4"]]);

    const many = Object.fromEntries([..."abcdefghijk"].map((name) => [name, "x"]));
    const { files } = handedBy(listZip(zipOf({ "ada/a.zip": stating(many, 19) })));
    expect(() => files.forEach(({ read }) => read())).to.throw(
      "a.zip/k cannot be read: the work is larger",
    );
  });
});

describe("the solution among several files", () => {
  it("is the latest try in Canvas, with the latest of its helpers", () => {
    const files = {
      "9_solution.ts": work("first"),
      "10_helper.ts": "first",
      "12_solution-1.ts": work("second"),
      "13_helper-1.ts": "second",
      "14_solution-2.ts": STARTER.code,
    };
    const { graded, passedOver, staged } = chosen(files, "ada_1_");
    expect([graded, ...passedOver]).to.eql(["solution-1.ts", "solution.ts", "solution-2.ts"]);
    expect(staged).to.include({ "solution.ts": work("second"), "helper.ts": "second" });
  });

  for (const [best, other, otherCode = work("other")] of [
    ["solution.ts", "solution_old.ts"],
    ["solution.ts", "solution (1).ts"],
    ["solution (2).ts", "solution (1).ts"],
    ["solution (1).ts", "solution.ts", HALF_DONE],
    ["solution.ts", "deeper/solution.ts"],
    ["Solution.ts", "solution.js"],
    ["solution.ts.txt", "solution.ts", ""],
    ["solution - Copy.ts", "solution.ts", "// Mine\nexport function area() {\n  throw 1\n}"],
    ["b/solution.ts", "a/solution.ts", "export const listlen = 1;"],
    ["regions.ts", "solution.ts", STARTER.code],
  ]) {
    it(`is ${best}, not ${other}`, () => {
      const { graded, passedOver, staged } = chosen({ [other]: otherCode, [best]: work("best") });
      expect([graded, ...passedOver]).to.eql([best, other]);
      expect(staged["solution.ts"]).to.equal(work("best"));
    });
  }

  for (const copy of ["test (2).ts", "test-1.ts", "test - Copy.ts", "test.ts.txt"]) {
    it(`takes solution.${copy} as its tests, unless solution.test.ts was written too`, () => {
      const testsWith = (more) =>
        chosen({ "solution.ts": work(1), [`solution.${copy}`]: "copy();", ...more }).staged[
          "solution.test.ts"
        ];
      expect(testsWith({})).to.equal("copy();");
      expect(testsWith({ "solution.test.ts": STARTER.test })).to.equal("copy();");
      expect(testsWith({ "solution.test.ts": "mine();" })).to.equal("mine();");
    });
  }

  it("is not the untouched starter if a bracket is missing", () => {
    expect(chosen({ "solution.ts": STARTER.code.slice(0, -1) }).isUntouched).to.equal(false);
  });

  it("is no test and no check, and has no rival in a helper", () => {
    const others = ["solution.test.ts", "checks/solution.ts", "solution.d.ts", "helper.ts"];
    const files = Object.fromEntries(others.map((path) => [path, work("other")]));
    expect(chosen({ ...files, "solution.ts": work("best") }).passedOver).to.eql([]);
  });
});
