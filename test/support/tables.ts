import { frameOf } from "../../dist/formats/read-frame";

/** Reads a file's content without a disk. */
export const frameIn = (content, options = {}) =>
  frameOf(
    { name: "file", bytes: Buffer.from(content), source: { credit: "" }, notes: [] },
    options,
  );

function shown(cell) {
  if (cell === null || Number.isNaN(cell)) return "_";
  return typeof cell === "string" && !Number.isNaN(Number(cell)) ? `'${cell}'` : String(cell);
}

/**
 * A file's table on one line, or its error. " / " parts the rows, the first of which has the names,
 * and "|" the cells. _ is a missing value, and '12' is text. #2 stands for two columns with no names.
 */
export function tableIn(content, options = {}) {
  try {
    const { columns, values } = frameIn(content, options);
    const isUnnamed = columns.every((name, i) => name === `column ${i + 1}`);
    const names = isUnnamed ? `#${columns.length}` : columns.join("|");
    return [names, ...values.map((row) => row.map(shown).join("|"))].join(" / ");
  } catch (error) {
    return error.message;
  }
}
