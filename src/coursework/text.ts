/** Text as editors and spreadsheets save it. Nothing is refused, since one odd byte must cost no marks. */
import { isUtf8 } from "node:buffer";
import { decode } from "iconv-lite";

/** UTF-16 shows itself by its mark, or by the zero half of a first Latin letter. */
export function utf16Of([first, second]: Buffer): "utf16le" | "utf16be" | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf16be";
  return undefined;
}

/** Without its byte order mark. */
export function textOf(bytes: Buffer): string {
  return decode(bytes, utf16Of(bytes) ?? (isUtf8(bytes) ? "utf8" : "windows1252"));
}

/** A file's name, from text that may have a character for each of its bytes. */
export function fileNameOf(raw: string): string {
  const bytes = Buffer.from(raw, "latin1");
  if (bytes.toString("latin1") !== raw) return raw.normalize();
  // Windows writes a zip's names in the code page of DOS, whose accents lie where Latin-1 has no letters.
  const legacy = /[\x80-\xa5]/.test(raw) ? "cp850" : "latin1";
  return decode(bytes, isUtf8(bytes) ? "utf8" : legacy).normalize();
}

/** Text from a submission must not be able to send commands to the terminal. */
export const printable = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, " ");

export const oneLine = (text: string): string => printable(text).replace(/\s+/g, " ").trim();

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? "" : "s"}`;
