/** Reading projections as fans: a median for each year, with its range from 5% to 95%. */
import { quote } from "../../common/check";
import type { Projection } from "../../earth/projection";
import { columnNumbers, type AnyFrame } from "../../frames/frame";
import type { Numbers, Points, Range } from "../core/marks";

export type FanQuantity = "warming" | "co2" | "seaLevel" | "emissions" | "ch4" | "n2o";

export interface Years {
  /** The first and last year to draw. Default: all. */
  from?: number;
  to?: number;
}

export interface Fan extends Points {
  readonly name: string;
  readonly range?: Range;
}

interface Quantity {
  readonly name: string;
  readonly unit: string;
  /** Where a projection has it. Default: in the frame `climate`, under the quantity's own key. */
  readonly at?: readonly [frame: string, column: string];
  /** How many of the column's units make one of `unit`. */
  readonly per?: number;
}

export const QUANTITIES: Record<FanQuantity, Quantity> = {
  warming: { name: "Warming", unit: "°C above 1850–1900" },
  co2: { name: "CO₂ in the air", unit: "ppm" },
  seaLevel: { name: "Sea level", unit: "m above 1995–2014", at: ["seaLevel", "rise"] },
  emissions: {
    name: "Emissions",
    unit: "Gt of CO₂ a year",
    at: ["worldEmissions", "total"],
    per: 1000,
  },
  ch4: { name: "Methane in the air", unit: "ppb" },
  n2o: { name: "Nitrous oxide in the air", unit: "ppb" },
};

/** These have three columns, which end in `_p5`, `_p50` and `_p95`. */
export const WITH_SPREAD: readonly FanQuantity[] = ["warming", "co2", "seaLevel"];

/** A frame's column, for the years that are asked for. */
export function columnIn(frame: AnyFrame, name: string, years: Years): Numbers {
  const { from = -Infinity, to = Infinity } = years;
  const all = columnNumbers(frame, "year");
  return columnNumbers(frame, name).filter((_, row) => all[row]! >= from && all[row]! <= to);
}

export function fanOf(name: string, projection: Projection, key: FanQuantity, years: Years): Fan {
  const { name: what, at: [where, column] = ["climate", key], per = 1 } = QUANTITIES[key];
  const frame = Reflect.get(projection, where) as AnyFrame | undefined;
  if (!frame)
    throw new Error(
      `The projection ${quote(name)} has no ${what.toLowerCase()} to draw. One from runCountries has.`,
    );
  const x = columnIn(frame, "year", years);
  if (x.length === 0)
    throw new Error(`The projection ${quote(name)} has no year between "from" and "to".`);
  if (!WITH_SPREAD.includes(key))
    return { name, x, y: columnIn(frame, column, years).map((y) => y && y / per) };
  const [low, y, high] = [5, 50, 95].map((at) => columnIn(frame, `${column}_p${at}`, years));
  return { name, x, y, range: { low, high } };
}
