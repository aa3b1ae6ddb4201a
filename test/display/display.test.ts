import { expect } from "chai";
import { figure, makeFrame, runPathway } from "climate-lab";
import { bundleOf } from "../../dist/display/bundle-of";

const lines = (value, maxRows) =>
  bundleOf(value, maxRows)
    ["text/plain"].split("\n")
    .map((line) => line.trim().replace(/ +/g, " "));

describe("displays", () => {
  it("show a long table's head, tail and size", () => {
    const frame = makeFrame(Array.from({ length: 1000 }, (_, n) => ({ n })));
    expect(lines(frame).join()).to.equal("n,0,1,2,3,4,…,995,996,997,998,999,1,000 rows × 1 column");
    expect(lines(frame, 1000)).to.have.length(1002);
  });

  it("keep years plain, gaps visible and small values above zero", () => {
    const frame = makeFrame([
      { year: 1990, v: 12345.678 },
      { year: 1991, v: 0.000012 },
      { year: 1992 },
    ]);
    expect(lines(frame).slice(1, 4)).to.eql(["1990 12,345.68", "1991 0.000012", "1992 –"]);
    expect(lines(makeFrame([{ Date: 1958.2027 }]))[1]).to.equal("1958.20");
  });

  it("say what a dash means, and name the labels that a pivot made", () => {
    expect(lines(runPathway("ssp119")).at(-1)).to.include("A dash is a limit that is not crossed");
    const long = makeFrame([
      { year: 1990, name: "A", v: 1 },
      { year: 1991, name: "B", v: 2 },
    ]);
    expect(lines(long.pivot({ index: "year", columns: "name", values: "v" }))).to.eql([
      "year A B",
      "1990 1 –",
      "1991 – 2",
      "2 rows × 2 columns. A dash is a missing value",
    ]);
  });

  it("give a figure Plotly's MIME type, with plain arrays and without the library", () => {
    const bundle = bundleOf(
      figure([{ x: new Float64Array([1, NaN]), y: makeFrame([{ v: 3 }, { v: 4 }]).v }]),
    );
    expect(bundle["application/vnd.plotly.v1+json"].data).to.eql([{ x: [1, null], y: [3, 4] }]);
    expect(bundle["text/html"])
      .to.have.length.below(30_000)
      .and.not.match(/https?:/);
  });

  it("let a value show itself", () => {
    expect(bundleOf({ [Symbol.for("Jupyter.display")]: () => ({ "text/html": "<hr>" }) })).to.eql({
      "text/html": "<hr>",
    });
  });
});
