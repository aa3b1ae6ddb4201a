import { expect } from "chai";
import { calibratedMembers, runCountries, runPathway, worldMap } from "climate-lab";
import { quantile } from "simple-statistics";
import { seededRandom } from "../../scripts/data/random";
import { readShippedData } from "../../src/common/paths";
import { localColumns } from "../../src/earth/local-warming";
import { madeUp } from "../support/rows";

const rowsOf = (frame) => Object.fromEntries(frame.values.map(([name, ...rest]) => [name, rest]));

describe("localWarming", () => {
  it("is the globe's warming times a slope that an independent derivation also found", () => {
    const slopes = {
      Canada: 1.95,
      Russia: 1.95,
      "United States": 1.36,
      China: 1.35,
      India: 1.1,
      Kenya: 1.02,
      Fiji: 0.74,
      "New Zealand": 0.69,
    };
    const run = runPathway("ssp245");
    const local = run.localWarming(2081, 2100);
    expect(local.columns).to.eql(["country", "code", "warming_p5", "warming_p50", "warming_p95"]);
    for (const [name, slope] of Object.entries(slopes))
      expect(rowsOf(local)[name][2] / run.meanWarming(2081, 2100).p50).to.be.closeTo(slope, 0.01);
  });

  it("has every country, and can be drawn with its credit", () => {
    const local = runPathway("ssp126").localWarming(2100, 2100);
    const codes = readShippedData("countries.json").countries.map(({ code }) => code);
    expect(local.column("code").values).to.have.members(codes);
    expect(local.column("warming_p5").values.every((value) => value > 0)).to.equal(true);
    expect(JSON.stringify(worldMap(local, { value: "warming_p50" }))).to.include("IPSL-CM6A-LR");
  });

  it("has a band of ±27% for a single member", () => {
    const members = calibratedMembers().slice(0, 1);
    const run = runCountries(madeUp(["Japan", 2020, 0, 1000]), { members });
    const [, p5, p50, p95] = rowsOf(run.localWarming(2050, 2060)).Kenya;
    expect(p5 / p50).to.be.closeTo(0.73, 0.005);
    expect(p95 / p50).to.be.closeTo(1.27, 0.005);
  });

  it("has the band that drawing members and slopes at random gives", () => {
    const members = Array.from({ length: 101 }, (_, i) => 2 + i / 50);
    const { normal } = seededRandom(26);
    const draws = Array.from(
      { length: 50_500 },
      (_, i) => members[i % 101] * (1 + (0.27 / 1.645) * normal()),
    );
    const { warming_p5, warming_p50, warming_p95 } = localColumns(members);
    const slope = warming_p50[0] / 3;
    expect(warming_p5[0] / slope).to.be.closeTo(quantile(draws, 0.05), 0.02);
    expect(warming_p95[0] / slope).to.be.closeTo(quantile(draws, 0.95), 0.02);
  });

  it("refuses years that the run does not have", () => {
    expect(() => runPathway("ssp245").localWarming(2081, 2150)).to.throw("to must be");
  });
});
