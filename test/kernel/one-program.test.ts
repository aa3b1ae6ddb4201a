import { runInNewContext } from "node:vm";
import { expect } from "chai";
import fc from "fast-check";
import { useKernel } from "../support/kernel";

const NAMES = ["a", "b", "c"];
const variable = fc.constantFrom(...NAMES);
const digit = fc.integer({ min: 1, max: 9 });

/** Each form gives lines that declare `own`, a new name, and an expression that uses it afterwards. */
const FORMS = [
  (own, x, y, n) => [[`const ${own} = ${x} = (${y} * ${n} + 1) % 97`], own],
  (own, x, y, n) => [[`function ${own}() { return ${x} = (${x} + ${y} + ${n}) % 97 }`], `${own}()`],
  (own, x, y) => [[`const ${own} = ((${x}) => () => ${x}++ + ${y})(${y})`], `${own}()`],
  (own, x, y, n) => [
    [
      `class ${own}Base { start = ${x}; get sum() { return this.start + ${y} } }`,
      `class ${own}Kind extends ${own}Base { static made = ${x}++; bump() { ${y} += ${n}; return this.sum } }`,
      `const ${own} = new ${own}Kind()`,
    ],
    `${own}.bump() + ${own}Kind.made`,
  ],
  (own, x, y, n) => [
    [
      `let { ${x}: ${own}, list: [${own}Head = ${y}, ...${own}Rest] } = { ${x}, list: [undefined, ${n}] }`,
    ],
    `${own}++ + ${own}Head + ${own}Rest[0]`,
  ],
  (own, x, y, n) => [
    [
      `;[${x}, ${y}] = [${y} + ${n}, ${x}]`,
      `;({ ${x} } = { ${x}: ${y} * 2 % 97 })`,
      `var ${own} = { ${y} }`,
    ],
    `${own}.${y}`,
  ],
  (own, x, y, n) => [
    [`const ${own} = []`, `for (let ${x} = 0; ${x} < ${n}; ${x}++) ${own}.push(() => ${x} + ${y})`],
    `${own}.at(-1)()`,
  ],
  (own, x, y, n) => [
    [`for (var ${own} of [1, ${n}]) { ${x} += ${own}; if (${x} > ${y}) continue; ${y}++ }`],
    own,
  ],
  (own, x, y) => [
    [
      `function* ${own}Steps() { while (true) yield ${x} += ${y} % 3 }`,
      `const ${own} = ${own}Steps()`,
    ],
    `Number(${own}.next().value)`,
  ],
];

const step = fc.tuple(fc.constantFrom(...FORMS), variable, variable, digit, variable, fc.nat());

/** Statements, one a line. After each step, something that an earlier step made is used. */
function programOf(steps) {
  const uses = [];
  const lines = steps.flatMap(([form, x, y, n, target, pick], i) => {
    const [declarations, use] = form(`made${i}`, x, y, n);
    uses.push(use);
    return [...declarations, `${target} = (${uses[pick % uses.length]}) % 97`];
  });
  return ["let a = 1, b = 2, c = 3", ...lines, `;[${[...uses, ...NAMES]}].join()`];
}

describe("a program cut into cells at random", () => {
  const { run } = useKernel();

  it("gives the values that it gives whole", async function () {
    this.timeout(300_000);
    const steps = fc.array(step, { minLength: 4, maxLength: 9 });
    const cuts = fc.infiniteStream(fc.integer({ min: 0, max: 3 }).map((n) => n === 0));
    await fc.assert(
      fc.asyncProperty(steps, cuts, async (chosen, isCut) => {
        const lines = programOf(chosen);
        const cells = lines
          .map((line) => line + (isCut.next().value ? "⏎" : "\n"))
          .join("")
          .split("⏎")
          .filter(Boolean);
        let messages;
        for (const cell of cells) {
          messages = await run(cell);
          expect(messages.at(-1)?.evalue, cell).to.equal(undefined);
        }
        expect(messages[0].data["text/plain"]).to.equal(`'${runInNewContext(lines.join("\n"))}'`);
      }),
      { numRuns: 20, endOnFailure: true },
    );
  });
});
