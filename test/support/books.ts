import { strFromU8, unzipSync, zipSync } from "fflate";
import { utils, write } from "xlsx";

/** A workbook's bytes. Each sheet is its rows, or `{ rows, merges, hidden }` with merges such as "B1:C1". */
export function bookOf(sheets, bookType = "xlsx") {
  const book = utils.book_new();
  for (const [name, given] of Object.entries<never>(sheets)) {
    const { rows, merges = [], hidden = false } = Array.isArray(given) ? { rows: given } : given;
    const sheet = { ...utils.aoa_to_sheet(rows), "!merges": merges.map(utils.decode_range) };
    utils.book_append_sheet(book, sheet, name);
    utils.book_set_sheet_visibility(book, name, hidden ? 1 : 0);
  }
  const bytes = write(book, { type: "buffer", bookType: bookType as never });
  const hidden = Object.keys(sheets).filter((name) => sheets[name].hidden);
  return bookType === "ods" ? hiddenInOds(bytes, hidden) : bytes;
}

/** SheetJS writes every sheet of an .ods as shown. This hides them as LibreOffice does. */
function hiddenInOds(bytes, names) {
  const files = unzipSync(bytes);
  const style = '<style:style style:name="ta9"><style:table-properties table:display="false"/>';
  let xml = strFromU8(files["content.xml"]).replace("<style:style ", `${style}</style:style>$&`);
  for (const name of names)
    xml = xml.replace(`"${name}" table:style-name="ta1"`, `"${name}" table:style-name="ta9"`);
  return zipOf({ ...files, "content.xml": xml });
}

/** A zip archive's bytes, from its files' paths and contents. */
export function zipOf(files, options = {}) {
  const entries = Object.entries<never>(files).map(([path, file]) => [path, Buffer.from(file)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), options));
}
