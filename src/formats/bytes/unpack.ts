/** Opening compressed files, within the size limit. */
import type * as Zlib from "node:zlib";
import type * as Fflate from "fflate";
import { messageOf } from "../../common/check";
import { MAX_FILE_BYTES, SIZE_LIMIT } from "../../common/files";
import { lazyModule } from "../../common/lazy";
import type { Input } from "./input";

const fflate = lazyModule<typeof Fflate>("fflate");
const zlib = lazyModule<typeof Zlib>("node:zlib");

/** Small enough that one piece cannot unpack to more than about 16 MB. */
const PIECE_BYTES = 2 ** 14;

export const isZip = (bytes: Buffer): boolean => bytes.toString("hex", 0, 4) === "504b0304";

function refuse(name: string, error: unknown): never {
  const isTooLarge = (error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE";
  const cause = isTooLarge
    ? `unpacked, it is larger than ${SIZE_LIMIT}`
    : `this is a workbook or an archive that is damaged or cut short (${messageOf(error)})`;
  throw new Error(`${name}: ${cause}.`, { cause: error });
}

/** What a gzipped file holds, or any other file as it is. */
export function unpack(input: Input): Input {
  if (input.bytes.toString("hex", 0, 2) !== "1f8b") return input;
  try {
    return { ...input, bytes: zlib().gunzipSync(input.bytes, { maxOutputLength: MAX_FILE_BYTES }) };
  } catch (error) {
    refuse(input.name, error);
  }
}

/** Adds up sizes, and throws as zlib does once they pass the limit. */
function sizeCounter(): (size: number) => void {
  let total = 0;
  return (size) => {
    if ((total += size) > MAX_FILE_BYTES)
      throw Object.assign(new Error(), { code: "ERR_BUFFER_TOO_LARGE" });
  };
}

/** A zip archive's files. The sizes that it states are checked first, and the true ones as it unpacks. */
export function unzip(name: string, bytes: Buffer): Record<string, Uint8Array> {
  const { Unzip, UnzipInflate, unzipSync } = fflate();
  const [countStated, countTrue] = [sizeCounter(), sizeCounter()];
  const stated = new Map<string, number>();
  const files = new Map<string, Uint8Array>();
  try {
    let entries = 0;
    unzipSync(bytes, {
      filter(file) {
        if (++entries > bytes.length / 46) throw new Error("its list of files is too long");
        countStated(file.originalSize);
        stated.set(file.name, file.originalSize);
        return false;
      },
    });
    const archive = new Unzip((file) => {
      const pieces: Uint8Array[] = [];
      file.ondata = (error, piece, isLast) => {
        if (error) throw error;
        countTrue(piece.length);
        pieces.push(piece);
        if (isLast) files.set(file.name, Buffer.concat(pieces));
      };
      file.start();
    });
    archive.register(UnzipInflate);
    for (let at = 0; at < bytes.length; at += PIECE_BYTES)
      archive.push(bytes.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= bytes.length);
    for (const [file, size] of stated) {
      if ((files.get(file)?.length ?? 0) !== size)
        throw new Error(`${file} is not of the size that it states`);
    }
  } catch (error) {
    refuse(name, error);
  }
  return Object.fromEntries(files);
}
