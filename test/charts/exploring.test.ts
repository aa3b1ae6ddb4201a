import { expect } from "chai";
import {
  areaChart,
  barChart,
  facet,
  fanChart,
  figure,
  histogram,
  lineChart,
  makeFrame,
  runPathway,
  scatterChart,
  toFrame,
  worldMap,
} from "climate-lab";
import fc from "fast-check";
import { realEmissions, TOTAL } from "../support/rows";

const frame = makeFrame([
  { country: "Peru", kind: "coal", year: 2001, v: 3, people: 4 },
  { country: "Peru", kind: "coal", year: 2000, v: 1, people: 1 },
  { country: "Peru", kind: "oil", year: 2000, v: 0, people: 2 },
  { country: "Chile", kind: "oil", year: 2000, v: 10, people: 8 },
  { country: "Chile", kind: "oil", year: 2001, v: null, people: 8 },
]);
const notesOf = ({ layout }) => layout.title.subtitle.text.split("<br>");
const panelsOf = ({ layout }) =>
  layout.annotations.slice(0, layout.meta.panels.keys.length).map(({ text }) => text);

describe("a scatter chart", () => {
  it("has a colour for each group, and dots whose areas share one scale", () => {
    const chart = scatterChart(frame, { x: "year", y: "v", by: "country", size: "people" });
    expect(chart.data.map(({ name, y, marker }) => [name, y, marker.size, marker.sizemode])).to.eql(
      [
        ["Peru", [3, 1, 0], [4, 1, 2], "area"],
        ["Chile", [10], [8], "area"],
      ],
    );
    expect(chart.data[0].marker.sizeref).to.equal(chart.data[1].marker.sizeref);
    expect(notesOf(chart)).to.include("1 row left out: a value is missing");
  });

  it("fits a trend by least squares", () => {
    // By hand: the means are 1 and 2, the slope 3/2, and r² is 9/12.
    const points = makeFrame([
      { x: 0, y: 1 },
      { x: 1, y: 1 },
      { x: 2, y: 4 },
    ]);
    const chart = scatterChart(points, { x: "x", y: "y", trend: true });
    expect([chart.data[1].x, chart.data[1].y]).to.eql([
      [0, 2],
      [0.5, 3.5],
    ]);
    expect(notesOf(chart)).to.eql(["Trend: slope 1.50, r² 0.75"]);
  });

  it("fits a power law on log axes, and counts what they cannot show", () => {
    const squares = makeFrame([0, 1, 10, 100].map((x) => ({ x, y: x * x })));
    const chart = scatterChart(squares, { x: "x", y: "y", log: true, trend: true });
    expect(chart.data[1].y[1]).to.be.closeTo(10_000, 1e-6);
    expect([chart.layout.xaxis.type, chart.layout.yaxis.type]).to.eql(["log", "log"]);
    expect(notesOf(chart)[1]).to.equal("1 row left out: a log axis cannot show 0 or less");
  });

  it("gives each colour's slope", () => {
    const points = makeFrame([0, 1].map((x) => ({ x, a: 2 * x, b: -3 * x })));
    for (const chart of [scatterChart, lineChart]) {
      expect(notesOf(chart(points, { x: "x", y: ["a", "b"], trend: true })).join(" ")).to.match(
        /^a\. Trend: slope 2\b.* b\. Trend: slope [-−]3\b/,
      );
    }
  });

  it("has no trend for a group of one, and refuses a negative size", () => {
    const { data } = scatterChart(frame, { x: "year", y: "v", by: "country", trend: true });
    expect(data.filter(({ mode }) => mode === "lines").map(({ name }) => name)).to.eql(["Peru"]);
    expect(() => scatterChart(makeFrame([{ a: -1 }]), { x: "a", y: "a", size: "a" })).to.throw(
      'column "a" must be 0 or more',
    );
  });
});

describe("an area chart", () => {
  it("stacks on one list of years, with sinks below, and counts the gaps", () => {
    const parts = makeFrame([
      { year: 2001, fuel: 2, forest: -1 },
      { year: 2000, fuel: null, forest: -2 },
    ]);
    const chart = areaChart(parts, { x: "year", y: ["fuel", "forest"] });
    expect(chart.data.map(({ x, y, stackgroup }) => [x, y, stackgroup])).to.eql([
      [[2000, 2001], [null, 2], "above"],
      [[2000, 2001], [-2, -1], "below"],
    ]);
    expect(notesOf(chart)).to.eql(["1 missing value is drawn with no height"]);
  });

  it("splits an area that changes sign between the two sides of the axis", () => {
    const parts = makeFrame([2, -3].map((land, year) => ({ year, fuel: 10, land })));
    const { data } = areaChart(parts, { x: "year", y: ["fuel", "land"] });
    expect(data.map(({ y, stackgroup, showlegend }) => [y, stackgroup, showlegend])).to.eql([
      [[10, 10], "above", undefined],
      [[2, 0], "above", undefined],
      [[0, -3], "below", false],
    ]);
    expect([data[1].customdata, data[2].fillcolor]).to.eql([[2, -3], data[1].fillcolor]);
  });

  it("leaves out an aggregate only beside what it holds", () => {
    const chartOf = (names, more) =>
      areaChart(
        makeFrame(names.map((name) => ({ name, year: 2020, v: name === "Total" ? 2 : 1 }))),
        {
          x: "year",
          y: "v",
          by: "name",
          ...more,
        },
      );
    const continents = ["Africa", "Asia", "Europe", "North America", "Oceania", "South America"];
    for (const [kept, lost] of [
      [
        ["Peru", "Kenya"],
        ["World", "Africa", "High-income countries"],
      ],
      [continents, ["World", "European Union (27)", "Low-income countries"]],
      [["China", "European Union (27)", "Africa", "Rest of the world"], []],
      [["France"], ["EU27"]],
      [["High income", "Low income"], ["World"]],
      [["World", "International aviation"], []],
      [["Coal", "Other"], ["Total"]],
      [["Total", "Land use"], []],
    ]) {
      const chart = chartOf([...lost, ...kept]);
      expect(chart.data.map(({ name }) => name)).to.eql(kept);
      expect(notesOf(chart)[0].split(": ")[1] ?? "").to.equal(lost.join(", "));
    }
    expect(chartOf(["Peru", "World"], { aggregates: true }).data).to.have.length(2);
  });

  it("adds up to the countries' total on the real file", async function () {
    const all = toFrame((await realEmissions(this)).rows);
    const { data } = areaChart(all, { x: "year", y: TOTAL, by: "country" });
    expect(data.reduce((sum, { y }) => sum + y.at(-1), 0)).to.be.closeTo(32_320.91, 0.01);
  });

  it("counts the rows that have no x, as a line chart does", () => {
    const gappy = makeFrame([2000, null, 2002].map((year) => ({ year, v: 1 })));
    for (const chart of [areaChart, lineChart])
      expect(notesOf(chart(gappy, { x: "year", y: "v" }))).to.eql([
        "1 row left out: year is missing",
      ]);
  });

  it("refuses two values at one x, of which a line chart warns", () => {
    const options = { x: "year", y: "v", by: "country" };
    expect(() => areaChart(frame, options)).to.throw('"Peru" has more than one value at 2000');
    expect(notesOf(lineChart(frame, options))[0]).to.contain("several values at 2000");
    expect(notesOf(lineChart(frame, { x: "year", y: "v" }))[0]).to.contain('the option "by"');
  });
});

describe("a bar chart", () => {
  const bars = (more) => barChart(frame.tail(3), { x: "country", y: "people", ...more });

  it("highlights a bar in the second colour, or says that there is none", () => {
    const colorsOf = (colors) => bars({ highlight: "Peru", colors }).data[0].marker.color;
    expect(colorsOf(["grey", "red"])).to.eql(["red", "grey", "grey"]);
    expect(colorsOf(["grey"])).to.eql(["#e69f00", "grey", "grey"]);
    expect(notesOf(bars({ highlight: "peru" }))).to.eql([
      'There is no bar "peru" to highlight. Did you mean "Peru"?',
    ]);
  });

  it("puts xLabel beside the names", () => {
    expect(bars({ xLabel: "Country" }).layout.yaxis.title.text).to.equal("Country");
  });
});

describe("a histogram", () => {
  it("has bins that hold every value", () => {
    const values = fc.array(
      fc.integer({ min: -1e6, max: 1e6 }).map((n) => n / 100),
      { minLength: 1 },
    );
    const options = fc.constantFrom({}, { bins: 1 }, { bins: 7 }, { binWidth: 25 });
    const property = fc.property(values, options, (list, more) => {
      const [{ xbins }] = histogram(makeFrame(list.map((v) => ({ v }))), { x: "v", ...more }).data;
      expect(Math.min(...list)).to.be.at.least(xbins.start - 1e-9 * xbins.size);
      expect(Math.max(...list)).to.be.below(xbins.end);
    });
    fc.assert(property, { seed: 13 });
  });

  it("names what is wrong with its bins", () => {
    expect(() => histogram(frame, { x: "v", bins: 2.5 })).to.throw("bins must be a whole number");
    expect(() => histogram(frame, { x: "v", bins: 2, binWidth: 1 })).to.throw("not both");
    expect(() => histogram(frame, { x: "v", binWidth: 0.001 })).to.throw("10001 bins");
  });
});

describe("panels", () => {
  const lines = { x: "year", y: "v" };

  it("are the same however they are asked for", () => {
    const charts = [
      lineChart(frame, { ...lines, facet: "country" }),
      facet(frame, { ...lines, by: "country" }),
      facet(frame, { ...lines, facet: "country" }),
      facet(frame, "country", lines),
      facet(frame, "country", lineChart, lines),
      facet(frame, { by: "country", chart: (part) => lineChart(part, lines) }),
      facet(frame, "country", (part) => lineChart(part, lines)),
      facet(frame, { by: "country" }, (part) => lineChart(part, lines)),
    ];
    for (const chart of charts) {
      expect(panelsOf(chart)).to.eql(["Peru", "Chile"]);
      expect(chart.data.map(({ y, yaxis }) => [y, yaxis])).to.eql([
        [[1, 0, 3], "y"],
        [[10, null], "y2"],
      ]);
      expect([chart.layout.xaxis2.matches, chart.layout.yaxis2.matches]).to.eql(["x", "y"]);
    }
  });

  it("give a name one colour and one entry in the legend", () => {
    const options = { ...lines, by: "kind" };
    for (const { data } of [
      lineChart(frame, { ...options, facet: "country" }),
      facet(frame, "country", (part) => lineChart(part, options)),
    ]) {
      expect(data.map(({ name, showlegend }) => [name, showlegend])).to.eql([
        ["coal", true],
        ["oil", true],
        ["oil", false],
      ]);
      expect(data[2].line.color).to.equal(data[1].line.color).and.not.equal(data[0].line.color);
    }
  });

  it("keep the user's colours", () => {
    const colorsOf = (charts) => facet(charts).data.map(({ line }) => line.color);
    const inColors = (y, colors) => lineChart(frame, { x: "year", y, colors });
    expect(colorsOf([inColors("v", ["red"]), inColors("people", ["red"])])).to.eql(["red", "red"]);
    expect(colorsOf([inColors("v", ["red"]), inColors("v", ["tan"])])).to.eql(["red", "tan"]);
    const both = ["red", "tan"];
    expect(colorsOf([inColors("v", both), inColors(["people", "v"], both)])).to.eql([
      "red",
      "tan",
      "red",
    ]);
  });

  it("give a fan's line, band and label one colour", () => {
    const [Low, High] = ["ssp126", "ssp370"].map(runPathway);
    const { data, layout } = facet([
      fanChart({ Low, High }),
      fanChart({ High, Low }, { y: "co2" }),
    ]);
    const colors = [
      ...data.map(({ name, fillcolor, line }) => `${name} ${fillcolor ?? line.color}`),
      ...layout.annotations.flatMap(({ text, font }) =>
        /Low|High/.test(text) ? `${text} ${font.color}` : [],
      ),
    ];
    expect(colors).to.have.length(12);
    expect([...new Set(colors)]).to.eql(["Low #0072b2", "High #e69f00"]);
  });

  it("keep bins that they agree on", () => {
    const chart = histogram(frame, { x: "people", bins: 2 });
    expect(facet([chart, chart]).data[1].xbins).to.eql(chart.data[0].xbins);
  });

  it("share a colour scale only between maps of the same thing", () => {
    const wide = makeFrame([{ country: "Peru", unit: "kt", 1990: 20, 2020: 50, people: 3 }]);
    const [then, now, people] = ["1990", "2020", "people"].map((value) =>
      worldMap(wide, { value }),
    );
    const scalesOf = ({ data, layout }) =>
      data
        .map(({ coloraxis, marker }) => layout[coloraxis ?? marker.coloraxis])
        .map(({ cmax, colorbar }) => `${colorbar.title.text}: ${cmax}`);
    const twice = (...scales) => scales.flatMap((scale) => [scale, scale]);

    expect(scalesOf(facet([then, now]))).to.eql(twice("kt: 50", "kt: 50"));
    expect(panelsOf(facet({ Then: then, "In 2020": now }))).to.eql(["Then, 1990", "In 2020"]);
    expect(scalesOf(facet([then, now], { sameScale: false }))).to.eql(
      twice("kt, 1990: 20", "kt, 2020: 50"),
    );
    expect(scalesOf(facet([now, people]))).to.eql(twice("kt, 2020: 50", "people: 3"));
    const cut = ["1990", "2020"].map((value) => worldMap(wide, { value, max: 30 }));
    expect(new Set(scalesOf(facet(cut)))).to.have.keys("kt (darkest: 30 or more): 30");
  });

  it("lie in rows without overlapping, and may have scales of their own", () => {
    const { layout } = facet(frame, { ...lines, by: "people", columns: 2, sameScale: false });
    expect(layout.xaxis.domain[1]).to.be.below(layout.xaxis2.domain[0]);
    expect(layout.yaxis3.domain[1]).to.be.below(layout.yaxis.domain[0]);
    expect([layout.xaxis2.matches, layout.yaxis2.matches]).to.eql(["x", undefined]);
  });

  it("take other helpers, maps on one colour scale, and charts that are already made", () => {
    expect(facet(frame, { by: "kind", chart: histogram, x: "v" }).data.map(({ x }) => x)).to.eql([
      [3, 1],
      [0, 10],
    ]);
    const maps = facet(frame.iloc({ rows: [0, 3] }), { by: "year", chart: worldMap, value: "v" });
    expect([panelsOf(maps), maps.data[2].geo, maps.layout.coloraxis.cmax]).to.eql([
      ["2000", "2001"],
      "geo2",
      10,
    ]);
    const both = facet([
      lineChart(frame, { ...lines, title: "A < B" }),
      barChart(frame, { x: "kind", y: "people", title: "Bars" }),
    ]);
    expect([panelsOf(both), both.layout.yaxis2.matches]).to.eql([["A &lt; B", "Bars"], undefined]);
  });

  it("draw a figure as the user made or edited it", () => {
    const edited = lineChart(frame, { x: "year", y: "people", source: "Mine" });
    edited.data[0].line.width = 9;
    edited.layout.yaxis.range = [0, 50];
    const own = figure([{ y: [1], name: "Own", line: { color: "#0072b2" } }], { title: "Own" });
    const chart = facet([lineChart(frame, { ...lines, source: "Mine" }), edited, own]);
    expect(chart.data.slice(1).map(({ line, yaxis }) => [line, yaxis])).to.eql([
      [{ color: "#0072b2", width: 9, dash: "solid" }, "y2"],
      [{ color: "#0072b2" }, "y3"],
    ]);
    expect(chart.layout.yaxis2.range).to.eql([0, 50]);
    expect(panelsOf(chart)[2]).to.equal("Own");
    expect(notesOf(chart).filter((note) => note.includes("Mine"))).to.eql(["Source: Mine"]);
  });

  it("share the axes of the user's own figures, unless that would change their bins", () => {
    const own = (trace) => figure([trace], { yaxis: { title: { text: "CO<sub>2</sub>" } } });
    const { layout } = facet([own({ y: [1] }), own({ y: [9] })]);
    expect([layout.xaxis2.matches, layout.yaxis2.matches]).to.eql(["x", "y"]);
    expect(layout.annotations[2].text).to.equal("CO<sub>2</sub>");
    const binned = [1, 5].map((size) => own({ type: "histogram", x: [size], xbins: { size } }));
    expect(facet(binned).layout.xaxis2.matches).to.equal(undefined);
  });

  it("are refused if they would not be drawn whole", () => {
    const many = makeFrame(Array.from({ length: 61 }, (_, i) => ({ year: i, v: i })));
    expect(() => facet(many, { ...lines, by: "v" })).to.throw('Column "v" has 61 values');
    expect(() => facet(frame, "kind", () => 3)).to.throw('The panel "coal" must be a chart');
    const twoAxes = figure([{ y: [400] }, { y: [1], yaxis: "y2" }], {
      yaxis2: { overlaying: "y" },
    });
    expect(() => facet({ A: twoAxes })).to.throw('The panel "A" has a second axis');
    expect(() => facet(frame, lines)).to.throw("by must be the name of the column");
    expect(() =>
      facet({ A: lineChart(frame, lines), B: worldMap(frame.head(1), { value: "v" }) }),
    ).to.throw("all maps");
  });
});
