/** Takes out of a notebook what running it has put in. */
import { spawnSync } from "node:child_process";
import { basename, dirname } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { readInput, writeWhole } from "../common/files";
import {
  checkNotebookName,
  formatNotebook,
  parseNotebook,
  type Cell,
  type Notebook,
} from "./notebook-file";

/** What Jupyter notes in a cell about its outputs, and about when it ran. */
const OUTPUT_NOTES = ["collapsed", "scrolled", "execution", "trusted"];

function withoutOutputs(original: Notebook): Notebook {
  const notebook = structuredClone(original);
  delete notebook.metadata?.widgets;
  for (const cell of notebook.cells.filter(({ cell_type }) => cell_type === "code")) {
    Object.assign(cell, { execution_count: null, outputs: [] });
    const { metadata = {} } = cell;
    for (const key of OUTPUT_NOTES) delete metadata[key];
    const view = metadata.jupyter as { outputs_hidden?: boolean } | undefined;
    delete view?.outputs_hidden;
    if (isDeepStrictEqual(view, {})) delete metadata.jupyter;
  }
  return notebook;
}

/** JupyterLab writes these into a cell that is selected while its property inspector is open. */
const UNSET: Cell["metadata"] = { tags: [], editable: true, slideshow: { slide_type: "" } };

/** What a person has put into a notebook, apart from what Jupyter changes in opening and saving it. */
function workIn({ cells, metadata = {} }: Notebook): unknown {
  const written = cells.map((cell) => ({
    ...cell,
    source: [cell.source].flat().join(""),
    metadata: Object.fromEntries(
      Object.entries(cell.metadata ?? {}).filter(
        ([key, value]) => !isDeepStrictEqual(value, UNSET?.[key]),
      ),
    ),
  }));
  // Shift+Enter in the last cell adds an empty one.
  const end = written.findLastIndex((cell) => cell.source !== "" || cell.cell_type !== "code") + 1;
  const kernel = (metadata.kernelspec as { name?: string } | undefined)?.name;
  return [written.slice(0, end), { ...metadata, kernelspec: kernel, language_info: undefined }];
}

/** The file as git would check it out, if it is committed and holds the same work and no outputs. */
function committedTwin(path: string, cleared: Notebook): string | undefined {
  const { status, stdout } = spawnSync(
    "git",
    ["cat-file", "--filters", `HEAD:./${basename(path)}`],
    {
      cwd: dirname(path),
      encoding: "utf8",
      maxBuffer: Infinity,
    },
  );
  if (status !== 0) return undefined;
  try {
    return isDeepStrictEqual(workIn(parseNotebook(stdout, path)), workIn(cleared))
      ? stdout
      : undefined;
  } catch {
    // What was committed is no notebook.
    return undefined;
  }
}

/**
 * Removes a notebook's outputs, and says whether the file changed. One that then holds just what is
 * committed gets the committed bytes, so that git sees no change.
 */
export function clearNotebook(path: string): boolean {
  checkNotebookName(path);
  const text = readInput(path).toString();
  const notebook = parseNotebook(text, path);
  const cleared = withoutOutputs(notebook);
  const result =
    committedTwin(path, cleared) ??
    (isDeepStrictEqual(cleared, notebook) ? text : formatNotebook(cleared));
  if (result !== text) writeWhole(path, result);
  return result !== text;
}
