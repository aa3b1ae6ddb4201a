import { expect } from "chai";
import { danfo, makeFrame } from "climate-lab";
import fc from "fast-check";

const numbered = (...values) => makeFrame(values.map((v, id) => ({ id, v })));
const named = (record) =>
  new (danfo().Series)(Object.values(record), { index: Object.keys(record) });

describe("pairing rows", () => {
  it("goes by named labels between tables, with a gap for one that is lacking", () => {
    const difference = named({ b: 20, a: 10, z: 1 }).sub(named({ a: 1, b: 2, c: 3, d: 4 }));
    expect([difference.index, difference.values]).to.eql([
      ["b", "a", "z"],
      [18, 9, NaN],
    ]);
  });

  it("goes by position if named labels repeat, or have none in common", () => {
    expect(named({ a: 1, b: 2 }).add(named({ c: 10, d: 20 })).values).to.eql([11, 22]);
    const repeats = new (danfo().Series)([10, 20], { index: ["b", "b"] });
    expect(named({ a: 1, b: 2 }).add(repeats).values).to.eql([11, 22]);
  });

  it("goes by label within a table, however it was sorted and filtered", () => {
    fc.assert(
      fc.property(fc.array(fc.integer(), { minLength: 1, size: "large" }), (values) => {
        const frame = numbered(...values);
        const part = frame.sortValues("v").query(frame.v.gt(0));
        const ids = frame.sortValues("v", { ascending: false }).id;
        expect(part.addColumn("again", ids).again.values).to.eql(part.id.values);
        expect(part.v.values).to.eql(values.filter((v) => v > 0).sort((a, b) => a - b));
      }),
    );
  });

  it("goes by position between shifted slices, and refuses different lengths", () => {
    const { v } = numbered(1, 3, 7);
    expect(v.iloc(["1:"]).sub(v.iloc([":2"])).values).to.eql([2, 4]);
    expect(() => v.sub(v.head(2))).to.throw("differ in length (3 and 2)");
    expect(() => v.sub(v.iloc([2, 1, 0, 0]))).to.throw("more than once");
  });

  it("keeps every row when columns are put side by side", () => {
    const both = danfo().concat({
      dfList: [named({ a: 1, b: 2 }), named({ c: 3, b: 4 })],
      axis: 1,
    });
    expect(both.index).to.eql(["a", "b", "c"]);
    expect(both.getColumnData).to.eql([
      [1, 2, NaN],
      [NaN, 4, 3],
    ]);
    const { v, id } = numbered(5, 6, 7);
    const longer = danfo().concat({ dfList: [v.tail(1), id], axis: 1 });
    expect([longer.index, longer.v.values]).to.eql([
      [2, 0, 1],
      [7, NaN, NaN],
    ]);
  });

  it("puts what a group's function returns back on the right rows", () => {
    const frame = makeFrame(["b", "a", "b", "a"].map((key, v) => ({ key, v })));
    const runs = frame.groupby("key").apply((group) => group.addColumn("run", group.v.cumSum()));
    expect(frame.addColumn("run", runs.run).run.values).to.eql([0, 1, 2, 4]);
  });

  it("refuses pairings that could only be mistakes", () => {
    const frame = numbered(5, 6);
    expect(() => frame.div(frame.v)).to.throw("Pass { axis: 0 }");
    expect(() => frame.sub(makeFrame([{ a: 1 }, { a: 2 }]))).to.throw("none in common");
    expect(() => frame.query(frame.id)).to.throw("true or false for each row");
    expect(() => frame.v.add(frame)).to.throw("one column");
    expect(() => frame.merge(frame.asType("id", "string"), { on: "id" })).to.throw("as text");
  });
});
