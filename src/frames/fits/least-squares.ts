/** Ordinary least squares, by QR decomposition. */
import type * as LinearAlgebra from "ml-matrix";
import { lazy } from "../../common/lazy";
import { Powers } from "./powers";

// eslint-disable-next-line @typescript-eslint/no-require-imports -- It loads at first use.
const algebra = lazy(() => require("ml-matrix") as typeof LinearAlgebra);

export interface Solution {
  /** The intercept, and then each predictor's powers. */
  readonly coefficients: number[];
  readonly stdErrs: number[];
  readonly r2: number;
  /** The fitted value for one value of each predictor. */
  readonly at: (xs: readonly number[]) => number;
}

/** A term adds nothing if the others explain it to within this share of its size. */
const TOLERANCE = 1e-10;

/** The matrix that turns coefficients of z's powers into those of x's. */
function backToX(predictors: readonly Powers[], degree: number): LinearAlgebra.Matrix {
  const matrix = algebra().Matrix.eye(1 + predictors.length * degree);
  predictors.forEach((predictor, place) => {
    const first = 1 + place * degree;
    predictor.inX().forEach(([constant, ...ofPowers], term) => {
      matrix.set(0, first + term, constant);
      ofPowers.forEach((value, power) => matrix.set(first + power, first + term, value));
    });
  });
  return matrix;
}

/** It is undefined if the terms cannot be told apart. There must be no fewer rows than terms. */
export function leastSquares(
  xs: readonly Float64Array[],
  y: Float64Array,
  degree: number,
): Solution | undefined {
  const { inverse, Matrix, QrDecomposition } = algebra();
  const predictors = xs.map((numbers) => new Powers(numbers, degree));
  const termsAt = (values: readonly number[]): number[] => [
    1,
    ...predictors.flatMap((predictor, place) => predictor.at(values[place])),
  ];
  const terms = new Matrix(Array.from(y, (_, row) => termsAt(xs.map((numbers) => numbers[row]))));
  const qr = new QrDecomposition(terms);
  const triangle = qr.upperTriangularMatrix;
  const least = TOLERANCE * Math.sqrt(y.length);
  if (triangle.diag().some((value) => Math.abs(value) < least)) return undefined;

  const observed = Matrix.columnVector(Array.from(y));
  const solved = qr.solve(observed);
  const unexplained = terms.mmul(solved).sub(observed).norm() ** 2;
  const total = Matrix.sub(observed, observed.mean()).norm() ** 2;
  const freedom = terms.rows - terms.columns;
  const spread = freedom > 0 ? Math.sqrt(unexplained / freedom) : NaN;
  // The coefficients' covariance is spread² times this matrix times its transpose.
  const toX = backToX(predictors, degree);
  const root = toX.mmul(inverse(triangle));
  const inZ = solved.to1DArray();
  return {
    coefficients: toX.mmul(solved).to1DArray(),
    stdErrs: root.to2DArray().map((row) => spread * Math.hypot(...row)),
    r2: y.every((value) => value === y[0]) ? NaN : 1 - unexplained / total,
    at: (values) => termsAt(values).reduce((sum, term, i) => sum + term * inZ[i], 0),
  };
}
