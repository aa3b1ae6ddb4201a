import { checkText, reject } from "../../common/check";
import type { Field } from "./field";

/** The field with `work` applied to each value, after any conversion that it has already. */
export function converted(field: Field, work: (value: number) => number, units: string): Field {
  if (typeof work !== "function")
    reject("convert's first argument", "a function, such as (kelvin) => kelvin - 273.15", work);
  checkText("units", units);
  const earlier = field.conversion;

  function apply(value: number): number {
    const result = work(earlier ? earlier.apply(value) : value);
    if (typeof result !== "number") reject("What convert's function gives", "a number", result);
    return result;
  }
  return { ...field, conversion: { apply, units } };
}
