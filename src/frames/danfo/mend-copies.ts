/** Several of Danfo's methods change the frame they are given, so a cell run twice would differ. */
import { mendMethod, type Class, type Frame, type Options } from "./internals";
import type { Cell } from "./missing";

/** Each method's number of arguments before its options. */
const CHANGE_THEIR_FRAME = { addColumn: 2, asType: 2, fillNa: 1 };

export function mendCopies(FrameClass: Class<Frame>): void {
  // Danfo's copy shares its rows with the original.
  mendMethod(
    FrameClass,
    "copy",
    () =>
      function () {
        const labels = {
          index: [...this.index],
          columns: [...this.columns],
          dtypes: [...this.dtypes],
        };
        return new FrameClass(
          this.values.map((row) => [...row]),
          labels,
        );
      },
  );

  for (const [name, count] of Object.entries(CHANGE_THEIR_FRAME)) {
    mendMethod(
      FrameClass,
      name,
      (original) =>
        function (...args: unknown[]) {
          if ((args[count] as Options | undefined)?.inplace) return original.apply(this, args);
          const copy = this.copy();
          // Given a column that exists, addColumn returns nothing.
          return original.apply(copy, args) ?? copy;
        },
    );
  }

  // concat appends to the arrays that it gets from here.
  Object.defineProperty(FrameClass.prototype, "getColumnData", {
    get(this: Frame): Cell[][] {
      return this.columns.map((_, c) => this.values.map((row) => row[c]));
    },
  });
}
