/** The settings at which a panel is tried. A setting has a number for each control. */
import { range } from "../../common/range";
import type { PlainControl } from "./controls";

/** A panel's sliders share this many positions, though each has at least its ends and its middle. */
const SLIDER_POSITIONS = 60;

const countOf = ({ min, max, step }: PlainControl): number =>
  Math.floor((max - min) / step + 1e-9) + 1;

const valueAt = ({ min, step }: PlainControl, position: number): number => min + position * step;

export const startOf = (controls: readonly PlainControl[]): number[] =>
  controls.map(({ start }) => start);

/** Up to `most` of a control's values, evenly spread from end to end. */
function valuesOf(control: PlainControl, most = Infinity): number[] {
  const count = countOf(control);
  const taken = Math.min(count, most);
  const stride = taken > 1 ? (count - 1) / (taken - 1) : 0;
  return range(0, taken - 1).map((i) => valueAt(control, Math.round(i * stride)));
}

/** Each control moved alone: a list to every option, and a slider to some of its positions. */
export function singleMoves(controls: readonly PlainControl[]): [PlainControl, number[]][] {
  const sliders = controls.filter(({ kind }) => kind === "slider");
  const share = Math.max(3, Math.floor(SLIDER_POSITIONS / sliders.length));
  return controls.flatMap((control, i) =>
    valuesOf(control, control.kind === "slider" ? share : Infinity)
      .filter((value) => value !== control.start)
      .map((value): [PlainControl, number[]] => [control, startOf(controls).with(i, value)]),
  );
}

/** Every setting of the `moving` controls, with the others at their start. */
export function* combinations(
  controls: readonly PlainControl[],
  moving: ReadonlySet<PlainControl>,
): Generator<number[]> {
  if (controls.length === 0) {
    yield [];
    return;
  }
  const [first, ...rest] = controls;
  for (let at = 0; at < (moving.has(first) ? countOf(first) : 1); at++) {
    const value = moving.has(first) ? valueAt(first, at) : first.start;
    for (const others of combinations(rest, moving)) yield [value, ...others];
  }
}
