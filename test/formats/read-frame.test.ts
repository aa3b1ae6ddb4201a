import { expect } from "chai";
import { makeFrame, readFrame } from "climate-lab";
import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import { newFile } from "../support/files";

const read = (content, options) => readFrame(newFile(content), options);

describe("readFrame", () => {
  it("reads a wide table, whose names are years", () => {
    const frame = read("Emissions by year\nEntity,Code,1990,1991\nNamibia,NA,,2.5\nPeru,PE,1,3\n");
    expect([frame.columns, frame.values]).to.eql([
      ["Entity", "Code", "1990", "1991"],
      [
        ["Namibia", "NA", NaN, 2.5],
        ["Peru", "PE", 1, 3],
      ],
    ]);
  });

  it("keeps codes and named columns as text", () => {
    expect(read("zip,n\n007,1\n120,2\n", { text: ["n"] }).values).to.eql([
      ["007", "1"],
      ["120", "2"],
    ]);
  });

  it("reads thousands separators that are plain", () => {
    expect(read("a;b\n1.234,5;1 234\n").values).to.eql([[1234.5, 1234]]);
    expect(read('a,b\n"1,234.5",\u22122\n').values).to.eql([[1234.5, -2]]);
  });

  it("refuses a word among measurements, and a totals row unless asked", () => {
    expect(() => read("a,b\nx,1.5\ny,oops\nz,2\n")).to.throw(
      'line 3, column 2 (b): "oops" is not a number',
    );
    expect(() => read("a,b\nx,1\nTotal,1\n")).to.throw("line 3, column 1 (a)");
    expect(read("a,b\nx,1\nTotal,1\n", { keepTotals: true }).shape).to.eql([2, 2]);
  });

  it("copes with a column named like a property of the frame", () => {
    expect(read("index,values\n5,6\n").column("values").values).to.eql([6]);
  });

  it("rereads random tables", () => {
    const text = fc
      .string({ unit: fc.constantFrom(..."ab ,;\t\"\né'") })
      .map((tail) => `x${tail}y`);
    const number = fc.double({ min: -1e12, max: 1e12, noNaN: true }).map((value) => value + 0);
    const rows = fc.array(fc.tuple(text, fc.option(number), number), { minLength: 1 });
    fc.assert(
      fc.property(
        rows,
        fc.constantFrom(",", ";", "\t"),
        fc.constantFrom("\n", "\r\n"),
        (values, delimiter, end) => {
          const content = stringify([["name", "a", "b"], ...values], {
            delimiter,
            record_delimiter: end,
            quoted_match: /\n/,
          });
          expect(read(content).values).to.eql(
            values.map((row) => row.map((value) => value ?? NaN)),
          );
        },
      ),
    );
  });
});

describe("makeFrame", () => {
  it("takes the union of the keys, with gaps", () => {
    const frame = makeFrame([{ a: 1 }, { b: "x", c: true }]);
    expect([frame.columns, frame.values]).to.eql([
      ["a", "b", "c"],
      [
        [1, null, NaN],
        [NaN, "x", true],
      ],
    ]);
    expect(() => makeFrame([1])).to.throw("records[0]");
  });
});
