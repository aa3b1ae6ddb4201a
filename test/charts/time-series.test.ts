import { expect } from "chai";
import {
  areaChart,
  barChart,
  boxChart,
  facet,
  figure,
  heatMap,
  histogram,
  lineChart,
  makeFrame,
  readFrame,
  scatterChart,
  stripesChart,
  toDatetime,
} from "climate-lab";
import fc from "fast-check";
import { newFile } from "../support/files";

const table = (text) => readFrame(newFile(text));
const over = (xs, ys = xs.map((_, i) => i)) => makeFrame(xs.map((x, i) => ({ x, y: ys[i] })));
const xy = { x: "x", y: "y" };
const notesOf = ({ layout }) =>
  layout.title.subtitle.text.split("<br>").filter((note) => note && !note.startsWith("Source"));
const namesOf = ({ data }) => data.map(({ name }) => name);

describe("dates along x", () => {
  it("are drawn in order, from any form that toDatetime reads", () => {
    for (const [given, drawn] of [
      [
        [20170101, 20161231],
        ["2016-12-31", "2017-01-01"],
      ],
      [
        [185002, 185001],
        ["1850-01-01", "1850-02-01"],
      ],
      [
        ["20000101 13:00", "20000101 00:00"],
        ["2000-01-01 00:00:00", "2000-01-01 13:00:00"],
      ],
      [
        ["01/03/2020", "29/02/2020"],
        ["2020-02-29", "2020-03-01"],
      ],
    ]) {
      for (const draw of [lineChart, areaChart])
        expect(draw(over(given), xy).data[0]).to.deep.include({ x: drawn, y: [1, 0] });
      expect(scatterChart(over(given), xy).data[0].x).to.eql(drawn.toReversed());
    }
  });

  it("leave years, amounts, names and ISO dates as they are", () => {
    for (const xs of [
      [1990, 2020],
      [20170101, 38_000_000],
      [20179999, 21_500_000],
      ["May", "April"],
      ["2013-09", "2013-10"],
    ]) {
      const chart = lineChart(over(xs), xy);
      expect([chart.data[0].x, notesOf(chart)]).to.eql([xs, []]);
    }
  });

  it("get a note where they were guessed, or are impossible", () => {
    const notesFor = (xs) => notesOf(lineChart(over(xs), xy)).join("\n");
    expect(notesFor([20170101])).to.equal("x is drawn as dates: 20170101 is 2017-01-01");
    expect(notesFor(["01/02/2020"])).to.contain("is 2020-01-02, month first");
    expect(notesFor(["2099-02-28", "2099-02-30", "2099-03-01"])).to.match(
      /such as "2099-02-30"\n1 row left out/,
    );
  });

  it("are asked for where a year repeats for each month", () => {
    const months = table("Year,Month,site,v\n2000,1,a,1\n2000,2,a,2\n");
    const options = { x: "Year", y: "v" };
    expect(notesOf(lineChart(months, options))[0])
      .to.contain("toDatetime")
      .and.not.contain('"by"');
    for (const draw of [areaChart, stripesChart])
      expect(() => draw(months, options)).to.throw("toDatetime");
    const sites = table("Year,Month,site,v\n2000,1,a,1\n2000,1,b,2\n");
    expect(notesOf(lineChart(sites, options))[0]).to.contain('"by"');
  });

  it("can be made from short headers, but HR beside a full one is not the hour", () => {
    expect(toDatetime(table("YEAR,MO,DY,HR\n2020,2,29,13\n")).values).to.eql([
      "2020-02-29 13:00:00",
    ]);
    expect(toDatetime(table("year,month,day,HR\n2020,2,29,85\n")).values).to.eql(["2020-02-29"]);
  });

  it("have a trend for each year", () => {
    const frame = over(["2004-01-01", "2000-01-01", "2001-01-01", "2005-01-01"], [9, 1, 3, null]);
    for (const draw of [lineChart, scatterChart]) {
      const chart = draw(frame, { ...xy, trend: true });
      expect(chart.data[1].x).to.eql(["2000-01-01", "2004-01-01"]);
      [1, 9].forEach((y, i) => expect(chart.data[1].y[i]).to.be.closeTo(y, 1e-9));
      expect(notesOf(chart)[0]).to.match(/^Trend: slope 2(\.00)? a year, r² 1.00$/);
      expect(() => draw(over(["a", "b"]), { ...xy, trend: true })).to.throw("a number or a date");
    }
  });
});

describe("a line chart", () => {
  it("breaks its band where an edge is missing", () => {
    const frame = table("x,y,lo,hi\n1,2,1,3\n2,3,2,4\n3,4,,5\n4,5,4,6\n");
    const band = lineChart(frame, { ...xy, band: ["lo", "hi"] }).data.find(({ fill }) => fill);
    expect(band.x).to.eql([1, 2, 2, 1, null, 4, 4]);
    expect(band.y).to.eql([3, 4, 2, 1, null, 6, 4]);
    expect(() => lineChart(frame, { ...xy, band: ["lo"] })).to.throw("two columns");
  });

  it("puts marks where the axis has them, in every panel", () => {
    const placed = (xs, at, more = {}) =>
      lineChart(over(xs), { ...xy, marks: { Here: at }, ...more }).layout.shapes.map(
        ({ x0, xref }) => `${xref} ${x0}`,
      );
    const dates = ["2015-01-01", "2016-01-01"];
    expect(placed(dates, 2015)).to.eql(["x 2015-01-01"]);
    expect(placed(dates, 2016.5)).to.eql(["x 2016-07-02"]);
    expect(placed(dates, 20151212, { facet: "y" })).to.eql(["x 2015-12-12", "x2 2015-12-12"]);
    expect(placed([2015, 2020], "2016-07-02")).to.eql(["x 2016.5"]);
    expect(placed(["May", "June"], "June")).to.eql(["x June"]);
    expect(() => placed(["May", "June"], 2015)).to.throw('The mark "Here"');
    expect(() => placed(dates, "2015-02-30")).to.throw('The mark "Here"');
  });

  it("keeps a mark's label clear of the line", () => {
    const { layout } = lineChart(over([1, 2, 3, 4]), { ...xy, marks: { Low: 1, High: 4 } });
    expect(layout.annotations.map(({ yanchor }) => yanchor)).to.eql(["top", "bottom"]);
  });

  it("draws a series against its labels, with its source", () => {
    const frame = readFrame(newFile("year,v\n2001,5\n2000,4\n"), { source: "Mine" });
    const series = frame.setIndex({ column: "year" }).column("v");
    const { data, layout } = lineChart(series);
    expect(data[0]).to.deep.include({ x: [2000, 2001], y: [4, 5] });
    expect([layout.xaxis.title.text, layout.yaxis.title.text]).to.eql(["year", "v"]);
    expect(layout.title.subtitle.text).to.equal("Source: Mine");
    expect(() => lineChart(series, { x: "year" })).to.throw("pass the frame");
  });

  it("names a wide table's lines by the text that tells them apart", () => {
    const named = (text, options = {}) => namesOf(lineChart(table(text), options));
    expect(named("Region,Scenario,2020\nWorld,Low,1\nWorld,High,2\n")).to.eql(["Low", "High"]);
    expect(named("Area,Place,2020\n104,Kenya,1\n105,Mali,2\n")).to.eql(["Kenya", "Mali"]);
    expect(named("Id,Place,2020\n104,Kenya,1\n")).to.eql(["Kenya"]);
    expect(named("Code,Country,2020\nKEN,Kenya,1\nMLI,Mali,2\n")).to.eql(["Kenya", "Mali"]);
    const crossed = "Model,Run,2020\nA,low,1\nA,high,2\nB,low,3\n";
    expect(named(crossed)).to.eql(["A, low", "A, high", "B, low"]);
    expect(named(crossed, { facet: "Model" })).to.eql(["low", "high", "low"]);
  });
});

describe("several columns", () => {
  const frame = table("site,a,b\nx,1,10\ny,2,\nx,3,30\n");

  it("get a box, a colour or a set of bars each", () => {
    const both = ["a", "b"];
    const valuesOf = ({ data }, key) => data.map((trace) => [trace.name, ...trace[key]].join());
    const known = ["a,1,2,3", "b,10,30"];
    expect(valuesOf(boxChart(frame, { y: both }), "y")).to.eql(known);
    expect(valuesOf(scatterChart(frame, { x: "a", y: both }), "y")).to.eql(known);
    expect(valuesOf(barChart(frame, { x: "site", y: both }), "x")).to.eql(["a,1,2,3", "b,10,,30"]);
    const counts = histogram(frame, { x: both });
    expect(valuesOf(counts, "x")).to.eql(known);
    expect(counts.layout.barmode).to.equal("overlay");
    expect(counts.data[0].xbins).to.eql(counts.data[1].xbins);
    expect(notesOf(counts)).to.eql(["1 point left out: a value is missing"]);
  });

  it("cannot be none, or have one bar highlighted", () => {
    expect(() => boxChart(frame, { y: [] })).to.throw("a column's name, or several");
    expect(() => barChart(frame, { x: "site", y: ["a", "b"], highlight: "x" })).to.throw('one "y"');
  });
});

describe("a box chart", () => {
  it("has numbered groups in order, at the same places in every panel", () => {
    const frame = table("month,site,v\n10,a,1\n2,b,2\n2,a,3\n");
    const chart = boxChart(frame, { y: "v", by: "month", facet: "site" });
    expect(namesOf(chart)).to.eql(["2", "10", "2"]);
    expect(chart.layout.xaxis2).to.deep.include({ type: "category", categoryarray: ["2", "10"] });
  });
});

describe("a heat map", () => {
  it("names its rows by the first column, and leaves out text", () => {
    const chart = heatMap(table("Year,Jan,Feb,Flag\n1990,-1,3,a\n2000,,2,b\n"));
    expect(chart.data[0]).to.deep.include({ x: ["Jan", "Feb"], y: ["1990", "2000"] });
    expect(chart.data[0].z.flat()).to.eql([-1, 3, null, 2]);
    expect(chart.layout.coloraxis).to.include({ cmin: -3, cmax: 3 });
    expect(notesOf(chart)).to.eql(["Columns of text left out: Flag"]);
  });

  it("takes a column for each year, and no code for a value", () => {
    const { data, layout } = heatMap(table("Id,Country,2001,2000\n104,Kenya,2,1\n105,Mali,4,3\n"));
    expect(data[0]).to.deep.include({ x: ["2000", "2001"], y: ["Kenya", "Mali"] });
    expect(data[0].z.flat()).to.eql([1, 2, 3, 4]);
    expect(layout.coloraxis).to.include({ cmin: 1, cmax: 4 });
  });

  it("refuses a long table, and one without numbers", () => {
    expect(() => heatMap(table("year,month,v\n1,1,1\n1,2,1\n"))).to.throw("pivot");
    expect(() => heatMap(makeFrame([{ a: "x", b: "y" }]))).to.throw("no numbers");
  });
});

describe("stripes", () => {
  const stripes = (xs, ys, more = {}) => stripesChart(over(xs, ys), { ...xy, ...more });

  it("count all of the reference period's last year, on a symmetric scale", () => {
    for (const xs of [
      [2000.1, 2000.5, 2000.9, 2001.3],
      ["2000-01-01", "2000-06-01", "2000-11-01", "2001-04-01"],
    ]) {
      const { data, layout } = stripes(xs, [1, 2, 6, 13], { reference: [2000, 2000] });
      expect(data[0].z).to.eql([[-2, -1, 3, 10]]);
      expect(layout.coloraxis).to.include({ cmin: -10, cmax: 10 });
    }
  });

  it("never spread over years that are absent", () => {
    const years = fc.uniqueArray(fc.integer({ min: 1853, max: 1870 }), { maxLength: 2 });
    const property = fc.property(years, (later) => {
      const given = [1850, 1851, 1852, ...later];
      const [{ x, z }] = stripes(given, given).data;
      const drawn = [...x.keys()].filter((i) => z[0][i] !== null);
      expect(drawn.map((i) => x[i])).to.eql(given.toSorted());
      for (const i of drawn)
        expect([x[i] - (x[i - 1] ?? x[i] - 1), (x[i + 1] ?? x[i] + 1) - x[i]]).to.eql([1, 1]);
    });
    fc.assert(property, { seed: 1, numRuns: 50 });
  });

  it("say when the reference period is not covered", () => {
    const about = (reference) => stripes([2000, 2001], [1, 2], { reference });
    expect(notesOf(about([2000, 2001]))).to.have.length(1);
    expect(notesOf(about([1990, 2001]))[1]).to.contain("only part of that period");
    expect(() => about([1961, 1990])).to.throw("The values run from 2000 to 2001");
    expect(() => about(1990)).to.throw("a first and a last year");
  });

  it("share a scale in panels", () => {
    const frame = table("site,x,y\na,1,0\na,2,2\nb,1,0\nb,2,8\n");
    const { layout } = facet(frame, { by: "site", chart: stripesChart, ...xy });
    expect(layout.coloraxis).to.include({ cmin: -4, cmax: 4 });
  });
});

describe("a note that changed values", () => {
  it("is under each chart of that column, once", () => {
    const frame = table("country,x,y,z\nPeru,2000,1,1\nPeru,2001,***,2\nPeru,2002,3,3\n");
    const line = lineChart(frame, xy);
    const charts = [
      line,
      ...[areaChart, barChart, scatterChart, stripesChart].map((draw) => draw(frame, xy)),
      lineChart(frame.column("y")),
      lineChart(frame, { ...xy, facet: "z" }),
      histogram(frame, { x: "y" }),
      boxChart(frame, { y: "y" }),
      heatMap(frame, { y: "x" }),
      facet([line, line]),
      figure([{ y: frame.column("y") }]),
    ];
    const ofFile = (chart) => notesOf(chart).filter((note) => note.includes("***"));
    charts.forEach((chart, i) =>
      expect(ofFile(chart), `chart ${i}`).to.eql([
        'In the file, 1 value of "***" in y was read as missing',
      ]),
    );
    expect(ofFile(lineChart(frame, { x: "x", y: "z" }))).to.eql([]);
  });
});
