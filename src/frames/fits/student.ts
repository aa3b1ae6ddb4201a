/** Student's t distribution. `freedom` is the rows less the coefficients. Without any, all is NaN. */
import type * as Cephes from "cephes";
import { lazy } from "../../common/lazy";

// eslint-disable-next-line @typescript-eslint/no-require-imports -- It loads at first use.
const cephes = lazy(() => require("cephes") as typeof Cephes);

/** The chance of an estimate at least this many standard errors from 0, if the truth were 0. */
export function pValueOf(estimate: number, stdErr: number, freedom: number): number {
  const t = Math.abs(estimate / stdErr);
  if (freedom < 1 || Number.isNaN(t)) return NaN;
  return t === Infinity ? 0 : 2 * cephes().stdtr(freedom, -t);
}

/** The 95% confidence interval of an estimate. */
export function intervalOf(estimate: number, stdErr: number, freedom: number): [number, number] {
  const margin = freedom < 1 ? NaN : stdErr * cephes().stdtri(freedom, 0.975);
  return [estimate - margin, estimate + margin];
}
