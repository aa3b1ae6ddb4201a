/** Sorting numbers into bins. */
import { checkBoolean, checkInteger, quote, reject } from "../../common/check";
import { columnOf, numbersOf, positionsOf, take, type Cell, type Column } from "../core/column";
import { optional, readOptions } from "../core/options";
import { countUpTo, extentOf } from "../core/order";
import { isList } from "../core/pairing";

/** As in pandas, an open end is moved out by this share, so that it holds the value on it. */
const MARGIN = 0.001;

function equalEdges(column: Column, count: number, right: boolean): number[] {
  checkInteger("The number of bins", count, { min: 1 });
  const [least, most] = extentOf(numbersOf(column, "cut"));
  if (!Number.isFinite(most - least))
    throw new Error(`Equal bins need finite numbers in column ${quote(column.name)}. Give edges.`);
  const room = least === most ? MARGIN * (Math.abs(least) || 1) : 0;
  const [low, high] = [least - room, most + room];
  const step = (high - low) / count;
  const edges = Array.from({ length: count + 1 }, (_, i) => (i === count ? high : low + i * step));
  edges[right ? 0 : count] += (right ? -MARGIN : MARGIN) * (most - least);
  return edges;
}

function givenEdges(given: unknown): number[] {
  const edges = isList(given) ? (Array.from(given) as number[]) : [];
  const rises = (edge: number, i: number): boolean =>
    typeof edge === "number" && (i === 0 || edge > edges[i - 1]);
  if (edges.length >= 2 && edges.every(rises)) return edges;
  return reject("cut's first argument", "a number of bins, or two or more rising edges", given);
}

/** As in pandas: three decimals that count, or as many more as tell the edges apart. */
function intervalNames(edges: readonly number[], right: boolean, decimals = 3): string[] {
  const shown = edges.map((edge) =>
    Number(Math.abs(edge) < 1 ? edge.toPrecision(decimals) : edge.toFixed(decimals)),
  );
  if (new Set(shown).size < shown.length && decimals < 17)
    return intervalNames(edges, right, decimals + 1);
  return shown
    .slice(1)
    .map((high, i) => (right ? `(${shown[i]}, ${high}]` : `[${shown[i]}, ${high})`));
}

export function cut(column: Column, bins: unknown, options?: unknown): Column {
  const { labels, right } = readOptions(options, { labels: optional<Cell[]>(), right: true });
  checkBoolean("right", right);
  const numbers = numbersOf(column, "cut");
  const edges = typeof bins === "number" ? equalEdges(column, bins, right) : givenEdges(bins);
  const count = edges.length - 1;
  if (labels !== undefined && (!Array.isArray(labels) || labels.length !== count))
    reject("labels", `an array of ${count}, one for each bin`, labels);
  const binOf = (row: number): number => {
    const below = countUpTo(edges, edges.length, numbers[row]) - 1;
    const bin = right && edges[below] === numbers[row] ? below - 1 : below;
    return bin < count ? bin : -1;
  };
  const names = columnOf(column.name, labels ?? intervalNames(edges, right));
  return take(names, positionsOf(numbers.length, binOf));
}
