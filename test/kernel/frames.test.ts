import { expect } from "chai";
import { useKernel } from "../support/kernel";

const WEATHER = `date,station,rain,temp
2020-01-01,Oslo,1,-3.5
2020-01-02,Oslo,3,6
2020-02-01,Lima,7,22
2020-02-02,Lima,0,24
`;

describe("frames in cells", () => {
  const { ask, run, valueOf, write } = useKernel();

  /** A new `w`, and `s` and `wet` from it. */
  async function reset() {
    const messages = await run(`import * as lab from "climate-lab";
      import { lineChart, readFrame, regression, toDatetime, type DataFrame, type Series } from "climate-lab";
      let w = readFrame("weather.csv");
      const s = w.column("rain"), wet = s.gt(2), hot = w.column("temp").gt(20);`);
    expect(messages).to.eql([]);
  }

  before(async () => {
    write("weather.csv", WEATHER);
    await reset();
  });

  /** What the checker says of a cell. It must not have begun to run. */
  async function refusalOf(code) {
    const messages = await run(`console.log("it ran");\n${code}`);
    expect(messages.map(({ ename }) => ename)).to.eql(["TypeScriptError"], code);
    return messages[0].evalue;
  }

  async function expectToRun(...cells) {
    for (const code of cells) {
      const errors = (await run(code)).filter(({ type }) => type === "error");
      expect(errors.map(({ evalue }) => evalue)).to.eql([], code);
    }
  }

  describe("refuse a misspelt column, as the verb itself would:", () => {
    const cells = [
      'w.column("rian")',
      'w.sortValues(["temp", "rian"])',
      'w.groupby("rian")',
      'w.groupby("station").col(["rian"])',
      'w.groupby("station").agg({ rian: "sum" })',
      'w.asType("rian", "string")',
      'w.at(0, "rian")',
      'w.nLargest(1, "rian")',
      'w.nSmallest(1, "rian")',
      'w.loc({ columns: ["rian"] })',
      'w.drop({ columns: ["rian"] })',
      'w.getDummies({ columns: "rian" })',
      'w.fillNa(0, { columns: ["rian"] })',
      'w.replace(1, 2, { columns: ["rian"] })',
      'w.dropNa({ subset: "rian" })',
      'w.dropDuplicates({ subset: "rian" })',
      'w.setIndex({ column: "rian" })',
      'w.pivot({ index: "date", columns: "station", values: "rian" })',
      'w.melt({ valueVars: ["rian"] })',
      'w.merge(w, { on: "rian" })',
      'w.resample("MS", { on: "rian" })',
      'lineChart(w, { x: "date", y: "rian" })',
      'lineChart(w, { x: "date", y: { rian: "Rain" } })',
      'lineChart(w, { x: "date", y: "temp", facet: "rian" })',
      'lab.areaChart(w, { x: "date", y: ["rian"] })',
      'lab.barChart(w, { x: "date", y: "rian" })',
      'lab.histogram(w, { x: "temp", by: "rian" })',
      'lab.scatterChart(w, { x: "temp", y: "temp", size: "rian" })',
      'lineChart(w, { x: "date", y: "temp", band: ["rian", "temp"] })',
      'lab.boxChart(w, { y: "rian", by: "station" })',
      'lab.heatMap(w, { y: "rian" })',
      'lab.stripesChart(w, { x: "date", y: "rian" })',
      'lab.worldMap(w, { country: "station", value: "rian" })',
      'lab.facet(w, "rian", { x: "date", y: "temp" })',
      'lab.linearFit(w, { x: "rian", y: "temp" })',
      'lab.withoutAggregates(w, { country: "rian" })',
      'regression(w, { x: ["rian"], y: "temp" })',
    ];
    for (const code of cells) {
      it(code, async () => {
        expect(await refusalOf(code)).to.contain('no column "rian". Did you mean "rain"');
        expect(
          await valueOf(`try { ${code}; } catch (error) { var said = error.message } said`),
        ).to.contain('"rian"');
        await run("said = undefined");
      });
    }
  });

  describe("refuse a misspelt name", () => {
    const cases = {
      'w["rian"]': "rain",
      'const r = w["rian"]': "rain",
      "w.rian.mean()": "rain",
      "w.colums": "columns",
      'w.sortValeus("rain")': "sortValues",
      'w["rain"].meen()': "mean",
      'w.query(wet).head(2).column("rian")': "rain",
      'const top = w.nLargest(2, "temp"); lineChart(top, { x: "date", y: "rian" })': "rain",
      'w["flag"] = 0; w.column("flga")': "flag",
      'w.rename({ rain: "wetness" }).column("wetnes")': "wetness",
      'w.groupby("station").col("rain").sum().column("rain_sun")': "rain_sum",
      'w.resample("MS", { on: "date" }).mean().column("rian")': "rain",
      'for (const n of [1, 2]) w.head(n).column("rian")': "rain",
      '[1, 2].map((n) => w.head(n).column("rian"))': "rain",
      'import { barChart as bars } from "climate-lab"; bars(w, { x: "date", y: "rian" })': "rain",
    };
    for (const [code, name] of Object.entries(cases))
      it(`in ${code}`, async () =>
        expect(await refusalOf(code)).to.match(new RegExp(`mean.* "${name}"`)));

    it("in a frame inside an object", async () => {
      await expectToRun("const data = { weather: w }");
      expect(await refusalOf('data.weather.column("rian")')).to.contain('mean "rain"');
    });

    it("and show where it is", async () => {
      expect(await refusalOf('w.column("rian")')).to.match(/^2:10 - /);
    });
  });

  describe("type a column's values:", () => {
    const types = {
      'w.column("rain")': "number",
      'w.column("station")': "string",
      'w.head(3).query([true, true, false]).sortValues("temp").column("rain")': "number",
      s: "number",
      wet: "boolean",
      "s.mul(2).rolling(2).mean()": "number",
      "s.cut([0, 3, 9])": "string",
      'toDatetime(w.column("date"))': "string",
      'toDatetime(w.column("date")).dt.monthOfYear()': "number",
      'w.resample("MS", { on: "date" }).sum().column("rain")': "number",
      'regression(w, { x: "temp", y: "rain" }).predict(w)': "number",
      'w.asType("rain", "string").column("rain")': "string",
      'w.addColumn("mm", s.div(10)).column("mm")': "number",
    };
    for (const [code, type] of Object.entries(types)) {
      it(`${code} has ${type}s`, async () => {
        const seen = `const typed: ${type}[] = ${code}.values; typeof typed[1]`;
        expect(await valueOf(seen)).to.equal(`'${type}'`);
        expect(await refusalOf(`const dates: Date[] = ${code}.values`)).to.contain(`'${type}[]'`);
      });
    }

    it("the type lasts into later cells", async () => {
      await expectToRun('const rain = w.column("rain").values');
      expect(await valueOf("rain.map((x) => x * 2)")).to.equal("[ 2, 6, 14, 0 ]");
      expect(await refusalOf("rain[0].toUpperCase()")).to.contain("on type 'number'");
    });
  });

  describe("refuse an operator on a series, and name the verb:", () => {
    const verbs = {
      'w.query(s.gt(2) && w.column("temp").gt(5))': "and",
      'w.query(w["rain"].gt(2) || w["temp"].gt(5))': "or",
      "w.query(w.rain.gt(2) && w.temp.gt(5))": "and",
      "w.query(!s.gt(2))": "not",
      "w.query(wet && hot)": "and",
      "const either = wet || hot": "or",
      "w.query(!wet)": "not",
      "w.query(~wet)": "not",
      "wet & hot": "and",
      'w["rain"] + 1': "add",
      'w["rain"] += 1': "add",
      'w["rain"] + w["temp"]': "add",
      'w["rain"] - w["rain"].mean()': "sub",
      "s * 2": "mul",
      "2 * w.rain": "mul",
      "-s": "mul",
      "s > 2": "gt",
      'w["station"] === "Oslo"': "eq",
      "Math.log(s)": "map",
      'Math.log(w["rain"])': "map",
      'function kelvin(f: DataFrame) { return f["temp"] + 273.15 }': "add",
      'const f = readFrame("weather.csv"); const a = f["rain"].gt(2); f.query(a && f["temp"].gt(5))':
        "and",
    };
    for (const [code, verb] of Object.entries(verbs)) {
      it(code, async () => {
        expect(await refusalOf(code)).to.match(new RegExp(`^[^\\n]* Use ${verb}, as in [^\\n]*$`));
      });
    }
  });

  describe("refuse pandas' brackets, which would give undefined:", () => {
    const advice = {
      'w[w["rain"].gt(2)]': "query(condition)",
      'w["rain"][0] + 1': "iat(0)",
      'w.groupby("station")["rain"].mean()': 'col("rain")',
      'w.groupby("station").rain.mean()': 'col("rain")',
      'w.resample("YS")["rain"].mean()': 'mean()["rain"]',
      'w.rolling(2)["rain"].mean()': 'mean()["rain"]',
      'w[["rain", "temp"]]': 'loc({ columns: ["rain", "temp"] })',
      "w.iloc[0]": "frame.iloc({ rows:",
      'w["station"].dt.year.eq(9)': "as in year()",
      "s.mean.toFixed(1)": "as in mean()",
    };
    for (const [code, verb] of Object.entries(advice))
      it(code, async () => expect(await refusalOf(code)).to.contain(verb));

    it("but not JavaScript's", () =>
      expectToRun('w["rain"].values[0]; w.groupby("station")["size"](); w[w.columns[0]]'));

    it("nor what any function or object allows", () =>
      expectToRun(
        'w["rain"].mean.call(s); s.max.bind(s)(); w.loc.name; w["rain"][["max"][0]]()',
        'const groups: any = w.groupby("station"); if (!groups.note) groups.note = "mine";',
      ));
  });

  describe("show how to call a verb that takes other arguments than pandas':", () => {
    for (const code of [
      'w.query("rain > 2")',
      'w.head().rename({ columns: { rain: "mm" } })',
      'w.drop("rain")',
      'w.setIndex("station")',
    ]) {
      const [, verb] = /\.(\w+)\([^)]/.exec(code);
      it(code, async () => expect(await refusalOf(code)).to.contain(`like frame.${verb}(`));
    }

    it("but not for a mistake in another call", async () => {
      for (const code of ["w.query(s.gt(2, 3, 4))", 'w.head("2").query(wet)', "w.query(dry)"])
        expect(await refusalOf(code)).not.to.contain("Write it like");
    });
  });

  it("get a hint about Python's names, commas in a number, an empty object and xarray's verbs", async () => {
    const hints = {
      "len(w)": "x.length",
      "max(1, 2)": "Math.max",
      "class A { f() { return self.x } }": "self is this",
      "[1].append(2)": "push",
      "class B { f() { this.done = true } }": "count = 0;",
      "Math.max(20,000)": "20_000_000",
      "const row = {}; row.year = 1": "const row: any",
      '(await lab.readGrid("a.nc")).mean("time")': "gridMap(grid",
      '(await lab.readGrid("a.nc")).sub(273.15)': "grid.convert(",
    };
    for (const [code, hint] of Object.entries(hints))
      expect((await run(code))[0].traceback.at(-1)).to.contain(hint);
  });

  it("are told to convert a grid, not to subtract from it", async () => {
    const [error] = await run('(await lab.readGrid("a.nc")) - 273.15');
    expect(error.traceback[0]).to.contain("grid.convert(");
  });

  it("get a hint about Python's syntax, and none where the line has none of it", async () => {
    const hints = {
      "if (wet and dry) {}": "&&",
      "let n = 1 # one": "not with #",
      "const list = [1]; list[1:]": "slice",
      "Math.abs(10 // 5);\nconst next = 1;": "Math.floor",
      "class C { let done = false; }": "count = 0;",
    };
    for (const [code, hint] of Object.entries(hints))
      expect((await run(code))[0].traceback.join("\n"), code).to.contain(hint);
    const [plain] = await run('// This and that (or not)\nconsole.log("a or b" 1)');
    expect(plain.traceback.at(-1)).to.contain("^");
  });

  it("warn that ^ is no power, unless the cell works with bits", async () => {
    const [warning, result] = await run("(1 + 2) ^ 2");
    expect(warning.text).to.contain("write **");
    expect(result.data["text/plain"]).to.equal("1");
    expect(await run("void (5 ^ (5 >>> 1)); // x ^ 2")).to.eql([]);
  });

  describe("answer Tab with", () => {
    /** The code as each match would leave it. `|` is the cursor. */
    async function completed(marked) {
      const code = marked.replace("|", "");
      const { matches, cursor_start, cursor_end } = await ask(
        "complete",
        code,
        marked.indexOf("|"),
      );
      return matches.map((match) => code.slice(0, cursor_start) + match + code.slice(cursor_end));
    }

    it("every column, in their order", async () => {
      expect(await completed('w["|"]')).to.eql(
        ["date", "station", "rain", "temp"].map((name) => `w["${name}"]`),
      );
    });

    const cases = {
      'w.column("ra|': 'w.column("rain',
      "w.head().column('r|n')": "w.head().column('rain')",
      'lineChart(w, { x: "date", y: ["te|"] })': 'lineChart(w, { x: "date", y: ["temp"] })',
      'function f() { w.groupby("st|") }': 'function f() { w.groupby("station") }',
      "w.addColumn(\"it's\", s).column('it|')": "w.addColumn(\"it's\", s).column('it\\'s')",
      "w.rai|": "w.rain",
      'w["rain"].cumSu|': 'w["rain"].cumSum',
      'w["rain"].values[0].toFi|': 'w["rain"].values[0].toFixed',
    };
    for (const [marked, first] of Object.entries(cases))
      it(first, async () => expect((await completed(marked))[0]).to.equal(first));

    it("none of the checker's own members", async () => {
      expect(await completed("s.values|")).to.eql(["s.values", "s.$setValues", "s.sortValues"]);
    });
  });

  it("answer Shift+Tab with the size, columns and types", async () => {
    const { data } = await ask("inspect", "w.head()", 1);
    expect(data["text/plain"]).to.contain(
      "4 rows × 4 columns\n  date: string\n  station: string\n  rain: number\n  temp: number",
    );
  });

  it("have the same types from danfojs-node", async () => {
    await expectToRun(`import * as dfd from "danfojs-node";
      const made = new dfd.DataFrame({ a: [1, 2] });
      const twice = dfd.concat({ dfList: [made, made], axis: 0 }).nLargest(1, "a")`);
    expect(await refusalOf('twice.column("b")')).to.contain('Did you mean "a"');
    expect(await refusalOf('twice.nLargest("a")')).to.contain("Expected 2 arguments");
  });

  // Last, because a function that can change a frame makes the checker more careful from then on.
  describe("run a cell that is right:", () => {
    beforeEach(reset);

    const cases = {
      "a column assigned": ['w["mm"] = s.mul(10); w.column("mm").values.map((x) => x * 2)'],
      "a column added in place": ['w.addColumn("mm", s, { inplace: true }); w["mm"].sum()'],
      "a rename in place": ['w.rename({ rain: "mm" }, { inplace: true }); w.column("mm")'],
      "a rename that is run twice": Array(2).fill('w = w.rename({ rain: "mm" }); w.column("mm")'),
      "a new type in place": [
        'w.asType("rain", "string", { inplace: true }); w.column("rain").values[0].trim()',
      ],
      "a change through another name": ["const same = w", 'same["mm"] = 1; w.column("mm")'],
      "a change through a list": ['for (const f of [w]) f["mm"] = 1; w.column("mm")'],
      "a computed name": ['const name = "m" + "m"; w[name] = 1; w.column("mm"); w.column(name)'],
      "a variable given another frame": ['w = lab.makeFrame([{ a: 1 }]); w.column("a")'],
      "a variable that may be given another": [
        'if (s.sum() > 0) w = w.addColumn("mm", s); w.column("mm")',
      ],
      "a variable declared again": ['const w = lab.makeFrame([{ a: 1 }]); w["a"].sum()'],
      "a name that hides the frame's": [
        '[lab.makeFrame([{ a: 1 }])].map((w) => w.column("a")); { const w = { b: 1 }; w.b }',
      ],
      "a column from the round before": [
        'for (const i of [0, 1]) { if (i === 0) { w["mm"] = 1; continue } w.column("mm") }',
      ],
      "a merge": [
        'const m = w.merge(w, { on: "date" }); m.column("rain_1"); m.column("date").values[0].trim()',
      ],
      "the row labels by name": [
        'const byDate = w.setIndex({ column: "date", drop: true })',
        'lineChart(byDate.head(), { x: "date", y: "rain" }); byDate.resetIndex({ drop: false })["date"]',
      ],
      "a range of columns": ['w.loc({ columns: { from: "rain", to: "temp" } }).column("temp")'],
      "a caught error": ['try { w.column("wind") } catch {}'],
      "tests for a column": [
        'if (w["wind"]) w.column("wind"); w.wind?.mean(); w["wind"] ?? 0; typeof w.wind',
        'const wind = w["wind"]; wind === undefined',
        'const hasWind = w.columns.includes("wind")',
        'hasWind ? w.column("wind") : hasWind && w["wind"].sum()',
      ],
      "tests for a series": [
        'if (!s || !wet) throw 1; s && s.mean(); wet && wet.not(); !!wet; !w["rain"]',
        'if (wet && hot) 1; w["wind"] || w["rain"]; s === wet; s !== undefined',
        "function pick(mask?: Series) { return w.query(mask || wet) } pick()",
      ],
      "a series in text": ['"rain: " + s; s + "\\n"; `${w["rain"]}`; w["rain"].sum() + 1'],
      "a property of the user's own": ["w.about = { by: 1 }; w.about.by + 1", "w.about.by * 2"],
      "casts that releases needed": [
        'w.column("rain").values as number[]; w.column("rain").values as string[]',
        'w.column("station").values as string[]; w["rain"].values as string[]',
        'const amounts = w.column("rain").values',
        'amounts as string[]; amounts.map((x) => (typeof x === "string" ? x.trim() : x))',
        "amounts.map((x) => x * 2)",
        'w.column("rain").values.concat(["total"])',
        'let list = w.column("rain").values',
        'list = w.column("station").values',
      ],
      "a series under another type": [
        "const held: { values: unknown[] } = s",
        "held.values.length",
      ],
      "values of a frame that is not read yet": [
        'readFrame("weather.csv").column("rain").values.map((x) => x * 2)',
      ],
      "a function that is called later": [
        'function later() { return w.column("mm").values.map((x) => x * 2) }',
        'w["mm"] = 1; later()',
      ],
      "options in a variable": [
        "const here = { inplace: true }",
        'w.rename({ rain: "mm" }, here); w.column("mm")',
      ],
      "a function that adds a column": [
        'function flag(f: DataFrame) { f["flag"] = 1 }',
        'flag(w); w.column("flag")',
      ],
      "the same, passed by its name": ['[w].forEach(flag); w.column("flag")'],
      "a function that replaces the frame": [
        "const tools = { swap() { w = lab.makeFrame([{ a: 1 }]) } }",
        'tools.swap(); w.column("a")',
      ],
      "a change while the cell waits": [
        'const done = new Promise((go) => setTimeout(() => go((w["late"] = 1)), 200))',
        'await done; w.column("late")',
      ],
      "a change in a try block": ['try { w["mm"] = 1; w.column("no") } catch {}', "w.mm"],
    };
    for (const [name, cells] of Object.entries(cases)) it(name, () => expectToRun(...cells));

    it("and still refuse one that calls none of the user's functions", async () => {
      expect(await refusalOf('lineChart(w, { x: "date", y: "rian" })')).to.contain('mean "rain"');
    });
  });
});
