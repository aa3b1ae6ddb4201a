import { createRequire } from "node:module";
import type * as Danfo from "danfojs-node";
import { lazy } from "../../common/lazy";
import { deferModules } from "./defer-modules";
import type { Class, Frame, Series } from "./internals";
import { mendCopies } from "./mend-copies";
import { mendFrame } from "./mend-frame";
import { mendGroups, type Groups } from "./mend-groups";
import { mendSeries } from "./mend-series";

const TENSORFLOW = "@tensorflow/tfjs-node";

/** Nearly all of Danfo's loading time, for features that few notebooks use. */
const SLOW_DEPENDENCIES = [TENSORFLOW, "mathjs", "xlsx", "request", "node-fetch"];

/** TensorFlow would tell users to install the native binary that this package does without. */
function quietTensorflow(id: string, loaded: unknown): void {
  if (id === TENSORFLOW) (loaded as { enableProdMode(): void }).enableProdMode();
}

const loadMended = lazy(() => {
  const load = createRequire(__filename);
  const library = deferModules(
    SLOW_DEPENDENCIES,
    () => load("danfojs-node") as typeof Danfo,
    quietTensorflow,
  );
  // Derived frames belong to the base classes, so those are the ones to mend.
  const base = <T>(path: string): T =>
    (load(`danfojs-node/dist/danfojs-base/${path}`) as { default: T }).default;
  const [FrameClass, SeriesClass] = [
    base<Class<Frame>>("core/frame"),
    base<Class<Series>>("core/series"),
  ];
  mendSeries(SeriesClass);
  mendFrame(FrameClass, SeriesClass);
  mendCopies(FrameClass);
  mendGroups(base<{ prototype: Groups }>("aggregators/groupby"));

  // The base classes' own versions of these only throw.
  for (const name of ["toCSV", "toJSON", "toExcel"]) {
    Reflect.set(FrameClass.prototype, name, Reflect.get(library.DataFrame.prototype, name));
    Reflect.set(SeriesClass.prototype, name, Reflect.get(library.Series.prototype, name));
  }
  return library;
});

/**
 * The Danfo library, for `concat`, `merge` and the rest. It is loaded at first use, and mended so
 * that comparisons, sorting, `describe` and group aggregates treat missing values as pandas does.
 *
 * @example new (danfo().Series)([1, null, 3]).lt(2).values // [true, false, false]
 */
export function danfo(): typeof Danfo {
  return loadMended();
}
