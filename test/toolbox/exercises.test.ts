import { inspect } from "node:util";
import { expect } from "chai";
import { autohierarchy, commonChars } from "climate-lab";
import fc from "fast-check";
import { bundleOf } from "../../dist/display/bundle-of";

describe("commonChars", () => {
  it("compares code points, not halves of them", () => {
    expect([...commonChars("a🌍", "🌎a")]).to.eql(["a"]);
    expect(() => commonChars("a", 1)).to.throw("b must be a string");
  });

  it("agrees with nested loops", () => {
    fc.assert(
      fc.property(fc.string(), fc.string(), (a, b) => {
        expect(commonChars(a, b)).to.eql(
          new Set([...a].filter((x) => [...b].some((y) => x === y))),
        );
      }),
    );
  });
});

describe("autohierarchy", () => {
  it("makes levels as they are read, under any key", () => {
    const tree = autohierarchy();
    tree.a.b = 1;
    void tree.c;
    tree["__proto__"].constructor.x = 2;
    tree.then.y = 3;
    expect(JSON.stringify(tree)).to.equal(
      '{"a":{"b":1},"c":{},"__proto__":{"constructor":{"x":2}},"then":{"y":3}}',
    );
    expect(Object.x).to.equal(undefined);
  });

  it("gains no key from being shown or awaited", async () => {
    const tree = autohierarchy();
    tree.a = 1;
    expect(await tree).to.equal(tree);
    expect([inspect(tree), bundleOf(tree)["text/plain"], `${tree}`].join()).to.match(
      /a: 1.*a: 1.*"a":1/,
    );
    expect(Object.keys(tree)).to.eql(["a"]);
  });
});
