import {
  deliver,
  maskToPositions,
  mendMethod,
  relabeller,
  type Class,
  type Options,
  type Series,
} from "./internals";
import {
  cumulative,
  present,
  sortOrder,
  statistic,
  STATISTIC_NAMES,
  type Cell,
  type Running,
} from "./missing";
import { ARITHMETIC, COMPARISONS, spread } from "./operators";

function numbersOf(series: Series, method: string): Cell[] {
  if (series.dtypes[0] === "string")
    throw new Error(`${method} needs numbers, but this series is text.`);
  return series.values;
}

export function mendSeries(SeriesClass: Class<Series>): void {
  const withValues = relabeller(SeriesClass);

  for (const [name, compare] of Object.entries(COMPARISONS)) {
    mendMethod(
      SeriesClass,
      name,
      () =>
        function (other: unknown) {
          const others = spread(other, this.values.length) as Cell[];
          return withValues(
            this,
            this.values.map((value, i) => compare(value, others[i])),
            "boolean",
          );
        },
    );
  }

  for (const [name, apply] of Object.entries(ARITHMETIC)) {
    mendMethod(
      SeriesClass,
      name,
      () =>
        function (other: unknown, options?: Options) {
          const others = spread(other, this.values.length) as Cell[];
          const values = numbersOf(this, name).map((value, i) => apply(value, others[i]));
          return deliver(this, withValues(this, values, "float32"), options);
        },
    );
  }

  // Danfo's versions throw, or give undefined, when every value is missing.
  for (const name of STATISTIC_NAMES) {
    mendMethod(
      SeriesClass,
      name,
      () =>
        function () {
          return statistic(name, name === "count" ? this.values : numbersOf(this, name));
        },
    );
  }

  mendMethod(
    SeriesClass,
    "cumOps",
    () =>
      function (name: Running, options?: Options) {
        return deliver(
          this,
          withValues(this, cumulative(name, numbersOf(this, name)), "float32"),
          options,
        );
      },
  );

  mendMethod(
    SeriesClass,
    "sortValues",
    () =>
      function (options?: Options) {
        return deliver(
          this,
          this.iloc(sortOrder(this.values, options?.ascending ?? true)),
          options,
        );
      },
  );

  for (const [name, extreme] of [
    ["argMin", "min"],
    ["argMax", "max"],
  ] as const) {
    mendMethod(
      SeriesClass,
      name,
      () =>
        function () {
          const best = statistic(extreme, numbersOf(this, name));
          if (Number.isNaN(best)) throw new Error(`${name} needs a value, but all are missing.`);
          return this.values.findIndex((value) => value !== null && Number(value) === best);
        },
    );
  }

  mendMethod(
    SeriesClass,
    "nUnique",
    () =>
      function () {
        return new Set(present(this.values)).size;
      },
  );

  mendMethod(
    SeriesClass,
    "valueCounts",
    (original) =>
      function () {
        return original.call(this.dropNa());
      },
  );

  mendMethod(
    SeriesClass,
    "iloc",
    (original) =>
      function (rows: unknown) {
        return original.call(this, maskToPositions(rows, this.values.length));
      },
  );
}
