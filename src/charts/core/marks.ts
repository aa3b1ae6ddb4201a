/** What can be drawn in a panel. A file in `plotly/marks` draws each. */
import type { Country } from "../../countries/countries";
import type { Cell } from "../../frames/frame";
import type { GlobeRect } from "../../regions/globe-rect";

export type Mark =
  AlongX | ByName | OnMap | Dots | Histogram | Cells | Tiles | NestedBoxes | OwnFigure;
type AlongX = Line | Band | Area | Trend | Limit | Moment | LastRange;
type ByName = Bars | Whiskers | Spread;
type OnMap = Countries | Rectangle | Coasts;

/** Null is a missing value. */
export type Numbers = readonly (number | null)[];

/** Marks of one name belong together, and have one colour. */
export interface Named {
  readonly name: string;
  readonly color: string;
  /** How often the colours had been used up before. Each round has its own dash, hatch or symbol. */
  readonly round?: number;
}

export interface Points {
  readonly x: readonly Cell[];
  readonly y: Numbers;
}

export interface Range {
  readonly low: Numbers;
  readonly high: Numbers;
}

export interface Line extends Named, Points {
  readonly type: "line";
  /** Default: "line". */
  readonly look?: "line" | "dots" | "both";
  /** For the pointer: the range around each value, and how many decimals to give. */
  readonly range?: Range;
  readonly decimals?: number;
}

export interface Band extends Named, Range {
  readonly type: "band";
  readonly x: readonly Cell[];
}

/** It is stacked on the areas before it. */
export interface Area extends Named, Points {
  readonly type: "area";
}

/** It has the name of its dots, if they have one in the legend. */
export interface Trend extends Partial<Named>, Points {
  readonly type: "trend";
  readonly text: string;
}

/** A level of y, across the panel. */
export interface Limit {
  readonly type: "limit";
  readonly label: string;
  readonly at: number;
}

/** A place on x, marked from the foot of the panel to its top. */
export interface Moment {
  readonly type: "moment";
  readonly label: string;
  readonly at: Cell;
  readonly isLabelLow: boolean;
}

/** The end of a line's range, as the `place`th bar in the right margin. */
export interface LastRange extends Named, Range {
  readonly type: "lastRange";
  readonly place: number;
}

export interface Dots extends Omit<Named, "color">, Points {
  readonly type: "dots";
  /** A colour, or each dot's value on the panel's colour scale. */
  readonly color: string | Numbers;
  /** Pixels across, or the values that set the dots' areas. */
  readonly size: number | { label: string; values: Numbers; largest: number };
  /** Each dot's name under the pointer. */
  readonly labels?: readonly string[];
}

/** A middle and its range for each name on the y axis, `offset` rows below it. */
export interface Whiskers extends Named, Range {
  readonly type: "whiskers";
  readonly middle: Numbers;
  readonly offset: number;
}

/** A box with whiskers that sums up the values, above its label on the x axis. */
export interface Spread {
  readonly type: "spread";
  readonly label: string;
  readonly color: string;
  readonly values: Numbers;
}

/** A flat bar for each name on the y axis. Several sets share each row, and are named in the legend. */
export interface Bars {
  readonly type: "bars";
  readonly label?: string;
  readonly values: Numbers;
  readonly colors: readonly string[];
}

export interface Bins {
  readonly start: number;
  readonly end: number;
  readonly size: number;
}

/** Counts of values, stacked on the counts before it. */
export interface Histogram extends Named {
  readonly type: "histogram";
  readonly values: Numbers;
  readonly bins: Bins;
  /** Whether it lies over them instead, as the counts of another column do. */
  readonly isOverlaid?: boolean;
}

/** `values[row][column]` on the panel's colour scale. `x` and `y` are the cells' middles, or their edges. */
export interface Cells {
  readonly type: "cells";
  readonly x: readonly Cell[];
  readonly y: readonly Cell[];
  readonly values: readonly Numbers[];
}

/** Tiles with a text in each, on a scale of their own `colors`. With a `label`, the scale is shown. */
export interface Tiles {
  readonly type: "tiles";
  readonly tiles: readonly { x: string; y: string; value?: number; text?: string; tip?: string }[];
  readonly colors: readonly string[];
  readonly label?: string;
}

/** A box's `path` has the labels of the boxes around it, and then its own. */
export interface NestedBoxes {
  readonly type: "nestedBoxes";
  readonly boxes: readonly { path: readonly string[]; value: number }[];
  readonly unit: string;
  readonly colors: readonly string[];
}

/** Values on the panel's colour scale. Several years get a slider. */
export interface Countries {
  readonly type: "countries";
  readonly byYear: ReadonlyMap<number | undefined, ReadonlyMap<Country, number>>;
}

export interface Rectangle extends Named {
  readonly type: "rectangle";
  readonly rect: GlobeRect;
  readonly isRinged: boolean;
}

/** On axes of longitude and latitude, with null between one coast and the next. */
export interface Coasts extends Points {
  readonly type: "coasts";
  /** For the outline of the place that a map is about. */
  readonly isBold?: boolean;
}

/** A figure that the user made or edited. Only `plotly` looks inside it. */
export interface OwnFigure {
  readonly type: "ownFigure";
  readonly figure: unknown;
}

/** All that a line puts on the y axis. */
export const valuesOf = ({ y, range }: Line): Numbers =>
  y.concat(range?.low ?? [], range?.high ?? []);
