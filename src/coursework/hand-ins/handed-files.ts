/** All the files of one student, through their folders and zips, within the size limits. */
import { messageOf } from "../../common/check";
import type { WorkFile } from "../stage";
import type { Upload } from "./class-list";
import { isFolder, type File, type Item } from "./items";
import { isZip, itemsInZip } from "./zip";

/** A larger file is left out, so that a stray video costs no marks. */
const MAX_FILE_MEGABYTES = 20;
/** For all that is read or unpacked of one student's. */
const MAX_MEGABYTES = 200;
const MAX_ZIPS_DEEP = 3;

export interface HandedFile extends WorkFile {
  /** Its path as it was handed in, by which the teacher can find it. */
  readonly shown: string;
}

export interface Handed {
  /** Those of the latest upload first. Two tries may have the same path. */
  readonly files: HandedFile[];
  /** A sentence for each zip or folder that could not be opened. */
  readonly unreadable: string[];
  /** The paths of the files that are too large. */
  readonly leftOut: string[];
}

/** A function that reads a file once, and refuses to go beyond the limit for them all. */
function limitedReader(): (file: File) => Buffer {
  const contents = new Map<File, Buffer>();
  let megabytes = 0;
  return (file) => {
    if (contents.has(file)) return contents.get(file)!;
    if (megabytes + file.size / 2 ** 20 > MAX_MEGABYTES)
      throw new Error(`the work is larger than the limit of ${MAX_MEGABYTES} MB`);
    megabytes += file.size / 2 ** 20;
    contents.set(file, file.read());
    return contents.get(file)!;
  };
}

const below = (folder: string, name: string): string => (folder ? `${folder}/${name}` : name);

export function filesHandedIn(uploads: readonly Upload[]): Handed {
  const handed: Handed = { files: [], unreadable: [], leftOut: [] };
  const read = limitedReader();
  const whyNot = (shown: string, error: unknown): string =>
    `${shown || "The folder"} cannot be read: ${messageOf(error)}.`;

  function addFile(file: File, path: string, shown: string): void {
    if (file.size > MAX_FILE_MEGABYTES * 2 ** 20) return void handed.leftOut.push(shown);
    const readOrExplain = (): Buffer => {
      try {
        return read(file);
      } catch (error) {
        throw new Error(whyNot(shown, error), { cause: error });
      }
    };
    handed.files.push({ path, shown, read: readOrExplain });
  }

  function add(item: Item, path: string, shown: string, zipsDeep: number): void {
    if (!isFolder(item) && !(isZip(item) && zipsDeep < MAX_ZIPS_DEEP))
      return addFile(item, path, shown);
    try {
      const inside = isFolder(item) ? item.list() : itemsInZip(read(item));
      const depth = zipsDeep + (isFolder(item) ? 0 : 1);
      for (const one of inside) add(one, below(path, one.name), below(shown, one.name), depth);
    } catch (error) {
      handed.unreadable.push(whyNot(shown, error));
    }
  }

  for (const { item, name, firstName = name } of uploads) {
    add(item, firstName, name, 0);
    // The number may be the student's own, in a module that is imported as "./part-1".
    if (firstName !== name && !isFolder(item) && !isZip(item)) addFile(item, name, name);
  }
  return handed;
}
