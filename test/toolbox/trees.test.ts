import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { expect } from "chai";
import { BST, loadTree, saveTree, TreeNode } from "climate-lab";
import fc from "fast-check";
import { newFile } from "../support/files";

function searchTree(keys) {
  const tree = new BST();
  for (const key of keys) tree.insert(key);
  return tree;
}
function reloaded(tree) {
  const path = newFile("", "tree.json");
  saveTree(tree, path);
  return loadTree(path);
}
const node = (key, left = null, right = null) => ({ key, left, right });

describe("trees", () => {
  it("are saved in the course's format", () => {
    const path = newFile("", "tree.json");
    saveTree(searchTree([2, 1]), path);
    expect(JSON.parse(readFileSync(path, "utf8"))).to.eql({ class: "BST", tree: node(2, node(1)) });
    saveTree(new TreeNode("a"), path);
    expect(JSON.parse(readFileSync(path, "utf8"))).to.eql({ class: "Node", tree: node("a") });
  });

  it("print as a picture", () => {
    const picture = "2\n├─L 1\n└─R 4\n    └─L 3";
    expect([
      inspect(searchTree([2, 1, 4, 3])),
      inspect(searchTree([2, 1, 4, 3]).root),
      `${new BST()}`,
    ]).to.eql([picture, picture, "(empty tree)"]);
  });

  it("come back with the same class and shape", () => {
    const key = fc.oneof(fc.string(), fc.integer(), fc.boolean(), fc.constant(null));
    const { tree } = fc.letrec((tie) => ({
      child: fc.option(tie("tree"), { maxDepth: 5 }),
      tree: fc.tuple(key, tie("child"), tie("child")).map((parts) => new TreeNode(...parts)),
    }));
    fc.assert(
      fc.property(
        tree,
        (original) => void expect(reloaded(original)).to.be.instanceOf(TreeNode).and.eql(original),
      ),
    );
    fc.assert(
      fc.property(fc.array(fc.integer()), (keys) => {
        const loaded = reloaded(searchTree(keys));
        expect([...loaded]).to.eql([...new Set(keys)].sort((a, b) => a - b));
        expect(loaded.root).to.eql(searchTree(keys).root);
      }),
    );
  });

  it("work up to the depth limit, and refuse past it", () => {
    const keys = Array.from({ length: 20_000 }, (_, i) => i);
    const loaded = reloaded(searchTree(keys));
    expect([...loaded]).to.eql(keys);
    expect(`${loaded}`).to.include("only the first 100 nodes");
    expect(() => loaded.insert(20_000)).to.throw("depth limit of 20000");
    expect(() => reloaded(new TreeNode(0, loaded.root))).to.throw("depth limit of 20000");
  });

  it("refuse keys that JSON or an order cannot hold", () => {
    expect(() => new TreeNode(NaN)).to.throw("key must be");
    expect(() => new TreeNode(1, {})).to.throw("left must be");
    expect(() => searchTree([1, "a"])).to.throw("like the tree's other keys");
    expect(() => reloaded({})).to.throw("a TreeNode or a BST");
  });

  for (const [saved, message] of [
    ["{", "not valid JSON"],
    [{ class: "Heap", tree: null }, 'class must be one of "Node", "BST"'],
    [{ class: "Node", tree: null }, "tree must be a node"],
    [{ class: "Node", tree: node(1, { key: 2, left: null }) }, 'tree.left has no "right"'],
    [{ class: "Node", tree: { ...node(1), colour: "red" } }, "A field of tree"],
    [{ class: "Node", tree: node([1]) }, "tree.key must be"],
    [
      { class: "BST", tree: node(5, node(2, null, node(7))) },
      "The BST is out of order: tree.left.right.key must be below 5",
    ],
    [
      { class: "BST", tree: node(5, null, node(5)) },
      "The BST is out of order: tree.right.key must be above 5",
    ],
    [{ class: "BST", tree: node(5, node("2")) }, "tree.left.key must be of the same type"],
  ]) {
    it(`refuse a file where ${message}`, () => {
      const path = newFile(typeof saved === "string" ? saved : JSON.stringify(saved), "tree.json");
      expect(() => loadTree(path)).to.throw(`${path}: ${message}`);
    });
  }
});
