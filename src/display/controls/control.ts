/** What users say about their controls, checked and with the defaults filled in. */
import {
  checkNotEmpty,
  checkNumber,
  checkObject,
  checkOptions,
  checkPositive,
  messageOf,
  quote,
  reject,
} from "../../common/check";

/** A slider. It starts at `min`, and steps by 1 among whole numbers, else by about a hundredth of its span. */
interface Slider {
  min: number;
  max: number;
  step?: number;
  value?: number;
  label?: string;
}

/** A drop-down list. It starts at its first option. */
interface Choice {
  options: readonly unknown[];
  value?: unknown;
  label?: string;
}

type Checkbox = boolean | { value: boolean; label?: string };

export type Control = Slider | Choice | Checkbox;

/** Controls by name. A record of controls in place of one is a group, which gets a row. */
export type Controls = Readonly<Record<string, Control | Readonly<Record<string, Control>>>>;

/** What `render` gets: the controls' names, with a number, an option or a boolean for each. */
export type ControlValues<C> = {
  -readonly [Name in keyof C]: C[Name] extends Slider
    ? number
    : C[Name] extends { options: readonly (infer Option)[] }
      ? Option
      : C[Name] extends Checkbox
        ? boolean
        : ControlValues<C[Name]>;
};

interface Named {
  readonly group?: string;
  readonly name: string;
  readonly label: string;
}

/** A control and its present value. */
export type Setting = Named &
  (
    | { kind: "slider"; value: number; min: number; max: number; step: number; decimals: number }
    | { kind: "choice"; value: unknown; options: readonly unknown[] }
    | { kind: "checkbox"; value: boolean }
  );

/** The fewest decimals that spell all these numbers. */
function decimalsOf(...numbers: number[]): number {
  const spell = (decimals: number): boolean =>
    numbers.every((n) => Math.abs(Number(n.toFixed(decimals)) - n) <= Math.abs(n) * 1e-12);
  let decimals = 0;
  while (decimals < 20 && !spell(decimals)) decimals++;
  return decimals;
}

function slider(named: Named, control: Slider): Setting {
  checkOptions(control, ["min", "max", "step", "value", "label"]);
  const { min, max, value = min } = control;
  checkNumber("min", min);
  checkNumber("max", max);
  if (max <= min) reject("max", `above min (${min})`, max);
  checkNumber("value", value, { min, max });
  const isWhole = [min, max, value].every(Number.isInteger);
  const { step = isWhole ? 1 : 10 ** Math.round(Math.log10((max - min) / 100)) } = control;
  checkPositive("step", step);
  return {
    ...named,
    kind: "slider",
    value,
    min,
    max,
    step,
    decimals: decimalsOf(min, max, step, value),
  };
}

function choice(named: Named, control: Choice): Setting {
  checkOptions(control, ["options", "value", "label"]);
  checkNotEmpty("options", control.options, "option");
  const { options, value = options[0] } = control;
  if (!options.includes(value)) reject("value", `one of the options, ${quote(options)}`, value);
  return { ...named, kind: "choice", value, options: [...options] };
}

function setting(control: Control, name: string, group?: string): Setting {
  try {
    if (typeof control === "boolean") return setting({ value: control }, name, group);
    checkObject("it", control, "{ min, max }, { options } or a boolean");
    const named = { group, name, label: String(control.label ?? name) };
    if ("options" in control) return choice(named, control);
    if ("min" in control || "max" in control || typeof control.value !== "boolean")
      return slider(named, control as Slider);
    checkOptions(control, ["value", "label"]);
    return { ...named, kind: "checkbox", value: control.value };
  } catch (error) {
    const path = group === undefined ? name : `${group}.${name}`;
    throw new Error(`Control ${quote(path)}: ${messageOf(error)}`, { cause: error });
  }
}

function isGroup(entry: unknown): entry is Record<string, Control> {
  const isRecord = (value: unknown): value is object =>
    typeof value === "object" && value !== null && !Array.isArray(value);
  if (!isRecord(entry) || Array.isArray(Reflect.get(entry, "options"))) return false;
  const parts = Object.entries(entry);
  return parts.some(
    ([key, part]) => isRecord(part) || (typeof part === "boolean" && key !== "value"),
  );
}

export function settingsOf(controls: Controls): Setting[] {
  checkObject("controls", controls, "an object with a control for each name");
  if (Object.keys(controls).length === 0) reject("controls", "at least one control", controls);
  return Object.entries(controls).flatMap(([name, entry]) =>
    isGroup(entry)
      ? Object.entries(entry).map(([inner, control]) => setting(control, inner, name))
      : setting(entry, name),
  );
}

/** The settings in rows: one for each group, and one for each control outside a group. */
export function rowsOf<T extends Named>(settings: readonly T[]): T[][] {
  const rowOf = ({ group, name }: T): string => group ?? name;
  return [...new Set(settings.map(rowOf))].map((row) =>
    settings.filter((one) => rowOf(one) === row),
  );
}

/** A new object each time, so that `render` cannot change what the next call gets. */
export function valuesOf(settings: readonly Setting[]): Record<string, unknown> {
  return Object.fromEntries(
    rowsOf(settings).map((row): [string, unknown] => {
      const [{ group, name, value }] = row;
      if (group === undefined) return [name, value];
      return [group, Object.fromEntries(row.map((one) => [one.name, one.value]))];
    }),
  );
}

/** How a value or an option reads: a record or a class by its `name`. */
export function valueInWords(value: unknown): string {
  if (Object(value) !== value) return String(value);
  const name: unknown = Reflect.get(value as object, "name");
  return typeof name === "string" ? name : quote(value);
}

/** The values as a sentence, for a reader who has no controls. */
export function describe(settings: readonly Setting[]): string {
  const rows = rowsOf(settings).map((row) => {
    const values = row.map(({ label, value }) => `${label} = ${valueInWords(value)}`).join(", ");
    return row[0].group === undefined ? values : `${row[0].group}: ${values}`;
  });
  return rows.join("; ");
}
