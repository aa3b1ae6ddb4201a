/** A program as it was written for version 0.1.0. It is never adapted to a later release. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import {
  AGGREGATES,
  type AnyFrame,
  BST,
  type BarChartOptions,
  Baseline,
  type ChartOptions,
  type Comparison,
  type Continent,
  type CountriesOptions,
  type CountriesProjection,
  type CountryAndYear,
  type CountryReport,
  type DataFrame,
  type Drivers,
  type Emissions,
  type EmissionsSource,
  type FanChartOptions,
  type Field,
  type Figure,
  GROWTH_RATES_2024,
  GROWTH_RATES_2025,
  type GlobeRect,
  type GrowthOptions,
  type GrowthRates,
  type Hierarchy,
  type LineChartOptions,
  type Measurement,
  type Member,
  type MemberRun,
  type MergeOptions,
  type MergeSummary,
  NeighborAverage,
  PATHWAYS,
  type Palette,
  type PaletteColor,
  type PathwayName,
  type PathwayWarming,
  Pledge,
  type PledgeTerms,
  type PlotlyObject,
  type Policy,
  type PolicyContext,
  type PolicyMaker,
  type Projection,
  type ProjectionOptions,
  type RangeChartOptions,
  type ReadFrameOptions,
  Reducing,
  type Region,
  type RegionCondition,
  type RegionMapOptions,
  type Row,
  type RowList,
  type RowNode,
  type Scenario,
  type ScenarioRun,
  type SearchKey,
  type Series,
  Simulator,
  type SimulatorOptions,
  type Spread,
  type SweepChartOptions,
  TemperaturePanic,
  type Terrain,
  type TreeKey,
  TreeNode,
  type TreemapOptions,
  type WorldMapOptions,
  type WorldState,
  answer1,
  answer2,
  answer3,
  answer4,
  answer5,
  answer6,
  answer7,
  area,
  autohierarchy,
  barChart,
  calibratedMembers,
  commonChars,
  compareWithIpcc,
  continentOf,
  danfo,
  densest,
  emissionsChart,
  emissionsPerCapita,
  emissionsPerSquareKm,
  exampleRegionConditions,
  extractPalette,
  fanChart,
  figure,
  filterRows,
  formatNumber,
  fromArray,
  globeRect,
  lineChart,
  listlen,
  loadEmissions,
  loadTree,
  makeFrame,
  mergeCsv,
  observedClimate,
  parseRow,
  projectCondition,
  projectGrowth,
  projectPathway,
  rangeChart,
  readCsvLines,
  readFrame,
  region,
  regionCondition,
  regionMap,
  regionsFrame,
  runCountries,
  runEnsemble,
  runPathway,
  runScenario,
  sampleImage,
  saveTree,
  say,
  scenariosChart,
  show,
  sweep,
  sweepChart,
  temperatureChart,
  toArray,
  toFrame,
  treemap,
  withoutAggregates,
  worldMap,
} from "climate-lab";
import { newFile, newFolder } from "../support/files";
import { HEADER, POWER, TOTAL } from "../support/rows";

const FILE = `${HEADER}
China,1990,10,1,,,20,2
China,2020,40,4,,,80,8
Mexico,1990,,,,,30,30
Mexico,2020,2,0.2,,,6,3
World,2020,42,4.2,,,86,9
`;

describe("a program of the first release", () => {
  const path = newFile(FILE);
  const rows: RowList = readCsvLines(path);
  const rect: GlobeRect = globeRect(10, 20, 170, -170);
  const terrain: Terrain = "other";
  const place: Region = region(rect, "Here", terrain);
  const condition: RegionCondition = regionCondition(place, 2025, 1_000_000, 5e6);
  const solo: Scenario = [{ name: "Solo", policy: () => new Baseline(10) }];
  const swept = () =>
    sweep({ rate: [0, 10], bad: [150] }, ({ rate, bad }) =>
      runScenario([{ name: "Solo", policy: () => new Baseline(rate) }], 50, { bad }),
    );

  it("reads and filters rows", async () => {
    const loaded: Emissions = await loadEmissions(path);
    const source: EmissionsSource = loaded.source;
    expect(source).to.eql({ path, synthetic: false, credit: "table.csv" });
    const first: RowNode = loaded.rows!;
    const row: Row = parseRow(["China", "1990", "10", "1", "", "", "20", "2"]);
    expect(first.value).to.eql(row);
    expect(toArray(fromArray([row]))).to.eql([row]);

    const field: Field & Measurement = TOTAL;
    const comparison: Comparison = "greater_than";
    expect(listlen(filterRows(rows, field, comparison, 25))).to.equal(3);
    expect(listlen(withoutAggregates(rows))).to.equal(4);
    expect([...AGGREGATES])
      .to.have.length(12)
      .and.include("World");
  });

  it("answers the questions", () => {
    const asked: CountryAndYear = { country: "China", year: 1990 };
    const growth: GrowthOptions = { country: "China", fromYear: 1990, toYear: 2020 };
    const ahead: ProjectionOptions = { ...growth, targetYear: 2050 };
    expect([
      answer1(rows, { aggregates: false }),
      listlen(answer2(rows, { country: "China" })),
      answer3(rows, asked)!.value.country,
      answer4(rows, { country: "Mexico" })!.value.country,
      answer5(rows, asked),
      answer6(rows, growth),
      answer7(rows, ahead),
      projectGrowth(rows, ahead).column("straight_line").max(),
    ]).to.eql([2, 2, "Mexico", "China", 10_000_000, 4, 160, 70]);
  });

  it("measures regions", () => {
    const rates: GrowthRates = GROWTH_RATES_2024;
    const continent: Continent = continentOf("Kenya");
    expect(area(rect)).to.be.closeTo(2_390_891.09, 0.01);
    expect(emissionsPerSquareKm(condition)).to.be.closeTo(5e6 / 2_390_891.09, 1e-6);
    expect([
      continent,
      emissionsPerCapita(condition),
      densest([exampleRegionConditions[2], condition]),
      projectCondition(condition, 100, GROWTH_RATES_2025).pop,
      projectCondition(condition, 100, rates).pop,
      regionsFrame(exampleRegionConditions).shape,
    ]).to.eql(["Africa", 5, "Here", 1_030_450, 1_003_004, [4, 9]]);
  });

  it("simulates", () => {
    const options: SimulatorOptions = { year: 0, bad: 150, maxTemperature: 100 };
    const own: Policy = { rate: 0, emit: ({ year }: PolicyContext) => year };
    const world = new Simulator(options);
    [
      new Baseline(2),
      new NeighborAverage(4, 1),
      new Reducing(6, 2),
      new TemperaturePanic(4, 0, 1),
      own,
    ].forEach((policy, i) => world.addCountry(`Land ${i}`, policy));
    world.advanceYear();
    const report: CountryReport = world.report()[0];
    // 150 + 2 + 5 + 4 + 3 + 0
    expect([world.year, world.bad, world.stopped, report.temperature]).to.eql([
      1,
      164,
      false,
      32.8,
    ]);

    const run: ScenarioRun = runScenario(solo, 100, options);
    const last: WorldState = run.states[run.states.length - 1];
    expect([run.catastropheYear, last.bad, run.history.column("bad").max()]).to.eql([39, 502, 502]);
    expect(swept().column("catastrophe_year").values).to.eql([NaN, 39]);
  });

  it("runs the Earth", () => {
    const member: Member = calibratedMembers()[0];
    const steady = (value: number) => Array(9000).fill(value);
    const drivers: Drivers = {
      emissions: steady(0),
      otherForcing: steady(2),
      aerosolForcing: steady(0),
    };
    const [run]: MemberRun[] = runEnsemble([member], drivers);
    expect(run.temperature[8999]).to.be.closeTo(2 / member.heatTransfer[0], 1e-3);
    expect(run.co2[8999]).to.equal(member.preindustrialCo2);

    // The IPCC's best estimate is 2.7, and the release was held to 0.3 of it.
    const pathway: PathwayName = PATHWAYS[2];
    const projection: Projection = runPathway(pathway);
    const spread: Spread = projection.meanWarming(2081, 2100);
    const warming: PathwayWarming = projectPathway(pathway);
    expect(
      [spread.p50, warming.p50[warming.years.indexOf(2090)]].map(
        (p50) => Math.abs(p50 - 2.7) < 0.3,
      ),
    ).to.eql([true, true]);
    const bands = (name: string) => ["p5", "p50", "p95"].map((p) => `${name}_${p}`);
    expect(projection.climate.columns.slice(0, 7)).to.eql([
      "year",
      ...bands("warming"),
      ...bands("co2"),
    ]);
    expect(projection.limits.columns.slice(0, 5)).to.eql([
      "limit",
      "chance_under",
      ...bands("crossed"),
    ]);
    expect(observedClimate().columns).to.include.members(["year", "warming", "co2"]);
    expect(compareWithIpcc().column("ipcc_p50").values).to.eql([1.4, 1.8, 2.7, 3.6, 4.4]);
  });

  it("gives countries their policies", () => {
    const terms: PledgeTerms = { peakYear: 2021, cutPercent: 50, growthPercent: 0 };
    const pledge: PolicyMaker = (rate) => new Pledge(rate, terms);
    const options: CountriesOptions = {
      default: (rate) => new Baseline(rate),
      continents: { Asia: pledge },
      countries: { Mexico: (rate) => new Reducing(rate, 1) },
      pathway: "ssp126",
      members: calibratedMembers().slice(0, 3),
    };
    const { emissions, worldEmissions }: CountriesProjection = runCountries(rows, options);
    const in2022 = (frame: DataFrame) => frame.query(frame.column("year").eq(2022)).values;
    expect(in2022(emissions)).to.eql([
      ["China", 2022, 40],
      ["Mexico", 2022, 4],
    ]);
    expect(worldEmissions.columns).to.eql(["year", "countries", "remainder", "land_use", "total"]);
  });

  it("works with frames and files", () => {
    const frame: DataFrame = toFrame(rows);
    const china: AnyFrame = frame.query(frame.column("country").eq("China"));
    const power: Series = china.column(POWER);
    expect([power.sum(), new (danfo().Series)([1, 2]).sum()]).to.eql([50, 3]);
    expect(frame.groupby(["country"]).col([POWER]).sum().values).to.eql([
      ["China", 50],
      ["Mexico", 2],
      ["World", 42],
    ]);
    expect(makeFrame([{ a: 1 }, {}]).values).to.eql([[1], [NaN]]);

    const reading: ReadFrameOptions = { text: ["code"], keepTotals: true };
    expect(readFrame(newFile("name,code,n\nA,1,2\nB,2,3\nTotal,3,5\n"), reading).values[2]).to.eql([
      "Total",
      "3",
      5,
    ]);
    const [output, merging]: [string, MergeOptions] = [newFile(""), { force: true, raw: true }];
    const summary: MergeSummary = mergeCsv(
      [newFile("a\n=1\n"), newFile("b\n2\n")],
      output,
      merging,
    );
    expect(summary).to.deep.include({ columns: ["a", "b"], rows: 2, titleRows: 0 });
    expect(readFileSync(output, "utf8")).to.equal("a,b\n=1,\n,2\n");
  });

  it("uses the toolbox", () => {
    const [key, searchKey]: [TreeKey, SearchKey] = [null, 2];
    const [tree, file] = [new BST(), join(newFolder(), "tree.json")];
    expect([tree.insert(searchKey), tree.insert(1), [...tree], tree.root!.key]).to.eql([
      true,
      true,
      [1, 2],
      2,
    ]);
    saveTree(new TreeNode(key, new TreeNode(1), null), file);
    expect((loadTree(file) as TreeNode).left!.key).to.equal(1);

    const levels: Hierarchy = autohierarchy();
    levels.a.b = 1;
    expect([JSON.stringify(levels), [...commonChars("ab", "bc")]]).to.eql(['{"a":{"b":1}}', ["b"]]);
    const outDir = newFolder();
    const palette: Palette = extractPalette([sampleImage], { outDir });
    const color: PaletteColor = palette.colors[0];
    expect(color.hex).to.match(/^#[0-9a-f]{6}$/);
    expect(readdirSync(outDir)).to.eql(["palette.csv", "palette.png"]);
  });

  it("draws every chart, with every option", () => {
    const heading: ChartOptions = { title: "Finding", source: { credit: "Credit" } };
    const common = { ...heading, colors: ["#123456"] };
    const frame = toFrame(withoutAggregates(rows));
    const run = runScenario(solo, 5);
    const bar: BarChartOptions = {
      ...common,
      x: "country",
      y: TOTAL,
      yLabel: "Mt",
      highlight: "China",
      log: true,
    };
    const line: LineChartOptions = {
      ...common,
      x: "year",
      y: TOTAL,
      by: "country",
      xLabel: "Year",
      yLabel: "Mt",
      log: true,
      limits: { Limit: 50 },
    };
    const fan: FanChartOptions = {
      ...common,
      y: "co2",
      observed: observedClimate(),
      from: 1990,
      to: 2050,
    };
    const range: RangeChartOptions = {
      ...common,
      x: "pathway",
      y: { model: "Model" },
      yLabel: "°C",
    };
    const regions: RegionMapOptions = { ...common, centerLong: 180, zoom: true };
    const map: WorldMapOptions = {
      ...heading,
      value: TOTAL,
      country: "country",
      year: "year",
      label: "Mt",
      max: 50,
    };
    const grid: SweepChartOptions = { ...heading, xLabel: "Rate", yLabel: "BAd" };
    const boxes: TreemapOptions = { ...common, unit: "Mt" };
    const { climate, limits, meanWarming } = runPathway("ssp119");
    const own: Projection = { climate, limits, meanWarming };
    const charts: Figure[] = [
      barChart(toFrame(filterRows(rows, "year", "equal", 2020)), bar),
      lineChart(frame, line),
      fanChart({ Own: own }, fan),
      rangeChart(compareWithIpcc(), range),
      regionMap([place, condition], regions),
      worldMap(frame, map),
      sweepChart(swept(), grid),
      treemap({ Asia: { China: 80 } }, boxes),
      temperatureChart(run, common),
      emissionsChart(run, common),
      scenariosChart({ Solo: run }, common),
    ];
    for (const { data, layout } of charts) {
      expect(data).to.have.length.above(0);
      expect(JSON.stringify(layout.title)).to.include("Finding").and.include("Credit");
    }
    expect(charts[1].data.slice(0, 2).map(({ y }) => [...y])).to.eql([
      [20, 80],
      [30, 6],
    ]);

    const trace: PlotlyObject = { type: "bar", y: [1] };
    const raw = figure([trace], { title: { text: "Mine" } }, [{ name: "one" }]);
    expect([raw.data[0].y, raw.layout.title.text, raw.frames]).to.eql([
      [1],
      "Mine",
      [{ name: "one" }],
    ]);
  });

  it("prints outside a notebook", () => {
    const [log, printed] = [console.log, [] as string[]];
    console.log = (text) => printed.push(text);
    try {
      show("plain", { maxRows: 3 });
      say(formatNumber(1234.56, 1), { path, synthetic: true, credit: "" });
    } finally {
      console.log = log;
    }
    expect(printed).to.eql(["plain", "On synthetic data: 1,234.6"]);
  });
});
