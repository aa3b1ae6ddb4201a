import { join } from "node:path";
import { expect } from "chai";
import { labArguments } from "../../dist/workspace/lab";
import { writeFiles } from "../coursework/submissions";
import { newFolder } from "../support/files";

describe("JupyterLab's arguments", () => {
  const workspace = writeFiles(newFolder(), {
    "notebooks/01.ipynb": "",
    "one/assignment.ipynb": "",
    "two/assignment.ipynb": "",
  });
  const tabsIn = (name, ...args) =>
    labArguments({ workspace, folder: join(workspace, name), config: "config" }, args).filter(
      (arg) => arg.includes("workspaces_dir"),
    );

  it("keep each assignment's open tabs apart from the others'", () => {
    expect(new Set([...tabsIn("one"), ...tabsIn("two")]).size).to.equal(2);
    expect(tabsIn(".")).to.eql([]);
  });

  it("give way to the user's own", () => {
    expect(tabsIn("one", "--LabApp.workspaces_dir=mine")).to.eql(["--LabApp.workspaces_dir=mine"]);
  });
});
