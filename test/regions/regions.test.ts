import { expect } from "chai";
import {
  area,
  continentOf,
  densest,
  emissionsPerCapita,
  emissionsPerSquareKm,
  exampleRegionConditions,
  globeRect,
  GROWTH_RATES_2024,
  projectCondition,
  region,
  regionCondition,
  regionsFrame,
} from "climate-lab";
import fc from "fast-check";

const box = globeRect(10, 20, 170, -170);
const living = (pop, ghgRate = 100, terrain = "other", rect = box, name = "Here") =>
  regionCondition(region(rect, name, terrain), 2000, pop, ghgRate);
const tenths = (min, max) => fc.integer({ min: min * 10, max: max * 10 }).map((n) => n / 10);
const three = (number) =>
  fc.tuple(number, number, number).map((values) => values.sort((a, b) => a - b));

describe("area", () => {
  it("gives the worked figures", () => {
    expect(area(globeRect(-90, 90, 0, 360))).to.be.closeTo(511_201_962.31, 0.005);
    expect(area(globeRect(-90, 90, -180, 180))).to.be.closeTo(511_201_962.31, 0.005);
    expect(area(box)).to.be.closeTo(2_390_891.09, 0.005);
    expect(area(globeRect(10, 20, 350, 10))).to.be.closeTo(2_390_891.09, 0.005);
    expect(area(globeRect(10, 20, 30, 30))).to.equal(0);
  });

  it("adds up when a rectangle is cut either way, across the date line too", () => {
    fc.assert(
      fc.property(
        three(tenths(-90, 90)),
        three(tenths(0, 359)),
        ([south, middle, north], longs) => {
          const [west, cut, east] = longs.map((long) => (long > 180 ? long - 360 : long));
          const whole = area(globeRect(south, north, west, east));
          expect(
            area(globeRect(south, middle, west, east)) + area(globeRect(middle, north, west, east)),
          ).to.be.closeTo(whole, 1e-4);
          expect(
            area(globeRect(south, north, west, cut)) + area(globeRect(south, north, cut, east)),
          ).to.be.closeTo(whole, 1e-4);
        },
      ),
    );
  });

  it("is the same in both longitude conventions", () => {
    fc.assert(
      fc.property(tenths(-179, 179), tenths(-179, 179), (west, east) => {
        expect(area(globeRect(0, 30, (west + 360) % 360, (east + 360) % 360))).to.be.closeTo(
          area(globeRect(0, 30, west, east)),
          1e-4,
        );
      }),
    );
  });
});

describe("measures", () => {
  it("divide by people and by area", () => {
    expect([emissionsPerCapita(living(20)), emissionsPerCapita(living(0))]).to.eql([5, 0]);
    expect(emissionsPerSquareKm(living(1, 2_390_891.09))).to.be.closeTo(1, 1e-8);
    expect(regionsFrame([living(20)]).column("tonnes_per_person").values).to.eql([5]);
  });

  it("find the densest by density, and the first on a tie", () => {
    const small = globeRect(10, 11, 0, 1);
    expect(
      densest([
        living(100),
        living(10, 0, "other", small, "First"),
        living(10, 0, "other", small, "Second"),
      ]),
    ).to.equal("First");
  });
});

describe("projectCondition", () => {
  it("gives the worked figures for both editions", () => {
    expect(projectCondition(living(1e6), 100)).to.include({ year: 2100, pop: 1_030_450 });
    expect(projectCondition(living(1e6), 100, GROWTH_RATES_2024).pop).to.equal(1_003_004);
    expect(
      ["ocean", "mountains", "forest"].map(
        (terrain) => projectCondition(living(1e6, 1, terrain), 1).pop,
      ),
    ).to.eql([1_000_100, 1_000_500, 999_990]);
  });

  it("keeps emissions where nobody lives", () => {
    expect(projectCondition(living(0, 7), 50)).to.include({ pop: 0, ghgRate: 7 });
  });

  it("leaves its input untouched, and keeps emissions per person", () => {
    const terrains = fc.constantFrom("ocean", "mountains", "forest", "other");
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 1e9 }),
        fc.nat(1e9),
        terrains,
        fc.nat(2000),
        (pop, rate, terrain, years) => {
          const start = structuredClone(living(pop, rate, terrain));
          expect(emissionsPerCapita(projectCondition(start, years))).to.be.closeTo(
            rate / pop,
            (1e-12 * rate) / pop,
          );
          expect(start).to.eql(living(pop, rate, terrain));
        },
      ),
    );
  });
});

describe("the examples", () => {
  const holds = ({ region: { rect } }, [lat, long]) =>
    lat >= rect.loLat && lat <= rect.hiLat && long >= rect.westLong && long <= rect.eastLong;

  it("hold Tokyo, New York and an ocean", () => {
    const [first, second, third] = exampleRegionConditions;
    expect([
      holds(first, [35.68, 139.69]),
      holds(second, [40.71, -74.01]),
      third.region.terrain,
    ]).to.eql([true, true, "ocean"]);
  });

  it("end with Cal Poly, but not San Jose, Santa Barbara or Bakersfield", () => {
    const places = [
      [35.305, -120.6625],
      [37.3382, -121.8863],
      [34.4208, -119.6982],
      [35.3733, -119.0187],
    ];
    expect(places.map((place) => holds(exampleRegionConditions[3], place))).to.eql([
      true,
      false,
      false,
      false,
    ]);
  });
});

describe("bad regions", () => {
  for (const [make, message] of [
    [() => globeRect(0, 91, 0, 1), "hiLat must be a finite number from -90 to 90, but is 91"],
    [() => globeRect(20, 10, 0, 1), "loLat must be at most hiLat (10), but is 20"],
    [
      () => globeRect(0, 1, NaN, 1),
      "westLong must be a finite number from -180 to 360, but is NaN",
    ],
    [() => globeRect(0, 1, -180, 181), "at most 360 degrees east"],
    [() => living(1.5), /pop must be a whole number.*1\.5/],
    [() => living(-1), /pop must be a whole number from 0.*-1/],
    [() => living(1, 1, "desert"), /"ocean", "mountains", "forest", "other", but is "desert"/],
    [() => projectCondition(living(1), -1), "years must be a whole number, 0 or more, but is -1"],
    [() => projectCondition(living(1e6), 1e5), "too large to count exactly"],
    [() => densest([]), "at least one RegionCondition"],
    [
      () => emissionsPerSquareKm(living(1, 1, "other", globeRect(1, 1, 0, 5))),
      'The area of "Here" is 0',
    ],
    [() => continentOf("Frnace"), 'Did you mean "France"'],
  ]) {
    it(`are refused: ${message}`, () => expect(make).to.throw(message));
  }
});
