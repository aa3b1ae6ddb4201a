/**
 * Seeded calls of a solution, which owe nothing to the checks. A mutant changes behaviour if one of
 * them gives another result. Inputs come from small sets, so that ties and edges are met.
 */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type * as Lab from "climate-lab";
import type { Random } from "../data/random";

export type Solution = typeof Lab;
export type Probe = (solution: Solution) => unknown;

export interface Probes {
  /** What every edition of the course asks for. */
  readonly required: Probe[];
  /** What only the advice asks for. */
  readonly advised: Probe[];
}

const ROUNDS = 60;

const pick = <T>(random: Random, options: readonly T[]): T =>
  options[Math.floor(random.uniform(0, options.length))];

function repeated(probes: () => Probes): Probes {
  const all = Array.from({ length: ROUNDS }, probes);
  return {
    required: all.flatMap(({ required }) => required),
    advised: all.flatMap(({ advised }) => advised),
  };
}

function regions(random: Random): Probes {
  const longitude = (): number => pick(random, [-180, -90.5, -20, 0, 0.25, 45, 179, 180]);
  function rect(): Lab.GlobeRect {
    const loLat = random.uniform(-90, 60);
    const hiLat = loLat + pick(random, [0.001, 1, 30]);
    const westLong = random.uniform(-180, 170);
    return { loLat, hiLat, westLong, eastLong: pick(random, [westLong + 0.01, longitude()]) };
  }
  function condition(name = "Place"): Lab.RegionCondition {
    const terrain = pick(random, ["ocean", "mountains", "forest", "other"] as const);
    const pop = Math.round(10 ** random.uniform(-0.3, 9));
    const year = pick(random, [1990, 2025]);
    return { region: { rect: rect(), name, terrain }, year, pop, ghgRate: random.uniform(0, 1e7) };
  }
  return repeated(() => {
    const rc = condition();
    const [empty, twin] = [
      { ...rc, pop: 0 },
      { ...rc, region: { ...rc.region, name: "Twin" } },
    ];
    const line = {
      ...rc,
      region: { ...rc.region, rect: { ...rc.region.rect, hiLat: rc.region.rect.loLat } },
    };
    const box = { ...rect(), westLong: longitude(), eastLong: longitude() };
    const eastward = { ...box, westLong: box.westLong + 180, eastLong: box.eastLong + 180 };
    const list = ["A", "B", "C", "D"].slice(0, pick(random, [1, 2, 4])).map(condition);
    const years = pick(random, [0, 1, 2, 30, 500]);
    return {
      required: [
        (its) => its.area(box),
        (its) => its.emissionsPerCapita(rc),
        (its) => its.emissionsPerSquareKm(rc),
        (its) => its.densest(list),
        (its) => its.projectCondition(rc, years),
      ],
      advised: [
        (its) => its.area(eastward),
        (its) => its.emissionsPerCapita(empty),
        (its) => its.emissionsPerSquareKm(line),
        (its) => its.projectCondition(empty, years),
        ...[[], [empty], [rc, twin], [rc, line]].map(
          (some): Probe =>
            (its) =>
              its.densest(some),
        ),
      ],
    };
  });
}

const TOTALS = [
  "electricity_and_heat_co2_emissions",
  "energy_co2_emissions",
  "total_co2_emissions_excluding_lucf",
];
const FIELDS = ["country", "year", ...TOTALS.flatMap((name) => [name, `${name}_per_capita`])];
const COUNTRIES = ["China", "Luxembourg", "Mexico", "Peru", "United States"];
const YEARS = [1989, 1990, 1991, 2003, 2013, 2014, 2015, 2019, 2020, 2021];

/** The rows may come in any order. */
function rowsIn(list: Lab.RowList): string[] {
  const rows: string[] = [];
  for (let node = list; node !== null; node = node.next)
    rows.push(JSON.stringify(FIELDS.map((field) => node.value[field as Lab.Field] ?? null)));
  return rows.sort();
}

function emissions(random: Random, scratch: string): Probes {
  let files = 0;
  function fileOf(lines: (string | number | null)[][]): string {
    const path = join(scratch, `${files++}.csv`);
    writeFileSync(path, lines.map((line) => `${line.join(",")}\n`).join(""));
    return path;
  }
  /** The three totals of a row stand for one population, as they do in the real file. */
  function linesOf(hasMissing: boolean): (string | number | null)[][] {
    const lines = COUNTRIES.flatMap((country) =>
      YEARS.map((year) => {
        const millions = random.uniform(0.3, 900);
        const measured = TOTALS.flatMap(() => {
          const perCapita = pick(random, [0.5, 2, 2.125, 14]);
          return [perCapita * millions, perCapita];
        });
        const odd = (value: number): number | null => pick(random, [value, value, 0, null]);
        return [
          country,
          year,
          ...(hasMissing || country === "Peru" ? measured.map(odd) : measured),
        ];
      }),
    );
    return lines
      .map((line) => ({ line, key: random.uniform() }))
      .sort((a, b) => a.key - b.key)
      .map(({ line }) => line);
  }
  const listOf = (lines: unknown[][]): Lab.RowList =>
    lines.reduceRight<Lab.RowList>((next, line) => {
      const value = Object.fromEntries(FIELDS.map((field, i) => [field, line[i]]));
      return { value: value as unknown as Lab.Row, next };
    }, null);

  return repeated(() => {
    const [whole, patchy] = [linesOf(false), linesOf(true)];
    const some = patchy.slice(0, pick(random, [0, 1, 5]));
    const renamed = pick(random, FIELDS);
    const wrongHeader = FIELDS.map((field) => (field === renamed ? "other" : field));
    const paths = [fileOf([FIELDS, ...some]), fileOf([wrongHeader, ...some])];
    const filters = FIELDS.map((field, i) => {
      const comparison = pick(random, ["less_than", "equal", "greater_than"]);
      const isAllowed = field === "year" || (field === "country") === (comparison === "equal");
      const args = [field, comparison, whole[0][i]];
      const on =
        (lines: unknown[][]): Probe =>
        (its) =>
          rowsIn((its.filterRows as (...args: unknown[]) => Lab.RowList)(listOf(lines), ...args));
      return { isAllowed, on };
    });
    /** To refuse is to throw or to give no rows. Only the advice asks for the first. */
    const orNoRows =
      (probe: Probe): Probe =>
      (its) => {
        try {
          return probe(its);
        } catch {
          return [];
        }
      };
    const numbers = ["answer1", "answer5", "answer6", "answer7"] as const;
    const lists = ["answer2", "answer3", "answer4"] as const;
    return {
      required: [
        (its) =>
          rowsIn({ value: its.parseRow(patchy[0].map((cell) => String(cell ?? ""))), next: null }),
        ...paths.map(
          (path): Probe =>
            (its) =>
              rowsIn(its.readCsvLines(path)),
        ),
        (its) => its.listlen(listOf(some)),
        ...filters.map(({ isAllowed, on }) => (isAllowed ? on(patchy) : orNoRows(on(patchy)))),
        ...numbers.map((name): Probe => (its) => {
          const result = its[name](listOf(whole));
          // In thousands, since only the advice asks for whole ones.
          return name === "answer5" ? Math.round(result / 1e3) : result;
        }),
        ...lists.map(
          (name): Probe =>
            (its) =>
              rowsIn(its[name](listOf(whole))),
        ),
      ],
      advised: [
        ...filters.flatMap(({ on }) => [on([]), on(patchy)]),
        (its) => its.answer5(listOf(whole)),
        (its) => its.answer5(listOf(patchy)),
        (its) => its.answer6(listOf(patchy)),
      ],
    };
  });
}

function simulator(random: Random): Probes {
  const amount = (): number => pick(random, [0, 0.125, 1, 2, 2.5, 7]);
  return repeated(() => {
    const [rate, step, threshold] = [amount(), amount(), pick(random, [30, 40.5])];
    const contexts = [0, 1, 2, 3, 4].map((year) => ({
      year,
      temperature: pick(random, [29, 30, 30.5, 40.5, 41]),
      neighborAverage: pick(random, [null, amount(), amount()]),
    }));
    const run = (policy: Lab.Policy): unknown => [
      policy.rate,
      ...contexts.map((context) => [policy.emit(context), policy.rate]),
    ];
    const scripts = ["A", "B", "C", "D"].slice(0, pick(random, [0, 1, 2, 4])).map((name) => ({
      name,
      rates: [0, 1, 2, 3, 4, 5].map(() => pick(random, [0, amount(), amount(), 162.5, 175])),
    }));
    const extra = pick(random, [NaN, Infinity, 1]);

    function live({ Simulator }: Solution): unknown {
      const world = new Simulator();
      const seen: unknown[] = [];
      for (const { name, rates } of scripts) {
        const policy = {
          rate: rates[0],
          emit({ year, temperature, neighborAverage }: Lab.PolicyContext): number {
            seen.push([name, year, temperature, neighborAverage]);
            return (policy.rate = rates[world.year + 1]);
          },
        };
        world.addCountry(name, policy);
      }
      const years = contexts.map(() => {
        world.advanceYear();
        const report = world.report().map(({ name, temperature }) => [name, temperature]);
        return [world.year, world.bad, world.stopped, report];
      });
      // The policies may be asked in any order.
      return [years, seen.map((one) => JSON.stringify(one)).sort()];
    }
    const adding =
      (name: string, isShared: boolean): Probe =>
      ({ Simulator }) => {
        const [world, policy] = [new Simulator(), { rate: 1, emit: () => extra }];
        world.addCountry("A", policy);
        world.addCountry("B", { ...policy });
        world.addCountry(name, isShared ? policy : { ...policy });
        world.advanceYear();
        return world.bad;
      };
    return {
      required: [
        (its) => run(new its.Baseline(rate)),
        (its) => run(new its.Reducing(rate, step)),
        (its) => run(new its.TemperaturePanic(rate, threshold, step)),
        (its) => run(new its.NeighborAverage(rate, step)),
        live,
        adding("A", false),
        adding("C", true),
        adding("C", false),
      ],
      advised: [],
    };
  });
}

export const PROBES: Record<string, (random: Random, scratch: string) => Probes> = {
  regions,
  emissions,
  simulator,
};
