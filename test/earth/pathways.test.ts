import { expect } from "chai";
import {
  calibratedMembers,
  compareWithIpcc,
  observedClimate,
  projectPathway,
  runPathway,
} from "climate-lab";
import { quantile } from "simple-statistics";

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
      expect(late(p50)).to.be.closeTo(best, 0.3);
      expect(late(p5)).to.be.closeTo(low, 0.6);
      expect(late(p95)).to.be.closeTo(high, 0.6);
    });
  }

  it("tabulates that comparison", () => {
    for (const [name, low, ipccLow, best, ipccBest, high, ipccHigh] of compareWithIpcc().values) {
      expect([ipccLow, ipccBest, ipccHigh]).to.eql(IPCC[name]);
      expect(best).to.be.closeTo(ipccBest, 0.3);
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
    const sensitivities = calibratedMembers().map(
      (member) => (member.co2ForcingScale * 5.35 * Math.LN2) / member.heatTransfer[0],
    );
    quantile(sensitivities, [0.05, 0.5, 0.95]).forEach((value, i) =>
      expect(value).to.be.closeTo([2, 3, 5][i], 0.15),
    );
  });

  it("refuses an unknown pathway or year", () => {
    expect(() => projectPathway("ssp999")).to.throw(/"ssp119".*but is "ssp999"/);
    expect(() => runPathway("ssp119").meanWarming(2090, 2200)).to.throw("to must be");
  });
});
