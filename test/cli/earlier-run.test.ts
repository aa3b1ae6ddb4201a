import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { checkRoomFor, makeRoomFor, stamp } from "../../dist/workspace/earlier-run";
import { runNotebooks } from "../../dist/workspace/run-notebooks";
import { writeFiles } from "../coursework/submissions";
import { newFile, newFolder } from "../support/files";
import { notebookOf } from "../support/notebooks";

const REPORT = '<body class="jp-Notebook">';
const source = newFile(notebookOf("today"), "essay.ipynb");

function stamped(cell) {
  const notebook = JSON.parse(notebookOf(cell));
  stamp(notebook);
  return JSON.stringify(notebook);
}

/** The files that are left in a folder once a run has made room in it. */
function leftOf(files) {
  const out = writeFiles(newFolder(), files);
  const [copy, report, pdf] = ["ipynb", "html", "pdf"].map((end) => join(out, `essay.${end}`));
  const { error } = console;
  console.error = () => {};
  try {
    [checkRoomFor, makeRoomFor].forEach((step) => step({ source, copy, report, pdf }));
  } finally {
    console.error = error;
  }
  return Object.fromEntries(
    readdirSync(out).map((name) => [name, readFileSync(join(out, name), "utf8")]),
  );
}

describe("the folder that run writes to", () => {
  it("stops the run if a file of the user's is in the way", async () => {
    for (const [name, text] of Object.entries({
      "essay.ipynb": notebookOf("mine"),
      "essay.html": "<p>Mine</p>",
      "essay.pdf": "%PDF mine",
    })) {
      const out = writeFiles(newFolder(), { [name]: text });
      const error = await runNotebooks(newFolder(), [source], out, { pdf: true }).catch((e) => e);
      expect(error.message).to.include(`${name}, which is not from an earlier run`);
      expect(readFileSync(join(out, name), "utf8")).to.equal(text);
    }
  });

  it("is cleared of an earlier run's files", () => {
    for (const copy of [stamped("yesterday"), notebookOf("today")])
      expect(leftOf({ "essay.ipynb": copy, "essay.html": REPORT, "essay.pdf": "Skia/PDF" })).to.eql(
        {},
      );
  });

  it("keeps a copy that was edited, or may have been, under a name that is free", () => {
    for (const copy of [stamped("yesterday").replace("yesterday", "mine"), notebookOf("yesterday")])
      expect(leftOf({ "essay.ipynb": copy, "essay.html": REPORT, "essay.kept-1.html": "" })).to.eql(
        {
          "essay.kept-1.html": "",
          "essay.kept-2.ipynb": copy,
          "essay.kept-2.html": REPORT,
        },
      );
  });
});
