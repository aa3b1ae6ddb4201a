import { uniformFloat64 } from "pure-rand/distribution/uniformFloat64";
import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";

export interface Random {
  uniform(low?: number, high?: number): number;
  /** With mean 0 and standard deviation 1. */
  normal(): number;
}

/** Random numbers that are the same for the same seed. */
export function seededRandom(seed: number): Random {
  const generator = xoroshiro128plus(seed);
  const uniform = (low = 0, high = 1): number => low + (high - low) * uniformFloat64(generator);
  // The Box–Muller transform.
  const normal = (): number =>
    Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(uniform(0, 2 * Math.PI));
  return { uniform, normal };
}
