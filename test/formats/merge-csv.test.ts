import { linkSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "chai";
import { mergeCsv } from "climate-lab";
import { parse } from "csv-parse/sync";
import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import { newFile, newFolder } from "../support/files";

function merged(contents, options) {
  const output = join(newFolder(), "out.csv");
  mergeCsv(
    contents.map((content) => newFile(content)),
    output,
    options,
  );
  return readFileSync(output, "utf8");
}

describe("mergeCsv", () => {
  it("stacks every row under the union of the columns", () => {
    expect(
      merged(["name,age\nAda,036\nBo,7\n", "name,major\nAda,Maths\n", "age,major\n20,Art\n"]),
    ).to.equal("name,age,major\nAda,036,\nBo,7,\nAda,,Maths\n,20,Art\n");
  });

  it("escapes formulas unless raw, and leaves negative numbers", () => {
    const input = "a,b,c,d\n=1+1,@SUM(A1),-2.5,-2+3\n";
    expect(merged([input])).to.equal("a,b,c,d\n'=1+1,'@SUM(A1),-2.5,'-2+3\n");
    expect(merged([input], { raw: true })).to.equal(input);
  });

  it("replaces a file only by force, and never an input under any name", () => {
    const [input, output] = [newFile("a\n1\n"), newFile("keep")];
    expect(() => mergeCsv([input], output)).to.throw("--force");
    expect(readFileSync(output, "utf8")).to.equal("keep");
    mergeCsv([input], output, { force: true });
    expect(readFileSync(output, "utf8")).to.equal("a\n1\n");
    linkSync(input, `${input}.link`);
    expect(() => mergeCsv([input], `${input}.link`, { force: true })).to.throw("is the input");
  });

  it("writes nothing if an input is broken, or the output cannot be written", () => {
    const output = newFile("keep");
    expect(() => mergeCsv([newFile("a,b\n1,2\n3\n")], output, { force: true })).to.throw("line 3");
    expect([readFileSync(output, "utf8"), readdirSync(dirname(output))]).to.eql([
      "keep",
      ["table.csv"],
    ]);
    expect(() => mergeCsv([output], join(newFolder(), "no", "out.csv"))).to.throw("Cannot write");
  });

  it("passes random text through", () => {
    const cell = fc.string({ unit: fc.constantFrom(...'ab1 ,;"\n') }).map((tail) => `x${tail}y`);
    const table = fc
      .shuffledSubarray(["a", "b", "c", "d"], { minLength: 2 })
      .chain((names) =>
        fc
          .array(fc.tuple(...names.map(() => cell)), { maxLength: 4 })
          .map((rows) => [names, ...rows]),
      );
    fc.assert(
      fc.property(fc.array(table, { minLength: 1, maxLength: 3 }), (tables) => {
        const columns = [...new Set(tables.flatMap(([names]) => names))];
        const rows = tables.flatMap(([names, ...rest]) =>
          rest.map((row) => columns.map((name) => row[names.indexOf(name)] ?? "")),
        );
        expect(parse(merged(tables.map((one) => stringify(one))))).to.eql([columns, ...rows]);
      }),
    );
  });
});
