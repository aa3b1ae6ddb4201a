/** Opening compressed files, within the size limit. */
import type * as Zlib from "node:zlib";
import { messageOf } from "../../common/check";
import { MAX_FILE_BYTES, SIZE_LIMIT } from "../../common/files";
import { lazyModule } from "../../common/lazy";
import type { Input } from "./input";

export const zlib = lazyModule<typeof Zlib>("node:zlib");

export function refusePacked(name: string, error: unknown): never {
  const { code = "" } = error as NodeJS.ErrnoException;
  const detail = /OUT_OF/.test(code) ? "it points past its own end" : messageOf(error);
  const cause =
    code === "ERR_BUFFER_TOO_LARGE"
      ? `unpacked, it is larger than ${SIZE_LIMIT}`
      : `this is a workbook or an archive that is damaged or cut short (${detail})`;
  throw new Error(`${name}: ${cause}.`, { cause: error });
}

/** What a gzipped file holds, or any other file as it is. */
export function unpack(input: Input): Input {
  if (input.bytes.toString("hex", 0, 2) !== "1f8b") return input;
  try {
    const limits = { maxOutputLength: MAX_FILE_BYTES, chunkSize: 2 ** 20 };
    return { ...input, bytes: zlib().gunzipSync(input.bytes, limits) };
  } catch (error) {
    refusePacked(input.name, error);
  }
}
