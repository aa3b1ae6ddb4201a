import { inspect } from "node:util";
import { quote, reject } from "../common/check";
import {
  copyTree,
  isKey,
  MAX_TREE_DEPTH,
  toTreeNodes,
  type Branch,
  type TreeNode,
} from "./tree-node";
import { treePicture } from "./tree-picture";

/** A key that can be put in order. All the keys of one tree have the same type. */
export type SearchKey = string | number | boolean;

interface Node<Key> {
  readonly key: Key;
  left: Node<Key> | null;
  right: Node<Key> | null;
}

/**
 * A binary search tree that holds each key once. Iterating gives the keys in order, and it prints
 * as a picture. It is not balanced, so sorted input makes it as deep as it is long.
 *
 * @example
 * const tree = new BST<number>();
 * [2, 3, 1].forEach((key) => tree.insert(key));
 * [...tree] // [1, 2, 3]
 */
export class BST<Key extends SearchKey = SearchKey> implements Iterable<Key> {
  private top: Node<Key> | null = null;
  private snapshot: TreeNode | null = null;

  /** @internal A search tree of the same shape as one whose keys are known to be in order. */
  static fromOrdered(root: Branch | null): BST {
    const tree = new BST();
    tree.top = copyTree<Node<SearchKey>>(root, (key, left, right) => ({ key: key!, left, right }));
    return tree;
  }

  /** The tree's present shape, or null if it is empty. Later inserts do not change it. */
  get root(): TreeNode | null {
    return (this.snapshot ??= toTreeNodes(this.top));
  }

  /**
   * Adds a key. It returns false, and changes nothing, if the key is already there.
   * @throws If the key's type differs from the others', or the tree would pass 20,000 levels.
   */
  insert(key: Key): boolean {
    if (key === null || !isKey(key)) reject("key", "a string, a finite number, true or false", key);
    if (this.top && typeof key !== typeof this.top.key)
      reject("key", `a ${typeof this.top.key}, like the tree's other keys`, key);

    let parent: Node<Key> | null = null;
    let depth = 1;
    for (let node = this.top; node !== null; node = key < node.key ? node.left : node.right) {
      if (node.key === key) return false;
      parent = node;
      depth++;
    }
    if (depth > MAX_TREE_DEPTH) {
      throw new Error(
        `Inserting ${quote(key)} would pass the depth limit of ${MAX_TREE_DEPTH} levels. Shuffle sorted keys first.`,
      );
    }

    const leaf = { key, left: null, right: null };
    if (parent === null) this.top = leaf;
    else parent[key < parent.key ? "left" : "right"] = leaf;
    this.snapshot = null;
    return true;
  }

  *[Symbol.iterator](): Iterator<Key> {
    const above: Node<Key>[] = [];
    let node = this.top;
    while (node !== null || above.length > 0) {
      for (; node !== null; node = node.left) above.push(node);
      const next = above.pop()!;
      yield next.key;
      node = next.right;
    }
  }

  toString(): string {
    return treePicture(this.top);
  }

  /** @internal */
  [inspect.custom](): string {
    return this.toString();
  }
}
