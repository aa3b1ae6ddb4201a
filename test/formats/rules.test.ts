import { expect } from "chai";
import { GUESSES } from "../../dist/formats/guesses/rules";
import { tableIn } from "../support/tables";
import { EXAMPLES } from "./examples";

describe("the reader's rules", () => {
  it("each have an example", () => {
    expect([...new Set(GUESSES.flatMap(Object.keys))]).to.have.members(Object.keys(EXAMPLES));
  });

  for (const [name, [content, expected]] of Object.entries(EXAMPLES)) {
    it(`read their example, which is misread without them: ${name}`, () => {
      const isRight = (table) =>
        expected instanceof RegExp ? expected.test(table) : table === expected;
      expect(tableIn(content)).to.satisfy(isRight, tableIn(content));

      const guesses = GUESSES.filter((rules) => name in rules);
      const rule = guesses[0][name];
      for (const rules of guesses) rules[name] = () => undefined;
      const without = tableIn(content);
      for (const rules of guesses) rules[name] = rule;
      expect(without).not.to.satisfy(isRight, "the rule makes no difference");
    });
  }
});
