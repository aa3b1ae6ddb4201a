import { readdirSync } from "node:fs";
import { dirname } from "node:path";
import { gzipSync } from "node:zlib";
import { expect } from "chai";
import { notesOf, readFrame } from "climate-lab";
import { bookOf, zipOf } from "../support/books";
import { newFile } from "../support/files";
import { frameIn, tableIn } from "../support/tables";

const CSV = "year,v\n1990,1.5\n1991,2.5\n";
const TABLE = "year|v / 1990|1.5 / 1991|2.5";
const ROWS = [
  ["year", "v"],
  [1990, 1.5],
  [1991, 2.5],
];

describe("a zip", () => {
  it("gives its one table, past notes, metadata and litter, and says so", () => {
    const zip = zipOf({
      "Metadata_Country.csv": "code,rank\nPER,1\nTCD,2",
      "readme.txt": "About this file",
      "__MACOSX/._t.csv": "\0\x05",
      "folder/t.csv": CSV,
    });
    expect(tableIn(zip)).to.equal(TABLE);
    expect(notesOf(frameIn(zip))[0]).to.include('"folder/t.csv"');
  });

  it("lists several tables, and { file } picks one", () => {
    const zip = zipOf({ "a.csv": "x,y\n1,2\n3,4", "in/b.csv": CSV });
    expect(tableIn(zip)).to.include('2 files may have tables: "a.csv" and "in/b.csv"');
    expect(tableIn(zip, { file: "b.csv" })).to.equal(TABLE);
    expect(tableIn(zip, { file: "a.cvs" })).to.include('Did you mean "a.csv"');
    expect(tableIn(CSV, { file: "a.csv" })).to.include("not a zip archive");
  });

  it("does not pass over a broken table for a lesser one", () => {
    const zip = zipOf({ "data.csv": 'a,b\n1,"2\n3,4', "list.csv": "k,v\nA,x\nB,y" });
    expect(tableIn(zip)).to.include("data.csv");
  });

  it("may hold a workbook or a gzip, but no other zip", () => {
    expect(tableIn(zipOf({ "t.xlsx": bookOf({ Data: ROWS }) }))).to.equal(TABLE);
    expect(tableIn(zipOf({ "t.csv.gz": gzipSync(CSV) }))).to.equal(TABLE);
    expect(tableIn(zipOf({ "t.zip": zipOf({ "t.csv": CSV }) }))).to.include("inside another");
  });

  it("is refused if a digit has changed", () => {
    const zip = zipOf({ "t.csv": CSV }, { level: 0 });
    zip.write("9", zip.indexOf("1.5"));
    expect(tableIn(zip)).to.include("checksum");
  });

  it("is unpacked without writing a file", () => {
    const path = newFile(zipOf({ "t.csv": CSV }), "t.zip");
    expect(readFrame(path).shape).to.eql([2, 2]);
    expect(readdirSync(dirname(path))).to.eql(["t.zip"]);
  });
});

for (const type of ["xlsx", "xls", "ods"]) {
  describe(`a workbook saved as .${type}`, () => {
    it("gives its table", () => expect(tableIn(bookOf({ Data: ROWS }, type))).to.equal(TABLE));

    it("lists two tables", () =>
      expect(tableIn(bookOf({ A: ROWS, B: ROWS }, type))).to.include("2 sheets have tables"));

    it("passes over a hidden sheet, unless it is asked for", () => {
      const book = bookOf({ Old: { rows: ROWS.slice(0, 2), hidden: true }, Data: ROWS }, type);
      expect(tableIn(book)).to.equal(TABLE);
      expect(tableIn(book, { sheet: "Old" })).to.equal("year|v / 1990|1.5");
    });
  });
}

describe("a workbook's times", () => {
  // What pandas reads from each.
  for (const [serial, format, text] of [
    [1, "yyyy-mm-dd", "1900-01-01"],
    [59, "yyyy-mm-dd", "1900-02-28"],
    [61, "yyyy-mm-dd", "1900-03-01"],
    [-7303, "yyyy-mm-dd", "1880-01-01"],
    [43831.75, "yyyy-mm-dd hh:mm", "2020-01-01 18:00:00"],
    [1.5, "[h]:mm", "1 days 12:00:00"],
    [0.25, "hh:mm", "06:00:00"],
  ]) {
    it(`${serial} as ${format} is ${text}`, () => {
      const cell = { t: "n", v: serial, z: format };
      const book = bookOf({ Data: [ROWS[0], [cell, 1]] });
      expect(frameIn(book).values).to.eql([[text, 1]]);
    });
  }
});

describe("JSON", () => {
  const records = [
    { year: 1990, v: 1.5 },
    { year: 1991, v: 2.5 },
  ];
  for (const [form, value] of Object.entries({
    "records at the top": records,
    "records under a key": { title: "T", data: records },
    "records after a page's details": [{ page: 1 }, records],
    "columns at the top": { year: [1990, 1991], v: [1.5, 2.5] },
    "columns under a key": { units: { v: "K" }, daily: { year: [1990, 1991], v: [1.5, 2.5] } },
  }))
    it(`reads ${form}`, () => expect(tableIn(JSON.stringify(value))).to.equal(TABLE));

  it("reads a record on each line", () =>
    expect(tableIn(records.map((record) => JSON.stringify(record)).join("\n"))).to.equal(TABLE));

  it("keeps the order of years, long ids and missing values", () =>
    expect(
      tableIn('[{"id":12345678901234567890,"2001":1,"2000":null},{"id":1,"2000":NaN}]'),
    ).to.equal("id|2001|2000 / '12345678901234567890'|1|_ / '1'|_|_"));

  it("lists several tables, and { table } picks one", () => {
    const text = JSON.stringify({ a: [{ x: 1 }, { x: 2 }], b: records });
    expect(tableIn(text)).to.include('1: "a" and 2: "b"');
    expect(tableIn(text, { table: 2 })).to.equal(TABLE);
  });

  it("is refused if it has no table, or is cut short", () => {
    expect(tableIn('{"a":[1,2],"b":[1]}')).to.include("has no table");
    expect(tableIn('[{"a":1},\n{"a":')).to.include("damaged or cut short");
  });

  it("is not imagined in a header that starts with a bracket", () =>
    expect(tableIn("[id],[v]\n1,2")).to.equal("[id]|[v] / 1|2"));
});

describe("{ widths }", () => {
  it("splits digits that nothing else could", () =>
    expect(tableIn("199001 15\n199002125", { widths: [4, 2, 3] })).to.equal(
      "#3 / 1990|1|15 / 1990|2|125",
    ));
});

describe("a format that is not read", () => {
  for (const [start, name] of [
    ["PAR1\x15\x04", "a Parquet file"],
    ["CDF\x01\0\0", "readGrid"],
    ["\x89HDF\r\n\x1a\n", "readGrid"],
    ["%PDF-1.7\n", "a PDF"],
    ["<!DOCTYPE html>\n<table>", "a web page"],
  ])
    it(`is named: ${name}, by ${JSON.stringify(start)}`, () =>
      expect(tableIn(Buffer.from(start, "latin1"))).to.include(name));

  it("is not imagined in a header", () =>
    expect(tableIn("PAR1,CDF\n1,2")).to.equal("PAR1|CDF / 1|2"));
});
