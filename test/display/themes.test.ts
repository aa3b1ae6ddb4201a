import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { root } from "../support/files";

describe("the displays' colours", () => {
  it("follow VS Code's theme wherever they follow JupyterLab's", () => {
    const folder = join(root, "src", "display");
    const colours = readdirSync(folder, { recursive: true })
      .filter((name) => name.endsWith(".ts"))
      .flatMap((name) => readFileSync(join(folder, name), "utf8").match(/var\(--jp-.*?\)/g) ?? []);
    expect(colours).not.to.eql([]);
    for (const colour of colours) expect(colour).to.include(", var(--vscode-");
  });
});
