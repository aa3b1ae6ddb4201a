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

/** `name` is for the error. */
export function parseNotebook(text: string, name: string): Notebook {
  try {
    const notebook = JSON.parse(text.replace(/^\uFEFF/, "")) as Notebook | null;
    if (!Array.isArray(notebook?.cells) || !notebook.cells.every((cell) => cell?.cell_type))
      throw new Error("it has no list of cells");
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
