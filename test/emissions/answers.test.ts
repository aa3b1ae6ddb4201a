import { expect } from "chai";
import {
  answer1,
  answer2,
  answer3,
  answer4,
  answer5,
  answer6,
  answer7,
  filterRows,
  projectGrowth,
  toArray,
  toFrame,
  withoutAggregates,
} from "climate-lab";
import { madeUp, realEmissions, TOTAL } from "../support/rows";

const names = (list) => toArray(list).map(({ country }) => country);

describe("the seven answers", () => {
  const rows = madeUp(
    ["China", 1990, 100, 1, 2],
    ["China", 2020, 800, 1, 11],
    ["Luxembourg", 2014, 1, 10, 20],
    ["Mexico", 1990, 0, 1, 30],
    ["Mexico", 2020, null, 1, 10],
    ["United States", 1990, 1, 1, 20],
    ["United States", 2020, 1, 1, 10],
    ["World", 1990, 1, 1, 99],
  );

  it("match hand arithmetic", () => {
    expect([answer1(rows), answer1(rows, { aggregates: false })]).to.eql([5, 4]);
    expect(toArray(answer2(rows)).map(({ year }) => year)).to.eql([1990, 2020]);
    expect([names(answer3(rows)), names(answer4(rows))]).to.eql([["Mexico"], ["China"]]);
    expect(answer5(rows)).to.equal(500_000);
    expect(answer6(rows)).to.equal(8);
    expect(answer7(rows)).to.be.closeTo(800 * 32, 1e-8);
  });

  it("take another country and other years", () => {
    expect(names(answer3(rows, { country: "Mexico", year: 2020 }))).to.eql(["China"]);
    expect(answer7(rows, { targetYear: 2030 })).to.be.closeTo(1600, 1e-9);
  });

  it("draw both readings of the growth", () => {
    const [year, observed, compounding, straight] = projectGrowth(rows, {
      targetYear: 2050,
    }).values.at(-1);
    expect([year, observed, Math.round(compounding), straight]).to.eql([2050, NaN, 6400, 1500]);
  });

  it("say what the data lacks", () => {
    expect(() => answer2(rows, { country: "Mexco" })).to.throw('Did you mean "Mexico"?');
    expect(() => answer2(rows, { country: "USA" })).to.throw('"United States"');
    expect(() => answer5(rows, { year: 1800 })).to.throw('no row for "Luxembourg" in 1800');
    expect(() => answer6(rows, { country: "Mexico" })).to.throw('is missing for "Mexico" in 2020');
    expect(() => answer5(madeUp(["Luxembourg", 2014, 1, 1, 0]))).to.throw("divide by zero");
    expect(() => answer2(madeUp(["Mexico", 1990], ["Mexico", 1990]))).to.throw("more than one row");
    expect(() => answer7(madeUp(["China", 1990, -1], ["China", 2020, 1]))).to.throw(
      "cannot be compounded",
    );
    expect(() => answer5(rows, { contry: "China" })).to.throw('Unknown option "contry"');
  });

  it("are the course's on the real file", async function () {
    const { rows } = await realEmissions(this);
    expect([answer1(rows), answer1(rows, { aggregates: false })]).to.eql([205, 193]);
    expect(toArray(answer2(rows)).map(({ year }) => year)).to.eql(
      Array.from({ length: 31 }, (_, i) => 1990 + i),
    );
    expect(names(answer3(rows)).join()).to.equal(
      "Bahrain,Estonia,Luxembourg,Qatar,United Arab Emirates",
    );
    expect(names(answer4(rows)).join()).to.equal(
      "Australia,Bahrain,Brunei,Canada,Kuwait,Oman,Qatar,Saudi Arabia,United Arab Emirates",
    );
    expect(answer5(rows)).to.equal(556_075);
    expect(answer6(rows)).to.be.closeTo(7.83735, 5e-7);
    expect(answer7(rows)).to.be.closeTo(175_794.3, 0.05);
    expect(projectGrowth(rows).column("straight_line").max()).to.be.closeTo(13_950.8, 0.05);
    const in2020 = filterRows(rows, "year", "equal", 2020);
    expect(toFrame(in2020).column(TOTAL).sum()).to.be.closeTo(132_994.13, 0.005);
    expect(toFrame(withoutAggregates(in2020)).column(TOTAL).sum()).to.be.closeTo(32_320.91, 0.005);
  });
});
