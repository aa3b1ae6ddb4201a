/** Students often write their functions in the notebook, where no check can reach them. */
import { isNotebook, type WorkFile } from "./stage";
import { namesDefinedIn } from "./syntax";
import { textOf } from "./text";

export interface NotebookWork {
  readonly notebook: string;
  readonly names: readonly string[];
}

interface Cell {
  cell_type: string;
  source: string | string[];
}

function namesIn({ read }: WorkFile): string[] {
  try {
    const { cells } = JSON.parse(textOf(read())) as { cells: Cell[] };
    return cells
      .filter((cell) => cell.cell_type === "code")
      .flatMap(({ source }) => namesDefinedIn([source].flat().join("")));
  } catch {
    // A notebook that cannot be read holds no work that anyone could move.
    return [];
  }
}

/** The first notebook among the files that defines any of the names, and those that it defines. */
export function findInNotebooks(
  files: readonly WorkFile[],
  wanted: readonly string[],
): NotebookWork | undefined {
  if (wanted.length === 0) return undefined;
  for (const file of files.filter(({ path }) => isNotebook(path))) {
    const defined = namesIn(file);
    const names = wanted.filter((name) => defined.includes(name));
    if (names.length > 0) return { notebook: file.path, names };
  }
  return undefined;
}
