import { readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import fc from "fast-check";
import { encode } from "iconv-lite";
import { updateMarks } from "../../dist/coursework/grading/marks-file";
import { newFile, newFolder } from "../support/files";

const MANUAL = { style: 5 };
const classOf = (...names) => names.map((name) => ({ student: name, name, id: "", late: false }));

function update(content, students = classOf("ada", "José"), manual = MANUAL) {
  const path = newFile(content, "marks.csv");
  const { entered, warnings } = updateMarks(path, students, manual);
  const marks = entered.map(({ marks, comment }) => [marks.get("style"), comment]);
  return { entered, marks, warnings, bytes: readFileSync(path), path };
}

const ENCODINGS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "Windows-1252": (text) => encode(text, "windows1252"),
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
};

describe("marks.csv", () => {
  it("starts with a row for each student, in which no name is a formula", () => {
    const path = join(newFolder(), "marks.csv");
    updateMarks(path, classOf("=1+1", "José"), MANUAL);
    const text = readFileSync(path, "utf8").replaceAll(";", ",");
    expect(text).to.equal("\ufeffstudent,name,style,comment\n'=1+1,'=1+1,,\nJosé,José,,\n");
  });

  it("is read however it was saved, and keeps its bytes when a late student is added", () => {
    const comment = fc
      .string({ unit: fc.constantFrom(...'aé€,;\t"\n<') })
      .map((text) => `a${text}z`);
    const form = fc.record({
      encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
      separator: fc.constantFrom(",", ";", "\t"),
      end: fc.constantFrom("\n", "\r\n", "\r"),
      mark: fc.constantFrom("4.5", '"4,5"', " 4.50 "),
      isEnded: fc.boolean(),
      hasHint: fc.boolean(),
    });
    fc.assert(
      fc.property(form, comment, ({ encoding, separator, end, mark, isEnded, hasHint }, words) => {
        const rows = [
          ...(hasHint ? [["sep=", ""]] : []),
          ["Comment", "student", "mine", "Style"],
          [`"${words.replaceAll('"', '""')}"`, "José", "x", mark],
          ["", "", "", ""],
          ["", "ada", "", "0"],
        ];
        const text = rows.map((row) => row.join(separator)).join(end) + (isEnded ? end : "");
        const before = ENCODINGS[encoding](text);
        const students = classOf("ada", "José", "Zoë");
        const first = update(before, students);
        expect(first.marks).to.eql([
          [0, ""],
          [4.5, words],
          [undefined, ""],
        ]);
        expect(first.bytes).to.eql(
          ENCODINGS[encoding](
            `${text}${isEnded ? "" : end}${["", "Zoë", "", ""].join(separator)}${end}`,
          ),
        );
        expect(update(first.bytes, students).bytes).to.eql(first.bytes);
      }),
    );
  });

  it("gains a column for a new item, and keeps that of an old one", () => {
    const { bytes, warnings } = update(
      'student;gone;comment\r\nada;4,5;"two\r\nlines"\r\n',
      classOf("ada"),
    );
    expect(String(bytes)).to.equal('student;gone;comment;style\r\nada;4,5;"two\r\nlines";\r\n');
    expect(warnings.join()).to.include('"gone" of marks.csv is not counted');
  });

  it("finds a student whose name the spreadsheet has changed", () => {
    const students = classOf("007", "=x", "Łukasz_3", "Zoë");
    const text = "student,style\n7,1\n=x,2\n?ukasz_3,3\nZoÃ«,4\n";
    const { marks, warnings } = update(text, students);
    expect(marks.map(([mark]) => mark)).to.eql([1, 2, 3, 4]);
    expect(warnings).to.eql([]);
  });

  it("keeps the row of someone who is gone, gives it to nobody else, and says so", () => {
    const { marks, warnings, bytes } = update("student,style,comment\n李明,4,\n", classOf("王芳"));
    expect(marks).to.eql([[undefined, ""]]);
    expect(warnings[0]).to.include('row 2: "李明" is nobody in this class');
    expect(String(bytes)).to.equal("student,style,comment\n李明,4,\n王芳,,\n");
  });

  it("tells which students were passed over, once others have a mark", () => {
    const overlooked = (text) => update(text).entered.map(({ overlooked }) => overlooked);
    expect(overlooked("student,style\nada,\nJosé,")).to.eql([[], []]);
    expect(overlooked("student,style\nada,3\nJosé,")).to.eql([[], ["style"]]);
  });

  it("warns of a workbook that was saved in its place", () => {
    const { path } = update("");
    utimesSync(path, 1, 1);
    writeFileSync(path.replace(/csv$/, "xlsx"), "");
    expect(updateMarks(path, classOf("ada"), MANUAL).warnings[0]).to.include("marks.xlsx is newer");
  });

  for (const [text, words] of [
    [
      "student;style\nada;good",
      'row 2: the mark of ada for style must be a number from 0 to 5, but is "good"',
    ],
    [
      "student;style\n\nada;45",
      'row 3: the mark of ada for style must be a number from 0 to 5, but is "45"',
    ],
    ["student;style\nada;-1", "from 0 to 5"],
    ["student;style\nada;04. Mai", "from 0 to 5"],
    ["student,style,comment\nada,4,5,Good", "row 2 has more cells than the header"],
    ["student,style\nada,4\nada,5", "rows 2 and 3 are both filled in for ada"],
    ["student,name,style,comment;\nada,ada,,;4", 'no column "student"'],
    ['student,comment\nada,"open', "Quote Not Closed"],
  ]) {
    it(`is left alone, with an error, for ${JSON.stringify(text)}`, () => {
      const path = newFile(text, "marks.csv");
      expect(() => updateMarks(path, classOf("ada", "bo"), MANUAL))
        .to.throw(words)
        .with.property("message")
        .that.includes(path);
      expect(readFileSync(path, "utf8")).to.equal(text);
    });
  }
});
