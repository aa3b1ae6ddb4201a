/** Notebooks as JSON. */
import { messageOf } from "../common/check";
import type { Bundle } from "../display/html";

export interface Cell {
  cell_type: string;
  source: string | string[];
  metadata?: Record<string, unknown>;
  execution_count?: number | null;
  outputs?: { data?: Bundle; metadata?: object }[];
}

export interface Notebook {
  cells: Cell[];
  metadata?: Record<string, unknown>;
}

export function checkNotebookName(path: string): void {
  if (!path.endsWith(".ipynb")) throw new Error(`${path}: a notebook's name must end in .ipynb.`);
}

/** Far beyond any real notebook, and well short of what overflows the stack in copying or saving. */
const MAX_DEPTH = 500;

function isDeeperThan(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth === 0 || Object.values(value).some((inner) => isDeeperThan(inner, depth - 1));
}

/** `name` is for the error. */
export function parseNotebook(text: string, name: string): Notebook {
  try {
    const notebook = JSON.parse(text.replace(/^\uFEFF/, "")) as Notebook | null;
    if (!Array.isArray(notebook?.cells) || !notebook.cells.every((cell) => cell?.cell_type))
      throw new Error("it has no list of cells");
    if (isDeeperThan(notebook, MAX_DEPTH))
      throw new Error(`it is nested more than ${MAX_DEPTH} levels deep`);
    return notebook;
  } catch (error) {
    const cause = /^<{7} /m.test(text) ? "it holds an unfinished git merge" : messageOf(error);
    throw new Error(`${name} is not a valid notebook: ${cause}.`, { cause: error });
  }
}

/** Laid out as Jupyter does it. */
export function formatNotebook(notebook: Notebook): string {
  return `${JSON.stringify(notebook, null, 1)}\n`;
}
