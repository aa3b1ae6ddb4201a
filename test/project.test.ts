import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect } from "chai";
import * as lab from "climate-lab";
import { root } from "./support/files";

/** Each folder of src may import only from those before it. */
const LAYERS = [
  "common",
  "frames",
  "formats",
  "countries",
  "emissions",
  "regions",
  "grids",
  "simulator",
  "earth",
  "toolbox",
  "charts",
  "display",
  "kernel",
  "workspace",
  "sharing",
  "coursework",
  "cli",
];

describe("the project", () => {
  it("has imports that run one way", () => {
    const layerOf = (path) => LAYERS.indexOf(path.split(sep)[0]);
    const files = readdirSync(join(root, "src"), { recursive: true }).filter(
      (path) => path.endsWith(".ts") && path !== "index.ts",
    );
    for (const file of files) {
      for (const [, target] of readFileSync(join(root, "src", file), "utf8").matchAll(
        /from "(\..*)"/g,
      )) {
        expect(
          layerOf(relative(".", join(dirname(file), target))),
          `${file} imports ${target}`,
        ).to.be.within(0, layerOf(file));
      }
    }
  });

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
