// Each `describe` is named after an export of solution.ts, and each `it` is worth a point,
// unless its title starts with "advice:". Advice is for rules that an edition of the course leaves open.
// The lines of a title after the first are the input, which is shown if the check fails.
import { assert, expect } from "chai";
import type { GlobeRect, RegionCondition, Terrain } from "climate-lab";
// By way of the parent folder, so that this file also works when it is copied into hidden/.
import {
  CAL_POLY,
  CONTINENTS,
  holds,
  INLAND,
  placeOf,
  rolesOf,
  whyTooWide,
} from "../checks/places";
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
  type Place,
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

  function expectNarrow({ region }: RegionCondition): void {
    const why = whyTooWide(region.rect);
    assert(!why, `${region.name} goes most of the way round the Earth. ${why}`);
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

  it("has two metropolitan areas that lie apart", () => {
    const [first, second] = rolesOf(examples()).cities;
    [first, second].forEach(expectNarrow);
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

  it("has an ocean", () => {
    const { name, rect: box, terrain } = rolesOf(examples()).ocean.region;
    expect(terrain, `the terrain of ${name}, the largest region`).to.equal("ocean");
    const land = placeOf(box, INLAND);
    assert(
      !land,
      `${name}: expected an ocean, but its middle lies inland, in ${land}. ${whyTooWide(box)}`.trim(),
    );
  });

  it("has a region that holds Cal Poly, and not its neighbours", () => {
    const { calPoly } = rolesOf(examples());
    expectNarrow(calPoly);
    const box = calPoly.region.rect;
    const code = `${calPoly.region.name}, globeRect(${edgesOf(box).join(", ")}),`;
    assert(holds(box, ...CAL_POLY), `expected ${code} to hold Cal Poly, at ${CAL_POLY.join(", ")}`);
    for (const [name, lat, long] of [
      ["San Jose", 37.34, -121.89],
      ["Santa Barbara", 34.42, -119.7],
      ["Bakersfield", 35.37, -119.02],
      ["the open sea", 35.3, -122],
    ] as const)
      assert(!holds(box, lat, long), `expected ${code} to leave out ${name}, at ${lat}, ${long}`);
    expectInhabited(calPoly, 500);
  });

  it("advice: has the cities first, then the ocean, and then Cal Poly", () => {
    const { cities, ocean, calPoly } = rolesOf(examples());
    const namesOf = (list: readonly RegionCondition[]): string[] =>
      list.map((rc) => rc.region.name);
    expect(namesOf(examples()), "the order").to.eql(namesOf([...cities, ocean, calPoly]));
  });
});

describe("area", () => {
  /** One edition gives no radius, and its students take the Earth's mean one. */
  const BY_MEAN_RADIUS = (6371 / 6378.1) ** 2;

  function measures(what: string, ...cases: [Edges, number][]): void {
    const calls = cases.map(([edges]) => `area(globeRect(${edges.join(", ")}))`);
    it([what, ...calls].join("\n"), () => {
      cases.forEach(([edges, expected], i) => {
        const box = rect(edges);
        const result = area(box);
        if (!isNear(result, expected * BY_MEAN_RADIUS))
          expectNear(result, expected, cases.length > 1 ? calls[i] : undefined);
        expectUnchanged(box, rect(edges));
      });
    });
  }

  measures(
    "measures a small rectangle, and does not round",
    [[10, 20, 30, 40], 1_195_445.545],
    [[35.25, 35.26, 120.5, 120.52], 2.023820855],
  );
  measures("measures one near a pole", [[-80, -70, -40, -30], 320_318.6684]);
  measures(
    "crosses the equator, and longitude 0",
    [[-10, 30, 30, 40], 4_782_920.421],
    [[10, 20, -5, 15], 2_390_891.09],
  );
  measures("crosses the date line", [[10, 20, 170, -170], 2_390_891.09]);
  measures(
    "goes east even when that is the long way",
    [[10, 20, -170, 170], 40_645_148.53],
    [[10, 20, 30, 29.5], 42_976_267.34],
  );
  measures("covers the whole globe", [[-90, 90, -180, 180], 511_201_962.31]);
  measures(
    "is 0 only when two edges are equal",
    [[10, 20, 30, 30.5], 59_772.27725],
    [[10, 20, 30, 30], 0],
    [NO_AREA, 0],
  );
  measures(
    "advice: takes longitudes from 0 to 360 too",
    [[10, 20, 350, 10], 2_390_891.09],
    [[10, 20, 170, 190], 2_390_891.09],
    [[-90, 90, 0, 360], 511_201_962.31],
  );
});

describe("emissionsPerCapita", () => {
  function shares(
    what: string,
    ...cases: [pop: number, ghgRate: number, expected: number][]
  ): void {
    const calls = cases.map(
      ([pop, ghgRate]) => `emissionsPerCapita(${codeOf(condition({ pop, ghgRate }))})`,
    );
    it([what, ...calls].join("\n"), () => {
      cases.forEach(([pop, ghgRate, expected], i) => {
        const rc = condition({ pop, ghgRate });
        expectNear(emissionsPerCapita(rc), expected, calls[i]);
        expectUnchanged(rc, condition({ pop, ghgRate }));
      });
    });
  }

  shares("shares the emissions among the people", [400, 1000, 2.5], [1, 30, 30], [400, 0, 0]);
  shares("does not round", [3, 1000, 333.333333], [7_000_000, 0.5, 7.14285714e-8]);
  shares("advice: is 0 where nobody lives", [0, 1000, 0], [0, 0, 0]);
});

describe("emissionsPerSquareKm", () => {
  function spreads(what: string, place: Place, expected: number): void {
    it(`${what}\nemissionsPerSquareKm(${codeOf(condition(place))})`, () => {
      const rc = condition(place);
      const result = emissionsPerSquareKm(rc);
      expectUnchanged(rc, condition(place));
      if (isNear(result, expected)) return;
      const own = rc.ghgRate / ownArea(rc.region.rect);
      if (!(Number.isFinite(own) && isNear(result, own))) expectNear(result, expected);
    });
  }

  spreads(
    "spreads the emissions over the area",
    { edges: [35.25, 35.255, 120.5, 120.51] },
    1_976.398565,
  );
  spreads(
    "does not depend on people",
    { edges: [10, 20, 30, 50], pop: 0, ghgRate: 5e6 },
    2.0912705,
  );
  spreads("does not round", { edges: [-10, 30, 170, -160] }, 6.969242721e-5);

  const line = condition({ edges: NO_AREA });
  it(`advice: throws if there is no area\nemissionsPerSquareKm(${codeOf(line)})`, () => {
    expectError(() => emissionsPerSquareKm(line));
  });
});

describe("densest", () => {
  /** The more people, the fewer emissions, so that the two cannot be mistaken for each other. */
  const place = (name: string, pop: number, edges: Edges = [10, 20, 30, 40]): RegionCondition =>
    condition({ name, pop, edges, ghgRate: Math.round(1e9 / (pop + 1)) });
  const callOf = (places: RegionCondition[]): string =>
    `densest([\n${places.map((rc) => `  ${codeOf(rc)},\n`).join("")}])`;

  function names(what: string, expected: string, ...places: RegionCondition[]): void {
    it(`${what}\n${callOf(places)}`, () => {
      const input = structuredClone(places);
      const result = densest(input);
      expectUnchanged(input, places);
      if (result === expected) return;
      const own = places.map(({ pop, region }) => pop / ownArea(region.rect));
      const followsOwnArea = result === places[own.indexOf(Math.max(...own))]?.region.name;
      if (!(result && followsOwnArea)) expect(result, "result").to.equal(expected);
    });
  }

  const [few, some, many] = [place("Few", 10), place("Some", 500), place("Many", 9000)];
  const empty = place("Empty", 0);
  names("finds it at the start", "Many", many, few, some);
  names("finds it in the middle", "Many", few, empty, many, place("Fewer", 5), some);
  names("finds it at the end", "Many", some, few, many);
  names("names the only region", "Few", few);
  names(
    "goes by density, not by population or size",
    "Town",
    place("Wide", 9_000_000, [10, 11, 170, -160]),
    place("Town", 800_000, [10, 11, 30, 31]),
    place("Tall", 9_000_000, [0, 30, 30, 31]),
    place("Farm", 4, [10, 10.1, 30, 30.1]),
  );
  names(
    "knows that a degree is narrower near a pole",
    "Northern",
    place("Tropical", 9000, [0, 10, 30, 40]),
    place("Northern", 5000, [60, 70, 30, 40]),
    place("Astride", 9000, [-4, 6, 30, 40]),
  );
  names(
    "tells close densities apart",
    "Most",
    place("Less", 2_000_000),
    place("Most", 2_000_002),
    place("More", 2_000_001),
  );

  names("advice: takes the first on a tie", "Some", few, some, place("Twin", 500));
  names("advice: names a region even if nobody lives there", "Empty", empty);

  it("advice: throws if there are no regions\ndensest([])", () => {
    expectError(() => densest([]));
  });

  const withLine = [few, place("Line", 5, NO_AREA)];
  it(`advice: throws if a region has no area\n${callOf(withLine)}`, () => {
    expectError(() => densest(withLine));
  });
});

describe("projectCondition", () => {
  const callOf = (place: Place, years: number): string =>
    `projectCondition(${codeOf(condition(place))}, ${years})`;

  /**
   * So many people that no way of rounding, even once a year, could hide a wrong rate.
   * Each pair that is allowed is the population after 200 years, and after 37.
   */
  function grows(terrain: Terrain, ...allowed: [number, number][]): void {
    const place = { terrain, pop: 1e9 };
    it(`compounds the rate of "${terrain}" terrain\n${callOf(place, 200)}\nand the same for 37 years`, () => {
      [200, 37].forEach((years, i) => {
        const { pop } = projectCondition(condition(place), years);
        if (!allowed.some((expected) => isNear(pop, expected[i], 250)))
          expectNear(pop, allowed[0][i], `pop, after ${years} years`);
      });
    });
  }

  grows("ocean", [1_020_200_320, 1_003_706_668]);
  grows("mountains", [1_105_143_298, 1_018_667_475]);
  grows("forest", [998_001_989, 999_630_067]);
  grows("other", [1_061_826_992, 1_011_160_150], [1_006_017_945, 1_001_110_600]);

  const valley: Place = { terrain: "mountains", year: 1990, pop: 1_234_567, ghgRate: 6_172_835 };

  it(`gives the same region in a later year\n${callOf(valley, 12)}`, () => {
    const { region, year } = projectCondition(condition(valley), 12);
    expect(year, "year").to.equal(2002);
    expect([region.name, region.terrain, edgesOf(region.rect)], "region").to.eql([
      "Sample",
      "mountains",
      [10, 20, 30, 40],
    ]);
  });

  const town: Place = { terrain: "mountains", pop: 5600 };
  it(`gives whole people, rounded in any direction\n${callOf(valley, 1)}\n${callOf(town, 1)}`, () => {
    for (const [place, exact] of [
      [valley, 1_235_184.28],
      [town, 5602.8],
    ] as const) {
      const { pop } = projectCondition(condition(place), 1);
      assert(
        Number.isInteger(pop) && isNear(pop, exact, 1),
        `pop: expected ${exact}, rounded to a whole number, but got ${pop}`,
      );
    }
  });

  const rising: Place = { terrain: "mountains", pop: 1e9, ghgRate: 12.5 };
  const falling: Place = { ...rising, terrain: "forest" };
  it(`keeps emissions per person as they were\n${callOf(rising, 100)}\n${callOf(falling, 100)}`, () => {
    for (const place of [rising, falling]) {
      const { pop, ghgRate } = projectCondition(condition(place), 100);
      assert(pop !== 1e9, `pop: expected it to change, but got ${pop}`);
      expectNear(ghgRate, (12.5 * pop) / 1e9, `ghgRate, for a pop of ${pop}`);
    }
  });

  it(`leaves its input alone, and can go 0 years\n${callOf(valley, 10)}\nand the same for 0 years`, () => {
    const rc = condition(valley);
    const later = projectCondition(rc, 10);
    expectUnchanged(rc, condition(valley));
    assert(later.pop !== rc.pop, `pop: expected it to change in 10 years, but got ${later.pop}`);
    const { year, pop, ghgRate } = projectCondition(rc, 0);
    expect({ year, pop }, "after 0 years").to.eql({ year: 1990, pop: 1_234_567 });
    expectNear(ghgRate, 6_172_835, "ghgRate, after 0 years");
  });

  const sea: Place = { terrain: "ocean", pop: 0 };
  it(`advice: keeps the emissions where nobody lives\n${callOf(sea, 10)}`, () => {
    const { year, pop, ghgRate } = projectCondition(condition(sea), 10);
    expect({ year, pop, ghgRate }, "result").to.eql({ year: 2035, pop: 0, ghgRate: 1000 });
  });
});
