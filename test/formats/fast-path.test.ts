import { expect } from "chai";
import { readFrame } from "climate-lab";
import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { DelimitedRows, parserOptions } from "../../dist/formats/rows/delimited";
import { readNumber } from "../../dist/formats/cells/numbers";
import { FAST_FROM_BYTES, KIND_OF_MARK, PlainLine } from "../../dist/formats/rows/plain-line";
import { Kind } from "../../src/formats/rows/plain-line";
import { typeColumns } from "../../dist/formats/columns/type-columns";
import { LinedUpRows } from "../../dist/formats/rows/lined-up";
import { sniffLayout } from "../../dist/formats/layout/sniff-layout";
import { scanTable } from "../../dist/formats/scan/scan-table";
import { newFile } from "../support/files";

const RUNS = Number(process.env.CLIMATE_LAB_FUZZ ?? 1);
const separators = fc.constantFrom(",", ";", "\t", "|");
const lineEnds = fc.constantFrom("\n", "\n", "\r\n", "\r");
const figure = fc.stringMatching(/^-?\d{0,10}([.,]\d{0,12})?$/);
const noise = fc.string({
  unit: fc.constantFrom(...'01.,;|-+e a"#\t\n\r\f\u00a0\u2003\ufeffé€'),
  maxLength: 5,
});
const dressed = (cell) =>
  fc
    .tuple(cell, fc.constantFrom("_", "_", "_", '"_"', " _ ", ' "_"', '"_" '))
    .map(([text, form]) => form.replace("_", text));

describe("the fast path", function () {
  this.timeout(RUNS * 300_000);
  it("splits each line that it accepts as csv-parse does, and reads figures as Number does", () => {
    let accepted = 0;
    const cells = fc.array(dressed(fc.oneof(figure, noise)), { minLength: 1, maxLength: 4 });
    const property = fc.property(cells, separators, lineEnds, (written, separator, end) => {
      const bytes = Buffer.from(written.join(separator) + end);
      const line = new PlainLine(bytes, separator);
      if (!line.scan(0)) return;
      accepted++;
      const options = parserOptions(bytes, separator);
      const [fields = [""]] = parse(bytes.subarray(0, line.end), options);
      expect(line.cells()).to.eql(options.trim ? fields : fields.map((field) => field.trim()));
      line.cells().forEach((cell, i) => {
        if (line.kinds[i] === Kind.Empty) expect(cell).to.equal("");
        if (line.kinds[i] <= Kind.Empty) return;
        expect([line.values[i], line.kinds[i]]).to.eql([
          Number(cell.replace(",", ".")),
          KIND_OF_MARK[readNumber(cell).mark],
        ]);
      });
    });
    fc.assert(property, { seed: 1, numRuns: 3000 * RUNS });
    expect(accepted).to.be.above(1000);
  });

  it("gives the same table, notes or error as reading without it", () => {
    const outcome = (reader) => {
      try {
        const raw = scanTable(sniffLayout(reader, { missing: [] }), {});
        return [raw.notes, typeColumns(raw, {})];
      } catch (error) {
        return error.message;
      }
    };
    const usual = fc.oneof(
      fc.stringMatching(/^-?\d{1,3}(\.\d{1,3})?$/),
      fc.constantFrom("", "-999", "NA", "1990"),
    );
    const cell = fc.oneof(
      { weight: 30, arbitrary: usual },
      {
        weight: 1,
        arbitrary: dressed(
          fc.oneof(figure, noise, fc.constantFrom("***", "2 e", "x", '"a\nb"', '"a""b"')),
        ),
      },
    );
    const row = fc.oneof(
      {
        weight: 12,
        arbitrary: fc.tuple(
          fc.constantFrom(
            "Peru",
            "Peru",
            "Peru",
            '"Peru"',
            "Perú",
            "Per",
            "7",
            "07",
            "name",
            "# x",
          ),
          cell,
          cell,
        ),
      },
      {
        weight: 1,
        arbitrary: fc.constantFrom([""], ["name", "1990", "1991"], ["# a note"], ["Source: x"]),
      },
    );
    let tables = 0;
    const property = fc.property(
      fc.array(row, { maxLength: 12 }),
      fc.oneof(separators, fc.constant(" ")),
      lineEnds,
      (rows, separator, end) => {
        // A row that comes twice is alike, which has a way of its own.
        const doubled = rows.flatMap((cells, i) => (i % 3 === 0 ? [cells, cells] : [cells]));
        const bytes = Buffer.from(
          [["name", "1990", "1991"], ...doubled]
            .map((cells) => cells.join(separator) + end)
            .join(""),
        );
        const [fast, slow] = [true, false].map((isLarge) =>
          outcome(
            separator === " "
              ? new LinedUpRows("file", bytes, " ", 0, isLarge)
              : new DelimitedRows("file", bytes, separator, 0, isLarge),
          ),
        );
        expect(fast).to.eql(slow);
        if (typeof slow !== "string") tables++;
      },
    );
    fc.assert(property, { seed: 2, numRuns: 600 * RUNS });
    expect(tables).to.be.above(300);
  });

  it("does not take a line for alike whose text has lost its quotes", () => {
    const bytes = Buffer.from('name,v\n"a,b",1.5\n"a,b",2.5\na,b,3.5\n"a,b",4.5\n');
    const layout = sniffLayout(new DelimitedRows("file", bytes, ",", 0, true), { missing: [] });
    expect(() => scanTable(layout, {})).to.throw("line 4, column 3: the row is too long");
  });

  it("reads a large file with irregular lines, and names the line of a fault", () => {
    const plain = "A long name for a country,1990,0.125\n".repeat(FAST_FROM_BYTES / 64);
    const content = `name,year,v\n${plain}"Say ""hi""\nthere",1991,\n${plain}`;
    const frame = readFrame(newFile(`${content}\nSource: made up`));
    const rows = FAST_FROM_BYTES / 32;
    expect([frame.shape, frame.column("v").sum()]).to.eql([[rows + 1, 3], rows / 8]);
    expect(frame.values[rows / 2]).to.eql(['Say "hi"\nthere', 1991, NaN]);
    expect(() => readFrame(newFile(`${content}B,1990,oops\n`))).to.throw(
      `line ${rows + 4}, column 3 (v): "oops" is not a number`,
    );
  });
});
