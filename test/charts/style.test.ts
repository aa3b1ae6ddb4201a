import { expect } from "chai";
import {
  areaChart,
  barChart,
  facet,
  fanChart,
  figure,
  histogram,
  lineChart,
  loadEmissions,
  makeFrame,
  runCountries,
  runPathway,
  scatterChart,
  toFrame,
  worldMap,
  calibratedMembers,
} from "climate-lab";
import { syntheticFile } from "../support/files";

const members = () => calibratedMembers().slice(0, 5);

describe("the charts' style", () => {
  it("is shared by figure, which takes titles as plain strings and changes nothing that it is given", () => {
    const layout = Object.freeze({
      title: "A <b>",
      xaxis: Object.freeze({ title: "Year" }),
      height: 200,
    });
    const chart = figure([{ marker: { colorbar: { title: "°C" } } }], layout);
    const line = lineChart(makeFrame([{ a: 1 }]), { x: "a", y: "a" });
    expect([
      chart.layout.title.text,
      chart.layout.xaxis.title,
      chart.data[0].marker.colorbar.title,
      chart.layout.height,
    ]).to.eql(["A &lt;b&gt;", { text: "Year" }, { text: "°C" }, 200]);
    expect([chart.layout.font, chart.layout.template]).to.eql([
      line.layout.font,
      line.layout.template,
    ]);
    expect(figure([], { title: { text: "CO<sub>2</sub>", x: 0.5 } }).layout.title).to.include({
      text: "CO<sub>2</sub>",
      x: 0.5,
    });
  });

  it("credits the data's source unasked, and says that it is synthetic", async () => {
    const { rows } = await loadEmissions(syntheticFile);
    const frame = toFrame(rows).head(3);
    const [x, y] = ["year", "energy_co2_emissions"];
    const charts = [
      ...[lineChart, areaChart, barChart, scatterChart].map((draw) => draw(frame, { x, y })),
      histogram(frame, { x }),
      worldMap(toFrame(rows), { value: y }),
      facet(frame, x, (part) => lineChart(part, { x, y })),
      figure([{ x: frame.column(x), y: frame.column(y) }]),
      fanChart({ Run: runCountries(rows, { members: members() }) }),
    ];
    charts.forEach(({ layout }, i) =>
      expect(layout.title.subtitle.text, `chart ${i}`).to.match(/^Source: [^<]*synthetic/),
    );
    expect(lineChart(frame, { x, y, source: "mine" }).layout.title.subtitle.text).to.equal(
      "Source: mine",
    );
  });

  it("puts a limit's label on its line, on a log scale too", () => {
    const frame = makeFrame([{ a: 1 }]);
    const [flat, log] = [false, true].map(
      (log) => lineChart(frame, { x: "a", y: "a", log, limits: { Cap: 100 } }).layout,
    );
    expect([
      flat.annotations[0].y,
      flat.annotations[0].yanchor,
      log.annotations[0].y,
      log.shapes[0].y0,
    ]).to.eql([100, "middle", 2, 100]);
  });

  it("names a fan chart's lines at their ends, and shades only the outer two of five", () => {
    const names = ["ssp245", "ssp119", "ssp585", "ssp126", "ssp370"] as const;
    const { data, layout } = fanChart(
      Object.fromEntries(names.map((name) => [name, runPathway(name)])),
    );
    expect(data.filter(({ fill }) => fill).map(({ name }) => name)).to.eql(["ssp119", "ssp585"]);
    for (const { name, y } of data.slice(2))
      expect(layout.annotations.find(({ text }) => text === name).y).to.equal(y.at(-1));
  });

  it("draws several quantities of a projection as panels, over the same years", async () => {
    const run = runCountries((await loadEmissions(syntheticFile)).rows, { members: members() });
    const { data, layout } = fanChart({ Run: run }, { y: ["emissions", "warming"], from: 2000 });
    expect(data.map(({ yaxis }) => yaxis)).to.eql(["y", "y2", "y2"]);
    expect(data[0].y[0]).to.equal(run.worldEmissions.column("total").iat(0) / 1000);
    expect([layout.xaxis.range, layout.yaxis2.matches]).to.eql([[2000, 2100], undefined]);
    expect(() => fanChart({ Path: runPathway("ssp245") }, { y: "emissions" })).to.throw(
      '"Path" has no emissions',
    );
  });
});
