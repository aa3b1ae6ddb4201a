/** Awkward hand-ins of regions: each student's files, their score, and the note that they must get. */
import { notebookOf } from "../support/notebooks";
import { edited, filesOf, solution, starter, zipOf } from "./submissions";

const RIGHT = solution("regions-looping");
const STARTER = starter("regions");
const HALF_DONE = edited(RIGHT, "return name;", 'throw new Error("densest is not written yet");');
const crlf = (text) => text.replaceAll("\n", "\r\n");

export const CLASS = {
  "Ada Byron": [RIGHT, 31],
  "Type Error": [
    `${RIGHT}const n: number = "3";`,
    31,
    /^Has 1 type error, first at solution.ts, line 50.$/,
  ],
  "Stray Line": [`${RIGHT}console.log(densest([]));`, 31, /line 50: It threw Error: no regions/],
  "Swapped Example": [edited(RIGHT, "51.3, 51.7", "51.7, 51.3"), 27, /^Ran without 1 .*loLat/],
  "Debug Calls": [
    `import { formatNumber, regionMap, say, show } from "climate-lab";
    ${edited(RIGHT, "return name;", "say(formatNumber(highest)); show(regionMap(conditions)); return name;")}`,
    31,
  ],
  "Syntax Error": [edited(RIGHT, "let width =", "let width = ="), 0, /syntax error.*line 15/],
  "José Ñúñez": [
    {
      "work.zip": zipOf({
        "__MACOSX/my regions/._solution.ts": "\0\x05",
        "my regions/.DS_Store": "\0",
        "my regions/.ipynb_checkpoints/solution-checkpoint.ts": HALF_DONE,
        "my regions/node_modules/climate-lab/assignments/regions/solution.ts": STARTER,
        "my regions/checks/regions.test.ts": 'describe("area", () => it("is mine", () => {}));',
        "my regions/package.json": '{ "type": "module" }',
        "my regions/scribbles.ts": "let = = ;",
        "my regions/solution.ts": Buffer.from(crlf(`// Ñúñez\n${RIGHT}`), "latin1"),
      }),
    },
    31,
  ],
  "Capital Letter": [{ "Solution.ts": Buffer.from(`\ufeff${crlf(RIGHT)}`, "utf16le") }, 31],
  "Second Copy": [
    { "solution.ts": `// By me\n${crlf(STARTER)}`, "solution (1).ts": `\ufeff${RIGHT}` },
    31,
    /^Graded solution \(1\).ts, not solution.ts.$/,
  ],
  "Second Try": [{ "solution-1.ts": RIGHT }, 31],
  "Old Backup": [
    { "all.zip": zipOf({ "backup/solution.ts": HALF_DONE, "a/final/solution.ts": RIGHT }) },
    31,
    /^Graded all.zip\/a\/final\/solution.ts, not all.zip\/backup\/solution.ts.$/,
  ],
  "Helper Module": [
    { "solution.ts": 'export * from "./part-1";', "part-1.ts": RIGHT, "solution.test.ts": "" },
    31,
  ],
  "Notebook Only": [
    { "solution.ts": STARTER, "assignment.ipynb": notebookOf(RIGHT) },
    0,
    /untouched starter. The notebook assignment.ipynb defines exampleRegionConditions, area,/,
  ],
  "Word Document": [{ "essay.docx": "PK" }, 0, /^There is no solution.ts, only essay.docx.$/],
  "Broken Zip": [
    { "work.zip": zipOf({ "solution.ts": RIGHT }).subarray(0, 500) },
    0,
    /work.zip cannot be read: it is damaged/,
  ],
  "No Exports": [RIGHT.replaceAll("export ", ""), 0, /defines .*area.* without "export"/],
  "Library User": ['export * from "climate-lab";', 0, /^The library is used in place of own code/],
  "Half Done": [HALF_DONE, 24],
  "=HYPERLINK(1)": [`${RIGHT}// <script>alert(1)</script>`, 31],
};

const students = Object.entries(CLASS).map(([name, [work]], i) => ({
  name,
  id: 101 + i,
  files: Object.entries(filesOf(work)),
}));

export const canvasName = (name) => name.split(" ").reverse().join("").toLowerCase();

/** The first student is late. */
export function canvasZip() {
  const files = students.flatMap(({ name, id, files }) =>
    files.map(([file, content], i) => [
      `${canvasName(name)}${id === 101 ? "_LATE" : ""}_${id}_${5000 + 10 * id + i}_${file}`,
      content,
    ]),
  );
  return zipOf(Object.fromEntries(files));
}

export function moodleZip() {
  const files = students.flatMap(({ name, id, files }) =>
    files.map(([file, content]) => [`${name}_${id}_assignsubmission_file/${file}`, content]),
  );
  return zipOf(Object.fromEntries(files));
}
