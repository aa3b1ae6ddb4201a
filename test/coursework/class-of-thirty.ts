/** `npm test -- test/coursework/class-of-thirty.ts` prints how long a whole class takes. */
import { expect } from "chai";
import { MISTAKES } from "./mistakes";
import { edited, grade, solution } from "./submissions";

describe("a class of 30", () => {
  it("has a row for everyone", async function () {
    this.timeout(1_200_000);
    const right = solution("regions-looping");
    // In area, so that the checks of the two functions that call it meet the fault too.
    const inArea = (code) => edited(right, "let width =", `${code}\nlet width =`);
    const work = [
      inArea("while (Date.now());"),
      inArea("if (rect) process.exit(1);"),
      inArea("for (const all = []; all; ) all.push(new Array(1e5).fill(rect));"),
      inArea("let = = ;"),
      {},
      ...Object.values(MISTAKES["regions-looping"]).map(([, from, to]) => edited(right, from, to)),
    ];
    const rightOnes = 30 - work.length;
    while (work.length < 30) work.push(work.length % 2 ? right : solution("regions-recursive"));

    const start = performance.now();
    const { rows, stdout } = await grade(
      "regions",
      Object.fromEntries(work.map((files, i) => [`student-${i + 10}`, files])),
    );
    console.log(`${stdout}${((performance.now() - start) / 1000).toFixed(1)} s`);
    expect(rows).to.have.length(30);
    expect(rows.filter((row) => row.score === row.max_score)).to.have.length(rightOnes);
  });
});
