import { expect } from "chai";
import { doubtfulChecks } from "../../dist/coursework/grading/doubtful-checks";

describe("a teacher's doubtful checks", () => {
  const marks = (...failures) =>
    failures.map((failure, i) => ({ name: i < 3 ? "peak" : "mean", title: `check ${i}`, failure }));

  const stub = "It threw Error: mean is not written yet";

  it("are those that the starter passes, and those that nobody does who wrote the function", () => {
    const grades = [
      {
        student: "Ann",
        report: { marks: marks(undefined, "peek is not a function\nline 3", undefined, stub) },
      },
    ];
    expect(doubtfulChecks(marks(undefined, stub, stub, stub), grades)).to.eql([
      'The check "peak: check 0" passes on the untouched starter, so it is a free point.',
      'The check "peak: check 1" was passed by nobody, so make sure that it is right. For Ann: peek is not a function',
    ]);
  });

  it("are not listed one by one if the starter holds the answers", () => {
    const [warning, ...more] = doubtfulChecks(marks(undefined, undefined, undefined, stub), []);
    expect(warning).to.include("passes 3 of 4 checks");
    expect(more).to.eql([]);
  });

  it("still include one that nobody passes, beside such a starter", () => {
    const failing = marks(undefined, undefined, undefined, "expected 3, but got 2");
    const warnings = doubtfulChecks(failing, [{ student: "Bo", report: { marks: failing } }]);
    expect(warnings).to.have.length(2);
    expect(warnings[1]).to.include('"mean: check 3" was passed by nobody');
  });

  it("include one that is all its column has, unless nobody's code ran", () => {
    const warnings = (...grades) => doubtfulChecks(marks(stub), grades);
    const broken = {
      student: "Al",
      report: { problem: "It does not compile.", marks: marks("It did not run.") },
    };
    expect(warnings(broken)).to.eql([]);
    expect(
      warnings(broken, { student: "Bo", report: { marks: marks("expected 3, but got 2") } }),
    ).to.eql([
      'The check "peak: check 0" was passed by nobody, so make sure that it is right. For Bo: expected 3, but got 2',
    ]);
  });
});
