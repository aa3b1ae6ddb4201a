/**
 * The powers of one predictor. Those of calendar years are huge and nearly alike, which would cost
 * a fit its digits. So it is made with powers of z, which is x moved and scaled to run from -1 to 1.
 */
import { extentOf } from "../core/order";

export class Powers {
  private readonly centre: number;
  private readonly radius: number;

  constructor(
    xs: Float64Array,
    private readonly degree: number,
  ) {
    const [least, most] = extentOf(xs);
    this.centre = (least + most) / 2;
    this.radius = (most - least) / 2 || 1;
  }

  /** z, z², and so on up to the degree. */
  at(x: number): number[] {
    const z = (x - this.centre) / this.radius;
    return Array.from({ length: this.degree }, (_, i) => z ** (i + 1));
  }

  /** Each power of z as a polynomial in x: its coefficients of 1, x, x² and so on. */
  inX(): number[][] {
    let polynomial = [1];
    return Array.from({ length: this.degree }, () => {
      const lower = polynomial;
      // Multiplies by (x - centre) / radius.
      polynomial = [...lower, 0].map(
        (same, power) => ((lower[power - 1] ?? 0) - this.centre * same) / this.radius,
      );
      return polynomial;
    });
  }
}
