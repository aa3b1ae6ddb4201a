/** Loading this file loads Danfo, and puts the core under its classes. */
import { quote } from "../../common/check";
import { cellsOf, hasValues, type Column } from "../core/column";
import { Grouping } from "../core/grouping";
import { isList } from "../core/pairing";
import type { Table } from "../core/table";
import { concat } from "../verbs/concat";
import { DATE_VERBS, dateRange } from "../verbs/dates";
import { getDummies } from "../verbs/distinct";
import { asObject, withinGroups } from "../verbs/groups";
import { merge } from "../verbs/merge";
import { transpose } from "../verbs/reshape";
import { sample } from "../verbs/select";
import { readWindow, rolling, ROLLING, type Window } from "../verbs/sequences";
import { ctypes } from "../verbs/summarise";
import { TEXT_VERBS } from "../verbs/text";
import {
  bind,
  define,
  defineGetter,
  freeFunction,
  method,
  standFor,
  subjectOf,
  wrap,
} from "./bind";
import { bindConstructors } from "./construct";
import { tableOf, yieldsToColumns, type Holder } from "./holder";
import { BASE, inner, library } from "./library";
import { FRAME_VERBS, GROUP_VERBS, SERIES_VERBS } from "./methods";
import { bindOutput } from "./output";
import { bindScalers } from "./scalers";

function bindGetters<Subject>(
  prototype: object,
  getters: Record<string, (subject: Subject) => unknown>,
): void {
  for (const [name, get] of Object.entries(getters)) defineGetter(prototype, name, method(get));
}

function bindTables(): void {
  for (const name of Object.keys(FRAME_VERBS)) if (!(name in BASE.frame)) yieldsToColumns.add(name);
  bind(BASE.frame, FRAME_VERBS);
  bind(BASE.series, SERIES_VERBS);
  bindGetters(BASE.frame, { T: transpose, ctypes });
  bindGetters<Table>(BASE.both, {
    shape: (table) => [table.length, table.columns.length],
    getColumnData: (table) => (table.isSeries ? cellsOf(table.only) : table.columns.map(cellsOf)),
  });
  const draw = method(sample);
  for (const prototype of [BASE.frame, BASE.series]) {
    // Danfo's sample gives a promise.
    define(prototype, "sample", function (this: object, ...args: unknown[]) {
      return new Promise((resolve) => resolve(draw.apply(this, args)));
    });
  }
}

/** What Danfo's readers make is of the base classes, but should count as a DataFrame or Series. */
function countAsInstances(Class: { prototype: object }, base: object): void {
  define(Class, Symbol.hasInstance, function (this: typeof Class, value: object) {
    return Object.prototype.isPrototypeOf.call(this === Class ? base : this.prototype, value);
  });
}

/**
 * `frame["share"] = series` adds a column, as in pandas, rather than a property that no verb sees.
 * At the far end of the prototype chain, the proxy is reached only by names that a frame lacks.
 */
function addColumnsByAssignment(): void {
  const set = (target: object, name: string | symbol, value: unknown, self: Holder): boolean => {
    const [table, other] = [tableOf(self), tableOf(value)];
    const isColumn = other
      ? other.columns.length === 1
      : isList(value) && value.length === table?.length;
    if (!table || table.isSeries || typeof name !== "string" || !isColumn)
      return Reflect.set(target, name, value, self);
    self.addColumn(name, value, { inplace: true });
    return true;
  };
  Object.setPrototypeOf(BASE.both, new Proxy({}, { set }));
}

function bindGroups(): void {
  bind(BASE.groups, GROUP_VERBS, { callsBack: true });
  bindGetters<Grouping>(BASE.groups, {
    ngroups: ({ count }) => count,
    groups: asObject,
    colDict: asObject,
    keyCol: ({ keys }) => keys.map(({ name }) => name),
  });
}

/** `rolling(n)` on a series or on groups gives an object with a method for each statistic. */
function bindRolling(): void {
  const prototype = {};
  for (const name of Object.keys(ROLLING) as (keyof typeof ROLLING)[]) {
    define(prototype, name, function (this: object) {
      const [owner, window] = subjectOf<[object, Window]>(this);
      const subject = subjectOf<Table | Grouping>(owner);
      const roll = (column: Column): Column => rolling(column, window, name);
      const result = subject instanceof Grouping ? withinGroups(roll)(subject) : subject.map(roll);
      return wrap(result, [owner]);
    });
  }
  for (const owner of [BASE.series, BASE.groups]) {
    define(owner, "rolling", function (this: object, size: number, options?: unknown) {
      return standFor(prototype, [this, readWindow(size, options)]);
    });
  }
}

/** `str` and `dt` are objects that stand for their series, which each keeps in a field of Danfo's. */
function bindAccessors(): void {
  bind(BASE.str, TEXT_VERBS, { ownerOf: (self: { series: object }) => self.series });
  bind(BASE.dt, DATE_VERBS, {
    ownerOf: (self: { $dateObjectArray: object }) => self.$dateObjectArray,
  });
  define(BASE.dt, "processData", (values: unknown[]) => new library.Series(values));
  const accessor = (name: "str" | "dt", field: string, dtypes: string[]): void =>
    defineGetter(BASE.series, name, function () {
      const { only } = subjectOf<Table>(this);
      if (!dtypes.includes(only.dtype) && hasValues(only)) {
        throw new Error(
          `${name} needs text, but column ${quote(only.name)} is ${only.dtype}. Convert it with asType("string").`,
        );
      }
      return Object.assign(Object.create(BASE[name]) as object, { [field]: this });
    });
  accessor("str", "series", ["string"]);
  accessor("dt", "$dateObjectArray", ["string", "datetime"]);
  define(inner("core/datetime"), "toDateTime", (data: unknown) =>
    Object.assign(Object.create(BASE.dt) as object, {
      $dateObjectArray: tableOf(data) ? data : new library.Series(data),
    }),
  );
}

bindConstructors();
bindTables();
bindGroups();
bindRolling();
bindAccessors();
bindOutput();
bindScalers();
addColumnsByAssignment();
countAsInstances(library.DataFrame, BASE.frame);
countAsInstances(library.Series, BASE.series);
for (const [name, verb] of Object.entries({ concat, merge, getDummies, dateRange }))
  define(inner("index"), name, freeFunction(verb));

export { library, wrap };
