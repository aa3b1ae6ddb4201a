/** Runs seeded chains of operations on our frames, and writes down the same for pandas to replay. */
import { danfo, linearFit, regression, toDatetime } from "climate-lab";
import fc from "fast-check";
import { MOVES, NEW_TABLES, PROBES, START_AGAIN } from "./steps";

/** Keys that collide when joined, look like numbers, or are names on every object. */
const WORDS = [
  "a",
  "a-b",
  "b-c",
  "c",
  "007",
  "7",
  "-1",
  "constructor",
  "__proto__",
  "Côte, d'I",
  "null",
];
const NUMBERS = [0, 1, 1, 2, 2.5, -0.25, -3, 7.75, 100, 16_777_217];
const DAYS = ["2020-01-01", "2019-12-31T23:59:58", "2020-02-29 12:30:15", "1850-06-15"];
const STEPS_IN_A_CHAIN = 16;

const AsyncFunction = (async () => {}).constructor;

/** A result in the form that replay.py gives pandas' results. */
export function plain(x) {
  if (x?.$isSeries) return { index: plain(x.index), values: plain(x.values) };
  if (x?.$isSeries === false) {
    const columns = x.columns.map((name) => (name === "NaN" ? "gap" : name));
    return { columns, index: plain(x.index), values: plain(x.values) };
  }
  if (Array.isArray(x)) return x.map(plain);
  if (x === undefined || Number.isNaN(x)) return null;
  return x === Infinity || x === -Infinity ? String(x) : x;
}

function chooser(seed) {
  const draws = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 1009 });
  let drawn = 0;
  return (items) => items[draws[drawn++ % draws.length] % items.length];
}

function randomTable(pick, length, columns) {
  const withGaps = (values) => {
    const pool = [...values, ...pick([[], [null], [null, null, null, null]])];
    return Array.from({ length }, () => pick(pool));
  };
  return Object.entries(columns).map(([name, values]) => ({
    name,
    isText: typeof values[0] === "string",
    values: withGaps(values),
  }));
}

const frameOf = (columns) =>
  new (danfo().DataFrame)(Object.fromEntries(columns.map(({ name, values }) => [name, values])), {
    dtypes: columns.map(({ isText }) => (isText ? "string" : "float32")),
  });

/** Values for a step's $ names. */
function drawNames(pick, df, first) {
  const texts = df.columns.filter((_, i) => df.dtypes[i] === "string");
  const numbers = df.columns.filter((name) => !texts.includes(name));
  const [n, c] = [pick(numbers), pick(df.columns)];
  const otherThan = (name, names) => pick(names.filter((other) => other !== name));
  const t = pick(texts);
  const w = pick([pick(WORDS), ...df.column(t).dropNa().values]);
  const [v, k, b] = [pick(NUMBERS), pick([0, 1, 2, 3]), pick([true, false])];
  const [m, d] = [otherThan(n, numbers), otherThan(c, df.columns)];
  return { n, m, c, d, t, f: pick(first.columns), v, w, k, b };
}

function fillIn([ours, theirs], names) {
  const filled = (code, write) => code.replace(/\$([a-z])/g, (_, name) => write(names[name]));
  const python = (value) =>
    typeof value === "boolean" ? ["False", "True"][+value] : JSON.stringify(value);
  const [t, n, m] = [names.t, names.n, names.m].map(python);
  return {
    ours: `const s = df.column(${n}), t = df.column(${t}), n = df.loc({ columns: [${n}, ${m}] }); return ${filled(ours, JSON.stringify)};`,
    theirs: `s, t, n = df[${n}], df[${t}], df[[${n}, ${m}]]; result = ${filled(theirs, python)}`,
  };
}

/** One chain. Probes are dealt in turn, so that a few hundred chains try each of them. */
export async function runChain(seed) {
  const pick = chooser(seed);
  const length = pick([0, 1, 2, 3, 5, 8, 8, 13, 13, 21, 21, 34, 34, 34, 230]);
  const years = [1990, 2000, 2020];
  const tables = [
    randomTable(pick, length, {
      key: WORDS,
      year: years,
      x: NUMBERS,
      tag: WORDS,
      y: NUMBERS,
      day: DAYS,
    }),
    randomTable(pick, pick([0, 4, 9]), { year: years, z: NUMBERS, key: WORDS, x: NUMBERS }),
  ];
  const [start, other] = tables.map(frameOf);
  const fit = (frame, columns) => Object.values(linearFit(frame, columns));
  const curve = (frame, columns) => regression(frame, columns).coefficients;
  let [df, first] = [start, start];
  const steps = [];
  for (let i = 0; i < STEPS_IN_A_CHAIN; i++) {
    const isSpent = df.shape[0] < 2;
    const kind =
      i % 2
        ? "probe"
        : pick(isSpent ? ["move", "new", "again", "again"] : ["move", "move", "move", "new"]);
    const template = {
      probe: PROBES[((seed * STEPS_IN_A_CHAIN + i - 1) / 2) % PROBES.length],
      move: pick(MOVES),
      new: pick(NEW_TABLES),
      again: START_AGAIN,
    }[kind];
    const { ours, theirs } = fillIn(template, drawNames(pick, df, first));
    const scope = { df, first, start, other, dfd: danfo(), fit, curve, toDatetime, words: WORDS };
    const snapshot = () => JSON.stringify([df, first, other].map((frame) => plain(frame.copy())));
    const before = snapshot();
    const step = { kind, template: template[0], ours, theirs };
    let result;
    try {
      result = await new AsyncFunction(...Object.keys(scope), ours)(...Object.values(scope));
      step.result = plain(result);
    } catch (error) {
      step.error = error.message;
    }
    step.changedItsInput = snapshot() !== before;
    steps.push(step);
    if (kind === "probe" || !result) continue;
    df = result;
    if (kind !== "move") first = df;
  }
  return { seed, words: WORDS, tables, steps };
}
