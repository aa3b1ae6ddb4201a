// Each `describe` is named after an export of solution.ts, and each `it` is worth a point.
// The lines of a title after the first are the input, which is shown if the check fails.
import { assert, expect } from "chai";
import type { GlobeRect, RegionCondition, Terrain } from "climate-lab";
// By way of the parent folder, so that this file also works when it is copied into hidden/.
import { CONTINENTS, holds, INLAND, placeOf } from "../checks/places";
import {
  codeOf,
  condition,
  edgesOf,
  expectError,
  expectNear,
  expectUnchanged,
  isNear,
  rect,
  type Edges,
} from "../checks/support";
import {
  area,
  densest,
  emissionsPerCapita,
  emissionsPerSquareKm,
  exampleRegionConditions,
  projectCondition,
} from "../solution";

const NO_AREA: Edges = [10, 10, 30, 40];

/** The student's own area, so that a mistake there is not paid for again in what builds on it. */
function ownArea(box: GlobeRect): number {
  try {
    return area(box);
  } catch {
    return NaN;
  }
}

describe("exampleRegionConditions", () => {
  function examples(): readonly RegionCondition[] {
    if (exampleRegionConditions?.length === 0)
      throw new Error("exampleRegionConditions is not written yet");
    expect(exampleRegionConditions?.length, "the number of examples").to.equal(4);
    return exampleRegionConditions;
  }

  /** Wide enough for any real place, with both figures out by a factor of ten. */
  function expectInhabited({ region, pop, ghgRate }: RegionCondition, least: number): void {
    assert(pop >= least, `${region.name}: expected a pop of ${least} or more, but got ${pop}`);
    assert(
      pop / 1000 <= ghgRate && ghgRate <= pop * 10_000,
      `${region.name}: expected 0.001 to 10000 tonnes a person, but got ${ghgRate} tonnes for ${pop} people`,
    );
  }

  it("has four conditions with possible values", () => {
    for (const { region, year, pop, ghgRate } of examples()) {
      const { loLat, hiLat } = region.rect;
      assert(
        -90 <= loLat && loLat < hiLat && hiLat <= 90,
        `${region.name}: expected loLat below hiLat, within -90 to 90, but got ${loLat} and ${hiLat}`,
      );
      assert(
        Number.isInteger(year) && Number.isInteger(pop) && pop >= 0 && Number.isFinite(ghgRate),
        `${region.name}: expected a whole year, a whole pop of 0 or more and a ghgRate, but got ${year}, ${pop} and ${ghgRate}`,
      );
    }
  });

  it("starts with two metropolitan areas that lie apart", () => {
    const [first, second] = examples();
    for (const city of [first, second]) expectInhabited(city, 100_000);
    const [one, other] = [first, second].map(({ region }) => placeOf(region.rect, CONTINENTS));
    assert(
      !one || one !== other,
      `expected two continents, but ${first.region.name} and ${second.region.name} are both in ${one}`,
    );
    const { loLat, westLong } = second.region.rect;
    assert(
      !holds(first.region.rect, loLat, westLong),
      `expected two continents, but the rectangle of ${first.region.name} reaches ${second.region.name}`,
    );
  });

  it("has an ocean third", () => {
    const { name, rect: box, terrain } = examples()[2].region;
    expect(terrain, "the third example's terrain").to.equal("ocean");
    const land = placeOf(box, INLAND);
    assert(!land, `${name}: expected an ocean, but its middle lies inland, in ${land}`);
  });

  it("ends with a region that holds Cal Poly, and not its neighbours", () => {
    const box = examples()[3].region.rect;
    const code = `globeRect(${edgesOf(box).join(", ")})`;
    assert(holds(box, 35.3, -120.66), `expected ${code} to hold Cal Poly, at 35.3, -120.66`);
    for (const [name, lat, long] of [
      ["San Jose", 37.34, -121.89],
      ["Santa Barbara", 34.42, -119.7],
      ["Bakersfield", 35.37, -119.02],
      ["the open sea", 35.3, -122],
    ] as const)
      assert(!holds(box, lat, long), `expected ${code} to leave out ${name}, at ${lat}, ${long}`);
    expectInhabited(examples()[3], 500);
  });
});

describe("area", () => {
  function measures(what: string, ...cases: [Edges, number][]): void {
    const calls = cases.map(([edges]) => `area(globeRect(${edges.join(", ")}))`);
    it([what, ...calls].join("\n"), () => {
      cases.forEach(([edges, expected], i) => {
        const box = rect(edges);
        expectNear(area(box), expected, cases.length > 1 ? calls[i] : undefined);
        expectUnchanged(box, rect(edges));
      });
    });
  }

  measures("measures a small rectangle", [[10, 20, 30, 40], 1_195_445.545]);
  measures("measures one near a pole", [[-80, -70, -40, -30], 320_318.6684]);
  measures("crosses the date line", [[10, 20, 170, -170], 2_390_891.09]);
  measures("crosses longitude 0, written from 0 to 360", [[10, 20, 350, 10], 2_390_891.09]);
  measures(
    "goes east even when that is the long way",
    [[10, 20, -170, 170], 40_645_148.53],
    [[10, 20, 40, 20], 40_645_148.53],
  );
  measures(
    "covers the whole globe",
    [[-90, 90, 0, 360], 511_201_962.31],
    [[-90, 90, -180, 180], 511_201_962.31],
  );
  measures(
    "is 0 only when two edges are equal",
    [[10, 20, 30, 31], 119_544.5545],
    [[10, 20, 30, 30], 0],
    [NO_AREA, 0],
  );
});

// A check of a special case tries an ordinary one first, so that a stub cannot pass it by luck.

describe("emissionsPerCapita", () => {
  const [town, empty] = [condition({}), condition({ pop: 0 })];

  it(`shares the emissions among the people\nemissionsPerCapita(${codeOf(town)})`, () => {
    expectNear(emissionsPerCapita(condition({})), 2.5);
  });

  it(`is 0 where nobody lives\nemissionsPerCapita(${codeOf(empty)})`, () => {
    expectNear(emissionsPerCapita(empty), 0);
    expectNear(emissionsPerCapita(condition({ pop: 1 })), 1000, "the same with a pop of 1");
  });
});

describe("emissionsPerSquareKm", () => {
  function spreads(what: string, edges: Edges, pop: number, expected: number): void {
    const rc = condition({ edges, pop, ghgRate: 5e6 });
    it(`${what}\nemissionsPerSquareKm(${codeOf(rc)})`, () => {
      const result = emissionsPerSquareKm(rc);
      if (isNear(result, expected)) return;
      const own = 5e6 / ownArea(rect(edges));
      if (!(Number.isFinite(own) && isNear(result, own))) expectNear(result, expected);
    });
  }

  spreads("spreads the emissions over the area", [10, 20, 30, 40], 400, 4.182541);
  spreads("does not depend on people", [10, 20, 30, 50], 0, 2.0912705);

  const line = condition({ edges: NO_AREA });
  it(`throws if there is no area\nemissionsPerSquareKm(${codeOf(line)})`, () => {
    expect(emissionsPerSquareKm(condition({})), "a result with some area").to.be.a("number");
    expectError(() => emissionsPerSquareKm(line));
  });
});

describe("densest", () => {
  const place = (name: string, pop: number, edges: Edges = [10, 20, 30, 40]): RegionCondition =>
    condition({ name, pop, edges, ghgRate: Math.round(1e6 / (pop + 1)) });
  const callOf = (places: RegionCondition[]): string =>
    `densest([\n${places.map((rc) => `  ${codeOf(rc)},\n`).join("")}])`;

  function names(what: string, expected: string, ...places: RegionCondition[]): void {
    it(`${what}\n${callOf(places)}`, () => {
      const input = places.map(({ region, pop }) => place(region.name, pop, edgesOf(region.rect)));
      const result = densest(input);
      expectUnchanged(input, places);
      if (result === expected) return;
      const own = places.map(({ pop, region }) => pop / ownArea(region.rect));
      const followsOwnArea = result === places[own.indexOf(Math.max(...own))]?.region.name;
      if (!(result && followsOwnArea)) expect(result, "result").to.equal(expected);
    });
  }

  const [few, some, many] = [place("Few", 10), place("Some", 500), place("Many", 9000)];
  names("finds it in the middle", "Many", few, many, some);
  names("finds it at the end", "Many", some, few, many);
  names("goes by density, not population", "Tiny", many, place("Tiny", 800, [10, 11, 30, 31]));
  names("takes the first on a tie", "Some", few, some, place("Twin", 500));
  names("names a region even if nobody lives there", "Empty", place("Empty", 0));

  it("throws if there are no regions\ndensest([])", () => {
    expect(densest([few]), "a result with one region").to.equal("Few");
    expectError(() => densest([]));
  });

  const withLine = [few, place("Line", 5, NO_AREA)];
  it(`throws if a region has no area\n${callOf(withLine)}`, () => {
    expect(densest([few]), "a result without Line").to.equal("Few");
    expectError(() => densest(withLine));
  });
});

describe("projectCondition", () => {
  const callOf = (rc: RegionCondition, years: number): string =>
    `projectCondition(${codeOf(rc)}, ${years})`;

  /** So many people that no way of rounding, even once a year, could hide a wrong rate. */
  function grows(terrain: Terrain, ...allowed: number[]): void {
    const rc = condition({ terrain, pop: 1e9 });
    it(`compounds the rate of "${terrain}" terrain\n${callOf(rc, 200)}`, () => {
      const { pop } = projectCondition(rc, 200);
      if (!allowed.some((expected) => isNear(pop, expected, 250)))
        expectNear(pop, allowed[0], "pop");
    });
  }

  grows("ocean", 1_020_200_320);
  grows("mountains", 1_105_143_298);
  grows("forest", 998_001_989);
  grows("other", 1_061_826_992, 1_006_017_945);

  const valley = (): RegionCondition =>
    condition({ terrain: "mountains", pop: 1_234_567, ghgRate: 6_172_835 });

  it(`gives the same region in a later year, with whole people\n${callOf(valley(), 10)}`, () => {
    const { region, year, pop } = projectCondition(valley(), 10);
    expect(year, "year").to.equal(2035);
    assert(Number.isInteger(pop), `pop: expected a whole number, but got ${pop}`);
    expect([region.name, region.terrain, edgesOf(region.rect)], "region").to.eql([
      "Sample",
      "mountains",
      [10, 20, 30, 40],
    ]);
  });

  it(`keeps emissions per person as they were\n${callOf(valley(), 100)}`, () => {
    const { pop, ghgRate } = projectCondition(valley(), 100);
    assert(pop !== valley().pop, `pop: expected it to change, but got ${pop}`);
    expectNear(ghgRate, pop * 5, `ghgRate, for a pop of ${pop}`);
  });

  const sea = condition({ terrain: "ocean", pop: 0 });
  it(`keeps the emissions where nobody lives\n${callOf(sea, 10)}`, () => {
    const { year, pop, ghgRate } = projectCondition(sea, 10);
    expect({ year, pop, ghgRate }, "result").to.eql({ year: 2035, pop: 0, ghgRate: 1000 });
  });

  it(`leaves its input alone, and can go 0 years\n${callOf(valley(), 10)}, and with 0`, () => {
    const rc = valley();
    expect(projectCondition(rc, 10).year, "year").to.equal(2035);
    expectUnchanged(rc, valley());
    const { year, pop } = projectCondition(rc, 0);
    expect({ year, pop }, "after 0 years").to.eql({ year: 2025, pop: 1_234_567 });
  });
});
