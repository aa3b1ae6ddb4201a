import { inspect } from "node:util";
import { reject } from "../common/check";
import { treePicture } from "./tree-picture";

/** A JSON scalar. */
export type TreeKey = string | number | boolean | null;

/** The most levels that a tree may have. One built from sorted keys has a level for each key. */
export const MAX_TREE_DEPTH = 20_000;

export const KEY_RULE = "a string, a finite number, true, false or null";

export function isKey(value: unknown): value is TreeKey {
  return (
    value === null ||
    typeof value === "string" ||
    typeof value === "boolean" ||
    Number.isFinite(value)
  );
}

/**
 * An immutable binary tree: a key, and a left and a right subtree or null. It prints as a picture.
 *
 * @throws If the key is not a JSON scalar, or a child is not a `TreeNode` or null.
 * @example new TreeNode(2, new TreeNode(1), new TreeNode(3)).left.key // 1
 */
export class TreeNode {
  constructor(
    readonly key: TreeKey,
    readonly left: TreeNode | null = null,
    readonly right: TreeNode | null = null,
  ) {
    if (!isKey(key)) reject("key", KEY_RULE, key);
    if (left !== null && !(left instanceof TreeNode)) reject("left", "a TreeNode or null", left);
    if (right !== null && !(right instanceof TreeNode))
      reject("right", "a TreeNode or null", right);
    Object.freeze(this);
  }

  toString(): string {
    return treePicture(this);
  }

  /** @internal */
  [inspect.custom](): string {
    return this.toString();
  }
}

/** A node of any tree, frozen or not. */
export interface Branch {
  readonly key: TreeKey;
  readonly left: Branch | null;
  readonly right: Branch | null;
}

/** Copies a tree from the leaves up. A loop, because recursion would overflow on a deep tree. */
export function copyTree<T>(
  root: Branch | null,
  make: (key: TreeKey, left: T | null, right: T | null) => T,
): T | null {
  const parentsFirst = root ? [root] : [];
  for (const { left, right } of parentsFirst)
    parentsFirst.push(...[left, right].filter((child) => child !== null));
  const copies = new Map<Branch | null, T>();
  for (const node of parentsFirst.reverse()) {
    copies.set(node, make(node.key, copies.get(node.left) ?? null, copies.get(node.right) ?? null));
  }
  return copies.get(root) ?? null;
}

export const toTreeNodes = (root: Branch | null): TreeNode | null =>
  copyTree<TreeNode>(root, (key, left, right) => new TreeNode(key, left, right));
