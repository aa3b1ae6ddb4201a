import { expect } from "chai";
import {
  barChart,
  Baseline,
  emissionsChart,
  fanChart,
  figure,
  globeRect,
  lineChart,
  makeFrame,
  observedClimate,
  rangeChart,
  region,
  regionMap,
  runPathway,
  runScenario,
  scenariosChart,
  sweep,
  sweepChart,
  temperatureChart,
  treemap,
  worldMap,
} from "climate-lab";

const frame = makeFrame([
  { country: "Peru", year: 2001, v: null },
  { country: "Peru", year: 2000, v: 1 },
  { country: "Malta", year: 2000, v: 0 },
  { country: "Malta", year: 2001, v: 4 },
  { country: "World", year: 2001, v: 9 },
]);
const solo = (rate, years = 2) =>
  runScenario([{ name: "Solo", policy: () => new Baseline(rate) }], years);

describe("charts", () => {
  it("draw a line for each group, in order and with gaps", () => {
    const { data } = lineChart(frame, { x: "year", y: "v", by: "country" });
    expect(data.map(({ name, x, y }) => [name, x, y])).to.eql([
      ["Peru", [2000, 2001], [1, null]],
      ["Malta", [2000, 2001], [0, 4]],
      ["World", [2001], [9]],
    ]);
    expect(data[0].marker.size).to.eql([7, 0]);
  });

  it("never lose a value to a log scale without a word", () => {
    expect(() => lineChart(frame, { x: "year", y: "v", log: true })).to.throw("above 0, but is 0");
    const { layout } = barChart(frame, { x: "country", y: "v", log: true });
    expect(layout.annotations.map(({ y, text }) => [y, text])).to.eql([
      [0, "no data"],
      [2, "0, which a log scale cannot show"],
    ]);
  });

  it("map countries by year without aggregates, small ones as dots", () => {
    const { frames, layout } = worldMap(frame, { value: "v" });
    expect(frames.map(({ name, data }) => [name, data[0].locations, data[1].marker.color])).to.eql([
      ["2000", ["PER"], [0]],
      ["2001", [], [4]],
    ]);
    expect(layout.coloraxis.cmax).to.equal(4);
    expect(() => worldMap(frame.drop({ columns: ["year"] }), { value: "v" })).to.throw(
      'more than one row for "Malta"',
    );
    expect(() => worldMap(makeFrame([{ country: "Pero", v: 1 }]), { value: "v" })).to.throw(
      '"Peru"',
    );
  });

  it("draw a rectangle eastward across the date line, as one shape", () => {
    const { data } = regionMap([region(globeRect(10, 20, 170, -170), "Across", "ocean")]);
    expect([data.length, Math.min(...data[0].lon), Math.max(...data[0].lon)]).to.eql([1, 170, 190]);
  });

  it("draw runs, with the limit marked", () => {
    const { data, layout } = temperatureChart(solo(11));
    expect([data[0].y, layout.shapes[0].y0]).to.eql([[30, 32.2, 34.2], 100]);
    expect(emissionsChart(solo(11)).data[0].y).to.eql([null, 11, 11]);
    expect(scenariosChart({ A: solo(0), B: solo(11) }).data.map(({ y }) => y[2])).to.eql([
      30, 34.2,
    ]);
    const [averted, failed] = sweepChart(
      sweep({ rate: [0, 10], years: [50] }, ({ rate, years }) => solo(rate, years)),
    ).data;
    expect([averted.z, failed.z]).to.eql([
      [30, null],
      [null, 39],
    ]);
  });

  it("draw spreads", () => {
    const [band, median, observed] = fanChart(
      { Run: runPathway("ssp245") },
      { from: 2000, to: 2001, observed: observedClimate() },
    ).data;
    expect([band.x, median.x, observed.x]).to.eql([
      [2000, 2001, 2001, 2000],
      [2000, 2001],
      [2000, 2001],
    ]);
    expect(median.y[0]).to.be.within(band.y[3], band.y[0]);
    const [whiskers] = rangeChart(makeFrame([{ name: "a", m_p5: 1, m_p50: 2, m_p95: 5 }]), {
      x: "name",
      y: { m: "M" },
    }).data;
    expect([whiskers.x, whiskers.error_x.arrayminus, whiskers.error_x.array]).to.eql([
      [2],
      [1],
      [3],
    ]);
  });

  it("nest boxes, though names repeat", () => {
    const [{ ids, parents, values }] = treemap({ A: { A: 2 }, B: { A: 3 } }).data;
    expect([new Set(ids).size, parents, values]).to.eql([
      4,
      ["", ids[0], "", ids[2]],
      [0, 2, 0, 3],
    ]);
    expect(() => treemap({ A: { B: null } })).to.throw("A.B must be");
  });

  it("escape users' text, and credit the source", () => {
    const chart = barChart(makeFrame([{ name: "<b>", v: 1 }]), {
      x: "name",
      y: "v",
      title: "<i>",
      yLabel: "<u>",
      source: { credit: "synthetic <a>" },
    });
    expect(JSON.stringify(chart)).not.to.match(/<[biua]>/);
    expect(chart.layout.title.subtitle.text).to.equal("Source: synthetic &lt;a&gt;");
  });

  it("name a wrong column, option or argument", () => {
    expect(() => lineChart(frame, { x: "yaer", y: "v" })).to.throw('Did you mean "year"');
    expect(() => lineChart(frame, { x: "year", y: "country" })).to.throw('column "country"');
    expect(() => barChart(frame, { x: "year", y: "v", titel: "" })).to.throw(
      'Unknown option "titel"',
    );
    expect(() => barChart([], { x: "a", y: "b" })).to.throw("a Danfo DataFrame");
    expect(() => figure({})).to.throw("an array of Plotly traces");
  });
});
