import { inspect } from "node:util";
import { expect } from "chai";
import { area, globeRect, lineChart, notesOf, readGrid, sampleFile } from "climate-lab";
import fc from "fast-check";
import { range } from "../../src/common/range";
import { readShippedData } from "../../src/common/paths";
import { bundleOf } from "../../src/display/bundle-of";
import { areaOf, outlineOverlap } from "../../src/grids/areas/outline-overlap";
import { outlineOf } from "../../src/grids/areas/outlines";
import { latitudeCells, longitudeCells } from "../../src/grids/field/cells";
import { mapValuesOf } from "../../src/grids/map-values";
import { blocksOf } from "../../src/grids/means/blocks";
import { axis, failureOf, madeUpFile, madeUpGrid, meansOf } from "./made-up";

const steps = (first, step, count) => range(0, count - 1).map((i) => first + i * step);
const LATITUDES = steps(-75, 30, 6);
const meanOf = (grid, over) => meansOf(grid, { over })[0];

describe("a grid's mean", () => {
  it("is the same however the file orders and numbers its cells", async () => {
    const value = (lat, lon) => lat + 10 * Math.sin((lon * Math.PI) / 180);
    const plain = await madeUpGrid({ lat: LATITUDES, lon: steps(-180, 30, 12), value });
    const layouts = [steps(0, 30, 12), steps(0, 30, 13), steps(180, -30, 13), steps(60, 30, 12)];
    const others = await Promise.all(
      layouts.map((lon) => madeUpGrid({ lat: LATITUDES.toReversed(), lon, value })),
    );
    const [latitude, longitude] = [90, 180].map((max) => fc.integer({ min: -max, max }));
    fc.assert(
      fc.property(latitude, latitude, longitude, longitude, (a, b, west, east) => {
        const rect = globeRect(Math.min(a, b), Math.max(a, b), west, east);
        for (const grid of others)
          expect(meanOf(grid, rect)).to.be.closeTo(meanOf(plain, rect), 1e-6);
      }),
      { seed: 26, numRuns: 40 },
    );
    for (const grid of others) {
      expect(meanOf(grid, "Russia")).to.be.closeTo(meanOf(plain, "Russia"), 1e-9);
      expect(mapValuesOf(grid).lonEdges).to.eql([-180, ...steps(-165, 30, 12), 180]);
    }
  });

  it("weighs a cell by its overlap with the rectangle", async () => {
    const grid = await madeUpGrid({ value: (lat, lon) => Number(lat > 0 && lon > 0) });
    const share = area(globeRect(0, 60, 0, 10)) / area(globeRect(-30, 60, -30, 10));
    expect(meanOf(grid, globeRect(-30, 60, -30, 10))).to.be.closeTo(share, 1e-12);
    expect(meanOf(grid, globeRect(47, 47, 8, 8))).to.be.closeTo(1, 1e-12);
  });

  it("takes nothing from a cell that only rounding puts in the rectangle", async () => {
    const lon = [0.05, 0.15, 0.25].map(Math.fround);
    const grid = await madeUpGrid({ lon, value: (_, x) => (x === lon[1] ? NaN : 1) });
    expect(meanOf(grid, globeRect(0, 10, 0.1, 0.2))).to.eql(NaN);
  });

  it("says how much of a region the grid covers, and refuses one that it does not reach", async () => {
    const grid = await madeUpGrid({ lon: [5, 15, 345, 355] });
    expect(notesOf(grid.mean({ over: "Ghana" }))).to.eql([]);
    expect(notesOf(grid.mean({ over: globeRect(0, 10, 0, 80) }))).to.eql([
      "The grid covers 25% of the rectangle. The mean is of that part.",
    ]);
    expect(notesOf(grid.mean())[0]).to.include("11% of the globe");
    expect(() => grid.mean({ over: "JPN" })).to.throw(
      /made up\.nc: the grid does not reach Japan\. .* longitudes -20° to 20°/,
    );
  });

  it("skips missing cells under each kind of marker, and says so", async () => {
    const markers = [
      [-999, { missing_value: "-999.f" }],
      [1e20, { _FillValue: Math.fround(1e20) }],
      [Math.fround(1e20), { missing_value: 1e20 }],
      [9.969209968386869e36, {}],
    ];
    for (const [marker, attributes] of markers) {
      const frame = (
        await madeUpGrid({ attributes, value: (lat) => (lat > 0 ? marker : 3) })
      ).mean();
      expect(frame.values).to.eql([["2000-01-01", 3]]);
      expect(notesOf(frame)).to.eql([
        "Missing cells were skipped. The others cover 50% of the area.",
      ]);
    }
  });

  it("counts values beyond the valid range, and says so", async () => {
    const value = (lat) => (lat > 0 ? 254 : 0);
    const frame = (await madeUpGrid({ attributes: { valid_max: 100 }, value })).mean();
    expect(frame.values[0][1]).to.equal(127);
    expect(notesOf(frame).join()).to.include("such as 254, are outside the file's valid range");
  });

  it("works on a single cell", async () => {
    const grid = await madeUpGrid({ lat: [0], lon: [37], value: () => 7 });
    for (const over of [undefined, "Kenya"]) expect(meanOf(grid, over)).to.be.closeTo(7, 1e-9);
  });

  it("names what is wrong with its options", async () => {
    const grid = await madeUpGrid();
    expect(() => grid.mean({ over: "Kenia" })).to.throw('Did you mean "Kenya"');
    expect(() => grid.mean({ over: [0, 10, 0, 10] })).to.throw("globeRect");
    expect(() => grid.mean({ by: "month" })).to.throw('by must be "year"');
    expect(() => grid.mean({ region: "Kenya" })).to.throw('Unknown option "region"');
  });
});

describe("a converted grid", () => {
  const value = (_lat, lon) => (lon < 10 ? 283.15 : NaN);
  const kelvins = () => madeUpGrid({ lat: [0, 10], lon: [5, 15], value });
  const toCelsius = (kelvin) => kelvin - 273.15;

  it("has the new values and units in means and maps, and leaves the first alone", async () => {
    const grid = await kelvins();
    const celsius = grid.convert(toCelsius, "°C");
    expect(meanOf(celsius)).to.be.closeTo(10, 1e-4);
    expect(mapValuesOf(celsius).values[0][0]).to.be.closeTo(10, 1e-4);
    expect([celsius.units, mapValuesOf(celsius).units]).to.eql(["°C", "°C"]);
    expect(meanOf(celsius.convert((c) => 1.8 * c + 32, "°F"))).to.be.closeTo(50, 1e-4);
    expect(meanOf(grid)).to.be.closeTo(283.15, 1e-4);
  });

  it("keeps missing cells missing", async () => {
    const isWarm = (await kelvins()).convert((kelvin) => (kelvin > 280 ? 1 : 0), "share");
    expect(meanOf(isWarm)).to.equal(1);
  });

  it("names what is wrong with its arguments", async () => {
    const grid = await kelvins();
    expect(() => grid.convert(273.15, "°C")).to.throw("must be a function");
    expect(() => grid.convert(toCelsius)).to.throw("units");
    expect(() => grid.convert(() => {}, "°C").mean()).to.throw("must be a number");
  });
});

describe("the outlines", () => {
  it("cover every country, and are cut into cells with nothing lost", () => {
    const cells = {
      rows: latitudeCells(steps(-80, 20, 9)),
      columns: longitudeCells(steps(0, 20, 18)),
    };
    for (const { code } of readShippedData("countries.json").countries) {
      const { widths, heights, whole } = outlineOverlap(cells, outlineOf(code));
      const sum = widths.reduce((all, row, i) => all + heights[i] * row.reduce((a, b) => a + b), 0);
      expect(sum / whole, code).to.be.closeTo(1, 1e-6);
    }
  });

  it("have the published areas: France without Guiana, Serbia without Kosovo", () => {
    const published = { FRA: 551_695, SRB: 77_474, XKX: 10_887, ZAF: 1_221_037, RUS: 17_098_242 };
    for (const [code, squareKm] of Object.entries(published)) {
      const ours = outlineOf(code).reduce((sum, ring) => sum + areaOf(ring), 0);
      expect((((ours * Math.PI) / 180) * 6371 ** 2) / squareKm, code).to.be.closeTo(1, 0.02);
    }
  });
});

describe("the blocks of a read", () => {
  it("make up the box, fit in memory, and split no chunk that fits", () => {
    const dimension = fc
      .tuple(fc.integer({ min: 1, max: 600 }), fc.nat(), fc.nat(), fc.nat())
      .map(([length, a, b, c]) => {
        const start = a % length;
        return { length, start, count: 1 + (b % (length - start)), chunk: 8 + (c % length) };
      });
    fc.assert(
      fc.property(fc.tuple(dimension, dimension, dimension), (dimensions) => {
        const [shape, start, count, chunk] = ["length", "start", "count", "chunk"].map((key) =>
          dimensions.map((one) => one[key]),
        );
        const size = (lengths) => lengths.reduce((a, b) => a * b);
        const blocks = blocksOf({ shape, chunk }, { start, count });
        expect(blocks.reduce((sum, block) => sum + size(block.count), 0)).to.equal(size(count));
        expect(Math.max(...blocks.map((block) => size(block.count)))).to.be.at.most(2 ** 24);
        const isAligned = (block) =>
          block.start.every((at, d) => at === start[d] || at % chunk[d] === 0);
        if (size(chunk) <= 2 ** 24) expect(blocks.every(isAligned)).to.equal(true);
      }),
      { seed: 26, numRuns: 200 },
    );
  });

  it("give the right means when there are several", async () => {
    const [lat, lon] = [steps(-89.5, 1, 180), steps(0, 1, 360)];
    const grid = await madeUpGrid({ lat, lon, time: range(0, 9), value: (y, _, t) => t + y });
    meansOf(grid).forEach((mean, step) => expect(mean).to.be.closeTo(step, 1e-9));
    expect(mapValuesOf(grid).values[0][0]).to.equal(4.5 - 89.5);
  });
});

describe("choosing what to read", () => {
  const values = Float64Array.from([...Array(4).fill(10), ...Array(4).fill(20)]);
  const path = madeUpFile({
    more: {
      plev: axis("plev", [85000, 50000], { units: "Pa" }),
      ta: { dimensions: ["plev", "lat", "lon"], values, attributes: { long_name: "Air" } },
    },
  });

  it("lists the variables and the levels", async () => {
    const failure = (options) => failureOf(readGrid(path, options));
    expect(await failure()).to.include('several variables: "tas", "ta" (Air). Choose one');
    expect(await failure({ variable: "tass" })).to.include('Did you mean "tas"');
    expect(await failure({ variable: "ta" })).to.include(
      "plev: 85000, 50000 (Pa). Choose one, as in { at: { plev: 85000 } }",
    );
    expect(await failure({ variable: "ta", at: { plev: 850 } })).to.include("one of 85000, 50000");
    expect(await failure({ variable: "ta", at: { level: 1 } })).to.include('levels are: "plev"');
  });

  it("reads one level of a variable with no times", async () => {
    const grid = await readGrid(path, { variable: "ta", at: { plev: 50000 } });
    expect([grid.mean().columns, grid.mean().values]).to.eql([["ta"], [[20]]]);
    expect(() => grid.mean({ by: "year" })).to.throw("no times");
    expect(() => mapValuesOf(grid, { time: 2000 })).to.throw("no times");
  });

  it("refuses a rotated pole, whatever the axes are called", async () => {
    const pole = { dimensions: [], values: Float64Array.of(0) };
    const parts = {
      attributes: { grid_mapping: "pole" },
      more: { pole: { ...pole, attributes: { grid_mapping_name: "rotated_latitude_longitude" } } },
    };
    expect(await failureOf(madeUpGrid(parts))).to.match(/made up\.nc: .* rotated pole/);
  });
});

describe("a map's values", () => {
  const parts = {
    lat: [45, -45],
    lon: [170, -170],
    time: [15, 45, 380, 410],
    value: (lat, lon, step) => lat + lon + [0, 60, 1000, 1000][step],
  };

  it("run from the south-west, across the date line", async () => {
    const map = mapValuesOf(await madeUpGrid(parts), { time: "2000-01" });
    expect(map).to.deep.include({
      latEdges: [-90, 0, 90],
      lonEdges: [160, 180, 200],
      period: "2000-01",
    });
    expect(map.values.map((row) => [...row])).to.eql([
      [125, -215],
      [215, -125],
    ]);
  });

  it("are one period's mean less another's", async () => {
    const map = mapValuesOf(await madeUpGrid(parts), { time: ["2001-01", "2001-02"], minus: 2000 });
    // February has 29 of the 60 days.
    expect(map.values[0][0]).to.be.closeTo(1000 - 29, 1e-9);
    expect(map.period).to.equal("2001-01 to 2001-02 minus 2000");
    expect(map.notes).to.eql(["Some years are not whole: 2000 (2 of 12 times)."]);
  });

  it("refuse a period that the file does not have all of", async () => {
    const grid = await madeUpGrid(parts);
    for (const minus of [[1961, 2000], 2002, "2000-07", [2001, 2000]])
      expect(() => mapValuesOf(grid, { minus })).to.throw(
        /minus must be .*2000-01-16 to 2001-02-14/,
      );
    expect(() => mapValuesOf(grid, { time: "July" })).to.throw("time must be a year");
    expect(() => mapValuesOf(Promise.resolve(grid))).to.throw("await readGrid");
  });
});

describe("the sample grid", () => {
  it("shows itself, and credits its model", async () => {
    const grid = await readGrid(sampleFile("temperature.nc"));
    const text = bundleOf(grid)["text/plain"];
    expect(text).to.match(/tas: Near[^]*K\n[^]*-90° to 90°[^]*1850-07-01 to 2100-07-01, 251 times/);
    expect(inspect(grid)).to.equal(text);
    expect(
      JSON.stringify(lineChart(grid.mean({ by: "year" }), { x: "year", y: "tas" })),
    ).to.include("IPSL-CM6A-LR");
  });
});
