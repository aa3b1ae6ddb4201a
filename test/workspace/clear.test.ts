import { readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { expect } from "chai";
import { clearNotebook } from "../../dist/workspace/clear-notebook";
import { climateLab } from "../support/command";
import { newFile } from "../support/files";
import { commitAll } from "../support/git";
import { notebookOf, readNotebook } from "../support/notebooks";

/** A notebook's text as JupyterLab would save it after a run, and after `edit`. */
function afterRun(text, edit = () => {}) {
  const notebook = JSON.parse(text);
  for (const cell of notebook.cells) {
    cell.execution_count = 1;
    cell.outputs = [{ output_type: "stream", name: "stdout", text: ["2\n"] }];
    Object.assign(cell.metadata, { scrolled: true, jupyter: { outputs_hidden: true } });
  }
  notebook.metadata.widgets = {};
  edit(notebook);
  return JSON.stringify(notebook, null, 1);
}

function committed(text) {
  const path = newFile(text, "my notebook.ipynb");
  commitAll(dirname(path));
  return path;
}

describe("climate-lab clear", () => {
  const original = notebookOf("1 + 1", '"CO₂"');

  it("removes outputs, and keeps all that the user wrote", () => {
    const note = { cell_type: "markdown", id: "n", source: "Mine", metadata: {}, attachments: {} };
    const edit = ({ cells, metadata }) => {
      cells[0].source = "1 + 2";
      cells[1].metadata.tags = ["answer"];
      cells.push(note);
      metadata.title = "Essay";
    };
    const path = committed(original);
    writeFileSync(path, afterRun(original, edit));
    const expected = JSON.parse(original);
    edit(expected);
    expect(clearNotebook(path)).to.equal(true);
    expect(readNotebook(path)).to.eql(expected);
  });

  it("gives back the committed bytes, whatever Jupyter itself has changed", () => {
    const path = committed(original);
    const saved = afterRun(original, ({ cells, metadata }) => {
      metadata.language_info = { name: "typescript", version: "9.9" };
      Object.assign(cells[0].metadata, { editable: true, tags: [] });
      cells.push({ ...cells[1], id: "added", source: [] });
    });
    writeFileSync(path, saved);
    clearNotebook(path);
    expect(readFileSync(path, "utf8")).to.equal(original);
  });

  it("names a notebook that is nested too deeply, and leaves it as it is", () => {
    const deep = `{"cells":[],"metadata":{"a":${"[".repeat(50_000)}${"]".repeat(50_000)}}}`;
    const path = newFile(deep, "deep.ipynb");
    expect(() => clearNotebook(path)).to.throw(/deep\.ipynb .* nested more than 500 levels/);
    expect(readFileSync(path, "utf8")).to.equal(deep);
  });

  it("does not bring back outputs that were committed", () => {
    const path = committed(afterRun(original));
    clearNotebook(path);
    expect(readNotebook(path)).to.eql(JSON.parse(original));
  });

  it("leaves alone what is clear or is no notebook, and goes on to the next", () => {
    const texts = ["<<<<<<< HEAD\n{", '{"cells":[null]}', original, afterRun(original)];
    const paths = texts.map((text) => newFile(text, "a.ipynb"));
    const { status, stdout, stderr } = climateLab(["clear", ...paths]);
    expect(status).to.equal(1);
    expect(stderr).to.match(/a.ipynb is not a valid notebook: .* git merge.\n.* no list of cells/);
    expect(stdout).to.equal(`${paths[2]} has no outputs\nCleared ${paths[3]}\n`);
    expect(paths.slice(0, 3).map((path) => readFileSync(path, "utf8"))).to.eql(texts.slice(0, 3));
  });
});
