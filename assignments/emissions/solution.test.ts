// Your own tests. `check` runs them, and lists the lines of solution.ts that they never reach.
import { expect } from "chai";
import { filterRows, listlen, parseRow, readCsvLines } from "./solution";
import { answer1, answer2, answer3, answer4, answer5, answer6, answer7 } from "./solution";

describe("parseRow", () => {
  it("reads the year as a number", () => {
    const row = parseRow(["Atlantis", "1990", "1", "2", "3", "4", "5", "6"]);
    // To compare whole rows or lists, write to.deep.equal.
    expect(row.year).to.equal(1990);
  });
});
