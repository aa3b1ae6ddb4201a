/** What version 0.1.0 promised. names.json is its exports, and it saved the files in trees/. */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { BST, loadTree, saveTree, TreeNode } from "climate-lab";
import ts from "typescript";
import { climateLab } from "../support/command";
import { newFile, newFolder, root, syntheticFile } from "../support/files";
import { pngFile } from "../support/images";
import { notebookOf } from "../support/notebooks";
import names from "./names.json";

describe("the first release", () => {
  it("has a program that uses each of its names, and still compiles", () => {
    const path = join(__dirname, "program.test.ts");
    const program = ts.createProgram([path], {
      strict: true,
      noUnusedLocals: true,
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.Preserve,
      types: ["node", "mocha"],
    });
    const faults = program.getSemanticDiagnostics(program.getSourceFile(path));
    expect(
      faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " ")),
    ).to.eql([]);
    const [, imported] = /import \{([^}]*)\} from "climate-lab"/.exec(readFileSync(path, "utf8"));
    expect(imported.match(/\w+(?=,)/g)).to.have.members(names);
  });

  it("saved trees that open whole, and are saved the same again", () => {
    const load = (name) => {
      const [path, copy] = [
        join(__dirname, "trees", `${name}.json`),
        join(newFolder(), "copy.json"),
      ];
      const tree = loadTree(path);
      saveTree(tree, copy);
      expect(readFileSync(copy, "utf8")).to.equal(readFileSync(path, "utf8"));
      return tree;
    };
    const left = new TreeNode(null, null, new TreeNode(true));
    expect(load("node"))
      .to.be.instanceOf(TreeNode)
      .and.eql(new TreeNode('é "root"', left, new TreeNode(-1.5)));
    const trees = ["numbers", "words", "empty"].map(load);
    expect(trees.map((tree) => tree instanceof BST && [...tree])).to.eql([
      [2, 3, 5, 8],
      ["Chad", "Peru", "Togo"],
      [],
    ]);
    expect(trees[0].root.left.right.key).to.equal(3);
  });

  it("had commands and flags that all still work", () => {
    const cwd = newFolder();
    const run = (...args) => {
      const { status, stdout, stderr } = climateLab(args, { cwd });
      expect(status, stderr).to.equal(0);
      return stdout;
    };
    expect(run("--version")).to.match(/^\d+\.\d+\.\d+\n$/);
    expect(JSON.parse(run("answers", syntheticFile, "--json", "--synthetic"))).to.include.keys(
      ...[1, 2, 3, 4, 5, 6, 7].map((n) => `answer${n}`),
      "source",
    );
    writeFileSync(join(cwd, "all.csv"), "");
    run("merge", newFile("a\n=1\n"), newFile("a\n2\n"), "all.csv", "--force", "--raw");
    expect(readFileSync(join(cwd, "all.csv"), "utf8")).to.equal("a\n=1\n2\n");
    run("palette", pngFile(0, [1, 2]), "--out", "colours");
    run("init", "course");
    run("kernel", "install", "--name", "mine", "--prefix", "env", "--force");
    const made = [
      "colours/palette.csv",
      "course/notebooks/01-emissions.ipynb",
      "env/share/jupyter/kernels/mine/kernel.json",
    ];
    expect(made.filter((file) => !existsSync(join(cwd, file)))).to.eql([]);
  });

  it("had Jupyter commands that still work", () => {
    const [notebook, out] = [newFile(notebookOf("6 * 7"), "sum.ipynb"), newFolder()];
    expect(climateLab(["run", notebook, "--out", out], { cwd: root }).stdout).to.equal(
      `${join(out, "sum.html")}\n`,
    );
    expect(readFileSync(join(out, "sum.ipynb"), "utf8")).to.include('"42"');
    expect(climateLab(["lab", "--help-all"], { cwd: root }).stdout).to.include("--no-browser");
  });
});
