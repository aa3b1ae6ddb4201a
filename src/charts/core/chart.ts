/** A chart as a value. It says what is shown, in plain text and numbers, and not how it is drawn. */
import type { Cell } from "../../frames/frame";
import type { Mark } from "./marks";

export interface Heading {
  readonly title?: string;
  /** A credit for each source line. */
  readonly sources: readonly string[];
  /** What was changed as the values were read from their file, such as −999 to missing. */
  readonly valueNotes?: readonly string[];
  /** The colours that the user gave, if any. */
  readonly palette?: readonly string[];
}

export interface Chart extends Heading {
  readonly panels: readonly Panel[];
  /** A chart without this has one panel, whose name is not shown. */
  readonly arrangement?: Arrangement;
}

export interface Panel {
  readonly name?: string;
  /** From the back to the front. */
  readonly marks: readonly Mark[];
  /** Marks lie on two axes, or on a map. */
  readonly x?: Axis;
  readonly y?: Axis;
  readonly map?: MapView;
  readonly color?: ColorScale;
  /** Where the marks are named: in a legend, or at the right ends of their lines. Default: nowhere. */
  readonly legend?: "beside" | "below" | "ends";
  /** Whether the pointer shows every value at its x, and not just the nearest. */
  readonly comparesAtX?: boolean;
  /** How many times as long a unit of y is as one of x. Default: the axes fill the panel. */
  readonly aspect?: number;
  /** Pixels, below the heading. Default: 380. */
  readonly height?: number;
  /** What the reader must know, such as rows that were left out. */
  readonly notes?: readonly string[];
}

export type AxisType =
  | "plain"
  | "steps" // Years, dates or the like.
  | "amounts" // With their thousands separated.
  | "log"
  | "names" // A row for each of `values`. Marks give the row's number.
  | "categories" // A place for each text, in the order of `values`. Ticks thin out if they must.
  | "listed" // Categories that all keep their ticks.
  | "degrees"
  | "hidden";

export interface Axis {
  readonly label: string;
  readonly type: AxisType;
  /** What lies on it, which decides its ticks. */
  readonly values?: readonly Cell[];
  /** Default: what the marks need. */
  readonly range?: readonly [number, number] | "with zero" | "downwards";
}

export interface ColorScale {
  readonly label: string;
  /** The values at its two ends. */
  readonly range?: readonly [number, number];
  /** From its low end to its high one. Default: from pale to dark. */
  readonly colors?: readonly string[];
  /** Whether some values lie beyond the range. */
  readonly isCut?: boolean;
  /** Whether it reaches as far below 0 as above. */
  readonly isCentered?: boolean;
  /** The label's two parts. Panels can share a scale if their `quantity` is the same. */
  readonly quantity?: string;
  readonly period?: string;
}

/** West, south, east and north, in degrees. East may pass 180. */
export type Box = readonly [number, number, number, number];

export interface MapView {
  /** "inhabited" is the world without Antarctica, and "marks" is just enough to hold them. */
  readonly shows: Box | "world" | "inhabited" | "marks";
  /** The longitude in the middle of the world. */
  readonly centerLong?: number;
  /** Degrees between the lines of latitude and longitude. Default: no lines. */
  readonly gridStep?: number;
}

/** How several panels stand together. */
export interface Arrangement {
  /** The most panels in a row. */
  readonly columns: number;
  /** The axes that are alike in every panel and so are labelled once, and those that also move together. */
  readonly alike: readonly ("x" | "y")[];
  readonly matched: readonly ("x" | "y")[];
  readonly hasOneColorScale: boolean;
}
