/** results.json, as https://gradescope-autograders.readthedocs.io/en/latest/specs/ defines it. */
import { passed } from "../mark";
import { adviceText, explain, faultRows, ownRows, rowsText } from "../report";
import type { Grade } from "./grade-one";
import { labelOf, totalOf, type Part } from "./score";

/** A test for each check of a function, or one for any other part. */
function testsOf(part: Part, { report }: Grade): object[] {
  const { kind, name, score = 0, max } = part;
  if (kind !== "function") {
    const test = { name: labelOf(part), score, max_score: max };
    const output = kind === "ownTests" && report.own && rowsText(ownRows(report.own));
    const status = score === max ? "passed" : "failed";
    return [{ ...test, status, ...(output && { output }), tags: [name], visibility: "visible" }];
  }
  const marks = report.marks.filter((mark) => mark.name === name);
  const share = Number((max / marks.length).toFixed(6));
  return marks.map((mark) => ({
    name: mark.title === name ? name : `${name}: ${mark.title}`,
    score: passed(mark) ? share : 0,
    max_score: share,
    status: passed(mark) ? "passed" : "failed",
    ...(passed(mark) ? {} : { output: explain(mark) }),
    tags: [name],
    visibility: mark.hidden ? "after_published" : "visible",
  }));
}

export function gradescopeResults(grade: Grade): object {
  const { report, parts, comment, seconds } = grade;
  // This is always visible, so it tells nothing of hidden checks.
  const advice = report.advice.filter(({ hidden }) => !hidden);
  const output = [
    comment,
    rowsText(faultRows(report)),
    ...advice.map((mark) => adviceText({ ...mark, title: `${mark.name} ${mark.title}` })),
  ]
    .filter(Boolean)
    .join("\n\n");
  return {
    score: totalOf(parts),
    execution_time: Math.ceil(seconds),
    ...(output && { output }),
    // The default for this field renders HTML, and a message may quote a student's code.
    output_format: "text",
    tests: parts.flatMap((part, i) =>
      testsOf(part, grade).map((test, j) => ({ ...test, number: `${i + 1}.${j + 1}` })),
    ),
  };
}
