import { crc32, deflateSync } from "node:zlib";
import { newFile } from "./files";

function chunk(name, bytes) {
  const body = Buffer.concat([Buffer.from(name), Buffer.from(bytes)]);
  const whole = Buffer.alloc(body.length + 8);
  whole.writeUInt32BE(bytes.length);
  body.copy(whole, 4);
  whole.writeUInt32BE(crc32(body), body.length + 4);
  return whole;
}

/** A PNG one pixel high, built without the library that reads it. Types: 0 grey, 2 RGB, 3 indexed, 6 RGBA. */
export function pngFile(type, pixels, extraChunks = {}, width = pixels.length) {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 1, 8, type, 0, 0, 0]);
  header.writeUInt32BE(width);
  const chunks = {
    IHDR: header,
    ...extraChunks,
    IDAT: deflateSync(Buffer.from([0, ...pixels.flat()])),
    IEND: [],
  };
  return newFile(
    Buffer.concat([
      Buffer.from("89504e470d0a1a0a", "hex"),
      ...Object.entries(chunks).map(([name, bytes]) => chunk(name, bytes)),
    ]),
    "image.png",
  );
}
