// Each `describe` is named after an export of solution.ts, and each `it` is worth a point.
// The lines of a title after the first are the input, which is shown if the check fails.
import { expect } from "chai";
import type { Policy, PolicyContext } from "climate-lab";
import * as solution from "../solution";

type Name = "Baseline" | "Reducing" | "TemperaturePanic" | "NeighborAverage";

/** What the policy is told, year by year. */
interface Told {
  temperature?: number[];
  neighborAverage?: (number | null)[];
}

/** An `it` for one policy, which calls `emit` once for each expected rate. */
function checksOf(name: Name) {
  return (what: string, args: number[], expected: number[], told: Told = {}): void => {
    const input = [
      `new ${name}(${args.join(", ")}), and then emit, ${expected.length} times`,
      ...Object.entries(told).map(([key, values]) => `with ${key} ${JSON.stringify(values)}`),
    ];
    it([what, ...input].join("\n"), () => {
      const Class = solution[name] as new (...args: number[]) => Policy;
      // Twice, so that state that is shared between two objects shows.
      for (const whose of ["", " of a second, new object"]) {
        const policy = new Class(...args);
        expect(policy.rate, `the starting rate${whose}`).to.equal(args[0]);
        const years = expected.map((_, year) => {
          const context: PolicyContext = {
            year,
            temperature: told.temperature?.[year] ?? 30,
            neighborAverage: told.neighborAverage?.[year] ?? null,
          };
          // Adding 0 makes -0 the same as 0.
          return { emitted: policy.emit(context) + 0, rate: policy.rate + 0 };
        });
        const [emitted, rates] = [years.map((y) => y.emitted), years.map((y) => y.rate)];
        expect(emitted, `the results${whose}`).to.eql(expected);
        expect(rates, `the rate${whose} after each call`).to.eql(expected);
      }
    });
  };
}

describe("Baseline", () => {
  const emits = checksOf("Baseline");
  emits("emits the same every year", [2], [2, 2, 2]);
  emits("takes no notice of the world", [7.5], [7.5, 7.5], {
    temperature: [30, 90],
    neighborAverage: [1, 20],
  });
});

describe("Reducing", () => {
  const emits = checksOf("Reducing");
  emits("goes down before it emits", [10, 2.125], [7.875, 5.75, 3.625]);
  emits("stops at 0", [4.5, 2], [2.5, 0.5, 0, 0]);
});

describe("TemperaturePanic", () => {
  const emits = checksOf("TemperaturePanic");
  emits("reduces once it is too hot", [9, 40, 2], [9, 9, 7, 5], { temperature: [30, 39, 41, 45] });
  emits("stays calm at the threshold itself", [9, 40, 2], [9, 7], { temperature: [40, 40.5] });
  emits("goes on reducing when it cools", [9, 40, 2], [7, 5, 3], { temperature: [50, 30, 30] });
  emits("stops at 0", [3, 40, 2], [1, 0, 0], { temperature: [50, 50, 50] });
});

describe("NeighborAverage", () => {
  const emits = checksOf("NeighborAverage");
  emits("goes down when the neighbours emit less", [6, 1], [5, 4], { neighborAverage: [2, 2] });
  emits("goes up when they emit more", [6, 2], [8, 10], { neighborAverage: [20, 9] });
  emits("goes up on a tie", [4, 1], [5, 6], { neighborAverage: [4, 5] });
  emits("stops at 0, when they emit 0", [3, 2], [1, 0], { neighborAverage: [0, 0] });
  emits("does not change with no neighbours", [4, 1], [4, 3], { neighborAverage: [null, 1] });
});
