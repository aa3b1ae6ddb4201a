import { readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { mergeCsv, readCsvLines, readFrame, toArray } from "climate-lab";
import fc from "fast-check";
import { newFile, newFolder } from "../support/files";
import { COLUMNS, HEADER, POWER } from "../support/rows";

const VALUES = [
  ["Côte d’Or", 1990, 1.5, 0.25, null, 2, 1234.5, 0],
  ["São Atlantis", 1991, -2.125, null, 3, 4.75, 5, 6.5],
];
const table = [COLUMNS, ...VALUES].map((row) => row.map((value) => String(value ?? "")));
const csv = (rows = table, separator = ",") =>
  rows.map((row) => `${row.join(separator)}\n`).join("");
const cells = (change) => table.map((row, r) => row.map((cell) => change(cell, r)));
const clean = csv();
const utf16 = Buffer.from(`\ufeff${clean}`, "utf16le");

/** Forms that give the same values under the same names. */
const SAME = {
  "the clean file": clean,
  "a byte-order mark": `\ufeff${clean}`,
  "UTF-16": utf16,
  "UTF-16, big-endian": Buffer.from(utf16).swap16(),
  "UTF-16 with no mark": utf16.subarray(2),
  "Windows-1252": Buffer.from(clean.replace("’", "\x92"), "latin1"),
  CRLF: clean.replaceAll("\n", "\r\n"),
  CR: clean.replaceAll("\n", "\r"),
  "mixed line ends": clean.replace("\n", "\r\n").trimEnd(),
  semicolons: csv(table, ";"),
  tabs: csv(table, "\t"),
  "a sep= line": `sep=;\n${csv(table, ";")}`,
  "decimal commas": csv(table, ";").replaceAll(".", ","),
  "decimal commas and tabs": csv(table, "\t").replaceAll(".", ","),
  "quoted fields": csv(cells((cell) => `"${cell}"`)),
  "spaces around values": csv(cells((cell) => ` ${cell}  `)),
  "spaces around quotes": csv(cells((cell) => ` "${cell}" `)),
  "empty rows": `\n${clean.replaceAll("\n", "\n\n,,,,,,,\n")}`,
  "empty columns": csv(table.map((row) => ["", ...row.slice(0, 3), "", ...row.slice(3), "", ""])),
  "title rows": `Emissions\nExported on Monday,,,,,,,\n\n${clean}`,
  "comment rows": `# made up, for a test\n# "second line\n${clean}`,
  "1990.0 as a year": clean.replace("1990", "1990.0"),
  "NA and n/a": clean.replace(",,", ",NA,").replace(",,", ",n/a,"),
  NaN: clean.replaceAll(",,", ",NaN,"),
  "decomposed accents": clean.normalize("NFD"),
};

const OTHER_HEADERS = {
  "another case": csv(cells((cell, r) => (r === 0 ? cell.toUpperCase() : cell))),
  "spaces for underscores": clean.replaceAll("_", " "),
  "another order": csv(table.map((row) => row.toReversed())),
  "extra columns": csv(table.map((row, r) => [r === 0 ? "note" : "a word", ...row])),
};

describe("files as people save them", () => {
  const rowsOf = (path) => toArray(readCsvLines(path)).map(Object.values);

  for (const [form, content] of Object.entries(SAME)) {
    it(`read alike in all three readers: ${form}`, () => {
      const [path, merged] = [newFile(content), join(newFolder(), "out.csv")];
      expect(rowsOf(path)).to.eql(VALUES);
      const frame = readFrame(path);
      expect([frame.columns, frame.values]).to.eql([
        COLUMNS,
        VALUES.map((row) => row.map((value) => value ?? NaN)),
      ]);
      mergeCsv([path], merged);
      expect(rowsOf(merged)).to.eql(VALUES);
    });
  }

  for (const [form, content] of Object.entries(OTHER_HEADERS)) {
    it(`may have headers with ${form}`, () => expect(rowsOf(newFile(content))).to.eql(VALUES));
  }

  it("may have a footer, and comments among the rows", () => {
    const [header, first, second] = clean.split("\n");
    for (const footer of ["Source: made up", "Source: made up,,,,,,,"])
      expect(rowsOf(newFile([header, first, "# moved", second, footer].join("\n")))).to.eql(VALUES);
  });

  it("give each decimal the value that Number does", () => {
    fc.assert(
      fc.property(fc.array(fc.stringMatching(/^\d{1,9}\.\d{1,9}$/), { minLength: 2 }), (texts) => {
        const path = newFile(`${HEADER}\n${texts.map((text) => `A,1990,${text},,,,,\n`).join("")}`);
        expect(toArray(readCsvLines(path)).map((row) => row[POWER])).to.eql(texts.map(Number));
      }),
    );
  });
});

describe("broken files", () => {
  const third = (line) => `${HEADER}\nA,1990,1.5,1,1,1,1,1\n${line}\n`;
  const place = `, line 3, column 3 (${POWER}): `;

  for (const [fault, content, message] of [
    [
      "a missing column",
      clean.replace("year", "when"),
      ", line 1: the header is missing the column year",
    ],
    ["a repeated column", `${HEADER},Year\n`, ", line 1, column 9 (Year): the column is repeated"],
    ["1,234", third('B,1990,"1,234",1,1,1,1,1'), `${place}"1,234" is ambiguous`],
    [
      "two decimal marks",
      third('B,1990,"2,5",1,1,1,1,1'),
      `${place}"2,5" and "1.5" use different decimal marks`,
    ],
    [
      "an unquoted comma",
      third("B,1990,1,234,1,1,1,1,1"),
      ", line 3, column 9: the row is too long",
    ],
    ["a word", third("B,1990,lots,1,1,1,1,1"), `${place}"lots" is not a number`],
    ["#DIV/0!", third("B,1990,#DIV/0!,1,1,1,1,1"), `${place}"#DIV/0!" is a spreadsheet error`],
    ["an infinity", third("B,1990,1e999,1,1,1,1,1"), `${place}"1e999" is infinite`],
    ["a short row", third("B,1990"), `${place}the row "B,1990" is too short`],
    [
      "a totals row",
      third("Total,,3,,,,,"),
      ', line 3, column 1 (country): "Total" starts a totals row',
    ],
    [
      "an unclosed quote",
      third('B,1990,"1,1,1,1,1,1'),
      `${place}a quote is opened and never closed`,
    ],
    [
      "a stray quote",
      third('B,1990,1"1,1,1,1,1,1'),
      `${place}a quote is not closed, or stands inside`,
    ],
    [
      "a field past the limit",
      third(`B,1990,${"1".repeat(1e6 + 9)},1,1,1,1,1`),
      ", line 3: the row or field is longer than the limit",
    ],
    [
      "a value with no column",
      `${HEADER},\nA,1990,1,1,1,1,1,1,7\n`,
      ', line 2, column 9: "7" is in a column that has no name',
    ],
    [
      "a fault after blank lines and a title",
      `Title\r\n\r\n${third("\nB,x,1,1,1,1,1,1")}`,
      ", line 6, column 2 (year)",
    ],
    [
      "an unknown encoding",
      Buffer.from(third("\xd0\xee\xf1\xf1\xe8\xff,1990,1,1,1,1,1,1"), "latin1"),
      ", line 3, character 1: cannot tell the encoding",
    ],
    [
      "a Chinese code page",
      Buffer.from(third("\xb9\xdc\xba\xd3,1990,1,1,1,1,1,1"), "latin1"),
      ", line 3, character 1: cannot tell the encoding",
    ],
    ["an empty file", "", ": the file is empty"],
    ["a workbook", Buffer.from("504b030414000600", "hex"), ": this is a workbook"],
  ]) {
    it(`are refused with the place: ${fault}`, () => {
      const path = newFile(content);
      expect(() => readCsvLines(path)).to.throw(path + message);
    });
  }

  it("include a folder, and a file past the size limit", () => {
    expect(() => readCsvLines(newFolder())).to.throw("this is a folder");
    const path = newFile("");
    truncateSync(path, 257 * 2 ** 20);
    expect(() => readFrame(path)).to.throw("larger than the limit of 256 MB");
  });

  it("are left as they were", () => {
    const path = newFile(third("B"));
    expect(() => mergeCsv([path], join(newFolder(), "out.csv"))).to.throw("too short");
    expect(readFileSync(path, "utf8")).to.equal(third("B"));
  });
});
