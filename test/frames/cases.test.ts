import { expect } from "chai";
import * as lab from "climate-lab";
import { caughtWarnings } from "../earth/warnings";
import frameCases from "./frames-cases.json";
import { same } from "./same";
import timeSeriesCases from "./time-series-cases.json";

const AsyncFunction = (async () => {}).constructor;

describe("small operations", () => {
  caughtWarnings();

  for (const [kind, { cases, prelude }] of Object.entries({
    frames: frameCases,
    "time series": timeSeriesCases,
  })) {
    it(`on ${kind} give pandas' result in ${cases.length} cases`, async () => {
      const wrong = [];
      for (const { name, js, expected } of cases) {
        const run = new AsyncFunction("lab", "dfd", `${prelude}\n{\n${js}\n}`);
        const result = await run(lab, lab.danfo()).catch((error) => error.message);
        const got = JSON.parse(JSON.stringify(result ?? null));
        if (!same(got, expected, { relative: 1e-11, absolute: 1e-12 }))
          wrong.push({ name, got, expected });
      }
      expect(wrong).to.eql([]);
    });
  }
});
