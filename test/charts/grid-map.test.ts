import { expect } from "chai";
import { facet, globeRect, gridMap } from "climate-lab";
import { madeUpGrid } from "../grids/made-up";

const steps = (from, step, count) => Array.from({ length: count }, (_, i) => from + step * i);
const barOf = ({ layout }) => layout.coloraxis.colorbar.title.text;

describe("a map of a grid", () => {
  // The middles of 2000 and 2001. The second year is 1 warmer in the south and 3 in the north.
  const twoYears = () =>
    madeUpGrid({
      lat: [45, -45],
      lon: [90, 270],
      time: [182, 547],
      attributes: { units: "K", long_name: "Air <b>" },
      value: (lat, lon, step) => lon + (lat > 0 ? 10 + 3 * step : step),
    });

  it("puts each cell between its edges, from the south-west", async () => {
    const map = gridMap(await twoYears(), { time: 2000 });
    expect(map.data[0]).to.deep.include({
      x: [-180, 0, 180],
      y: [-90, 0, 90],
      z: [
        [270, 90],
        [280, 100],
      ],
    });
    expect(barOf(map)).to.equal("Air &lt;b&gt; (K), 2000");
    expect(map.layout.title.subtitle.text).to.include("made up.nc");
  });

  it("centres a change on 0, and says where max cuts it", async () => {
    const [grid, change] = [await twoYears(), { time: 2000, minus: 2001 }];
    const { data, layout } = gridMap(grid, change);
    expect(data[0].z.flat()).to.eql([-1, -1, -3, -3]);
    expect(layout.coloraxis).to.include({ cmin: -3, cmax: 3 });
    expect(barOf(gridMap(grid, { ...change, max: 2, label: "Change" }))).to.equal(
      "Change, 2000 minus 2001 (darkest: ±2 or more)",
    );
  });

  it("shares a colour scale between periods, but not with a change", async () => {
    const grid = await twoYears();
    const [then, now] = [2000, 2001].map((time) => gridMap(grid, { time }));
    const { layout } = facet([then, now]);
    expect(layout.coloraxis).to.include({ cmin: 90, cmax: 283 });
    expect(layout.annotations.map(({ text }) => text)).to.eql(["2000", "2001"]);
    const change = gridMap(grid, { time: 2001, minus: 2000 });
    expect(facet([now, change]).layout.coloraxis2).to.include({ cmin: -3, cmax: 3 });
  });

  describe("over a place", () => {
    const globe = () =>
      madeUpGrid({ lat: steps(-85, 10, 18), lon: steps(5, 10, 36), value: (lat, lon) => lon });

    it("has only the cells round it, and takes its colours from them", async () => {
      const { data, layout } = gridMap(await globe(), { over: globeRect(2, 8, 22, 28) });
      // The view is 1.3 times as high, and half as wide again as that: 19.15° to 30.85°.
      expect(data[0]).to.deep.include({ x: [10, 20, 30, 40], y: [0, 10], z: [[15, 25, 35]] });
      expect(layout.coloraxis).to.include({ cmin: 15, cmax: 35 });
      expect(data.at(-1)).to.deep.include({
        x: [22, 28, 28, 22, 22, null],
        y: [2, 2, 8, 8, 2, null],
      });
    });

    it("shows a country on the date line in one piece", async () => {
      const { data, layout } = gridMap(await globe(), { over: "Fiji" });
      const [west, east] = layout.xaxis.range;
      expect(data[0].x.map(Math.abs)).to.include(180);
      expect(data[0].z[0]).to.include.members([175, 185]);
      expect(east - west).to.be.below(40);
      expect(layout.xaxis.labelalias).to.include({ "185°": "−175°" });
      expect(data.at(-1).x.filter((lon) => lon !== null && (lon < west || lon > east))).to.eql([]);
    });

    it("leaves blank the longitudes that the grid lacks", async () => {
      const grid = await madeUpGrid({ lat: [0, 10], lon: steps(15, 10, 34), value: () => 1 });
      const { x, z } = gridMap(grid, { over: globeRect(0, 5, -12, 12) }).data[0];
      expect([x, z[0]]).to.eql([
        [-20, -10, 10, 20],
        [1, null, 1],
      ]);
    });

    it("refuses a place that is unknown, or far from the grid", async () => {
      const grid = await madeUpGrid({ lat: [-40, -10], lon: [175, 185] });
      expect(() => gridMap(grid, { over: "Kenya" })).to.throw('does not reach "Kenya"');
      expect(() => gridMap(grid, { over: "Kenia" })).to.throw("Kenya");
      expect(() => gridMap(grid, { over: [0, 5] })).to.throw("over must be");
    });
  });

  it("has coasts on both sides of the date line, and none far outside", async () => {
    const { x, y } = gridMap(await madeUpGrid({ lat: [-40, -10], lon: [175, 185] })).data[1];
    const passes = (lon, lat) => x.some((at, i) => Math.hypot(at - lon, y[i] - lat) < 0.5);
    // Wellington, and Apia at 171.8° west.
    expect([passes(174.8, -41.3), passes(188.2, -13.8)]).to.eql([true, true]);
    expect(x.filter((at) => at !== null && Math.abs(at - 180) > 12)).to.eql([]);
  });

  it("joins the cells of a fine grid, without the missing ones", async () => {
    const value = (lat, lon) => (lon < 1 && lat < 0 ? NaN : lon);
    const grid = await madeUpGrid({ lat: steps(-20, 0.1, 400), lon: steps(0.5, 0.5, 320), value });
    const { data, layout } = gridMap(grid);
    expect([data[0].z.length, data[0].z[0].length]).to.eql([200, 160]);
    expect([data[0].z[0][0], data[0].z[199][0], data[0].z[0][1]]).to.eql([1, 0.75, 1.75]);
    expect(layout.title.subtitle.text).to.include("mean of 2 × 2 cells");
  });

  it("names what is wrong", async () => {
    const [grid, empty] = [await twoYears(), await madeUpGrid({ value: () => NaN })];
    expect(() => gridMap(grid, { tim: 2000 })).to.throw('"time"');
    expect(() => gridMap(grid, { colors: ["red"] })).to.throw("two colours or more");
    expect(() => gridMap(grid, { max: 5 })).to.throw("above the lowest value");
    expect(() => gridMap(empty)).to.throw("Every cell of the grid is missing");
    expect(() => gridMap({})).to.throw("readGrid");
  });
});
