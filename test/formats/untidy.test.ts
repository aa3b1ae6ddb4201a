import { expect } from "chai";
import { notesOf } from "climate-lab";
import { frameIn, tableIn } from "../support/tables";
import { UNTIDY } from "./untidy";

function check([content, expected, note]) {
  if (expected instanceof RegExp) expect(tableIn(content)).to.match(expected);
  else expect(tableIn(content)).to.equal(expected);
  if (note === "") expect(notesOf(frameIn(content))).to.eql([]);
  else if (note) expect(notesOf(frameIn(content)).join("\n")).to.include(note);
}

describe("untidy tables", () => {
  for (const [shape, { acts, leaves }] of Object.entries(UNTIDY)) {
    acts.forEach((file, i) => it(`${shape}: is recognised (${i + 1})`, () => check(file as never)));
    leaves.forEach((file, i) =>
      it(`${shape}: is not imagined (${i + 1})`, () => check(file as never)),
    );
  }
});
