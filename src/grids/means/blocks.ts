/** Cutting a box of a variable into blocks that fit in memory. */
import { product, type Box, type Variable } from "../netcdf/netcdf";

/** Values in a block: few enough to stay in the processor's cache between the steps of a read. */
const BLOCK_SIZE = 2 ** 19;
/** Values. A larger chunk is read in parts, although it is then unpacked once for each. */
const LARGEST_BLOCK = 2 ** 24;
/** HDF5 keeps some kilobytes for each chunk of a read. */
const MAX_CHUNKS = 1024;

/** Whole chunks, so that none is unpacked twice, and as many as fit along the last dimensions. */
function blockShape({ chunk, shape }: Variable, { count }: Box): number[] {
  const block = shape.map((_, d) => chunk?.[d] ?? 1);
  const limit = chunk ? Math.min(BLOCK_SIZE, product(chunk) * MAX_CHUNKS) : BLOCK_SIZE;
  const size = (): number => product(block.map((length, d) => Math.min(length, count[d])));
  for (let d = block.length - 1; d >= 0; d--) {
    const times = Math.max(1, Math.floor(limit / size()));
    block[d] = block[d] * times >= count[d] && size() <= limit ? shape[d] : block[d] * times;
  }
  for (let d = 0; size() > LARGEST_BLOCK;) {
    if (block[d] === 1) d++;
    else block[d] = Math.ceil(block[d] / 2);
  }
  return block;
}

/** The blocks that make up a box, in the order in which they are stored. */
export function blocksOf(variable: Variable, box: Box): Box[] {
  let blocks: Box[] = [{ start: [], count: [] }];
  blockShape(variable, box).forEach((length, d) => {
    const end = box.start[d] + box.count[d];
    const cuts: [first: number, count: number][] = [];
    for (let first = box.start[d]; first < end;) {
      const next = Math.min(end, (Math.floor(first / length) + 1) * length);
      cuts.push([first, next - first]);
      first = next;
    }
    blocks = blocks.flatMap(({ start, count }) =>
      cuts.map(([first, size]) => ({ start: [...start, first], count: [...count, size] })),
    );
  });
  return blocks;
}
