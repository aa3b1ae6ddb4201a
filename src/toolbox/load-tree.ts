import { checkObject, checkOneOf, messageOf, quote, reject } from "../common/check";
import { readInput } from "../common/files";
import { decodeText } from "../formats/bytes/decode";
import { BST, type SearchKey } from "./bst";
import {
  isKey,
  KEY_RULE,
  MAX_TREE_DEPTH,
  toTreeNodes,
  type Branch,
  type TreeNode,
} from "./tree-node";

/** A node still to be checked: where it is, and the keys that it must lie between in a search tree. */
interface Visit {
  node: unknown;
  place: string;
  depth: number;
  above?: SearchKey;
  below?: SearchKey;
}

/** Extra fields are refused because saving the tree again would lose them. */
function checkFields(place: string, value: unknown, fields: string[]): void {
  checkObject(place, value, `an object with ${fields.join(", ")}`);
  const keys = Object.keys(value as object);
  const missing = fields.find((field) => !keys.includes(field));
  if (missing !== undefined) throw new Error(`${place} has no "${missing}".`);
  for (const key of keys) if (!fields.includes(key)) checkOneOf(`A field of ${place}`, key, fields);
}

function checkOrder(key: Branch["key"], { place, above, below }: Visit): void {
  const bound = above ?? below ?? key;
  if (key === null || typeof key !== typeof bound)
    reject(`${place}.key`, "of the same type as the other keys, and not null", key);
  if (above !== undefined && key <= above)
    reject(`The BST is out of order: ${place}.key`, `above ${quote(above)}`, key);
  if (below !== undefined && key >= below)
    reject(`The BST is out of order: ${place}.key`, `below ${quote(below)}`, key);
}

/** A path such as tree.left.right. Far down, only the depth and the last turns are kept. */
function childPlace({ place, depth }: Visit, side: string): string {
  const KEPT_TURNS = 20;
  if (depth <= KEPT_TURNS) return `${place}.${side}`;
  return `(depth ${depth + 1}) tree….${[...place.split(".").slice(-4), side].join(".")}`;
}

function checkNodes(root: unknown, ordered: boolean): void {
  const pending: Visit[] = [{ node: root, place: "tree", depth: 1 }];
  for (let visit = pending.pop(); visit !== undefined; visit = pending.pop()) {
    if (visit.node === null) continue;
    if (visit.depth > MAX_TREE_DEPTH)
      throw new Error(`The tree passes the depth limit of ${MAX_TREE_DEPTH} levels.`);
    checkFields(visit.place, visit.node, ["key", "left", "right"]);
    const { key, left, right } = visit.node as Branch;
    if (!isKey(key)) reject(`${visit.place}.key`, KEY_RULE, key);
    if (ordered) checkOrder(key, visit);
    const { above, below } = visit;
    const depth = visit.depth + 1;
    pending.push(
      { node: right, place: childPlace(visit, "right"), depth, above: key!, below },
      { node: left, place: childPlace(visit, "left"), depth, above, below: key! },
    );
  }
}

function fromJson(text: string): TreeNode | BST {
  const saved = JSON.parse(text) as { class: string; tree: Branch | null };
  checkFields("The file", saved, ["class", "tree"]);
  checkOneOf("class", saved.class, ["Node", "BST"]);
  checkNodes(saved.tree, saved.class === "BST");
  if (saved.class === "BST") return BST.fromOrdered(saved.tree);
  return toTreeNodes(saved.tree) ?? reject("tree", 'a node when the class is "Node"', null);
}

/**
 * Loads a tree that `saveTree` wrote, as the same class and in the same shape.
 *
 * @throws If the file is malformed, or a "BST" has keys out of order, naming the place.
 * @example loadTree("tree.json") instanceof TreeNode // true
 */
export function loadTree(path: string): TreeNode | BST {
  const text = decodeText(readInput(path), path);
  try {
    return fromJson(text);
  } catch (error) {
    const kind = error instanceof SyntaxError ? "not valid JSON: " : "";
    throw new Error(`${path}: ${kind}${messageOf(error)}`, { cause: error });
  }
}
