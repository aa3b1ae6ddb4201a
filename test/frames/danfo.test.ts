import { deepStrictEqual, notDeepStrictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { inspect } from "node:util";
import { expect } from "chai";
import { danfo, linearFit, makeFrame, readFrame } from "climate-lab";
import { sourceOf, withSource } from "../../dist/common/source";
import { newFile, newFolder, root } from "../support/files";

const small = () =>
  makeFrame([
    { country: "Peru", year: 2020, co2: 4 },
    { country: "Chad", year: 1990, co2: null },
    { country: "Peru", year: 1990, co2: 1.5 },
  ]);

describe("Danfo's own ways", () => {
  it("hold in its constructors", () => {
    const { DataFrame, Series } = danfo();
    const rows = [[1, "007"]];
    const frame = new DataFrame(rows, { columns: ["a", "b"], index: ["x"] });
    rows[0][0] = 9;
    expect([frame.values, frame.dtypes, frame.index]).to.eql([
      [[1, "007"]],
      ["int32", "string"],
      ["x"],
    ]);
    expect(new DataFrame([{ a: 1, b: 2 }], { columns: ["p", "q"] }).q.values).to.eql([2]);
    expect(new DataFrame([{ a: 1, b: 2 }], { columns: ["b", "a"] }).values).to.eql([[2, 1]]);
    expect(new DataFrame([["1.5"]], { dtypes: ["float32"] }).values).to.eql([[1.5]]);
    expect(new DataFrame([], { columns: ["a"] }).shape).to.eql([0, 1]);
    expect(new DataFrame().addColumn("a", [1, 2]).shape).to.eql([2, 1]);
    expect(new DataFrame({ a: small().co2, b: small().year.values }).shape).to.eql([3, 2]);
    expect(new Series([undefined, 1]).values).to.eql([NaN, 1]);
    expect(new Series({ a: 1, b: 2 }).at("b")).to.equal(2);
    expect(() => new DataFrame([[1, 2], [3]])).to.throw("Row 1 must be an array of 2 values");
  });

  it("hold in its readers and writers", async () => {
    const { DataFrame, readCSV, readExcel } = danfo();
    const read = await readCSV(newFile("a,b\n1,x\n,y"));
    expect([read instanceof DataFrame, read.a.values, read.toCSV()]).to.eql([
      true,
      [1, NaN],
      "a,b\n1,x\n,y\n",
    ]);
    const filePath = join(newFolder(), "table.xlsx");
    small().toExcel({ filePath });
    expect((await readExcel(filePath)).values).to.eql(small().values);
    small().co2.toExcel({ filePath });
    expect((await readExcel(filePath)).columns).to.eql(["co2"]);
  });

  it("hold for the order of groups, and for the names of columns", () => {
    const groups = small().groupby(["country"]);
    expect(groups.count().country.values).to.eql(["Peru", "Chad"]);
    expect(small().groupby(["year", "country"]).size().getColumnData).to.eql([
      [1990, 1990, 2020],
      ["Chad", "Peru", "Peru"],
      [1, 1, 1],
    ]);
    expect(groups.size().columns).to.eql(["country_Group", "applyOps"]);
    expect(groups.agg({ co2: ["sum", "max"] }).columns).to.eql(["country", "co2_sum", "co2_max"]);
    expect(small().groupby(["year"]).getGroup(["1990"]).index).to.eql([1, 2]);
    expect(small().merge(small(), { on: "year" }).columns).to.eql([
      "year",
      "country",
      "co2",
      "country_1",
      "co2_1",
    ]);
  });

  it("hold for slices, rounding and remainders", () => {
    const byYear = small()
      .tail(2)
      .setIndex({ index: [1990, 2000] });
    expect(byYear.loc({ rows: ["1990:2000"] }).index).to.eql([1990]);
    expect(byYear.loc({ rows: ["1995:"], columns: ["year:"] }).values).to.eql([[1990, 1.5]]);
    expect(small().loc({ rows: ["1"], columns: ["country:co2"] }).values).to.eql([["Chad", 1990]]);
    const frame = makeFrame([{ a: -1.26 }]);
    expect([frame.a.round().values, frame.a.round(0).mod(3).values]).to.eql([[-1.3], [-1]]);
    expect(frame.round(0).mod(3).values).to.eql([[2]]);
  });

  it("change a frame in place only when asked, and keep its columns as properties", () => {
    const frame = small();
    const column = frame.co2;
    expect(frame.rename({ co2: "mt" }, { inplace: true })).to.equal(undefined);
    frame.mt = frame.mt.mul(2);
    frame["half"] = frame.mt.div(2);
    frame.note = { text: "not a column" };
    frame.columns.reverse();
    frame.mt.values.sort();
    column.fillNa(0, { inplace: true });
    expect(frame.columns).to.eql(["country", "year", "mt", "half"]);
    expect([frame.co2, frame.mt.values, column.values]).to.eql([
      undefined,
      [8, NaN, 3],
      [4, 0, 1.5],
    ]);
    const { country } = frame;
    country.str.toUpperCase({ inplace: true });
    expect([country.values[0], frame.country.values[0]]).to.eql(["PERU", "Peru"]);
    expect(makeFrame([{ melt: 2, values: 3 }]).melt.values).to.eql([2]);
  });

  it("hold for frames that a program made before it loaded this package", () => {
    const program = `const { DataFrame } = require("danfojs-node");
      const early = new DataFrame({ a: [2, 1] }, { index: ["x", "y"] });
      const late = require("./dist").makeFrame([{ b: 10 }, { b: 20 }]);
      early.a = early.a.add(late.b);
      console.log(JSON.stringify([early.sortValues("a", { ascending: false }).index, early.a.values]));`;
    const printed = execFileSync(process.execPath, ["-e", program], { cwd: root, stdio: "pipe" });
    expect(JSON.parse(String(printed).trim().split("\n").at(-1))).to.eql([
      ["y", "x"],
      [12, 21],
    ]);
  });

  it("print, and tell different frames apart", () => {
    const frame = small();
    frame.config.setMaxRow(2);
    expect(frame.sortValues("year").toString())
      .to.match(/Chad[^]*1\.5/)
      .and.not.include("2020");
    expect(inspect(frame.co2)).to.equal(frame.co2.toString()).and.include("NaN");
    expect(frame.co2.head(0).toString()).to.include("empty");
    deepStrictEqual(small(), small());
    notDeepStrictEqual(small(), small().fillNa(0));
  });

  it("refuse an option that would be ignored", () => {
    expect(() => small().sortValues("co2", { ascendig: false })).to.throw(
      'Did you mean "ascending"',
    );
    expect(() => small().dropNa({ thresh: 2 })).to.throw('Unknown option "thresh"');
    expect(() => small().rename({ columns: { co2: "mt" } })).to.throw("as in { old: 'new' }");
    expect(() => small().country.asType("float32")).to.throw('holds "Peru"');
  });

  it("give dates as they are written", () => {
    const { dateRange, Series, toDateTime } = danfo();
    const months = toDateTime(dateRange({ start: "2020-01-31", end: "2020-04-01", freq: "M" }));
    expect(months.dayOfMonth().values).to.eql([31, 29, 31]);
    expect(toDateTime(dateRange({ end: "2020-01-01", period: 2 })).year().values).to.eql([
      2019, 2020,
    ]);
    expect(new Series(["2020-01-01T01:00:00+09:00"]).dt.hours().values).to.eql([1]);
    const written = new Series(["01.02.2022", "13.4.2022 7:30", "20230501", "01/02/2022"]);
    expect(written.dt.monthName().values).to.eql(["February", "April", "May", "January"]);
    expect(new Series([new Date(2020, 5, 1)]).dt.monthName().values).to.eql(["June"]);
    for (const text of ["2021-02-29", "Region 1"])
      expect(() => new Series([text]).dt.year()).to.throw("must be a date");
  });
});

describe("toCSV", () => {
  it("quotes, leaves gaps empty and keeps formulas as text", () => {
    const frame = makeFrame([{ a: 'Korea, "Rep."', b: null, c: "=1+1", d: -1e-7 }]);
    expect(frame.toCSV()).to.equal('a,b,c,d\n"Korea, ""Rep.""",,\'=1+1,-1e-7\n');
    expect(makeFrame([{ a: null, b: 1 }, {}]).toCSV()).to.equal('a,b\n,1\n"",\n');
    expect(frame.c.toCSV({ raw: true, header: false })).to.equal("=1+1\n");
  });

  it("writes what readFrame reads back, with a pivot's labels", () => {
    const filePath = join(newFolder(), "wide.csv");
    const wide = small().pivot({ index: "year", columns: "country", values: "co2" });
    wide.toCSV({ filePath });
    expect(readFrame(filePath).toJSON()).to.eql(wide.resetIndex({ drop: false }).toJSON());
    small().country.toCSV({ filePath });
    expect(readFrame(filePath).country.values).to.eql(["Peru", "Chad", "Peru"]);
  });
});

describe("linearFit", () => {
  it("fits the rows that have both values", () => {
    const frame = makeFrame([1, 3, 2, null].map((y, x) => ({ x, y })));
    expect(linearFit(frame, { x: "x", y: "y" })).to.eql({
      slope: 0.5,
      intercept: 1.5,
      r2: 0.25,
      n: 3,
    });
    expect(() => linearFit(frame.head(1), { x: "x", y: "y" })).to.throw("two different values");
  });
});

describe("a frame's source", () => {
  it("is carried by every kind of verb", async () => {
    const source = { credit: "A" };
    const frame = withSource(small(), source);
    const groups = frame.groupby("country").col("co2");
    for (const derived of [
      frame.head(1).co2.rolling(1).mean(),
      frame.country.str.len(),
      groups.sum(),
      groups.rolling(1).sum(),
      groups.apply((group) => group.head(1)),
      frame.T,
      await frame.sample(1),
    ])
      expect(sourceOf(derived)).to.equal(source);
    const other = withSource(small(), { credit: "B", synthetic: true });
    for (const joined of [
      frame.co2.add(other.co2),
      frame.merge(other),
      danfo().merge({ left: frame, right: other }),
      danfo().concat({ dfList: [frame, other] }),
      new (danfo().DataFrame)({ a: frame.co2, b: other.co2 }),
    ])
      expect(sourceOf(joined)).to.eql({ credit: "A; B", synthetic: true });
  });
});
