/** Zip archives, unpacked in memory. zlib stops at a size, where unzip libraries trust the stated one. */
import { MAX_FILE_BYTES } from "../../common/files";
import { LIMITS, pastLimit } from "./limits";
import { refusePacked, zlib } from "./unpack";

export interface Member {
  path: string;
  /** All that is unpacked from one archive counts towards one limit. */
  unpack(): Buffer;
}

/** The records' signatures, and what a 32-bit field holds if its value is in a 64-bit one. */
const [END, END_64, ENTRY, ELSEWHERE] = ["PK\x05\x06", "PK\x06\x06", 0x02014b50, 0xffffffff];

export const isZip = (bytes: Buffer): boolean =>
  ["504b0304", "504b0506"].includes(bytes.toString("hex", 0, 4));

/** Where the list of files starts, and how many it has. */
function directoryOf(bytes: Buffer): [start: number, count: number] {
  const end = bytes.lastIndexOf(END);
  if (end < 0) throw new Error("it has no list of files");
  const [start, count] = [bytes.readUInt32LE(end + 16), bytes.readUInt16LE(end + 10)];
  if (start !== ELSEWHERE && count !== 0xffff) return [start, count];
  const end64 = bytes.lastIndexOf(END_64, end);
  return [bytes.readUIntLE(end64 + 48, 6), bytes.readUIntLE(end64 + 32, 6)];
}

/** An entry's size, packed size and offset. `extra` may hold any of them in 64 bits, in that order. */
function sizesOf(entry: Buffer, extra: Buffer): number[] {
  const sizes = [24, 20, 42].map((field) => entry.readUInt32LE(field));
  if (!sizes.includes(ELSEWHERE)) return sizes;
  let at = 0;
  while (extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  at -= 4;
  return sizes.map((size) => (size === ELSEWHERE ? extra.readUIntLE((at += 8), 6) : size));
}

/** The files in an archive, without its folders. */
export function membersOf(name: string, bytes: Buffer): Member[] {
  let room = MAX_FILE_BYTES;
  const guarded = <T>(work: () => T): T => {
    try {
      return work();
    } catch (error) {
      refusePacked(name, error);
    }
  };

  function unpack(path: string, entry: Buffer, [size, packedSize, offset]: number[]): Buffer {
    const [isLocked, method] = [entry.readUInt16LE(8) & 1, entry.readUInt16LE(10)];
    if (isLocked || (method !== 0 && method !== 8)) {
      const how = isLocked ? "has a password" : "is packed in an unusual way";
      throw new Error(`${name}: ${path} ${how}. Unpack it with another program.`);
    }
    return guarded(() => {
      if (size > room) throw Object.assign(new Error(), { code: "ERR_BUFFER_TOO_LARGE" });
      const start = offset + 30 + bytes.readUInt16LE(offset + 26) + bytes.readUInt16LE(offset + 28);
      const packed = bytes.subarray(start, start + packedSize);
      const limits = { maxOutputLength: room || 1, chunkSize: Math.max(size + 1, 2 ** 16) };
      const content = method === 0 ? packed : zlib().inflateRawSync(packed, limits);
      if (content.length !== size || zlib().crc32(content) !== entry.readUInt32LE(16))
        throw new Error(`${path} is not of the size or the checksum that it states`);
      room -= size;
      return content;
    });
  }

  const [start, count] = guarded(() => directoryOf(bytes));
  if (count > LIMITS.filesInZip)
    throw new Error(`${name}: the archive has ${pastLimit("files", LIMITS.filesInZip)}.`);
  let at = start;
  const nextMember = (): Member => {
    const entry = bytes.subarray(at);
    if (entry.readUInt32LE(0) !== ENTRY) throw new Error("its list of files is broken");
    const [pathLength, extraLength, commentLength] = [28, 30, 32].map((i) => entry.readUInt16LE(i));
    const path = entry.toString("utf8", 46, 46 + pathLength).replaceAll("\\", "/");
    const sizes = sizesOf(entry, entry.subarray(46 + pathLength, 46 + pathLength + extraLength));
    at += 46 + pathLength + extraLength + commentLength;
    return { path, unpack: () => unpack(path, entry, sizes) };
  };
  const members = guarded(() => Array.from({ length: count }, nextMember));
  return members.filter(({ path }) => !path.endsWith("/"));
}
