import { expect } from "chai";
import { runEnsemble } from "climate-lab";
import fc from "fast-check";
import reference from "./earth-reference.json";

const [member] = reference.members;
const run = (emissions, otherForcing = emissions.map(() => 0), one = member) =>
  runEnsemble([one], { emissions, otherForcing })[0];

describe("runEnsemble", () => {
  for (const { name, emissions, otherForcing, co2, temperature } of reference.cases) {
    it(`matches FaIR on the case "${name}"`, () => {
      const runs = runEnsemble(reference.members, { emissions, otherForcing });
      co2.forEach((series, m) =>
        series.forEach((ppm, year) => {
          expect(runs[m].co2[year]).to.be.closeTo(ppm, 1e-4);
          expect(runs[m].temperature[year]).to.be.closeTo(temperature[m][year], 1e-6);
        }),
      );
    });
  }

  it("settles at forcing over feedback", () => {
    expect(run(Array(5000).fill(0), Array(5000).fill(2)).temperature.at(-1)).to.be.closeTo(
      2 / member.heatTransfer[0],
      1e-9,
    );
  });

  it("is warmer for more emissions", () => {
    fc.assert(
      fc.property(fc.array(fc.nat(80), { minLength: 1, maxLength: 40 }), (emissions) => {
        expect(run(emissions.map((value) => value + 1)).temperature.at(-1)).to.be.above(
          run(emissions).temperature.at(-1),
        );
      }),
    );
  });

  it("scales only the aerosols' part of the forcing", () => {
    const [scaled] = runEnsemble([{ ...member, aerosolScale: 0.5 }], {
      emissions: [0],
      otherForcing: [1],
      aerosolForcing: [-2],
    });
    expect(scaled).to.eql(run([0], [2]));
  });

  it("names the cause of bad input", () => {
    expect(() => run([1, 2], [0])).to.throw("same length, but have 2 and 1");
    expect(() => run([1, NaN])).to.throw("emissions[1] must be a finite number");
    expect(() => run([1], 0)).to.throw("otherForcing must be an array");
    expect(() => run([0, -1e5])).to.throw(/year 1.*CO2 to zero/);
    expect(() => run([1.7e308, 1.7e308])).to.throw("not finite");
    expect(() => run([1], [0], { ...member, heatCapacity: [1, 2] })).to.throw(
      "members[0].heatCapacity must be three numbers",
    );
    expect(() => run([1], [0], { ...member, gamma: 0 })).to.throw("members[0].gamma");
  });
});
