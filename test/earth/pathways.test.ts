import { expect } from "chai";
import {
  calibratedMembers,
  compareWithIpcc,
  observedClimate,
  PATHWAYS,
  projectPathway,
  runCountries,
  runPathway,
} from "climate-lab";
import { quantile } from "simple-statistics";
import { madeUp } from "../support/rows";
import { sensitivityOf } from "./members";
import { in2019, methanePledge, pulse, tcre } from "../../scripts/data/check-values";

/** AR6 WG1, Table SPM.1. */
const IPCC = {
  ssp119: [1.0, 1.4, 1.8],
  ssp126: [1.3, 1.8, 2.4],
  ssp245: [2.1, 2.7, 3.5],
  ssp370: [2.8, 3.6, 4.6],
  ssp585: [3.3, 4.4, 5.7],
};
const valueIn = (frame, year, column) =>
  frame.query(frame.column("year").eq(year)).column(column).values[0];

describe("the calibrated ensemble", () => {
  for (const [name, [low, best, high]] of Object.entries(IPCC)) {
    it(`is near the IPCC's 2081–2100 for ${name}`, () => {
      const { years, p5, p50, p95 } = projectPathway(name);
      const late = (series) => series.slice(years.indexOf(2081)).reduce((a, b) => a + b) / 20;
      expect(late(p50)).to.be.closeTo(best, 0.2);
      expect(late(p5)).to.be.closeTo(low, 0.6);
      expect(late(p95)).to.be.closeTo(high, 0.6);
    });
  }

  it("tabulates that comparison", () => {
    for (const [name, low, ipccLow, best, ipccBest, high, ipccHigh] of compareWithIpcc().values) {
      expect([ipccLow, ipccBest, ipccHigh]).to.eql(IPCC[name]);
      expect(best).to.be.closeTo(ipccBest, 0.2);
      expect(Math.max(Math.abs(low - ipccLow), Math.abs(high - ipccHigh))).to.be.below(0.6);
    }
  });

  it("matches past warming and CO2", () => {
    const run = runPathway("ssp245");
    expect(run.meanWarming(1995, 2014).p50).to.be.closeTo(0.85, 0.1);
    expect(run.meanWarming(1850, 1900).p50).to.be.closeTo(0, 1e-12);
    expect(valueIn(run.climate, 2019, "co2_p50")).to.be.closeTo(
      valueIn(observedClimate(), 2019, "co2"),
      5,
    );
  });

  it("has the assessed climate sensitivity", () => {
    const sensitivities = calibratedMembers().map(sensitivityOf);
    quantile(sensitivities, [0.05, 0.5, 0.95]).forEach((value, i) =>
      expect(value).to.be.closeTo([2, 3, 5][i], 0.15),
    );
  });

  it("is mixed, so that its first members or every tenth are a fair sample", () => {
    const [all, rows] = [calibratedMembers(), madeUp(["Japan", 2020, 0, 1000])];
    const median = (members) => runCountries(rows, { members }).meanWarming(2081, 2100).p50;
    const whole = median(all);
    for (const count of [20, 50, 100, 250])
      expect(median(all.slice(0, count)), `the first ${count}`).to.be.closeTo(whole, 0.1);
    for (const step of [2, 5, 10])
      expect(median(all.filter((_, i) => i % step === 0)), `every ${step}`).to.be.closeTo(
        whole,
        0.1,
      );
  });

  it("gives the chance of staying under any limit", () => {
    const [low, , , , high] = PATHWAYS.map(runPathway);
    expect([1.5, 2].map(low.chanceUnder)).to.eql(low.limits.column("chance_under").values);
    expect([high.chanceUnder(1), high.chanceUnder(10)]).to.eql([0, 1]);
    // It warms to the end, so half the members stay under the last median.
    expect(high.chanceUnder(high.meanWarming(2100, 2100).p50)).to.be.closeTo(0.5, 0.01);
    expect(() => low.chanceUnder("2")).to.throw("limit must be");
  });

  it("agrees with the published figures for 2019 and for the other gases", () => {
    const now = in2019();
    expect(now.co2Forcing).to.be.within(1.9, 2.41);
    expect(now.ch4Forcing).to.be.within(0.43, 0.65);
    expect(now.n2oForcing).to.be.within(0.18, 0.24);
    expect(now.so2Forcing).to.be.closeTo(-0.94, 0.01);
    expect(now.allHuman).to.be.within(1.96, 3.48);
    expect(tcre()).to.be.within(0.27, 0.63);
    const [ch4, n2o] = [pulse("ch4"), pulse("n2o")];
    expect(ch4.lifetime).to.be.closeTo(11.8, 1.8);
    expect(ch4.gwp).to.be.closeTo(27, 11);
    expect(n2o.gwp).to.be.closeTo(273, 130);
    expect(methanePledge("ssp245")[0]).to.be.closeTo(-0.1, 0.02);
    expect(methanePledge("ssp370")[0]).to.be.closeTo(-0.2, 0.02);
  });

  it("refuses an unknown pathway or year", () => {
    expect(() => projectPathway("ssp999")).to.throw(/"ssp119".*but is "ssp999"/);
    expect(() => runPathway("ssp119").meanWarming(2090, 2200)).to.throw("to must be");
  });
});
