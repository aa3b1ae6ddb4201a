import { formatAmount } from "../../common/format-number";
import { numbersOf, type Variable } from "../netcdf/netcdf";
import { scalingOf } from "../netcdf/unpack";

/**
 * Looks out for values beyond a variable's `valid_range`. They may be flags, such as 254 for land,
 * but as often the range is stale or too tight. So they count, as in xarray, and get a note.
 */
export class ValidRange {
  private readonly low: number = -Infinity;
  private readonly high: number = Infinity;
  private stray?: number;

  constructor(variable: Variable) {
    const given = numbersOf(variable, "valid_range");
    const low = given[0] ?? numbersOf(variable, "valid_min")[0] ?? -Infinity;
    const high = given[1] ?? numbersOf(variable, "valid_max")[0] ?? Infinity;
    // A range in whole numbers is one of stored numbers. Many files give theirs in floats, unpacked.
    const { valid_range, valid_min, valid_max } = variable.attributes;
    const range = valid_range ?? valid_min ?? valid_max;
    const isUnpacked = range instanceof Float32Array || range instanceof Float64Array;
    const { scale, offset } = isUnpacked ? { scale: 1, offset: 0 } : scalingOf(variable);
    if (low < high && scale > 0)
      [this.low, this.high] = [low * scale + offset, high * scale + offset];
  }

  check(values: Float64Array): void {
    const { low, high } = this;
    if (this.stray !== undefined || (low === -Infinity && high === Infinity)) return;
    for (let i = 0; i < values.length; i++)
      if (values[i] < low || values[i] > high) this.stray = values[i];
  }

  notes(): string[] {
    if (this.stray === undefined) return [];
    return [
      `Some values, such as ${formatAmount(this.stray)}, are outside the file's valid range. They were counted, but may be flags.`,
    ];
  }
}
