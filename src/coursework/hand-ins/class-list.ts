/** Who handed in what, from the names that a course system gives to its download. */
import { statSync } from "node:fs";
import { relative, sep } from "node:path";
import { messageOf } from "../../common/check";
import { MAX_FILE_BYTES, readInput, SIZE_LIMIT } from "../../common/files";
import { SOLUTION } from "../assignment";
import { isFolder, itemsIn, type Item } from "./items";
import { isZip, itemsInZip } from "./zip";

export interface Student {
  /** Unique, and the same in a later download. It names the student's folder among the results. */
  readonly student: string;
  readonly name: string;
  /** The course system's number, or empty. */
  readonly id: string;
  readonly late: boolean;
}

/** A file or a folder that a student handed in. */
export interface Upload {
  readonly item: Item;
  /** Its name without what the course system added. Empty for the student's own folder. */
  readonly name: string;
  /** What it may have been called before a second try made Canvas add a number. */
  readonly firstName?: string;
  /** Higher for a later one. Among equals, the longer name is later, as "a-1.ts" is after "a.ts". */
  readonly order: number;
}

export interface HandIn extends Student {
  /** The latest first. */
  readonly uploads: readonly Upload[];
}

/** `Ada Byron_101_assignsubmission_file`, as a folder or before the name of a file. */
const MOODLE = /^(.*)_(\d+)_assignsubmission_[a-z]+_?(.*)$/;
/** `byronada_LATE_1001_5001_solution-1.ts`. What was typed into Canvas has no second number. */
const CANVAS = /^(.*?)(_late)?_(\d+)_(?:(\d+)_(.+)|(?:text|link)\.html)$/i;

function fromCourseSystem(item: Item): HandIn | undefined {
  const moodle = MOODLE.exec(item.name);
  if (moodle) {
    const [, name, id, file] = moodle;
    const uploads = [{ item, name: file, order: 0 }];
    return { student: `${name}_${id}`, name, id, late: false, uploads };
  }
  // Canvas makes no folders, and one such as "hw_2025_01_ada" would look like its work.
  const canvas = !isFolder(item) && CANVAS.exec(item.name);
  if (!canvas) return undefined;
  const [, name, late, id, order = "0", file = "text.html"] = canvas;
  const firstName = file.replace(/-\d+(?=\.\w+$)/, "");
  const uploads = [{ item, name: file, firstName, order: Number(order) }];
  return { student: `${name}_${id}`, name, id, late: Boolean(late), uploads };
}

function fromOwnName(item: Item): HandIn | undefined {
  if (!isFolder(item) && !isZip(item)) return undefined;
  const name = isFolder(item) ? item.name : item.name.slice(0, -".zip".length);
  const uploads = [{ item, name: isFolder(item) ? "" : item.name, order: 0 }];
  return { student: name, name, id: "", late: false, uploads };
}

/** Zipping or unpacking a download often puts one more folder around it. */
function unwrapped(items: Item[], isZipped: boolean): Item[] {
  const [only] = items;
  if (items.length !== 1 || !isFolder(only) || fromCourseSystem(only)) return items;
  const inside = unwrapped(only.list(), isZipped);
  // On the disk, one folder with folders in it is a class of one.
  const isClass =
    inside.some(fromCourseSystem) ||
    (isZipped && inside.filter(fromOwnName).length > 1 && !inside.some(isSolution));
  return isClass ? inside : items;
}

const isSolution = ({ name }: Item): boolean => name === SOLUTION;

function itemsOfClass(submissions: string, out: string): Item[] {
  const stats = statSync(submissions, { throwIfNoEntry: false });
  if (stats?.isDirectory()) {
    const [results] = relative(submissions, out).normalize().split(sep);
    const items = itemsIn(submissions, true).filter(({ name }) => name !== results);
    return unwrapped(items, false);
  }
  if (stats && stats.size > MAX_FILE_BYTES)
    throw new Error(`${submissions} is larger than ${SIZE_LIMIT}. Unpack it, and give its folder.`);
  const bytes = readInput(submissions);
  try {
    return unwrapped(itemsInZip(bytes), true);
  } catch (error) {
    throw new Error(`${submissions} must be a folder or a zip, but ${messageOf(error)}.`, {
      cause: error,
    });
  }
}

function merged(earlier: HandIn | undefined, later: HandIn): HandIn {
  if (!earlier) return later;
  const uploads = [...earlier.uploads, ...later.uploads].sort(
    (a, b) => b.order - a.order || b.name.length - a.name.length || b.name.localeCompare(a.name),
  );
  return { ...earlier, late: earlier.late || later.late, uploads };
}

/**
 * The students in a folder or a zip, sorted, and the loose files beside them, which are nobody's.
 *
 * @param out The folder of results, which is no student if it lies among them.
 * @throws If it cannot be read, or holds no student.
 */
export function listClass(
  submissions: string,
  out: string,
): { handIns: HandIn[]; loose: string[] } {
  const items = itemsOfClass(submissions, out);
  const handIns = new Map<string, HandIn>();
  const loose: string[] = [];
  for (const item of items) {
    const handIn = fromCourseSystem(item) ?? fromOwnName(item);
    if (handIn) handIns.set(handIn.student, merged(handIns.get(handIn.student), handIn));
    else loose.push(item.name);
  }
  if (handIns.size === 0 || items.some(isSolution)) {
    throw new Error(
      `${submissions} must hold a folder for each student, with ${SOLUTION} in it, or be a download from Canvas or Moodle.`,
    );
  }
  return { handIns: [...handIns.keys()].sort().map((key) => handIns.get(key)!), loose };
}
