/** Looks at the values in the variables, for the compiler. It runs none of the user's code. */
import { types } from "node:util";
import { lazy, lazyModule } from "../../common/lazy";
import type { Dtype } from "../../frames/core/column";
import type { Table } from "../../frames/core/table";
import { tableOf } from "../../frames/danfo/holder";
import { danfo } from "../../frames/danfo/load";
import { noFacts, regressionFact, type ColumnType, type Fact, type Facts } from "../facts";
import { hasValue, variables } from "./variables";

/** How far a frame may be inside objects, as in `data.weather`. */
const MAX_DEPTH = 2;
/** A longer list is not searched for frames and functions. */
const MAX_ITEMS = 1000;
const WORD = /[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;

const TYPES: Record<Dtype, ColumnType> = {
  float32: "number",
  int32: "number",
  string: "string",
  boolean: "boolean",
  datetime: "Date",
  undefined: "unknown",
};

const library = lazyModule<object>("../../index", __filename);
const libraryNames = lazy(
  () => new Map<unknown, string>(Object.entries(library()).map(([name, value]) => [value, name])),
);

const emptySeries = lazy(() => new (danfo().Series)([]));

const isPrimitive = (value: unknown): boolean => Object(value) !== value;

/** A getter's value is not asked for. It counts as a function. */
function fieldOf(owner: object, name: string): unknown {
  const field: { value?: unknown; get?: unknown } =
    Object.getOwnPropertyDescriptor(owner, name) ?? {};
  return field.get ?? field.value;
}

function isData(value: object): boolean {
  if (Array.isArray(value) ? value.length > MAX_ITEMS : value.constructor !== Object) return false;
  return Object.keys(value).every((key) => key !== "inplace" && isPrimitive(fieldOf(value, key)));
}

function tableFact({ isSeries, columns, labels, length: rows }: Table): Fact {
  if (isSeries) return { kind: "series", type: TYPES[columns[0].dtype], rows };
  const typed = new Map(columns.map(({ name, dtype }) => [name, TYPES[dtype]]));
  return { kind: "frame", columns: typed, label: labels.origin.name, rows };
}

function membersOf(holder: object | null): string[] {
  if (holder === null) return [];
  return [...Object.getOwnPropertyNames(holder), ...membersOf(Reflect.getPrototypeOf(holder))];
}

/** Only the variables that the code names, so that a notebook's other frames cost nothing. */
export function describeVariables(code: string): Facts {
  const words = new Set(code.match(WORD));
  const { members } = noFacts();
  const tables = new Map<object, Fact>();

  function describeTable(holder: object, table: Table): Fact {
    if (!tables.has(holder)) {
      tables.set(holder, tableFact(table));
      const known = members[table.isSeries ? "series" : "frame"];
      const own = Object.getOwnPropertyNames(holder).filter((name) => !table.has(name));
      for (const name of [...own, ...membersOf(Reflect.getPrototypeOf(holder))]) known.add(name);
      // `frame.column("rain")` is a series, though no variable holds one.
      const isFirstFrame = !table.isSeries && members.series.size === 0;
      if (isFirstFrame) for (const name of membersOf(emptySeries())) members.series.add(name);
    }
    return tables.get(holder)!;
  }

  function describeAll(valueOf: (name: string) => unknown, depth: number): Map<string, Fact> {
    const facts = new Map<string, Fact>();
    for (const name of words) {
      const value = valueOf(name);
      const fact = value === undefined ? undefined : describe(value, depth);
      if (fact) facts.set(name, fact);
    }
    return facts;
  }

  function describe(given: unknown, depth: number): Fact | undefined {
    if (isPrimitive(given)) return { kind: "data" };
    const value = given as object;
    const [table, name] = [tableOf(value), libraryNames().get(value)];
    if (table) return describeTable(value, table);
    if (typeof value === "function") return name ? { kind: "function", name } : undefined;
    if (types.isProxy(value) || depth === MAX_DEPTH) return undefined;
    if (value === library()) {
      const fields = describeAll((key) => Reflect.get(value, key), depth + 1);
      return { kind: "record", fields };
    }
    if (isData(value)) return { kind: "data" };
    if (fieldOf(value, "pValues") && fieldOf(value, "predict")) return regressionFact();
    return { kind: "record", fields: describeAll((key) => fieldOf(value, key), depth + 1) };
  }

  const valueOf = (name: string): unknown => (hasValue(name) ? variables[name] : undefined);
  return { variables: describeAll(valueOf, 0), members };
}
