/** Matrices here are 4 × 4, row by row. A general library takes longer than the whole model run. */
const N = 4;

/** With the matrix scaled to a norm of at most 1/2, the next term is below 1e-14. */
const TAYLOR_TERMS = 12;

function multiply(a: readonly number[], b: readonly number[], product: number[]): void {
  for (let row = 0; row < N * N; row += N) {
    for (let col = 0; col < N; col++) {
      product[row + col] =
        a[row] * b[col] +
        a[row + 1] * b[col + N] +
        a[row + 2] * b[col + 2 * N] +
        a[row + 3] * b[col + 3 * N];
    }
  }
}

/** e^A, by scaling and squaring: a Taylor series for e^(A / 2^s), squared s times. */
export function matrixExponential(matrix: readonly number[]): number[] {
  const norm = matrix.reduce((sum, entry) => sum + Math.abs(entry), 0);
  // The cap ends the loop for an infinite norm. The caller then sees entries that are not finite.
  const squarings = Math.min(1100, Math.max(0, Math.ceil(Math.log2(2 * norm))));

  let result = matrix.map((_, i): number => (i % (N + 1) === 0 ? 1 : 0));
  let scratch = matrix.slice();
  // Horner's form: I + X(I + X/2 (I + X/3 (…)))
  for (let term = TAYLOR_TERMS; term >= 1; term--) {
    multiply(matrix, result, scratch);
    const factor = 1 / (term * 2 ** squarings);
    for (let i = 0; i < N * N; i++) result[i] = scratch[i] * factor;
    for (let i = 0; i < N * N; i += N + 1) result[i] += 1;
  }
  for (let i = 0; i < squarings; i++) {
    multiply(result, result, scratch);
    [result, scratch] = [scratch, result];
  }
  return result;
}
