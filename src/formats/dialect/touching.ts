/** Fixed-width text, in which a number may fill its column and touch the one before: `23.4-0.4`. */
import { isWord } from "../cells/cell";
import { commonest, which } from "../guesses/rules";
import { SPACES, tokensOf, TouchingRows } from "../rows/lined-up";
import { isContent, sampleRows, type Token } from "../rows/row-reader";
import { trialOf, type Trial } from "./trial";

/** Nothing but digits, points and minus signs, and yet no number. */
const mayTouch = (text: string): boolean => /^[-.\d]{4,}$/.test(text) && isWord(text);

const MAX_COLUMNS = 1000;

interface Lines {
  /** The lines of numbers, split at their spaces. */
  tokens: readonly Token[];
  /** How the file reads if its columns end at these places, unless its rows then do not line up. */
  tryEdges: (edges: readonly number[]) => Trial | undefined;
}

const endsOf = (tokens: readonly Token[]): number[] => tokens.map(({ end }) => end);

/** Where do the columns end? */
const bestEdges = which<Lines, Trial>({
  "before each minus sign between decimals, unless they rise as ranges do": (lines) => {
    const { tokens, tryEdges } = lines;
    const signs = tokens.flatMap(({ text, start }) =>
      Array.from(text.matchAll(/(?<=(-?\d{0,20}\.\d{1,20}))-(\d*\.\d+)/g), (match) => ({
        at: start + match.index,
        falls: Number(match[2]) < Number(match[1]),
      })),
    );
    const edges = signs.filter(({ falls }) => falls).map(({ at }) => at);
    const trial = edges.length > 0 ? tryEdges([...endsOf(tokens), ...edges]) : undefined;
    // One name over both numbers says that they belong together.
    return trial && [0, trial.width].includes(trial.filledNames) ? trial : undefined;
  },
  "where numbers end in the rows that have a space there": ({ tokens, tryEdges }) =>
    tryEdges(endsOf(tokens)),
});

/** The trial with touching numbers parted, if there are any. `plain` is the one that splits at spaces. */
export function partedAtEdges(name: string, text: Buffer, plain: Trial): Trial | undefined {
  if (plain.width === 0) return undefined;
  const lines = sampleRows(plain.reader, 0)
    .filter((row) => isContent(row) && row.cells.length > 1)
    .filter(({ cells }) => cells.slice(1).every((cell) => !isWord(cell) || mayTouch(cell)))
    .map((row) => plain.reader.textOf(row));
  // Rows of fixed width are equally long, which tells them from a title with numbers in it.
  const length = commonest(lines.map((line) => line.length));
  const usual = lines.filter((line) => line.length === length);
  const tokens = usual
    .flatMap((line) => tokensOf(line, SPACES))
    .filter(({ text }) => !isWord(text) || mayTouch(text));
  if (!tokens.some(({ text }) => mayTouch(text))) return undefined;
  const tryEdges = (ends: readonly number[]): Trial | undefined => {
    const edges = [...new Set(ends)].sort((a, b) => a - b);
    if (edges.length > MAX_COLUMNS) return undefined;
    const reader = new TouchingRows(name, text, edges);
    const parts = (line: string): boolean =>
      reader.tokensIn(line).length > tokensOf(line, SPACES).length;
    const trial = usual.some(parts) ? trialOf(reader) : undefined;
    return trial && edges.length <= trial.width && trial.evenness >= 0.8 ? trial : undefined;
  };
  return bestEdges({ tokens, tryEdges });
}
