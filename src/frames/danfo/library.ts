/** Danfo as it is published, and the files inside it that hold its base classes. */
import { createRequire } from "node:module";
import type * as Danfo from "danfojs-node";
import { deferModules } from "./defer-modules";

const TENSORFLOW = "@tensorflow/tfjs-node";

/** Nearly all of Danfo's loading time, for features that few notebooks use. */
const SLOW_DEPENDENCIES = [
  TENSORFLOW,
  "mathjs",
  "xlsx",
  "request",
  "node-fetch",
  "table",
  "papaparse",
  "stream-json",
  "stream-json/streamers/StreamArray",
];

/** TensorFlow would tell users to install the native binary that this package does without. */
function quietTensorflow(id: string, loaded: unknown): void {
  if (id === TENSORFLOW) (loaded as { enableProdMode(): void }).enableProdMode();
}

const load = createRequire(__filename);

export const library = deferModules(
  SLOW_DEPENDENCIES,
  () => load("danfojs-node") as typeof Danfo,
  quietTensorflow,
);

export const inner = <T = object>(path: string): T =>
  load(`danfojs-node/dist/danfojs-base/${path}`) as T;

const prototypeIn = (path: string): object =>
  inner<{ default: { prototype: object } }>(path).default.prototype;

/** Danfo's readers make frames of the base classes, so methods go on those. */
export const BASE = {
  frame: prototypeIn("core/frame"),
  series: prototypeIn("core/series"),
  both: prototypeIn("core/generic"),
  groups: prototypeIn("aggregators/groupby"),
  str: prototypeIn("core/strings"),
  dt: prototypeIn("core/datetime"),
};

export const tensorflow = library.tensorflow as {
  Tensor: abstract new () => { arraySync(): unknown[] };
  tensor(values: unknown, shape?: number[], dtype?: string): unknown;
};
