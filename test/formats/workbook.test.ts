import { expect } from "chai";
import { notesOf, readFrame, sampleFile } from "climate-lab";
import { bookOf } from "../support/books";
import { newFile } from "../support/files";

const read = (bytes, options?) => readFrame(newFile(bytes, "book.xlsx"), options);
const TABLE = [
  ["Year", "v"],
  [1990, 0.1 + 0.2],
];

describe("workbooks", () => {
  it("give their only table, past sheets of notes and a margin", () => {
    const frame = read(
      bookOf({
        About: [
          ["Fuel", "A remark."],
          ["Sea", "Another."],
        ],
        Empty: [],
        Data: [[], [null, "A title"], [], ...TABLE.map((row) => [null, ...row])],
      }),
    );
    expect([frame.columns, ...frame.values]).to.eql(TABLE);
    expect(notesOf(frame)[0]).to.include(
      'The sheet "Data" was read, and "About" and "Empty" left out',
    );
  });

  it("list their tables if there are several, and take a name or a number", () => {
    const path = sampleFile("climate.xlsx");
    expect(() => readFrame(path)).to.throw(
      '2 sheets have tables: "Temperature", "CO2". Pick one, as in { sheet: "Temperature" }',
    );
    expect(readFrame(path, { sheet: "Temperature" }).values[0]).to.eql([1880, -0.17]);
    expect(readFrame(path, { sheet: 3 }).columns).to.eql(["Year", "CO2"]);
    expect(() => readFrame(path, { sheet: "co2" })).to.throw('no sheet "co2". Did you mean "CO2"?');
  });

  it("give dates as text, and values whatever their format", () => {
    const frame = read(
      bookOf({
        Data: [
          ["day", "share", "code", "ok"],
          [{ t: "n", v: 43831, z: "m/d/yy" }, { t: "n", v: 0.12345, z: "0%" }, "007", true],
        ],
      }),
    );
    expect(frame.values).to.eql([["2020-01-01", 0.12345, "007", true]]);
  });

  it("keep their stored numbers whatever the decimal mark of their text", () => {
    const bookWith = (text) => bookOf({ Data: [["t"], [1.125], [text], [2.375]] });
    const valuesOf = (text, options?) => read(bookWith(text), options).column("t").values;
    expect(valuesOf("1,5", { decimal: "," })).to.eql([1.125, 1.5, 2.375]);
    expect(valuesOf("1.500", { decimal: "," })).to.eql([1.125, 1500, 2.375]);
    expect(() => valuesOf("1.234,5")).to.throw("different decimal marks");
    expect(valuesOf({ t: "e", v: 0x2a })).to.eql([1.125, NaN, 2.375]);
  });

  it("name the sheet and the line of an error, or of a formula with no value", () => {
    const withCell = (cell) => bookOf({ Data: [...TABLE, [1991, cell]] });
    expect(read(withCell({ t: "e", v: 0x2a })).values[1]).to.eql([1991, NaN]);
    expect(() => read(withCell({ t: "e", v: 7 }))).to.throw(
      'sheet "Data", line 3, column 2 (v): "#DIV/0!" is a spreadsheet error',
    );
    expect(() => read(withCell({ t: "n", f: "B2*2" }))).to.throw("line 3, column 2 (v)");
  });

  it("are told from damaged ones", () => {
    expect(() => read(bookOf({ Data: TABLE }).subarray(0, 900))).to.throw("damaged or cut short");
  });
});
