import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { makeRoomFor, stamp } from "../../dist/workspace/earlier-run";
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
    makeRoomFor({ source, copy, report, pdf });
  } finally {
    console.error = error;
  }
  return Object.fromEntries(
    readdirSync(out).map((name) => [name, readFileSync(join(out, name), "utf8")]),
  );
}

describe("the folder that run writes to", () => {
  it("keeps a file of the user's that is in the way", () => {
    for (const [end, text] of [
      ["ipynb", notebookOf("today")],
      ["html", "<p>Mine</p>"],
      ["pdf", "%PDF mine"],
    ])
      expect(leftOf({ [`essay.${end}`]: text })).to.eql({ [`essay.kept-1.${end}`]: text });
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
