/** Current JavaScript and TypeScript in cells. Each sample is its cells, then the last one's value. */
import { createRequire, isBuiltin } from "node:module";
import { runInThisContext } from "node:vm";
import { expect } from "chai";
import { useKernel } from "../support/kernel";

const SYNTAX = {
  using: [
    "const closed = []; function open(name) { return { name, [Symbol.dispose]() { closed.push(name) } } }",
    'function work() { using a = open("a"), b = open("b"); return closed.length } [work(), closed]',
    "[ 0, [ 'b', 'a' ] ]",
  ],
  "using at the top of a cell, until it ends": [
    'using file = open("top"); const inside = closed.length; function nameOf() { return file.name }',
    "[inside, closed.at(-1), file.name, nameOf()]",
    "[ 2, 'top', 'top', 'top' ]",
  ],
  "await using, with a last value": [
    'await using link = { async [Symbol.asyncDispose]() { await 1; closed.push("link") } }; closed.length',
    "closed.at(-1)",
    "'link'",
  ],
  "using in a loop": ['for (using each of [open("x")]) closed.length = 0; closed', "[ 'x' ]"],
  "import attributes": [
    'import table from "./table.json" with { type: "json" }',
    'const again = await import("./table.json", { with: { type: "json" } }); table.n + again.default.n',
    "14",
  ],
  "a deferred import": ['import defer * as posix from "node:path/posix"; posix.sep', "'/'"],
  "a name in quotes": ['import { "a-b" as ab } from "./quoted"', "ab", "1"],
  "import.meta": ["import.meta.dirname === process.cwd()", "true"],
  "a module by its URL": [
    'const address = "data:text/javascript,export default 3"; (await import(address)).default',
    "3",
  ],
  "an inferred predicate": [
    'const numbers = [1, "a"].filter((x) => typeof x === "number")',
    "numbers[0].toFixed(1)",
    "'1.0'",
  ],
  "narrowing in a closure": [
    "function f(x: string | number) { x = String(x); return [0].map(() => x.length) } f(10)",
    "[ 2 ]",
  ],
  "narrowing by switch (true)": [
    'function size(x: string | number) { switch (true) { case typeof x === "string": return x.length } } size("ab")',
    "2",
  ],
  "narrowing by a constant key": [
    'function at(o: Record<string, unknown>, k: string) { if (typeof o[k] === "string") return o[k].length } at({ a: "x" }, "a")',
    "1",
  ],
  NoInfer: [
    'function pick<T extends string>(all: T[], one: NoInfer<T>) { return one } pick(["a", "b"], "b")',
    "'b'",
  ],
  "const type parameters and satisfies": [
    "const keep = <const T,>(x: T) => x; const pair = keep([1, 2]) satisfies readonly number[]",
    "const two: 2 = pair[1]; two",
    "2",
  ],
  "tuples that name only some items": ["const t: [year: number, string] = [1, 'a']; t.length", "2"],
  "a getter and a setter of unrelated types": [
    "class Box { #n = 0; get n(): number { return this.#n } set n(text: string) { this.#n = +text } }",
    'const box = new Box(); box.n = "4"; box.n + 1',
    "5",
  ],
  "static blocks and private names": [
    "class Id { static #next; static { Id.#next = 5 } #own = Id.#next++; static has(x) { return #own in x } }",
    "[Id.has(new Id()), Id.has({})]",
    "[ true, false ]",
  ],
  "JavaScript's decorators": [
    "function doubled(method: () => number, context: ClassMethodDecoratorContext) { return function () { return `${String(context.name)} ${2 * method.call(this)}`.length } }",
    "class Tank { accessor level = 21; @doubled read() { return this.level } }",
    "new Tank().read()",
    "7",
  ],
  "JavaScript's decorators, with no types": [
    "const seen = []; function noted(value, { kind, name }) { seen.push(kind, name) }",
    "@noted class Site { @noted open() {} } seen",
    "[ 'method', 'open', 'class', 'Site' ]",
  ],
  "JavaScript's decorators in a module": [
    'import { kinds } from "./decorated"; kinds',
    "[ 'field' ]",
  ],
  "a regular expression's sets": ['/[\\p{L}--[a-z]]/v.exec("aÉ")[0]', "'É'"],
  "typed arrays with their buffer's type": [
    "const bytes: Uint8Array<ArrayBuffer> = new Uint8Array(new ArrayBuffer(2, { maxByteLength: 4 }))",
    "bytes.buffer.resize(3); bytes.length",
    "3",
  ],
};

/** Stock TypeScript 6 refuses these, and the compiler of the first two releases did not. */
const OLDER = {
  "TypeScript's own decorators": [
    "const keys = []; function key(target, name) { keys.push(name) } function fixed(target, name, about: PropertyDescriptor) { about.value = () => 9 }",
    "class Old { @key year = 1; @fixed read() { return 1 } } [keys, new Old().read()]",
    "[ [ 'year' ], 9 ]",
  ],
  "a typed array that is replaced": [
    "function step(x: Float64Array): Float64Array { return x.map((v) => v + 1) } let state = new Float64Array(1)",
    "state = step(state); const buffer: ArrayBuffer = step(state).buffer; state[0]",
    "1",
  ],
  "module for a namespace": ["module Geo { export const r = 6371 }", "Geo.r", "6371"],
  "assert in an import": ['import old from "./table.json" assert { type: "json" }; old.n', "7"],
  "a condition that never changes": ['const half = 1; [half / 2 ?? 0, "a" || "b"]', "[ 0.5, 'a' ]"],
  "a loose regular expression": ['/[\\w-.]+\\p{/.test("a-bp{")', "true"],
  "sloppy mode in a module": ['import { self } from "./sloppy"; self === globalThis', "true"],
};

/** Each works where this Node has it, and is refused before it runs where it does not. */
const BUILT_INS = [
  "Object.groupBy([1, 2, 3], (n) => (n % 2 ? 'odd' : 'even')).odd.length",
  "Map.groupBy([1, 2, 3], (n) => n % 2).size",
  "Promise.withResolvers().resolve.length",
  "new Set([1, 2]).union(new Set([3])).size",
  "new Set([1]).isSubsetOf(new Set([1, 2]))",
  "[1, 2, 3].values().drop(1).map((n) => n * n).toArray().length",
  "Iterator.from(new Set([4, 5])).reduce((a, b) => a + b)",
  "Array.fromAsync([1]) instanceof Promise",
  "Promise.try(() => 1) instanceof Promise",
  "RegExp.escape('1.5').length",
  "new Float16Array([1.5])[0] + Math.f16round(1)",
  "Error.isError(new Error())",
  "new DisposableStack().disposed",
  "Uint8Array.fromBase64('AQI=').toHex().length",
  "new Map([['a', 4]]).getOrInsert('a', 5)",
  "Temporal.PlainDate.from('2020-02-28').add({ days: 2 }).month",
  "new Intl.DurationFormat('en').format({ hours: 1 }).length",
  "new Intl.Locale('en-GB').getWeekInfo().firstDay",
  "Atomics.pause() === undefined",
  "new Intl.NumberFormat('en', { roundingMode: 'floor' }).formatRange(1, 2).length",
  "navigator.hardwareConcurrency > 0",
  "new URLPattern({ pathname: '/:id' }).test({ pathname: '/a' })",
];

describe("current JavaScript and TypeScript", () => {
  const { last, valueOf, write } = useKernel();

  before(() => {
    write("table.json", '{ "n": 7 }');
    write("quoted.ts", 'const one = 1; export { one as "a-b" }');
    write("sloppy.ts", "export const self = (function () { return this })()");
    write(
      "decorated.ts",
      "export const kinds = []; const note = (_, { kind }: DecoratorContext) => void kinds.push(kind); class A { @note a = 1 }",
    );
  });

  for (const [name, cells] of Object.entries({ ...SYNTAX, ...OLDER }))
    it(name, async () => expect(await valueOf(...cells.slice(0, -1))).to.equal(cells.at(-1)));

  for (const code of BUILT_INS) {
    it(`follows this Node in ${code}`, async () => {
      let value;
      try {
        value = runInThisContext(code);
      } catch {
        return expect((await last(code)).ename).to.equal("TypeScriptError");
      }
      expect(await valueOf(code)).to.equal(String(value));
      expect((await last(`const wrong: symbol = ${code}`)).ename).to.equal("TypeScriptError");
    });
  }

  it("follows this Node in its modules", async () => {
    const hasGlob = "globSync" in createRequire(__filename)("node:fs");
    const compiles = async (code) => (await last(code))?.ename !== "TypeScriptError";
    expect([
      await compiles('import { globSync } from "node:fs"'),
      await compiles('import type { DatabaseSync } from "node:sqlite"'),
    ]).to.eql([hasGlob, isBuiltin("node:sqlite")]);
  });

  it("says so when this Node lacks a built-in", async () => {
    const { evalue = "" } = await last("[Object.groupBy, new Date().toTemporalInstant]");
    expect(evalue).not.to.include("'lib'");
    if (!Object.groupBy) expect(evalue).to.include(`Node ${process.versions.node} does not have`);
  });

  it("is TypeScript 6, for tslab too", async () => {
    const cell = 'import { versions } from "tslab"; versions.typescript.split(".")[0]';
    expect(await valueOf(cell)).to.equal("'6'");
  });
});
