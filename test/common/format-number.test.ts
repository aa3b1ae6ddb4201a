import { expect } from "chai";
import { formatNumber } from "climate-lab";
import fc from "fast-check";

describe("formatNumber", () => {
  it("writes what Intl writes", () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 2 ** 31 - 1 }),
        fc.constantFrom(1, -1),
        (eighths, sign) => {
          const value = (sign * eighths) / 8;
          expect(formatNumber(value, 3)).to.equal(
            value.toLocaleString("en-US", { minimumFractionDigits: 3 }),
          );
        },
      ),
    );
  });

  it("writes no minus before a zero, and refuses what is not a number", () => {
    expect(formatNumber(-0.001, 1)).to.equal("0.0");
    expect(() => formatNumber(null)).to.throw("value must be a number, but is null");
  });
});
