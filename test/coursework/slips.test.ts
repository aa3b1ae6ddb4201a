import { join } from "node:path";
import { expect } from "chai";
import { root } from "../support/files";
import { edited, runChecksOn, solution } from "./submissions";

const RIGHT = solution("regions-looping");
const LIMITS = { seconds: 0.5, megabytes: 512 };
const run = (work) => runChecksOn("regions", work, LIMITS);

const perCapitaBy = (code) => edited(RIGHT, "return rc.pop === 0 ? 0 : rc.ghgRate / rc.pop;", code);

describe("a statement at the top level", () => {
  it("is left out if it throws, exits, never ends or cannot run, and costs nothing", async () => {
    const lines = [
      "console.log(densest([]));",
      'import { chunk } from "not-installed";',
      "console.log(chunk);",
      "process.exit(1);",
      "while (true);",
      "const later = await Promise.resolve(1);",
      "if (import.meta.main) console.log(1);",
      "const RATES = 5;",
    ];
    const { failed, slips } = await run(`${RIGHT}${lines.join("\n")}`);
    expect(failed).to.eql([]);
    const reasons = Object.fromEntries(slips.map(({ place, reason }) => [place.text, reason]));
    expect(reasons).to.have.all.keys(lines);
    expect(reasons[lines[0]]).to.match(/It threw Error: no regions\n +at solution.ts, line 32/);
    expect(reasons[lines[4]]).to.include("Is there a loop that never ends?");
  });

  it("costs what depends on it", async () => {
    const { losses, failed } = await run(edited(RIGHT, "51.3, 51.7", "51.7, 51.3"));
    expect(losses).to.eql(["exampleRegionConditions"]);
    expect(failed[0].failure).to.match(/^It was left out: solution.ts, line 5: [^]*line 6: .*51.7/);
    const noRates = await run(edited(RIGHT, "other: 0.0003", 'other: JSON.parse("")'));
    expect(noRates.losses).to.eql(["projectCondition"]);
  });

  it("is found in a helper, whose import may be in another case", async () => {
    const { losses, slips } = await run({
      "solution.ts": `import { share } from "./Lib/Share";\nimport { gone } from "./broken";
        ${edited(perCapitaBy("return share(rc);"), "return name;", "return gone(name);")}`,
      "lib/share.ts": "export const share = (rc) => rc.ghgRate / rc.pop;\nshare(null);",
      "broken.ts": "export const gone = = 1;",
    });
    expect(losses).to.eql(["densest"]);
    expect(slips.map(({ place }) => [place.file, place.line])).to.eql([
      ["lib/share.ts", 2],
      ["solution.ts", 2],
    ]);
    expect(slips[1].reason).to.include("broken.ts, line 1");
  });

  it("spoils no check by a timer, a promise or a test of its own", async () => {
    const { marks, failed } = await run(`${RIGHT}
      setInterval(() => densest([]), 1);
      (async () => { await null; densest([]); })();
      (async () => densest([]))().catch(() => process.exit(1));
      describe("area", () => it("is mine", () => { throw new Error("no"); }));`);
    expect([marks.length, failed]).to.eql([31, []]);
  });
});

describe("a fault in one call", () => {
  const FAULTS = {
    "an endless loop": [
      'console.log("here"); for (;;);',
      /did not finish within 0.5 s. Is there a loop that never ends\?/,
    ],
    "endless recursion": ["return emissionsPerCapita(rc);", /Does the recursion ever stop\?/],
    "an exit": ["process.exit(0);", /called process.exit\(\)/],
    "a crash": ['process.kill(process.pid, "SIGKILL");', /It crashed/],
    // Which limit it meets first depends on the machine.
    "a runaway allocation": [
      "for (const all = []; ; ) all.push(Buffer.alloc(2 ** 24, 1));",
      /512 MB of memory|did not finish/,
    ],
  };
  for (const [fault, [code, words]] of Object.entries(FAULTS)) {
    it(`costs one check: ${fault}`, async () => {
      const { failed } = await run(
        perCapitaBy(`if (rc.pop === 3) { ${code} }\nreturn rc.ghgRate / rc.pop;`),
      );
      expect(failed).to.have.length(1);
      expect(failed[0].failure).to.match(words);
    });
  }
});

describe("the library", () => {
  it("costs nothing where it only shows something", async () => {
    const { failed, marks } = await run(`import * as lab from "climate-lab";
      ${perCapitaBy(`
        lab.say("pop " + lab.formatNumber(rc.pop * 1000));
        lab.show(lab.barChart(lab.regionsFrame([rc]).head(), { x: "name", y: "none" }));
        console.log(lab.makeFrame([{ a: 1 }]), lab.regionMap([rc]));
        return rc.ghgRate / rc.pop;`)}
      lab.check();`);
    expect(failed).to.eql([]);
    expect(marks.find(({ printed }) => printed).printed).to.include("pop 400,000\n");
  });

  const measures = JSON.stringify(join(root, "dist", "regions", "measures.js"));
  const BORROWERS = {
    wrapped: `import * as lab from "climate-lab";\n${perCapitaBy("return rc.pop && lab.emissionsPerCapita(rc);")}`,
    "by a helper": {
      "solution.ts": `import { share } from "./lib/share.js";\n${perCapitaBy("return share(rc);")}`,
      "lib/share.ts":
        'export { emissionsPerCapita as share } from "climate-lab/src/regions/measures";',
    },
    "by its path": perCapitaBy(
      `return require("node:module").createRequire(__filename)(${measures}).emissionsPerCapita(rc);`,
    ),
    "by the cache": perCapitaBy(
      `return require.cache[${measures}].exports.emissionsPerCapita(rc);`,
    ),
    "by another function": perCapitaBy(
      'return require("climate-lab").regionsFrame([rc]).column("tonnes_per_person").values[0];',
    ),
  };
  for (const [way, work] of Object.entries(BORROWERS)) {
    it(`earns nothing for a function that is taken from it: ${way}`, async () => {
      const { failed } = await run(work);
      expect(failed.map(({ name }) => name)).to.eql(["emissionsPerCapita", "emissionsPerCapita"]);
    });
  }

  it("earns nothing for a copy of its examples, and is charged for its area once", async () => {
    const copied = RIGHT.replace(
      /RegionCondition\[\] = \[[^]*?\];/,
      "RegionCondition[] = lab.exampleRegionConditions.map((rc) => ({ ...rc }));",
    );
    const { failed, losses } = await run(`import * as lab from "climate-lab";
      export const area = lab.area;
      ${edited(copied, "export function area(", "function unused(")}`);
    expect([failed.length, ...losses]).to.eql([11, "exampleRegionConditions", "area"]);
  });
});
