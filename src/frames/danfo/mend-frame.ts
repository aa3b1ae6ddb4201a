import { checkOneOf } from "../../common/check";
import {
  deliver,
  maskToPositions,
  mendMethod,
  relabeller,
  type Class,
  type Frame,
  type Options,
  type Series,
} from "./internals";
import {
  cumulative,
  describe,
  DESCRIBED,
  isMissing,
  sortOrder,
  statistic,
  STATISTIC_NAMES,
  type Cell,
  type Running,
} from "./missing";
import { ARITHMETIC, CHANGES, COMPARISONS, spread } from "./operators";

type Selection = { rows?: unknown; columns?: unknown };

function checkNumeric(frame: Frame, method: string): void {
  const text = frame.columns[frame.dtypes.indexOf("string")];
  if (text !== undefined) throw new Error(`${method} needs numbers, but column "${text}" is text.`);
}

/** Applies an operator to each cell. A series or array runs along the rows, or with axis 0 down the columns. */
function cellByCell(
  frame: Frame,
  other: unknown,
  axis: 0 | 1,
  operator: (a: Cell, b: Cell) => Cell,
): Cell[][] {
  const isFrame = (other as { $isSeries?: boolean } | null)?.$isSeries === false;
  const byRow = isFrame || axis === 0 ? spread(other, frame.values.length) : undefined;
  return frame.values.map((row, r) => {
    const others = spread(byRow ? byRow[r] : other, row.length) as Cell[];
    return row.map((value, c) => operator(value, others[c]));
  });
}

function mendCalculations(FrameClass: Class<Frame>, SeriesClass: Class<Series>): void {
  const withValues = relabeller(FrameClass);

  for (const [name, operator] of Object.entries({ ...COMPARISONS, ...ARITHMETIC })) {
    mendMethod(
      FrameClass,
      name,
      () =>
        function (other: unknown, options?: Options) {
          if (name !== "eq" && name !== "ne") checkNumeric(this, name);
          const values = cellByCell(this, other, options?.axis ?? 1, operator);
          return deliver(
            this,
            withValues(this, values, name in COMPARISONS ? "boolean" : "float32"),
            options,
          );
        },
    );
  }

  for (const name of STATISTIC_NAMES) {
    mendMethod(
      FrameClass,
      name,
      () =>
        function ({ axis = 1 }: Options = {}) {
          if (name !== "count") checkNumeric(this, name);
          const lines = axis === 0 ? this.getColumnData : this.values;
          return new SeriesClass(
            lines.map((line) => statistic(name, line)),
            { index: [...(axis === 0 ? this.columns : this.index)] },
          );
        },
    );
  }

  // Danfo closes the gaps first, which moves values into other rows.
  mendMethod(
    FrameClass,
    "cumOps",
    () =>
      function (name: Running, axis: 0 | 1, inplace: boolean) {
        checkNumeric(this, name);
        const runs = this.$getDataArraysByAxis(axis).map((line) => cumulative(name, line));
        const values = axis === 1 ? runs : this.values.map((_, r) => runs.map((run) => run[r]));
        return deliver(this, withValues(this, values, "float32"), { inplace });
      },
  );

  // Over a number of periods, Danfo does the same, and rounds to 32 bits.
  for (const [name, change] of Object.entries(CHANGES)) {
    mendMethod(
      FrameClass,
      name,
      () =>
        function (other: unknown, options?: Options) {
          checkNumeric(this, name);
          const axis = options?.axis ?? 1;
          const earlier = (periods: number, r: number, c: number): Cell =>
            axis === 0 ? this.values[r - periods]?.[c] : this.values[r][c - periods];
          const values =
            typeof other === "number"
              ? this.values.map((row, r) =>
                  row.map((value, c) => change(value, earlier(other, r, c))),
                )
              : cellByCell(this, other, axis, change);
          return deliver(this, withValues(this, values, "float32"), options);
        },
    );
  }

  mendMethod(
    FrameClass,
    "describe",
    () =>
      function () {
        const columns = this.columns.filter((_, c) => this.dtypes[c] !== "string");
        const figures = columns.map((name) => describe(this.$getColumnData(name, false) ?? []));
        return new FrameClass(
          DESCRIBED.map((_, r) => figures.map((column) => column[r])),
          { index: [...DESCRIBED], columns },
        );
      },
  );
}

function mendSelections(FrameClass: Class<Frame>): void {
  mendMethod(
    FrameClass,
    "iloc",
    (original) =>
      function ({ rows, columns }: Selection) {
        return original.call(this, { rows: maskToPositions(rows, this.values.length), columns });
      },
  );

  mendMethod(
    FrameClass,
    "query",
    () =>
      function (condition: unknown, options?: Options) {
        if (!condition) throw new Error('query needs a condition, such as frame["year"].eq(2020).');
        return deliver(this, this.iloc({ rows: condition }), options);
      },
  );

  // With one misspelt column, Danfo gives a column of undefined.
  mendMethod(
    FrameClass,
    "loc",
    (original) =>
      function (selection: Selection) {
        const [only, ...others] = (selection.columns ?? []) as string[];
        if (others.length === 0 && typeof only === "string" && !only.includes(":"))
          checkOneOf("column", only, this.columns);
        return original.call(this, selection);
      },
  );

  mendMethod(
    FrameClass,
    "sortValues",
    () =>
      function (column: string, options?: Options) {
        checkOneOf("column", column, this.columns);
        const order = sortOrder(
          this.$getColumnData(column, false) ?? [],
          options?.ascending ?? true,
        );
        return deliver(this, this.iloc({ rows: order }), options);
      },
  );

  // Along columns, Danfo looks for NaN but not for null.
  mendMethod(
    FrameClass,
    "dropNa",
    (original) =>
      function (options?: Options) {
        if (options?.axis !== 0 || options.inplace) return original.call(this, options);
        const whole = this.columns.flatMap((_, c) =>
          this.values.some((row) => isMissing(row[c])) ? [] : [c],
        );
        return this.iloc({ columns: whole });
      },
  );
}

export function mendFrame(FrameClass: Class<Frame>, SeriesClass: Class<Series>): void {
  mendCalculations(FrameClass, SeriesClass);
  mendSelections(FrameClass);

  // Each column becomes a property, so one named "index" or "values" would break the frame.
  // Such a column is reached with frame.column(name).
  mendMethod(
    FrameClass,
    "$setInternalColumnDataProperty",
    (original) =>
      function (column?: string) {
        for (const name of column === undefined ? this.columns : [column]) {
          if (name !== "" && typeof name === "string" && !(name in this)) original.call(this, name);
        }
      },
  );
}
