import { spawn, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { expect } from "chai";
import { danfo, makeFrame } from "climate-lab";
import { prepareJupyter } from "../../dist/workspace/environment";
import { root } from "../support/files";
import { runChain } from "./pandas/chains";
import { MOVES, NEW_TABLES, PROBES } from "./pandas/steps";
import { same } from "./same";

/** For a longer run: FRAME_CHAINS=10000 npm test -- test/frames/pandas.test.ts */
const CHAINS = Number(process.env.FRAME_CHAINS ?? 250);

const CLASSES = {
  frame: "core/frame",
  series: "core/series",
  both: "core/generic",
  groups: "aggregators/groupby",
  str: "core/strings",
  dt: "core/datetime",
};

/** pandas has nothing to compare these with. danfo.test.ts tries them. */
const WITHOUT_A_PEER = [
  ...["frame", "series"].flatMap((kind) => [`${kind}.toString`, `${kind}.toExcel`]),
  ...["both.print", "both.config"],
];
/** Frames and series have their own, so these are never reached. The last two are fields in Danfo. */
const NOT_METHODS = [
  "both.toCSV",
  "both.toJSON",
  "both.toExcel",
  "groups.colDict",
  "groups.keyCol",
];
const REFUSED = ["frame.plot", "series.plot"];

/** Every public method and getter, Danfo's and ours. */
function publicMethods() {
  const subclasses = { frame: danfo().DataFrame.prototype, series: danfo().Series.prototype };
  const methods = [];
  for (const [kind, file] of Object.entries(CLASSES)) {
    const path = join(root, "node_modules/danfojs-node/dist/danfojs-base", file);
    const { prototype } = createRequire(__filename)(path).default;
    const types = readFileSync(`${path}.d.ts`, "utf8");
    for (const name of Object.getOwnPropertyNames(prototype)) {
      const isPrivate = /^\$|^constructor$/.test(name) || types.includes(`private ${name};`);
      const owner = Object.hasOwn(subclasses[kind] ?? {}, name) ? subclasses[kind] : prototype;
      if (!isPrivate) methods.push({ id: `${kind}.${name}`, prototype: owner, name });
    }
  }
  return methods;
}

/** Notes which methods `work` calls itself, rather than by way of another. */
async function watching(methods, called, work) {
  let depth = 0;
  const originals = methods.map(({ id, prototype, name }) => {
    const original = Object.getOwnPropertyDescriptor(prototype, name);
    const key = original.get ? "get" : "value";
    function watcher(...args) {
      if (depth === 0) called.add(id);
      // A function that users pass in is called from within, and stays uncounted.
      depth++;
      try {
        return original[key].apply(this, args);
      } finally {
        depth--;
      }
    }
    Object.defineProperty(prototype, name, { ...original, [key]: watcher });
    return original;
  });
  try {
    await work();
  } finally {
    methods.forEach(({ prototype, name }, i) =>
      Object.defineProperty(prototype, name, originals[i]),
    );
  }
}

describe("frames beside pandas", () => {
  const [differences, changedInputs, called, agreed] = [[], [], new Set(), new Set()];
  let methods;

  function compare({ seed, steps }, outcomes) {
    for (const [i, step] of steps.entries()) {
      const theirs = outcomes[i];
      if (step.changedItsInput) changedInputs.push(step.ours);
      if ("error" in step && "error" in theirs) continue;
      if (same(step.result, theirs.result, { relative: 1e-9, absolute: 1e-7 })) {
        agreed.add(step.template);
        continue;
      }
      const [got, expected] = [step, theirs].map((side) =>
        JSON.stringify(side.error ?? side.result),
      );
      differences.push(
        `chain ${seed}, step ${i}: ${step.template}\n ours ${got}\n pandas ${expected}`,
      );
      if (step.kind !== "probe") return;
    }
  }

  before(async function () {
    this.timeout(120_000 + 2000 * CHAINS);
    const { python } = prepareJupyter(root);
    if (spawnSync(python, ["-c", "import pandas"]).status !== 0) this.skip();
    methods = publicMethods();
    const pandas = spawn(python, [join(__dirname, "pandas", "replay.py")], {
      stdio: ["pipe", "pipe", "inherit"],
    });
    const replies = createInterface(pandas.stdout)[Symbol.asyncIterator]();

    // The chains use Danfo's conventions on purpose.
    const { warn } = console;
    console.warn = () => undefined;
    await watching(methods, called, async () => {
      for (let seed = 0; seed < CHAINS; seed++) {
        const chain = await runChain(seed);
        const steps = chain.steps.map(({ kind, theirs }) => ({ kind, theirs }));
        pandas.stdin.write(`${JSON.stringify({ ...chain, steps })}\n`);
        compare(chain, JSON.parse((await replies.next()).value));
      }
    }).finally(() => {
      console.warn = warn;
      pandas.stdin.end();
    });
  });

  it(`agree at every step of ${CHAINS} random chains`, () => {
    expect(differences.length, differences.slice(0, 5).join("\n")).to.equal(0);
  });

  it("agree on a result, and not just on an error, for every operation", () => {
    const all = [...MOVES, ...NEW_TABLES, ...PROBES].map(([ours]) => ours);
    expect(all.filter((ours) => !agreed.has(ours))).to.eql([]);
  });

  it("never change their input", () => {
    expect(changedInputs).to.eql([]);
  });

  it("have every public method compared, or refused with advice", () => {
    const listed = [...WITHOUT_A_PEER, ...NOT_METHODS, ...REFUSED];
    const neither = methods.filter(({ id }) => !called.has(id) && !listed.includes(id));
    expect(neither.map(({ id }) => id)).to.eql([]);
    const frame = makeFrame([{ a: 1 }]);
    for (const id of REFUSED) {
      const [kind, name] = id.split(".");
      expect(() => ({ frame, series: frame.a })[kind][name]()).to.throw(/Use .* instead/);
    }
  });
});
