/** A zip as a folder. Each file is unpacked alone, so that a damaged one spoils no other. */
import { unzipSync, type UnzipFileInfo } from "fflate";
import { messageOf } from "../../common/check";
import { isClutter } from "../assignment";
import { fileNameOf } from "../text";
import type { File, Item } from "./items";

export const isZip = ({ name }: Item): boolean => /\.zip$/i.test(name);

interface Entry {
  /** The folders that lead to it, and then its own name. */
  readonly names: readonly string[];
  /** Absent for a folder. */
  readonly file?: Omit<File, "name">;
}

function unpack(bytes: Buffer, filter: (info: UnzipFileInfo, index: number) => boolean): Buffer {
  let index = 0;
  try {
    // fflate stops at the size that a file states, which callers check before they read.
    const unpacked = unzipSync(bytes, { filter: (info) => filter(info, index++) });
    return Buffer.from(Object.values(unpacked)[0] ?? []);
  } catch (error) {
    throw new Error(`it is damaged, has a password or is no zip (${messageOf(error)})`, {
      cause: error,
    });
  }
}

/** Names that any system can store. One with ".." is clutter, like all that start with a dot. */
function namesIn(path: string): string[] {
  return fileNameOf(path)
    .split(/[\\/]/)
    .filter((name) => name !== "" && name !== ".")
    .map((name) => name.replace(/[<>:"|?*\p{Cc}]/gu, "_"));
}

function treeOf(entries: readonly Entry[]): Item[] {
  const files: Item[] = [];
  const folders = new Map<string, Entry[]>();
  for (const { names, file } of entries) {
    const [name, ...rest] = names;
    if (name === undefined || isClutter(name)) continue;
    if (file && rest.length === 0) files.push({ name, ...file });
    else if (folders.has(name)) folders.get(name)!.push({ names: rest, file });
    else folders.set(name, [{ names: rest, file }]);
  }
  return [
    ...files,
    ...[...folders].map(([name, inside]) => ({ name, list: () => treeOf(inside) })),
  ];
}

/** @throws If the zip cannot be read. A damaged file in it throws only when it is read. */
export function itemsInZip(bytes: Buffer): Item[] {
  const entries: Entry[] = [];
  unpack(bytes, ({ name, size, originalSize }, index) => {
    const file = {
      size: Math.max(size, originalSize),
      read: () => unpack(bytes, (_, other) => other === index),
    };
    entries.push({ names: namesIn(name), file: /[\\/]$/.test(name) ? undefined : file });
    return false;
  });
  return treeOf(entries);
}
