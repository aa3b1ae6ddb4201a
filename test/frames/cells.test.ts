import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { root } from "../support/files";
import { startKernel } from "../support/kernel";

const page = readFileSync(join(root, "docs", "frames.md"), "utf8");
const [, setUp, questions] = page.match(/```ts\n([^]*?)```([^]*?)\n## /);

/** For each question in the manual: the part of its answer to look at, and that part, worked by hand. */
const ANSWERS = {
  "Share of the world's total": ['.column("share").values', [0.75, 0.25, 0.9, 0.1]],
  "Change from last year": ['.column("change").values', [null, null, 3, -1]],
  "Five-year mean": ['.column("mean5").values', [null, null, null, null]],
  "Running total": ['.column("total").values', [6, 2, 15, 3]],
  "Wide, and back to long": [".values[1]", [2020, "Chad", 1]],
  Join: ['.column("millions").values', [33, 17, 33, 17]],
  "Rank in each year": ['.column("place").values', [1, 2, 1, 2]],
  Correlation: [".toFixed(6)", (1 / Math.sqrt(41)).toFixed(6)],
  Trend: [".slope.toFixed(6)", "1.000000"],
};

describe("frames in a cell", () => {
  let kernel;
  const run = (code) => kernel.ask("execute", code);
  const said = async (code) => JSON.stringify(await run(code));

  before(async () => {
    kernel = startKernel();
    expect(await run(`${setUp}\nimport { danfo } from "climate-lab";`)).to.eql([]);
  });
  after(() => kernel.stop());

  it("answer the manual's nine questions", async () => {
    const lines = [...questions.matchAll(/^\| (.*?) \| `(.*)` \|$/gm)];
    expect(lines.map(([, question]) => question)).to.eql(Object.keys(ANSWERS));
    const answers = lines.map(([, question, code]) => code + ANSWERS[question][0]);
    const [printed] = await run(`console.log(JSON.stringify([${answers.join(",\n")}]))`);
    expect(printed.type, JSON.stringify(printed)).to.equal("stream");
    expect(JSON.parse(printed.text)).to.eql(Object.values(ANSWERS).map(([, answer]) => answer));
  });

  it("compile natural chains, whose types are never any", async () => {
    const chains = [
      'df.tail(2).nLargest(1, "co2").dropDuplicates().dropNa({ subset: "co2" }).round()',
      'df.sortValues(["year", "co2"], { ascending: [true, false] }).corr()',
      'df.query(df.column("country").isIn(["Peru"]).not()).addColumn("one", 1)',
      'df.column("co2").rolling(2).mean().shift().pctChange().interpolate().clip(0, null)',
      'df.column("co2").values.filter((value) => value !== 1)',
      'df.pivot({ index: "year", columns: "country", values: "co2" }).melt()',
      'df.loc({ columns: ["year", "co2"] }).apply((row) => row.length, { axis: 1 }).rank()',
      "df.merge(people).values.map((row) => row[0])",
      "byCountry.transform((series) => series.div(series.max()))",
      'df.groupby("country").apply((group) => linearFit(group, { x: "year", y: "co2" }))',
      'danfo().concat({ dfList: [df, df.head(1)] }).groupby("year").head(1)',
      'danfo().merge({ left: df, right: people, on: "country" })',
    ];
    const cell = chains.map((chain) => `known(${chain}, "typed");`).join("\n");
    const known = 'function known<T>(_: T, __: 0 extends 1 & T ? never : "typed") {}';
    expect(await said(`${known}\n${cell}\nvoid 0`)).to.equal("[]");
    expect(await said('known(df["co2"], "typed")')).to.include("never");
    expect(await said('df.pivot({ index: "year" })')).to.include("columns");
  });

  it("take one value for the number or the text that it is", async () => {
    const [printed] = await run(`const co2 = df.column("co2");
      const country = df.at(co2.idxMax(), "country").toUpperCase();
      console.log(co2.at(2) / co2.iat(0), df.at(1, "co2") - df.iat(3, 2), country);`);
    expect(printed.text, JSON.stringify(printed)).to.equal("1.5 1 PERU\n");
  });

  it("explain a verb on Shift+Tab", async () => {
    for (const [code, words] of [
      ['df.column("co2").rolling', "A window of"],
      ["df.pivot", "From long to wide"],
      ["byCountry.transform", "its group's value"],
    ]) {
      const { data } = await kernel.ask("inspect", code, code.length - 1);
      expect(data["text/plain"]).to.include(words);
    }
  });
});
