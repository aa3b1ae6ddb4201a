import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { listlen } from "climate-lab";
import { newFolder } from "../support/files";
import { useKernel } from "../support/kernel";
import { realEmissions } from "../support/rows";
import { filterRows } from "./student-filter";

const DEPTH = "export function depth(n: number): number { return n === 0 ? 0 : 1 + depth(n - 1) }";

describe("the user's own modules", () => {
  const folder = join(newFolder(), "notebooks");
  mkdirSync(folder);
  const { run, last, valueOf, tracebackOf, write } = useKernel(folder);

  for (const [file, id, text = "export const found: number = 7"] of [
    ["mine.ts", "./mine"],
    ["suffixed.ts", "./suffixed.js"],
    ["typed.ts", "./typed.ts"],
    ["plain.js", "./plain.js", "export const found = 7"],
    ["common.js", "./common", "exports.found = 7"],
    ["folder/index.ts", "./folder"],
    ["../src/mine.ts", "../src/mine"],
    ["table.json", "./table.json", '{ "found": 7 }'],
    ["calls.ts", "./calls", "export let found = 6\nfunction raise() { found++ }\nraise()"],
    [
      "lent.ts",
      "./lent",
      'import { parse } from "csv-parse/sync"; import { expect } from "chai"; import { EOL } from "node:os"; expect(1).to.equal(1); export const found = +parse(`7${EOL}`)[0][0]',
    ],
  ]) {
    it(`import as ${id}`, async () => {
      write(file, text);
      expect(await valueOf(`import { found } from "${id}"; found`)).to.equal("7");
    });
  }

  it("import whole, by default and on demand", async () => {
    write(
      "forms.ts",
      "export default () => 1; export let count = 0; export const add = () => count++; export type Count = number",
    );
    write("list.json", "[2]");
    const cell =
      'import one, { count, add, Count } from "./forms"; import * as all from "./forms"; import list from "./list.json"';
    expect(
      await valueOf(
        cell,
        'add(); [one(), count as Count, all.count, (await import("./forms")).count, list]',
      ),
    ).to.equal("[ 1, 1, 1, 1, [ 2 ] ]");
  });

  it("may import each other", async () => {
    write(
      "even.ts",
      'import { isOdd } from "./odd"; export function isEven(n: number): boolean { return n === 0 || isOdd(n - 1) }',
    );
    write(
      "odd.ts",
      'import { isEven } from "./even"; export function isOdd(n: number): boolean { return n !== 0 && isEven(n - 1) } isEven(0)',
    );
    expect(await valueOf('import { isEven } from "./even"; [isEven(10), isEven(7)]')).to.equal(
      "[ true, false ]",
    );
  });

  it("run again after an edit, also of one that they import, and only then", async () => {
    const cell = 'import { sum } from "./outer"; sum';
    write(
      "outer.ts",
      'import { part } from "./inner"; console.log("loaded"); export const sum = part + 1',
    );
    write("inner.ts", "export const part = 1");
    expect(await valueOf(cell)).to.equal("2");
    expect(await run(cell)).to.have.length(1);
    write("inner.ts", "export const part = 5");
    expect(await valueOf(cell)).to.equal("6");
    write("outer.ts", 'export const sum = "new"');
    expect(await valueOf(cell, "sum.toUpperCase()")).to.equal("'NEW'");
  });

  it("import once the file is made, or the package installed", async () => {
    const cells = [
      'import { late } from "./late"; late',
      'import { late } from "late"; late',
      'require("late").late',
    ];
    for (const cell of cells) expect((await last(cell)).evalue).to.include("Cannot find module");
    write("late.ts", "export const late = 1");
    write("node_modules/late/package.json", '{ "main": "lib/main.js" }');
    write("node_modules/late/lib/main.js", "exports.late = 1");
    for (const cell of cells) expect(await valueOf(cell)).to.equal("1");
  });

  it("name the file and line of an error", async () => {
    write("../src/faulty.ts", "type A = 1\n\nexport function read(x: any) {\n  return x.a.b\n}");
    const lines = await tracebackOf('import { read } from "../src/faulty"; read({})');
    expect(lines.slice(1, 3)).to.eql([
      `${join("..", "src", "faulty.ts")}, line 4, in read`,
      "return x.a.b",
    ]);
    write("../src/faulty.ts", "\nexport const read: string = 1");
    expect((await last('import { read } from "../src/faulty"')).evalue).to.match(
      /faulty.ts 2:14 - Type 'number'/,
    );
    write("waits.ts", "export const x = await 1");
    expect((await last('require("./waits")')).evalue).to.include(
      "waits.ts, line 1: a module that awaits outside a function needs import",
    );
  });

  it("have their errors told before the cell's, with no advice to run a cell", async () => {
    write("unfinished.ts", "export const first = () => nowhere;");
    const lines = await tracebackOf('import { first } from "./unfinished";\nfirst(1)');
    expect(lines[0]).to.include("nowhere");
    expect(lines.join()).not.to.include("Has the cell");
  });

  it("may await, and run once and in order however they are reached", async () => {
    const nap = "await new Promise((done) => setTimeout(done, 5))";
    write("slow.ts", `export const log = ["slow"]; ${nap}; log.push("woke")`);
    for (const name of ["left", "right"])
      write(`${name}.ts`, `import { log } from "./slow"; log.push("${name}"); export { log }`);
    const both = 'const [left] = await Promise.all([import("./left"), import("./right")])';
    expect(await valueOf(both, "left.log.join()")).to.equal("'slow,woke,left,right'");

    write("slow.ts", `${nap}; throw new Error("late"); export const log = []`);
    const lines = await tracebackOf('import { log } from "./left"');
    expect(lines.slice(0, 2)).to.eql(["Error: late", "slow.ts, line 1"]);
    write("slow.ts", 'console.log("go"); await new Promise(() => {}); export const log = []');
    for (let i = 0; i < 2; i++)
      expect((await run('import { log } from "./left"', true)).at(-1).ename).to.equal(
        "Interrupted",
      );
  });

  describe("and packages", () => {
    const TYPES = "export const n: number; export default function twice(x: number): number";
    const CODE = "export const n = 7; export default (x) => 2 * x";
    const WAITING = `await new Promise((done) => setTimeout(done, 5)); ${CODE}`;
    const entry = { types: "./main.d.ts", import: "./main.js" };

    for (const [name, manifest, code] of [
      ["plain-es", { exports: "./main.js" }, CODE],
      ["import-only", { exports: entry }, CODE],
      ["waiting", { main: "main.js" }, WAITING],
      ["@scope/both", { exports: { ".": entry } }, WAITING],
      ["types-outside", { types: "main.d.ts", exports: "./lib.js" }, CODE],
      ["for-node", { types: "web.d.ts", exports: { browser: "./web.js", node: entry } }, CODE],
    ]) {
      it(`import ${name} in a cell, in a module and on demand, with its types`, async () => {
        const files = {
          "package.json": JSON.stringify({ type: "module", ...manifest }),
          "main.js": code,
          "lib.js": code,
          "main.d.ts": TYPES,
          "web.d.ts": "export {}",
        };
        for (const [file, text] of Object.entries(files))
          write(`node_modules/${name}/${file}`, text);
        const imports = `import twice, { n } from "${name}"`;
        write("user.ts", `${imports}; export const inModule = twice(n)`);
        const cell = `${imports}; import { inModule } from "./user"; const whole = await import("${name}");
          [twice(n), inModule, whole.default(whole.n)]`;
        expect((await run(cell)).map((each) => each.data?.["text/plain"] ?? each)).to.eql([
          "[ 14, 14, 14 ]",
        ]);
        expect((await last("twice(n).length")).ename).to.equal("TypeScriptError");
      });
    }
  });

  it("are tried again after one has thrown", async () => {
    write(
      "moody.ts",
      'export const a = 1; if (!process.env.MOOD) throw new Error("no"); export const b = 2',
    );
    const cell = 'import { b } from "./moody"; b';
    expect((await last(cell)).evalue).to.equal("no");
    expect(await valueOf('process.env.MOOD = "good"', cell)).to.equal("2");
  });

  it("never keep other cells from running", async () => {
    write("fragile.ts", "export const kept = 1");
    await run('import { kept } from "./fragile"');
    const path = join(folder, "fragile.ts");
    for (const harm of [
      () => write("fragile.ts", "export const = {{"),
      () => rmSync(path),
      () => mkdirSync(path),
      () => write("package.json", "{ not json"),
    ]) {
      harm();
      expect(await valueOf("kept + 1")).to.equal("2");
    }
    rmSync(join(folder, "package.json"));
  });

  describe("and recursion", () => {
    const filter = readFileSync(join(__dirname, "student-filter.ts"), "utf8");

    it("go 20,000 calls deep, as tests do", async () => {
      write("deep.ts", DEPTH);
      expect(await valueOf('import { depth } from "./deep"; depth(20000)')).to.equal("20000");
      const depth = (n) => (n === 0 ? 0 : 1 + depth(n - 1));
      expect(depth(20_000)).to.equal(20_000);
    });

    it("filter the real file in a cell, in a module and in a test", async function () {
      const { rows, source } = await realEmissions(this);
      write("filter.ts", filter);
      await run(
        `import { listlen, loadEmissions } from "climate-lab"; const { rows } = await loadEmissions(${JSON.stringify(source.path)})`,
      );
      for (const cell of [filter, 'import { filterRows } from "./filter"'])
        expect(
          await valueOf(cell, 'listlen(filterRows(rows, "country", "equal", "Mexico"))'),
        ).to.equal("31");
      expect(listlen(filterRows(rows, "country", "equal", "Mexico"))).to.equal(31);
    });
  });
});
