/** What the reader decided about a file, kept beside the frame that it made. */
import { reject } from "../common/check";
import { sourceOf } from "../common/source";
import type { AnyFrame, Series } from "../frames/frame";

interface Reading {
  notes: readonly string[];
  columns: readonly string[];
}

/** By the frame, and by its source, which is what `head` and the like carry over. */
const readings = new WeakMap<object, Reading>();

/** Makes a frame remember the reader's notes, and returns it. Give it its source first. */
export function withNotes<T extends AnyFrame>(frame: T, notes: readonly string[]): T {
  const reading = { notes, columns: [...frame.columns] };
  readings.set(frame, reading).set(sourceOf(frame) ?? frame, reading);
  return frame;
}

/**
 * What `readFrame` decided about a frame's file, as sentences: lines skipped, values read as
 * missing and so on. Rows picked from the frame, as by `head`, have its notes too. Any other frame
 * or series has none.
 *
 * @throws If it is not given a frame or a series.
 * @example notesOf(readFrame("co2.csv")) // ["196 values of −9.99 in sdev were read as missing."]
 */
export function notesOf(frame: AnyFrame | Series): string[] {
  if (typeof frame !== "object" || frame === null || !("$isSeries" in frame))
    reject("frame", "a frame, such as readFrame gives", frame);
  const own = readings.get(frame);
  if (own) return [...own.notes];
  const origin = readings.get(sourceOf(frame) ?? frame);
  const hasSameColumns = JSON.stringify(origin?.columns) === JSON.stringify(frame.columns);
  return origin && hasSameColumns ? [...origin.notes] : [];
}
