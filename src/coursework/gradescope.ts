/** results.json, as https://gradescope-autograders.readthedocs.io/en/latest/specs/ defines it. */
import type { Grade } from "./grade";
import { byName, passed, scoreOf } from "./mark";
import { explain } from "./report";

export function gradescopeResults({ marks, problem, seconds }: Grade): object {
  const tests = byName(marks).flatMap(([name, its], i) =>
    its.map((mark, j) => ({
      name: mark.title === name ? name : `${name}: ${mark.title}`,
      number: `${i + 1}.${j + 1}`,
      score: passed(mark) ? 1 : 0,
      max_score: 1,
      status: passed(mark) ? "passed" : "failed",
      ...(passed(mark) ? {} : { output: explain(mark) }),
      tags: [name],
      visibility: mark.hidden ? "after_published" : "visible",
    })),
  );
  return {
    score: scoreOf(marks),
    execution_time: Math.ceil(seconds),
    ...(problem === undefined ? {} : { output: problem }),
    // The default for this field renders HTML, and a message may quote a student's code.
    output_format: "text",
    tests,
  };
}
