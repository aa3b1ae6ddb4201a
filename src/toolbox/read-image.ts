import type * as Jpeg from "jpeg-js";
import type * as Png from "pngjs";
import { messageOf } from "../common/check";
import { readInput } from "../common/files";
import { lazyModule } from "../common/lazy";

const jpeg = lazyModule<typeof Jpeg>("jpeg-js");
export const pngjs = lazyModule<typeof Png>("pngjs");

const MAX_MEGAPIXELS = 64;

function decode(bytes: Buffer): Uint8Array {
  if (bytes.toString("hex", 0, 3) === "ffd8ff") {
    return jpeg().decode(bytes, {
      useTArray: true,
      maxResolutionInMP: MAX_MEGAPIXELS,
      maxMemoryUsageInMB: 2048,
    }).data;
  }
  if (bytes.toString("latin1", 1, 4) !== "PNG") throw new Error("it is neither PNG nor JPEG");
  // A small file can unpack to gigabytes, so the size in its header is checked first.
  if (
    bytes.length >= 24 &&
    bytes.readUInt32BE(16) * bytes.readUInt32BE(20) > MAX_MEGAPIXELS * 1e6
  ) {
    throw new Error(`it is larger than the limit of ${MAX_MEGAPIXELS} megapixels`);
  }
  return pngjs().PNG.sync.read(bytes).data;
}

/** The pixels of a PNG or JPEG file: four bytes each, for red, green, blue and alpha. */
export function readPixels(path: string): Uint8Array {
  const bytes = readInput(path);
  try {
    return decode(bytes);
  } catch (error) {
    throw new Error(`${path}: cannot read the image: ${messageOf(error)}.`, { cause: error });
  }
}
