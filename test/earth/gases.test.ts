import { expect } from "chai";
import {
  calibratedMembers,
  phaseIn,
  runEnsemble,
  runGases,
  runPathway,
  PATHWAYS,
} from "climate-lab";
import { pathwayNamed } from "../../src/earth/pathways";
import { scenarioOf } from "../../src/earth/scenario";
import reference from "./gases-reference.json";

const worstMiss = (values, expected) => {
  expect(values).to.have.length(expected.length);
  return Math.max(...expected.map((value, i) => Math.abs(values[i] - value)));
};

describe("methane, nitrous oxide and sulphate", () => {
  for (const one of reference.cases) {
    const { emissions, otherForcing, aerosolForcing, ch4Emissions, n2oEmissions, so2Emissions } =
      one;
    const emitted = { ch4Emissions, n2oEmissions, so2Emissions };

    it(`match FaIR on the case "${one.name}"`, () => {
      const gases = runGases(emitted);
      for (const key of ["ch4", "n2o"])
        expect(worstMiss(gases[key], one[key]), key).to.be.below(1e-4);
      for (const key of ["ch4Forcing", "n2oForcing", "so2Forcing"])
        expect(worstMiss(gases[key], one[key]), key).to.be.below(1e-6);

      const drivers = { emissions, otherForcing, aerosolForcing, ...emitted };
      runEnsemble(reference.members, drivers).forEach(({ co2, temperature }, m) => {
        expect(worstMiss(co2, one.co2[m])).to.be.below(1e-4);
        expect(worstMiss(temperature, one.temperature[m])).to.be.below(1e-6);
        const { co2ForcingScale, preindustrialCo2, aerosolScale } = reference.members[m];
        const forcing = co2.map(
          (ppm, i) =>
            co2ForcingScale * 5.35 * Math.log(ppm / preindustrialCo2) +
            otherForcing[i] +
            (aerosolScale - 1) * aerosolForcing[i] +
            gases.ch4Forcing[i] +
            gases.n2oForcing[i] +
            aerosolScale * gases.so2Forcing[i],
        );
        expect(worstMiss(forcing, one.forcing[m])).to.be.below(1e-6);
      });
    });
  }

  it("add exactly nothing when they are missing or zero", () => {
    expect(runGases({ so2Emissions: [0] })).to.eql({
      ch4: [729.2],
      n2o: [270.1],
      ch4Forcing: [0],
      n2oForcing: [0],
      so2Forcing: [0],
    });
    const drivers = { emissions: [30, 40], otherForcing: [0.1, 0.3] };
    expect(runEnsemble(reference.members, { ...drivers, ch4Emissions: [0, 0] })).to.eql(
      runEnsemble(reference.members, drivers),
    );
  });

  it("name the cause of bad input", () => {
    expect(() => runGases({ ch4Emissions: [1, -1] })).to.throw(/ch4Emissions\[1\].*0 or more/);
    expect(() => runGases({ ch4Emissions: [1], so2Emissions: [1, 2] })).to.throw(
      "ch4Emissions and so2Emissions must have the same length",
    );
    expect(() => runGases({ n2oEmissions: 3 })).to.throw("n2oEmissions must be an array");
    expect(() => runGases({ ch4: [1] })).to.throw('Did you mean "ch4Emissions"');
    for (const noGas of [{}, { emissions: [300, 300] }])
      expect(() => runGases(noGas)).to.throw("at least one of ch4Emissions");
    expect(() => runGases({ ch4Emissions: [1e300] })).to.throw("not finite");
    expect(() =>
      runEnsemble(reference.members, { emissions: [1], otherForcing: [0], so2Emissions: [NaN] }),
    ).to.throw("so2Emissions[0]");
  });
});

describe("adjust", () => {
  const in2100 = (adjust) => runPathway("ssp245", { adjust }).meanWarming(2100, 2100).p50;
  const halved = (year, amount) => (year > 2030 ? amount / 2 : amount);

  it("counts no gas twice in an unchanged pathway", () => {
    const members = calibratedMembers().slice(0, 3);
    for (const name of PATHWAYS) {
      const { fossil, landUse, otherForcing, aerosolForcing } = pathwayNamed(name);
      const emissions = fossil.map((amount, i) => amount + landUse[i]);
      const asForcing = runEnsemble(members, { emissions, otherForcing, aerosolForcing });
      runEnsemble(members, scenarioOf(name).drivers).forEach(({ temperature }, m) =>
        expect(worstMiss(temperature, asForcing[m].temperature)).to.be.below(1e-9),
      );
    }
  });

  it("is given each year in order, with the pathway's million tonnes", () => {
    const seen = { ch4: [], n2o: [], so2: [], landUse: [] };
    const noting = (name) => [name, (year, amount) => (seen[name].push([year, amount]), amount)];
    expect(in2100(Object.fromEntries(Object.keys(seen).map(noting)))).to.be.closeTo(
      in2100({}),
      1e-9,
    );
    // Rough world totals for 2014.
    for (const [name, amount] of Object.entries({ ch4: 390, n2o: 11, so2: 115, landUse: 4000 })) {
      expect(seen[name].map(([year]) => year)).to.eql(
        Array.from({ length: 351 }, (_, i) => 1750 + i),
      );
      expect(seen[name][2014 - 1750][1]).to.be.closeTo(amount, amount / 10);
    }
  });

  it("cools with less methane or nitrous oxide or more forest, and warms with less sulphur", () => {
    const unchanged = in2100({});
    const forests = (year, amount) => (year > 2030 ? amount - 9000 : amount);
    for (const adjust of [{ ch4: halved }, { n2o: halved }, { landUse: forests }])
      expect(in2100(adjust)).to.be.below(unchanged - 0.03);
    expect(in2100({ so2: halved })).to.be.above(unchanged + 0.03);
  });

  it("changes fossil CO2 as the same change in land use does, below zero too", () => {
    const less = (year, amount) => (year > 2030 ? amount - 20_000 : amount);
    expect(in2100({ co2: less })).to.be.closeTo(in2100({ landUse: less }), 1e-9);
    expect(in2100({ co2: less })).to.be.below(in2100({}) - 0.4);
    // RCMIP's fossil CO2 in 2014 is 35.6 Gt.
    let in2014;
    in2100({ co2: (year, amount) => (year === 2014 ? (in2014 = amount) : amount) });
    expect(in2014).to.be.closeTo(35_600, 100);
  });

  it("shows in the climate frame's concentrations, and may change the past", () => {
    runPathway("ssp245");
    const run = runPathway("ssp245", { adjust: { ch4: () => 0 } });
    expect(run.climate.column("ch4").max()).to.equal(729.2);
    expect(run.climate.column("n2o").iat(2019 - 1850)).to.be.closeTo(337, 1);
    expect(run.meanWarming(1995, 2014).p50).to.be.below(0.7);
  });

  it("names the cause of bad input", () => {
    expect(() => in2100({ methane: halved })).to.throw('Unknown option "methane"');
    expect(() => in2100({ ch4: 0.5 })).to.throw("adjust.ch4 must be a function");
    expect(() => in2100(halved)).to.throw("adjust must be an object");
    expect(() => in2100({ so2: (year, amount) => (year < 2040 ? amount : -1) })).to.throw(
      /adjust.so2 gives for 2040.*0 or more/,
    );
    expect(() => in2100({ landUse: () => undefined })).to.throw(/adjust.landUse gives for 1750/);
    expect(() => runPathway("ssp245", { ch4: halved })).to.throw('Unknown option "ch4"');
  });

  it("has phaseIn for a gradual change", () => {
    expect([1750, 2020, 2025, 2030, 2100].map((year) => phaseIn(year, 2020, 2030))).to.eql([
      0, 0, 0.5, 1, 1,
    ]);
    expect(() => phaseIn(2025, 2030, 2030)).to.throw("to must be after 2030");
  });
});
