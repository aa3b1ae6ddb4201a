import { expect } from "chai";
import { runPathway } from "climate-lab";
import { SEA_PARTS, seaLevelOf, seaParameters, seaParametersOf } from "../../src/earth/sea-level";
import { seaLevelColumns } from "../../src/earth/sea-level-columns";

/** Metres in 2100: AR6 WG1, Table 9.9. */
const IPCC = { ssp119: 0.38, ssp126: 0.44, ssp245: 0.56, ssp370: 0.68, ssp585: 0.77 };
const mean = (values) => values.reduce((a, b) => a + b) / values.length;
const recent = (series) => mean(series.slice(1995 - 1850, 2015 - 1850));
const yearly = (valueAfter) => Float64Array.from({ length: 251 }, (_, years) => valueAfter(years));
const middle = seaParameters(() => 0.5);

describe("sea level", () => {
  const warming = yearly((years) => 0.012 * years);
  const heat = warming.map((value) => 60 * value);

  it("matches the worked example", () => {
    const parts = seaLevelOf(middle, warming, heat);
    [0.31878, 0.207633, 0.149909, 0.149831, 0.042].forEach((metres, i) =>
      expect(parts[SEA_PARTS[i]][250], SEA_PARTS[i]).to.be.closeTo(metres, 1e-6),
    );
    const sum = yearly((i) => SEA_PARTS.reduce((total, part) => total + parts[part][i], 0));
    expect(sum[250]).to.be.closeTo(0.868153, 1e-6);
    expect(sum[250] - recent(sum)).to.be.closeTo(0.459155, 1e-6);
  });

  it("gives each member its own parameters", () => {
    // 1.5·√2 = 2.12132, 1.5·√3 = 2.59808, 1.5·√5 = 3.35410, 1.5·√7 = 3.96863, 1.5·√11 = 4.97494
    const expected = [102.4264, 0.758846, 0.103115, 0.000241641, 0.142271, 0.394987];
    Object.values(seaParametersOf(1)).forEach((value, i) =>
      expect(value / expected[i]).to.be.closeTo(1, 1e-5),
    );
    const { land_water } = seaLevelColumns([warming, warming], [heat, heat]);
    // Member 0 has 0.331662 mm a year, and 2100 is 95.5 years after the middle of 1995–2014.
    expect(land_water[250]).to.be.closeTo((0.0955 * (0.331662 + 0.394987)) / 2, 1e-6);
  });

  it("melts nothing in the cold, and no more ice than there is in the heat", () => {
    expect(
      seaLevelOf(
        middle,
        yearly(() => -1),
        heat,
      ).glaciers[250],
    ).to.equal(0);
    const hot = seaLevelOf(
      middle,
      yearly(() => 25),
      heat,
    );
    expect(hot.glaciers[250]).to.be.within(0.4, 0.41);
    expect(hot.greenland[250]).to.be.within(7, 7.79);
  });

  for (const [name, metres] of Object.entries(IPCC)) {
    it(`is within 0.1 m of the IPCC in 2100 for ${name}`, () => {
      expect(runPathway(name).seaLevel.column("rise_p50").iat(250)).to.be.closeTo(metres, 0.1);
    });
  }

  it("is a frame of ordered points and of parts, measured from 1995–2014", () => {
    const { seaLevel } = runPathway("ssp245");
    const points = [5, 17, 50, 83, 95].map((percent) => `rise_p${percent}`);
    expect(seaLevel.columns).to.eql(["year", ...points, ...SEA_PARTS]);
    for (const part of SEA_PARTS)
      expect(recent(seaLevel.column(part).values)).to.be.closeTo(0, 1e-12);
    const [year, ...last] = seaLevel.values.at(-1);
    expect(year).to.equal(2100);
    expect(last.slice(0, 5)).to.eql(last.slice(0, 5).toSorted((a, b) => a - b));
    expect(5 * mean(last.slice(5))).to.be.closeTo(last[2], 0.03);
  });
});
