import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import * as lab from "climate-lab";
import { root } from "./support/files";

describe("the project", () => {
  it("documents every public name", () => {
    const page = readdirSync(join(root, "docs"))
      .filter((name) => name.endsWith(".md"))
      .map((name) => readFileSync(join(root, "docs", name), "utf8"))
      .join("\n");
    expect(
      Object.keys(lab).filter(
        (name) => name !== "default" && !new RegExp(`\`(new |await )?${name}\\b`).test(page),
      ),
    ).to.eql([]);
  });

  it("has its notebooks committed with outputs cleared", function () {
    const git = (...args) =>
      execFileSync("git", args, { cwd: root, encoding: "utf8", maxBuffer: 2 ** 28 });
    if (!readdirSync(root).includes(".git")) this.skip();
    const paths = git("ls-files", "*.ipynb").trim().split("\n");
    expect(
      paths.flatMap((path) =>
        JSON.parse(git("show", `:${path}`)).cells.flatMap((cell) => cell.outputs ?? []),
      ),
    ).to.eql([]);
  });
});
