/** Files that are passed as a table of text by mistake, told by their first bytes. */
/* eslint-disable no-control-regex -- signatures are binary */

const AS_CSV = 'Open it and save it as "CSV UTF-8"';
const CONVERT = "Look for a CSV download, or convert it";
const UNPACK = "Unpack it first";
const WEB_PAGE =
  /^(\xef\xbb\xbf)?\s*(<\?xml[^>]*>\s*|<!--[^>]*>\s*)*<(!doctype html|(html|head|body|table|meta)[\s>])/i;

const OTHERS: [signature: RegExp, what: string, advice: string][] = [
  [/^PK\x03\x04/, "a workbook (.xlsx, .ods, .numbers) or a zip archive", AS_CSV],
  [/^\xd0\xcf\x11\xe0/, "an Excel workbook (.xls)", AS_CSV],
  [/^\x1f\x8b/, "a gzip archive", AS_CSV],
  [/^%PDF-/, "a PDF", CONVERT],
  [/^(CDF[\x01\x02\x05]|\x89HDF\r\n)/, "a NetCDF or HDF5 file", "Open NetCDF with readGrid"],
  [/^GRIB[^]{3}[\x01\x02]/, "a GRIB file", "Convert it to NetCDF, and open that with readGrid"],
  [/^PAR1[\x15\x19\0]/, "a Parquet file", CONVERT],
  [/^ARROW1\0/, "an Arrow (Feather) file", CONVERT],
  [/^SQLite format 3\0/, "an SQLite database", CONVERT],
  [/^(\x89PNG|\xff\xd8\xff|II\*\0|MM\0\*)/, "an image", CONVERT],
  [
    /^(7z\xbc\xaf|Rar!\x1a|BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd)/,
    "a 7z, rar, bzip2, xz or zstd archive",
    UNPACK,
  ],
  [/^[^]{257}ustar( {2})?\0/, "a tar archive", UNPACK],
  [WEB_PAGE, "a web page (HTML)", "Save the file that it links to"],
  [/^(\xef\xbb\xbf)?\s*<\?xml\s/, "XML", CONVERT],
];

const startOf = (bytes: Buffer): string => bytes.toString("latin1", 0, 1000);

export const isWebPage = (bytes: Buffer): boolean => WEB_PAGE.test(startOf(bytes));

export function refuseOtherFormats(name: string, bytes: Buffer): void {
  const start = startOf(bytes);
  const [, what, advice] = OTHERS.find(([signature]) => signature.test(start)) ?? [];
  if (what) throw new Error(`${name}: this is ${what}, not a CSV file. ${advice}.`);
}
