import { inspect } from "node:util";
import { expect } from "chai";
import { linearFit, makeFrame, regression } from "climate-lab";
import fc from "fast-check";

const pointsOf = (xs, ys) => makeFrame(xs.map((x, i) => ({ x, y: ys[i] })));
const columns = { x: "x", y: "y" };

describe("linearFit", () => {
  // By hand: the slope is 3/2, the errors are 1/6, -1/3 and 1/6, and the slope's variance is 1/12.
  const frame = pointsOf([0, 1, 2], [0, 1, 3]);

  it("gives the uncertainty of a slope with one degree of freedom, where t is Cauchy's", () => {
    const { stdErr, pValue, interval } = linearFit(frame, columns);
    expect(stdErr).to.be.closeTo(Math.sqrt(1 / 12), 1e-14);
    expect(pValue).to.be.closeTo(1 - (2 / Math.PI) * Math.atan(1.5 / stdErr), 1e-12);
    expect(interval[1]).to.be.closeTo(1.5 + stdErr * Math.tan(0.475 * Math.PI), 1e-10);
  });

  it("is still a record of four numbers, and shows the rest", () => {
    const fit = linearFit(frame, columns);
    expect(Object.keys(fit)).to.eql(["slope", "intercept", "r2", "n"]);
    expect(inspect(fit)).to.match(/slope[^]*stdErr[^]*pValue[^]*interval/);
  });

  it("knows nothing of the error from two points, and is sure of a perfect line", () => {
    const { stdErr, pValue, interval } = linearFit(frame.head(2), columns);
    expect([stdErr, pValue, ...interval]).to.eql([NaN, NaN, NaN, NaN]);
    expect(linearFit(pointsOf([0, 1, 2], [1, 3, 5]), columns).pValue).to.equal(0);
  });

  it("counts dates as years", () => {
    const dated = pointsOf(["2019-01-01", "2021-07-02 12:00", "1896-07-02"], [19, 21.5, -103.5]);
    const fit = linearFit(dated, columns);
    expect(fit.slope).to.be.closeTo(1, 1e-12);
    expect(fit.predict("2030-01-01")).to.be.closeTo(30, 1e-9);
    expect(fit.predict(dated.x).values[1]).to.be.closeTo(21.5, 1e-9);
  });
});

describe("regression", () => {
  it("finds a cubic in calendar years again, and predicts on a frame's own rows", () => {
    const years = Array.from({ length: 60 }, (_, i) => 1960 + i);
    const term = fc.integer({ min: -9, max: 9 });
    const holds = (a, b, c) => {
      const cubic = (year) => a * (year - 2000) ** 3 + b * (year - 2000) ** 2 + c;
      const fit = regression(pointsOf(years, years.map(cubic)), { ...columns, degree: 3 });
      expect(fit.coefficients[3]).to.be.closeTo(a, 1e-10);
      expect(fit.coefficients[2]).to.be.closeTo(b - 6000 * a, 1e-7);
      const { index, values } = fit.predict(pointsOf([0, 2050, null], []).tail(2));
      expect(index).to.eql([1, 2]);
      expect(values[0]).to.be.closeTo(cubic(2050), 1e-6);
      expect(values[1]).to.eql(NaN);
    };
    fc.assert(fc.property(term, term, term, holds), { seed: 3, numRuns: 20 });
  });

  it("refuses what the rows cannot settle", () => {
    const frame = pointsOf([1, 1, 2, 2], [1, 2, 3, 4]);
    const twice = frame.addColumn("twice", frame.x.mul(2));
    expect(() => regression(frame, { ...columns, degree: 2 })).to.throw("too few different");
    expect(() => regression(twice, { x: ["x", "twice"], y: "y" })).to.throw("follows from");
    expect(() => regression(frame, { ...columns, degree: 4 })).to.throw("at least 5 rows");
    expect(() => regression(pointsOf([1, Infinity], [1, 2]), columns)).to.throw("infinite");
  });
});

describe("cut", () => {
  const { x } = pointsOf([1, 2, 10, null], []);

  it("names bins by their edges", () => {
    expect(x.cut(2).values).to.eql(["(0.991, 5.5]", "(0.991, 5.5]", "(5.5, 10]", null]);
    expect(x.cut([2, Infinity], { right: false }).values[1]).to.equal("[2, Infinity)");
  });

  it("refuses edges that do not rise, and too few labels", () => {
    expect(() => x.cut([2, 2, 3])).to.throw("rising edges");
    expect(() => x.cut(3, { labels: ["a"] })).to.throw("an array of 3");
  });
});
