/** What was decided about a file, kept beside the frame that was made from it. */
import { reject } from "../common/check";
import { sourceOf } from "../common/source";
import type { AnyFrame, Series } from "../frames/frame";
import { sentencesOf, type Note } from "./notes/note";
import { valueSentences } from "./notes/value-notes";

/** A function words a note that depends on which rows a frame still has. */
export type GivenNote = Note | string | ((frame: AnyFrame | Series) => string[]);

interface Reading {
  readonly notes: readonly GivenNote[];
  readonly columns: readonly string[];
}

/** By the frame, and by its source, which is what `head` and the like carry over. */
const readings = new WeakMap<object, Reading>();

function notesFor(frame: AnyFrame | Series, { notes }: Reading): Note[] {
  return notes
    .flatMap<Note | string>((one) => (typeof one === "function" ? one(frame) : one))
    .map((one) => (typeof one === "string" ? { kind: "sentence", text: one } : one));
}

/** Makes a frame remember its notes, and returns it. Give it its source first. */
export function withNotes<T extends AnyFrame>(frame: T, notes: readonly GivenNote[]): T {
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
  if (own) return sentencesOf(notesFor(frame, own));
  const origin = readings.get(sourceOf(frame) ?? frame);
  const hasSameColumns = JSON.stringify(origin?.columns) === JSON.stringify(frame.columns);
  return origin && hasSameColumns ? sentencesOf(notesFor(frame, origin)) : [];
}

/**
 * The notes that changed values in these columns (default: all), and a grid's on what its mean
 * leaves out, for a chart's small print. They follow whatever was made from the frame that was read,
 * and count the values in the whole file.
 * A new column, as after `melt` or `rename`, has the notes of the columns that are gone.
 */
export function valueNotesOf(frame: AnyFrame | Series, columns?: readonly string[]): string[] {
  const reading = readings.get(frame) ?? readings.get(sourceOf(frame) ?? frame);
  if (!reading) return [];
  const wanted = columns ?? frame.columns;
  const hasNew = wanted.some((name) => !reading.columns.includes(name));
  const notes = notesFor(frame, reading);
  const changes = notes
    .filter((note) => note.kind === "values")
    .filter(({ fate }) => fate === "missing" || fate === "flag")
    .filter(({ column }) => (frame.columns.includes(column) ? wanted.includes(column) : hasNew));
  return [
    ...valueSentences(changes).map((sentence) => `In the file, ${sentence}`),
    ...sentencesOf(notes.filter(({ kind }) => kind === "sentence")),
  ];
}
