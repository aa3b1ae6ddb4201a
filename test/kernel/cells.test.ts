import { expect } from "chai";
import { useKernel } from "../support/kernel";

describe("cells", () => {
  const { ask, run, last, valueOf, tracebackOf } = useKernel();

  /** Each case is its cells, and then the text of the last one's value. */
  function give(cases) {
    for (const [name, cells] of Object.entries(cases))
      it(name, async () => expect(await valueOf(...cells.slice(0, -1))).to.equal(cells.at(-1)));
  }

  describe("share their variables:", () => {
    give({
      "a function sees a later assignment": [
        "let rate = 2; function scaled(x: number) { return x * rate }",
        "rate = 5; scaled(10)",
        "50",
      ],
      "a counter can be reset": [
        "let n = 0; function tick() { n++ }",
        "tick(); tick()",
        "n = 0; tick(); n",
        "1",
      ],
      "a function calls the newest version of another": [
        "function one() { return 1 } function two() { return one() + 1 }",
        "function one() { return 100 }",
        "two()",
        "101",
      ],
      "a line that never ran leaves the old value": [
        "const total = 42",
        'JSON.parse("{"); const total = 43',
        "total + 1",
        "43",
      ],
      "and the old type": [
        "const kind = 42",
        'JSON.parse("{"); const kind = "text"',
        "kind.toFixed(1)",
        "'42.0'",
      ],
      "what ran before an error stays": [
        'const parts = [1, 2]; throw new Error("late")',
        "parts",
        "[ 1, 2 ]",
      ],
      "so do a failed cell's imports and functions": [
        'throw 1; import { sep } from "node:path/posix"; function late() { return 7 }',
        "sep + late()",
        "'/7'",
      ],
      "a namespace lasts": ["namespace Geo { export const r = 6371 }", "1", "2", "Geo.r", "6371"],
      "a name can take another type": ["const item = 1", 'const item = "abc"', "item.length", "3"],
      "classes, enums and types last": [
        "class Tank { static empty = new Tank(0); constructor(public level: number) {} } enum Fuel { Coal, Gas } const enum Size { Big = 9 } interface Site { fuel: Fuel } type Sites = Site[]",
        "class Full extends Tank {} const sites: Sites = [{ fuel: Fuel.Gas }]",
        "[new Full(Size.Big), Tank.empty, Fuel[sites[0].fuel]]",
        "[ Full { level: 9 }, Tank { level: 0 }, 'Gas' ]",
      ],
      "patterns bind every name": [
        "const { a: first, b = first, ...others } = { a: 1, b: undefined, c: 3 }, [x, , y = x] = [4, 5]",
        "[first, b, others, { y }]",
        "[ 1, 1, { c: 3 }, { y: 4 } ]",
      ],
      "a var in a loop or a block lasts": [
        'for (var k = 0; k < 3; k++) { var mark = "ab" }',
        "k + mark.length",
        "5",
      ],
      "inner names hide outer ones": [
        "let v = 1",
        "[((v) => v)(2), (() => { const v = 3; return v })(), { v: 4 }.v, v]",
        "[ 2, 3, 4, 1 ]",
      ],
      "a line needs no semicolon": [
        "const log = []\nfunction add(x) { log.push(x) }\nlog.push(1)\nadd(2)\nlog",
        "[ 1, 2 ]",
      ],
      "a function keeps its name": ["const arrow = () => 1", "arrow", "[Function: arrow]"],
      "a built-in's name is hidden only from cells": [
        'const Map = 1, fetch = 2, __dirname = "here"',
        "[Map, fetch, __dirname, typeof globalThis.Map]",
        "[ 1, 2, 'here', 'function' ]",
      ],
      "a type with no name does no harm": [
        "const made = (() => { class Local { private p = 1; q = 2 } return new Local() })()",
        "made.q",
        "2",
      ],
      "a global can be declared": [
        "declare global { var shared: number } globalThis.shared = 4",
        "1",
        "shared",
        "4",
      ],
    });

    it("a name whose line never ran says so", async () => {
      await run("throw 1; const never = 1; let nor = 2; var neither = 3; class Unmade {}");
      for (const name of ["never", "nor", "neither", "Unmade"])
        expect((await last(name)).evalue).to.match(
          new RegExp(`^${name} has no value.* has not run`),
        );
      expect(await valueOf("nor = 5", "nor")).to.equal("5");
    });
  });

  describe("run ordinary code:", () => {
    give({
      "exports pasted from a file": [
        "export function twice(x: number) { return 2 * x }\nexport const four = twice(2)\nexport default class Box {}\nexport { four as vier }",
        "[twice(four), Box.name]",
        "[ 8, 'Box' ]",
      ],
      "variables named exports and require": [
        'const exports = 1, require = 2; import { EOL } from "node:os"',
        "exports + require",
        "3",
      ],
      "an object as a whole cell": ["{ a: 1, b: 2 }", "{ a: 1, b: 2 }"],
      "a block as a whole cell": [
        "let seen = 0",
        "{ seen = 1 }",
        "{ if (seen) { seen++ } }",
        "seen",
        "2",
      ],
      "for await": [
        "async function* count() { yield 1; yield 2 } let sum = 0; for await (const each of count()) sum += each",
        "sum",
        "3",
      ],
      "awaits of any form, and their rejections": [
        "const three = await 1 + await Promise.resolve(await 2); let caught; try { await Promise.reject('no') } catch (e) { caught = e }",
        "await [three, await (caught)].join()",
        "'3,no'",
      ],
      "Node 20's built-ins": [
        '[[3, 1, 2].toSorted().with(0, 9).toReversed().toSpliced(0, 1), [1, 2].findLast((x) => x), Float64Array.of(2, 1).toSorted()[0], "a".isWellFormed(), structuredClone(1)]',
        "[ [ 2, 9 ], 2, 1, true, 1 ]",
      ],
      "recursion 50,000 deep": [
        "function depth(n: number): number { return n === 0 ? 0 : 1 + depth(n - 1) } depth(50000)",
        "50000",
      ],
      "a default import": [
        'import assert, * as all from "node:assert"',
        "[typeof assert, all.ok === assert.ok]",
        "[ 'function', true ]",
      ],
      "a change of folder": [
        'const home = process.cwd(); process.chdir(".."); const moved = process.cwd() !== home; process.chdir(home); moved',
        "true",
      ],
      "tslab's displays": ['import * as tslab from "tslab"; tslab.display.text("shown")', "shown"],
      "tslab's module cells": [
        "/** @module inline */ export const answer = 42",
        'import { answer } from "./inline"; answer',
        "42",
      ],
    });

    it("but knows no globals of test libraries", async () => {
      expect((await last("describe")).evalue).to.include("Cannot find name 'describe'");
    });
  });

  describe("report an error", () => {
    const numberless = (lines) => lines.map((line) => line.replace(/\[\d+\]/, "[n]"));

    it("with each of the user's lines, and none of the kernel's", async () => {
      const define =
        "interface Gone {\n  a: 1\n}\nfunction inner(x) {\n  return [1].map(() =>\n    x.y.z)\n}\n0";
      const { execution_count: n } = await last(define);
      expect(await tracebackOf('import "node:os"\nawait 1\ninner({})')).to.eql([
        "TypeError: Cannot read properties of undefined (reading 'z')",
        `Cell [${n}], line 6`,
        "x.y.z)",
        `Cell [${n}], line 5, in inner`,
        "return [1].map(() =>",
        `Cell [${n + 1}], line 3`,
        "inner({})",
      ]);
    });

    it("with its class and its cause", async () => {
      const lines = await tracebackOf(
        'class DataError extends Error {}\nconst cause = new RangeError("low")\nthrow new DataError("high", { cause })',
      );
      expect(numberless(lines).filter((_, i) => i % 3 !== 2)).to.eql([
        "DataError: high",
        "Cell [n], line 3",
        "Caused by RangeError: low",
        "Cell [n], line 2",
      ]);
    });

    it("without a cause that only repeats it", async () => {
      const lines = await tracebackOf(
        'import { readGrid, sampleFile } from "climate-lab"',
        'await readGrid(sampleFile("temperature.nc"), { variable: "rain" })',
      );
      expect(lines.filter((line) => line.includes('"tas"'))).to.have.length(1);
    });

    it("that is no Error", async () => {
      expect(numberless(await tracebackOf('1\nthrow "bad"'))).to.eql([
        "Error: bad",
        "Cell [n], line 2",
        'throw "bad"',
      ]);
    });

    it("in the user's own words", async () => {
      expect((await last("const five: any = 5", "five()")).evalue).to.equal(
        "five is not a function",
      );
    });

    it("briefly for endless recursion", async () => {
      const lines = await tracebackOf(
        "function ping() { return pong() }\nfunction pong() { return ping() }\nping()",
      );
      expect(lines).to.have.length.below(12);
      expect(lines.join("\n")).to.match(
        /^RangeError[^]*2 calls above repeated [\d,]{6,} more times[^]*line 3\nping\(\)$/,
      );
      expect(await valueOf("1 + 1")).to.equal("2");
    });

    it("in types before anything runs, and points at it", async () => {
      expect(numberless(await tracebackOf('console.log("ran")\nconst text: string = 1'))).to.eql([
        "TypeScriptError: Type 'number' is not assignable to type 'string'.",
        "Cell [n], line 2",
        "const text: string = 1",
        "^^^^",
      ]);
      expect((await last("function open() {")).evalue).to.equal("1:18 - '}' expected.");
    });

    it("of a forgotten await with a hint", async () => {
      const lines = await tracebackOf("const { size } = Promise.resolve({ size: 1 })");
      expect(lines.at(-1)).to.include("await missing");
    });

    it("of a timer once", async () => {
      const code = `setTimeout(() => { throw new Error("soon") });
        await new Promise((go) => setTimeout(go, 100));`;
      expect(JSON.stringify(await ask("execute", code)).match(/Uncaught/g)).to.have.length(1);
    });

    it("of a timer under its cell", async () => {
      const request = await ask("send", "execute_request", {
        code: 'setTimeout(() => { throw new Error("later") }, 10)',
      });
      expect((await ask("until", request, "stream")).at(-1).text).to.match(
        /Uncaught .*Error.*: later[^]*line 1/,
      );
    });
  });

  describe("show", () => {
    give({
      "a string in quotes": ['"5"', "'5'"],
      "null, the empty list": ["null", "null"],
    });

    it("a timer's output under the cell that set it", async () => {
      const code =
        'let go = false; const timer = setInterval(() => { if (go) { clearInterval(timer); console.log("tick"); go = false } }, 5)';
      const first = await ask("send", "execute_request", { code });
      expect(
        await run("go = true; while (go) await new Promise((done) => setTimeout(done, 5))"),
      ).to.eql([]);
      expect((await ask("until", first, "stream")).at(-1).text).to.equal("tick\n");
    });

    it("a very long value cut, with a note", async () => {
      for (const code of [
        '"x".repeat(1e6)',
        "Object.fromEntries(Array.from({ length: 1e4 }, (_, i) => [`k${i}`, i]))",
      ]) {
        const text = await valueOf(code);
        expect(text)
          .to.have.length.below(21_000)
          .and.match(/[\d,]+ more characters/);
      }
    });

    it("a short linked list whole, printed or as a value", async () => {
      await run('let list: any = "end"; for (let i = 0; i < 30; i++) list = { i, next: list }');
      expect(await valueOf("list")).to.include("'end'");
      expect((await last("console.log(list)")).text).to.include("'end'");
    });

    it("nothing of what was printed before console.clear()", async () => {
      const messages = await run('console.log("a"); console.clear(); console.log("b")');
      expect(messages.map(({ type, text }) => text ?? type)).to.eql(["a\n", "clear_output", "b\n"]);
    });
  });

  // Last, and in a block, because mocha runs a block's own tests before those of the blocks in it.
  describe("are strict", () => {
    it("from a comment on, and not before", async () => {
      const [loose, frozen] = [
        "const nothing: number = null",
        "(Object.freeze({ a: 1 }) as { a: number }).a = 2",
      ];
      await run('"// @strict"');
      expect([await run(loose), await valueOf(frozen)]).to.eql([[], "2"]);
      expect((await last(`// @strict\n${loose}`)).ename).to.equal("TypeScriptError");
      expect((await last(`// @strict\n${frozen}`)).ename).to.equal("TypeError");
      expect([(await last(loose)).ename, (await last(frozen)).ename]).to.eql([
        "TypeScriptError",
        "TypeError",
      ]);
    });
  });
});
