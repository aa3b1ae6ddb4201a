/** The `buffer` package, and what Node has added since it was written. */
import { Buffer } from "node:buffer";

function copyBytesFrom(view: Uint8Array, offset = 0, length = view.length - offset): Buffer {
  const part = view.subarray(offset, offset + length);
  return Buffer.from(new Uint8Array(part.buffer, part.byteOffset, part.byteLength));
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

export const buffer = {
  Buffer: Object.assign(Buffer, { copyBytesFrom }),
  isUtf8,
  isAscii: (bytes: Uint8Array): boolean => bytes.every((byte) => byte < 128),
};
