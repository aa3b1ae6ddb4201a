import { reject } from "../common/check";
import { writeWhole } from "../common/files";
import { BST } from "./bst";
import { MAX_TREE_DEPTH, TreeNode } from "./tree-node";

/** Written with a loop, because `JSON.stringify` overflows the stack on a deep tree. */
function toJson(root: TreeNode | null, path: string): string {
  const parts: string[] = [];
  const pending: (string | { node: TreeNode | null; depth: number })[] = [{ node: root, depth: 1 }];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string" || next.node === null) {
      parts.push(typeof next === "string" ? next : "null");
      continue;
    }
    const { node, depth } = next;
    if (depth > MAX_TREE_DEPTH)
      throw new Error(
        `Cannot write ${path}: the tree passes the depth limit of ${MAX_TREE_DEPTH} levels.`,
      );
    parts.push(`{"key":${JSON.stringify(node.key)},"left":`);
    pending.push("}", { node: node.right, depth: depth + 1 }, ',"right":', {
      node: node.left,
      depth: depth + 1,
    });
  }
  return parts.join("");
}

/**
 * Saves a tree as JSON, whole or not at all: `{ "class": "Node" or "BST", "tree": { "key", "left",
 * "right" } }`, with null for no child. A file that is already there is replaced.
 *
 * @throws If the tree has more than 20,000 levels, or the file cannot be written.
 * @example saveTree(new TreeNode(1), "tree.json")
 */
export function saveTree(tree: TreeNode | BST, path: string): void {
  if (!(tree instanceof BST || tree instanceof TreeNode))
    reject("tree", "a TreeNode or a BST", tree);
  const [name, root] = tree instanceof BST ? ["BST", tree.root] : ["Node", tree];
  writeWhole(path, `{"class":"${name}","tree":${toJson(root, path)}}\n`);
}
