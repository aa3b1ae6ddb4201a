import { expect } from "chai";
import { danfo, makeFrame, toFrame } from "climate-lab";
import fc from "fast-check";
import { POWER, realEmissions } from "../support/rows";

const frameOf = (values) =>
  makeFrame(values.map((v, i) => ({ id: i, group: i % 2 ? "odd" : "even", v })));
const gappy = () => frameOf([4, null, 1, null, 7]);

describe("frames with missing values", () => {
  it("give pandas' five figures on the real file", async function () {
    const frame = toFrame((await realEmissions(this)).rows);
    expect(frame.query(frame[POWER].lt(0.01)).shape[0]).to.equal(269);
    const in1990 = (name) =>
      frame
        .groupby(["year"])
        .col([POWER])
        [name]()
        .values.find(([year]) => year === 1990)[1];
    expect(in1990("mean")).to.be.closeTo(181.797857, 5e-7);
    expect(in1990("sum")).to.be.closeTo(35_632.38, 0.005);
    const [, mean, std] = frame.describe()[POWER].values;
    expect(mean).to.be.closeTo(248.790045, 5e-7);
    expect(std).to.be.closeTo(1187.831053, 5e-7);
    expect(frame.sortValues(POWER, { ascending: false })[POWER].values[0]).to.equal(15_807.79);
  });

  it("compare a gap as false, but for ne", () => {
    const series = new (danfo().Series)([1, null, 3]);
    expect(
      ["lt", "le", "gt", "ge", "eq", "ne"].map((name) =>
        series[name](3).values.map(Number).join(""),
      ),
    ).to.eql(["100", "101", "000", "001", "001", "110"]);
    expect(makeFrame([{ a: 1, b: null }]).lt(2).values).to.eql([[true, false]]);
  });

  it("sort gaps last either way, and query what was sorted", () => {
    fc.assert(
      fc.property(
        fc.array(fc.option(fc.integer()), { minLength: 1 }),
        fc.boolean(),
        (values, ascending) => {
          const known = values
            .filter((value) => value !== null)
            .sort((a, b) => (ascending ? a - b : b - a));
          const sorted = frameOf(values).sortValues("v", { ascending });
          expect(sorted.v.values).to.eql([
            ...known,
            ...Array(values.length - known.length).fill(NaN),
          ]);
          expect(frameOf(values).v.sortValues({ ascending }).values).to.eql(sorted.v.values);
          expect(sorted.query(sorted.v.gt(0)).values.map((row) => row[2])).to.eql(
            known.filter((value) => value > 0),
          );
        },
      ),
    );
  });

  it("describe and aggregate what is there", () => {
    expect(gappy().describe().v.values).to.eql([3, 4, 3, 1, 4, 7, 9]);
    expect(gappy().v.describe().values).to.eql([3, 4, 3, 1, 4, 7, 9]);
    const numbers = gappy().loc({ columns: ["id", "v"] });
    expect([numbers.mean({ axis: 0 }).values, numbers.sum().values]).to.eql([
      [2, 4],
      [4, 1, 3, 3, 11],
    ]);
    const byGroup = (name) =>
      gappy()
        .groupby(["group"])
        .col(["v"])
        [name]()
        .values.map(([, value]) => value);
    expect(["count", "sum", "mean", "min", "max", "std"].map(byGroup)).to.eql([
      [3, 0],
      [12, 0],
      [4, NaN],
      [1, NaN],
      [7, NaN],
      [3, NaN],
    ]);
    expect(byGroup("cumSum")).to.eql([4, NaN, 5, NaN, 12]);
    expect(gappy().groupby(["v"]).col(["id"]).count().shape[0]).to.equal(3);
  });

  it("carry gaps through arithmetic, in 64 bits", () => {
    expect(gappy().v.add(0.1).values).to.eql([4.1, NaN, 1.1, NaN, 7.1]);
    expect(gappy().v.cumSum().values).to.eql([4, NaN, 5, NaN, 12]);
    const frame = makeFrame([
      { a: 16_777_217, b: null },
      { a: 2, b: 3 },
    ]);
    expect(frame.sub(frame.mul(2)).values).to.eql([
      [-16_777_217, NaN],
      [-2, -3],
    ]);
    expect(frame.diff(1, { axis: 0 }).values).to.eql([
      [NaN, NaN],
      [-16_777_215, NaN],
    ]);
    expect(frame.pctChange(1).values).to.eql([
      [NaN, NaN],
      [NaN, 0.5],
    ]);
    expect(frame.cumMax({ axis: 0 }).values).to.eql([
      [16_777_217, NaN],
      [16_777_217, 3],
    ]);
    expect(frame.div([1, 2], { axis: 0 }).pow(2).values[1]).to.eql([1, 2.25]);
  });

  it("count, find and drop around gaps", () => {
    const { v } = gappy();
    expect([v.nUnique(), v.valueCounts().values, v.argMin(), v.argMax()]).to.eql([
      3,
      [1, 1, 1],
      2,
      4,
    ]);
    expect(gappy().dropNa({ axis: 0 }).columns).to.eql(["id", "group"]);
    expect(gappy().dropNa().shape[0]).to.equal(3);
  });

  it("change in place only when asked", () => {
    const frame = gappy();
    expect(frame.fillNa([0], { columns: ["v"] }).v.values).to.eql([4, 0, 1, 0, 7]);
    expect(frame.addColumn("id", [9, 9, 9, 9, 9]).id.sum()).to.equal(45);
    expect(frame.asType("id", "string").id.values[0]).to.equal("0");
    expect(danfo().concat({ dfList: [frame, frame], axis: 0 }).shape).to.eql([10, 3]);
    frame.copy().addColumn("id", [9, 9, 9, 9, 9], { inplace: true });
    expect([frame.values, frame.v.values, frame.dtypes]).to.eql([
      gappy().values,
      gappy().v.values,
      gappy().dtypes,
    ]);
    frame.sortValues("v", { inplace: true });
    expect(frame.id.values).to.eql([2, 0, 4, 1, 3]);
  });

  it("refuse what would be silently wrong", () => {
    expect(() => gappy().query([true])).to.throw("The condition has 1 values");
    expect(() => gappy().v.add([1])).to.throw("differ in length");
    expect(() => gappy().mean()).to.throw('column "group" is text');
    expect(() => gappy().group.sum()).to.throw("is text");
    expect(() => gappy().groupby(["nope"])).to.throw('no column "nope"');
    expect(() => gappy().loc({ columns: ["nope"] })).to.throw('no column "nope"');
  });

  it("still load Danfo's slow parts when they are used", () => {
    const { Series } = danfo();
    expect(new Series([1, 2, 2]).mode()).to.eql([2]);
    expect(new Series(new Series([1, 2]).tensor).values).to.eql([1, 2]);
    expect(gappy().head(1).toJSON()).to.eql([{ id: 0, group: "even", v: 4 }]);
  });
});
