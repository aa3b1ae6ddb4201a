/** Which columns the name of a group belongs to, in the upper row of a header. */
import { columnKey, findTwins } from "../cells/column-key";
import type { Cells } from "../cells/line";
import { which } from "../guesses/rules";

interface Rows {
  upper: Cells;
  lower: Cells;
  /** The upper row with each merged cell in all its columns, if it has any. */
  unmerged?: Cells;
}

/** The runs of columns over which names repeat: Wind, Solar, Wind, Solar has two. */
function runsOf(names: Cells): { start: number; end: number }[] {
  const runs: { start: number; end: number }[] = [];
  const seen = new Set<string>();
  findTwins(names).forEach((isTwin, i) => {
    if (!isTwin) return;
    if (seen.has(columnKey(names[i]))) seen.clear();
    if (seen.size === 0) runs.push({ start: i, end: i });
    seen.add(columnKey(names[i]));
    runs[runs.length - 1].end = i + 1;
  });
  return runs;
}

/** What is each column's group? */
export const groupsOf = which<Rows, Cells>({
  "a group merged across its columns": ({ unmerged }) => unmerged,
  "a group over the middle or the last of its columns": ({ upper, lower }) => {
    const runs = runsOf(lower);
    const labels = runs.map(({ start, end }) => upper.slice(start, end).filter(Boolean));
    if (labels.at(0)?.length !== 1 || upper[runs[0].start] !== "") return undefined;
    const groups = [...upper];
    runs.forEach(({ start, end }, i) => {
      if (labels[i].length === 1) groups.fill(labels[i][0], start, end);
    });
    return groups;
  },
  "a group over the first of its columns": ({ upper, lower }) => {
    let group = "";
    return findTwins(lower).map((isTwin, i) => (group = upper[i] || (isTwin ? group : "")));
  },
});
