/** A program as it was written for version 0.2.0. It is never adapted to a later release. */
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect } from "chai";
import * as first from "climate-lab";
import {
  type Adjustment,
  type Adjustments,
  type AreaChartOptions,
  type CheckOptions,
  type ControlValues,
  type Controls,
  type FacetOptions,
  type FetchFrameOptions,
  type FullProjection,
  type GasEmissions,
  type GasRun,
  type HistogramOptions,
  type LinearFit,
  type PathwayOptions,
  type SaveChartOptions,
  type ScatterChartOptions,
  type SummitGroup,
  areaChart,
  check,
  countryCode,
  facet,
  fetchFrame,
  histogram,
  interact,
  linearFit,
  notesOf,
  phaseIn,
  runGases,
  sampleFile,
  saveChart,
  scatterChart,
  summitGroupOf,
} from "climate-lab";
import { newFile, newFolder } from "../../support/files";

const failureOf = (work: Promise<unknown>) =>
  work.then(
    () => "no failure",
    (error: Error) => error.message,
  );

describe("a program of the second release", () => {
  const table = () =>
    first.makeFrame([
      { country: "Peru", year: 2000, co2: 1, people: 20 },
      { country: "Peru", year: 2001, co2: 3, people: 21 },
      { country: "Chad", year: 2000, co2: 2, people: 8 },
      { country: "Chad", year: 2001, co2: 8, people: 9 },
    ]);

  it("reads files, with every option", () => {
    const options: first.ReadFrameOptions = {
      header: 2,
      names: ["place", "level"],
      separator: ";",
      decimal: ",",
      missing: { level: [-1, "x"] },
      table: 1,
      source: "Credit",
    };
    const frame = first.readFrame(newFile("Title\na;b\nA;1,5\nB;-1\nC;x\n"), options);
    expect([frame.columns, frame.column("level").values]).to.eql([
      ["place", "level"],
      [1.5, NaN, NaN],
    ]);
    const notes: string[] = notesOf(first.readFrame(newFile("# Made up\na,b\n1,2\n")));
    expect([notes.length > 0, notesOf(table())]).to.eql([true, []]);

    const sheet = first.readFrame(sampleFile("climate.xlsx"), { sheet: "Temperature" });
    expect(sheet.columns).to.eql(["Year", "Anomaly"]);
    for (const name of ["co2.txt", "countries.csv"] as const)
      expect(first.readFrame(sampleFile(name)).shape[0]).to.be.above(10);
  });

  it("downloads a table", async () => {
    const server = createServer((_, response) => response.end("a,b\n1,2\n"));
    await once(server.listen(0, "127.0.0.1"), "listening");
    const url = new URL(`http://127.0.0.1:${(server.address() as AddressInfo).port}/a.csv`);
    const seen: number[] = [];
    const options: FetchFrameOptions = {
      maxAgeHours: 0,
      timeoutMs: 60_000,
      text: ["a"],
      onProgress: (bytes) => seen.push(bytes),
    };
    const { env } = process;
    process.env = { ...env, CLIMATE_LAB_OFFLINE: "", XDG_CACHE_HOME: newFolder() };
    try {
      expect([(await fetchFrame(url, options)).values, seen.at(-1)]).to.eql([[["1", 2]], 8]);
    } finally {
      process.env = env;
      server.close();
    }
  });

  it("uses the verbs of a series", () => {
    const series = (...values: (number | null)[]) => new (first.danfo().Series)(values);
    const [whole, holed] = [series(1, 4, 2), series(1, null, 5)];
    const results = [
      [whole.shift(1), [NaN, 1, 4]],
      [whole.diff(), [NaN, 3, -2]],
      [whole.pctChange(1), [NaN, 3, -0.5]],
      [whole.rolling(2, { minPeriods: 1, center: false }).mean(), [1, 2.5, 3]],
      [whole.rank({ ascending: false, method: "dense" }), [3, 1, 2]],
      [whole.isIn([1, 2]).not(), [false, true, false]],
      [whole.between(2, 4), [false, true, true]],
      [whole.clip(2, 3), [2, 3, 2]],
      [whole.where(whole.gt(1), 0), [0, 4, 2]],
      [whole.nLargest(1), [4]],
      [whole.nSmallest(2).sortIndex({ ascending: false }), [2, 1]],
      [series(7, 7, 7, 9).valueCounts({ normalize: true }), [0.75, 0.25]],
      [holed.interpolate(), [1, 3, 5]],
      [holed.ffill(), [1, 1, 5]],
      [holed.bfill(), [1, 5, 5]],
      [holed.notNa(), [true, false, true]],
    ] as const;
    for (const [result, values] of results) expect(result.values).to.eql(values);
    expect([
      whole.quantile(0.5),
      whole.idxMax(),
      whole.idxMin(),
      whole.gt(3).any(),
      whole.gt(3).all(),
      whole.toFrame("n").columns,
    ]).to.eql([2, 1, 0, true, false, ["n"]]);
    expect(whole.corr(whole.mul(-2))).to.be.closeTo(-1, 1e-12);
  });

  it("uses the verbs of a frame and of its groups", () => {
    const frame = table();
    const wide = frame.pivot({ index: "country", columns: "year", values: "co2" });
    expect([wide.index, wide.columns, wide.values.flat()]).to.eql([
      ["Chad", "Peru"],
      ["2000", "2001"],
      [2, 8, 1, 3],
    ]);
    const long = wide.melt({ valueVars: ["2000", "2001"], varName: "year", valueName: "co2" });
    const seats = first.makeFrame([{ country: "Peru", seat: 7 }]);
    expect([
      long.column("co2").sum(),
      frame.merge(seats, { on: "country", how: "left" }).dropNa({ subset: "seat" }).shape,
      frame.dropDuplicates({ subset: "country", keep: "last" }).column("co2").values,
      frame.nLargest(1, "co2").column("country").values,
      frame.sortValues(["year", "co2"], { ascending: [true, false] }).column("co2").values,
      first.danfo().concat({ dfList: [frame, frame], axis: 0 }).shape,
    ]).to.eql([14, [2, 5], [3, 8], ["Chad"], [2, 1, 8, 3], [8, 4]]);

    const groups = frame.groupby("country").col("co2");
    const lastOf = (result: first.DataFrame) => result.values.map((row) => row.at(-1));
    expect([groups.diff(), groups.transform("sum"), groups.rolling(2).sum()].map(lastOf)).to.eql([
      [NaN, 2, NaN, 6],
      [4, 4, 10, 10],
      [NaN, 4, NaN, 10],
    ]);
    expect(groups.median().column("co2_median").values).to.have.members([2, 5]);

    const line = first.makeFrame([0, 2].map((t) => ({ t, v: 2 * t + 1 })));
    const fit: LinearFit = linearFit(line, { x: "t", y: "v" });
    expect([fit.slope, fit.intercept, fit.r2, fit.n]).to.eql([2, 1, 1, 2]);
  });

  it("knows countries", () => {
    const group: SummitGroup = summitGroupOf("Japan");
    expect([countryCode("Korea, Rep."), countryCode("Atlantis"), group]).to.eql([
      "KOR",
      null,
      "Other developed",
    ]);
  });

  it("runs the other gases and the sea", () => {
    const gases: GasEmissions = { ch4Emissions: [1000, 0], n2oEmissions: [0, 0] };
    const run: GasRun = runGases({ ...gases, so2Emissions: [0, 0] });
    expect(run.ch4[0]).to.be.closeTo(1060, 2);
    expect(run).to.include.keys("n2o", "ch4Forcing", "n2oForcing", "so2Forcing");
    const members = first.calibratedMembers().slice(0, 1);
    const drivers: first.Drivers = { emissions: [0, 0], otherForcing: [0, 0], ...gases };
    expect(first.runEnsemble(members, drivers)[0].temperature[1]).to.be.above(0);

    const halved: Adjustment = (year, amount) => amount * (1 - phaseIn(year, 2030, 2040) / 2);
    const adjust: Adjustments = { ch4: halved, n2o: halved, landUse: halved, so2: (_, so2) => so2 };
    const options: PathwayOptions = { adjust };
    const cut: FullProjection = first.runPathway("ssp245", options);
    expect(phaseIn(2026, 2020, 2030)).to.equal(0.6);
    expect(cut.chanceUnder(2.5)).to.be.above(first.runPathway("ssp245").chanceUnder(2.5));
    expect(first.projectPathway("ssp245", options).years.at(-1)).to.equal(2100);
    expect(cut.climate.columns).to.include.members(["ch4", "n2o"]);
    expect(cut.seaLevel.columns).to.include.members(["year", "rise_p17", "rise_p50", "glaciers"]);
    expect(first.fanChart({ cut }, { y: ["seaLevel", "ch4"] }).data).to.have.length.above(1);
  });

  it("starts countries from a table", () => {
    const totals = first.makeFrame([
      { land: "China", when: 2022, co2: 11 },
      { land: "India", when: 2022, co2: 3 },
    ]);
    const { start }: first.CountriesProjection = first.runCountries(totals, {
      columns: { country: "land", year: "when", total: "co2" },
      unit: "Gt",
      eachMember: true,
      members: first.calibratedMembers().slice(0, 2),
      default: (rate, country) => new first.Baseline(country === "China" ? 0 : rate),
    });
    expect(start.column("emissions").values).to.eql([11_000, 3000]);
  });

  it("draws the new charts, with every option", async () => {
    const common = { title: "Finding", source: "Credit", colors: ["#123456", "#654321"] };
    const labels = { xLabel: "Across", yLabel: "Up" };
    const lines = { x: "year", y: "co2" };
    const limits = { Limit: 5 };
    const panels = { facet: "country", columns: 1, sameScale: false };
    const area: AreaChartOptions = { ...common, ...lines, by: "country", aggregates: true, limits };
    const bins: HistogramOptions = { ...common, ...labels, x: "co2", by: "country", binWidth: 2 };
    const dots: ScatterChartOptions = {
      ...common,
      ...labels,
      x: "people",
      y: "co2",
      by: "country",
      size: "people",
      label: "country",
      logX: true,
      logY: true,
      trend: true,
      limits,
    };
    const each: FacetOptions = { ...common, ...lines, by: "country", columns: 2 };
    const frame = table();
    const drawPart = (part: first.AnyFrame) => first.lineChart(part, lines);
    const heading = { title: "Finding", source: "Credit" };
    const charts: first.Figure[] = [
      areaChart(frame, area),
      histogram(frame, bins),
      histogram(frame, { ...common, ...panels, x: "co2", bins: 3, log: true }),
      scatterChart(frame, dots),
      facet(frame, each),
      facet(frame, "country", drawPart, heading),
      facet({ One: drawPart(frame.head(2)), Two: drawPart(frame.tail(2)) }, heading),
      first.lineChart(frame, { ...common, ...panels, x: "year", y: { co2: "CO₂" } }),
      first.barChart(frame, { ...common, ...labels, ...panels, ...lines }),
      first.worldMap(frame, { ...heading, value: "co2", unknown: "skip", zoom: true }),
    ];
    for (const { data, layout } of charts) {
      expect(data).to.have.length.above(0);
      expect(JSON.stringify(layout.title)).to.include("Finding").and.include("Credit");
    }

    const size: SaveChartOptions = { width: 600, height: 400, scale: 1 };
    expect(await failureOf(saveChart(charts[0], "chart.doc", size))).to.include(".png");
  });

  it("has controls, and shows their first values outside a notebook", () => {
    const controls = {
      year: { min: 1990, max: 2020, step: 5, value: 2000, label: "Year" },
      group: { name: { options: ["a", "b"], value: "b" }, fair: true },
    } as const satisfies Controls;
    const seen: ControlValues<typeof controls>[] = [];
    const { log } = console;
    console.log = () => undefined;
    try {
      interact(controls, (values) => void seen.push(values));
    } finally {
      console.log = log;
    }
    expect(seen).to.eql([{ year: 2000, group: { name: "b", fair: true } }]);
  });

  it("checks only a folder that holds an assignment", async () => {
    const options: CheckOptions = { folder: newFolder(), only: ["area"] };
    for (const passed of [check(options), check(options.folder)].map(failureOf))
      expect(await passed).to.include("assignment");
  });
});
