import { messageOf } from "../common/check";
import { lacksPicture, withPicture } from "../display/pictures/with-picture";
import type { Notebook } from "./notebook-file";

/** Gives a picture to each chart in a notebook that has none. It returns the causes of any failures. */
export async function addPictures({ cells }: Notebook): Promise<string[]> {
  const causes: string[] = [];
  for (const output of cells.flatMap((cell) => cell.outputs ?? [])) {
    if (!output.data || !lacksPicture(output.data)) continue;
    try {
      const { data, metadata } = await withPicture(output.data);
      Object.assign(output, { data, metadata: { ...output.metadata, ...metadata } });
    } catch (error) {
      causes.push(messageOf(error));
    }
  }
  return causes;
}
