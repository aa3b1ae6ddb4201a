/** Folders and zips as one kind of tree. Nothing is read until it is asked for, or unpacked to disk. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { sep } from "node:path";
import { isClutter } from "../assignment";
import { fileNameOf } from "../text";

export interface File {
  readonly name: string;
  /** In bytes. */
  readonly size: number;
  readonly read: () => Buffer;
}

export interface Folder {
  readonly name: string;
  /** Without clutter. */
  readonly list: () => Item[];
}

export type Item = File | Folder;

export const isFolder = (item: Item): item is Folder => "list" in item;

/**
 * What a folder on the disk holds. Paths stay bytes, since a name need not be UTF-8.
 *
 * @param followLinks A teacher may link to a student's folder, but a student's links lead nowhere.
 */
export function itemsIn(folder: string | Buffer, followLinks = false): Item[] {
  return readdirSync(folder, { withFileTypes: true, encoding: "latin1" })
    .filter((entry) => !isClutter(entry.name) && (followLinks || !entry.isSymbolicLink()))
    .flatMap((entry): Item[] => {
      const path = Buffer.concat([Buffer.from(folder), Buffer.from(sep + entry.name, "latin1")]);
      const name = fileNameOf(entry.name);
      const stats = statSync(path, { throwIfNoEntry: false });
      if (stats?.isDirectory()) return [{ name, list: () => itemsIn(path) }];
      return stats?.isFile() ? [{ name, size: stats.size, read: () => readFileSync(path) }] : [];
    });
}
