/** From a file's bytes, in whatever encoding it was saved, to its text. */
import { isAscii, isUtf8 } from "node:buffer";
import type * as Iconv from "iconv-lite";
import { lazyModule } from "../../common/lazy";

const iconv = lazyModule<typeof Iconv>("iconv-lite");

const BYTE_ORDER_MARKS: [signature: string, encoding: string][] = [
  ["fffe0000", "utf32le"],
  ["0000feff", "utf32be"],
  ["efbbbf", "utf8"],
  ["fffe", "utf16le"],
  ["feff", "utf16be"],
];

/** Any bytes decode as Windows-1252. These patterns show that they were something else. */
const NOT_WESTERN_TEXT = new RegExp(
  [
    "\ufffd", // a byte that Windows-1252 does not use
    "[\u0080-\uffff]{4}", // a Cyrillic, Greek or East Asian word
    "[Â-ÅÐÑ][\u00a1-\u00bf‰‡œŸ]|â€", // UTF-8 mixed in
    "[a-z][À-ÖØ-ÞŠŒŽŸ]", // a capital after a small letter: Mac Roman
    "[A-Za-z][‚ƒ„†‡ˆ‰‹“”˜™›¡-¬¯¹³¼-¿][a-z]", // a symbol inside a word: DOS, Mac or Central European
  ].join("|"),
);

function startsWith(bytes: Buffer, signatures: [string, string][]): string | undefined {
  const start = bytes.toString("hex", 0, 8);
  return signatures.find(([signature]) => start.startsWith(signature))?.[1];
}

/** UTF-16 without a mark shows itself by a zero in every other byte of its Latin letters. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const head = bytes.subarray(0, 1000);
  const zeros = [0, 0];
  head.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  const [even, odd] = zeros.map((count) => count / (head.length / 2));
  if (odd > 0.5 && even < 0.1) return "utf16le";
  if (even > 0.5 && odd < 0.1) return "utf16be";
  return undefined;
}

function refuseAt(path: string, text: string, index: number): never {
  const before = text.slice(0, index);
  let line = 1;
  for (const ends = /\r\n|\r|\n/g; ends.test(before);) line++;
  const start = Math.max(before.lastIndexOf("\n"), before.lastIndexOf("\r"));
  const place = `line ${line}, character ${index - start}`;
  throw new Error(
    `${path}, ${place}: cannot tell the encoding, which is not UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.`,
  );
}

export function decodeText(bytes: Buffer, path: string): string {
  const encoding =
    startsWith(bytes, BYTE_ORDER_MARKS) ??
    unmarkedUtf16(bytes) ??
    (isUtf8(bytes) ? "utf8" : "windows1252");
  const text = iconv().decode(bytes, encoding);

  if (text.includes("\0")) refuseAt(path, text, text.indexOf("\0"));
  if (encoding === "utf8" && !isUtf8(bytes)) refuseAt(path, text, text.indexOf("\ufffd"));
  if (encoding.startsWith("utf16") && bytes.length % 2 === 1) refuseAt(path, text, text.length);
  if (encoding === "windows1252" && NOT_WESTERN_TEXT.test(text)) {
    refuseAt(path, text, text.search(NOT_WESTERN_TEXT));
  }
  return text;
}

/** Whether UTF-8 has no accent apart from its letter. It decodes only the stretches that might. */
function isComposed(bytes: Buffer): boolean {
  const [stretch, overlap] = [2 ** 14, 32];
  for (let at = 0; at < bytes.length; at += stretch) {
    const part = bytes.subarray(at, at + stretch + overlap);
    if (isAscii(part)) continue;
    const text = part.toString();
    if (text.normalize("NFC") !== text) return false;
  }
  return true;
}

/** A file's text as csv-parse wants it: UTF-8. Accents are composed, so that equal names compare equal. */
export function textOf(name: string, bytes: Buffer): Buffer {
  // The usual case, which needs no copy of a large file. DOS ended its files with a Ctrl+Z.
  const start = startsWith(bytes, BYTE_ORDER_MARKS) === "utf8" ? 3 : 0;
  const text = bytes.subarray(start, bytes.at(-1) === 26 ? -1 : undefined);
  if (!text.includes(0) && (isAscii(text) || (isUtf8(text) && isComposed(text)))) return text;
  return Buffer.from(decodeText(bytes, name).normalize("NFC"));
}
