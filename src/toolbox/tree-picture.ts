const MAX_NODES = 100;

interface Drawn {
  readonly key: unknown;
  readonly left: Drawn | null;
  readonly right: Drawn | null;
}

/** A tree as text, one node to a line, with L and R for the sides. A large tree is cut short. */
export function treePicture(root: Drawn | null): string {
  if (root === null) return "(empty tree)";
  const lines: string[] = [];
  const pending = [{ node: root, lead: "", indent: "" }];
  while (pending.length > 0 && lines.length < MAX_NODES) {
    const { node, lead, indent } = pending.pop()!;
    lines.push(lead + JSON.stringify(node.key));
    if (node.right)
      pending.push({ node: node.right, lead: `${indent}└─R `, indent: `${indent}    ` });
    if (node.left) {
      const [corner, stem] = node.right ? ["├", "│"] : ["└", " "];
      pending.push({
        node: node.left,
        lead: `${indent}${corner}─L `,
        indent: `${indent}${stem}   `,
      });
    }
  }
  if (pending.length > 0) lines.push(`… (only the first ${MAX_NODES} nodes are drawn)`);
  return lines.join("\n");
}
