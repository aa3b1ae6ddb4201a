/** Loading this file loads Danfo, and puts the core under its classes. */
import { quote } from "../../common/check";
import { cellsOf, hasValues, type Column } from "../core/column";
import { Grouping } from "../core/grouping";
import type { Table } from "../core/table";
import { concat } from "../verbs/concat";
import { DATE_VERBS, dateRange } from "../verbs/dates";
import { getDummies } from "../verbs/distinct";
import { asObject, withinGroups } from "../verbs/groups";
import { merge } from "../verbs/merge";
import { PERIOD_STATISTICS, resample, summarisePeriods } from "../verbs/resample";
import { transpose } from "../verbs/reshape";
import { readWindow, rolling, ROLLING } from "../verbs/rolling";
import { sample } from "../verbs/select";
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
import { bindAssignment, refuseAsNumbers } from "./habits";
import { tableOf } from "./holder";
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

function bindGroups(): void {
  bind(BASE.groups, GROUP_VERBS, { callsBack: true });
  bindGetters<Grouping>(BASE.groups, {
    ngroups: ({ count }) => count,
    groups: asObject,
    colDict: asObject,
    keyCol: ({ keys }) => keys.map(({ name }) => name),
  });
}

/**
 * For verbs that take two steps, as in `rolling(5).mean()`. `prepare` reads the first step's
 * arguments, and gives the function that works out a statistic.
 */
function bindTwoSteps<Subject, Name extends string>(
  owners: readonly object[],
  verb: string,
  statistics: readonly Name[],
  prepare: (subject: Subject, ...args: never[]) => (statistic: Name) => Table,
): void {
  const prototype = {};
  for (const name of statistics) {
    define(prototype, name, function (this: object) {
      const [owner, workOut] = subjectOf<[object, (statistic: Name) => Table]>(this);
      return wrap(workOut(name), [owner]);
    });
  }
  for (const owner of owners) {
    define(owner, verb, function (this: object, ...args: never[]) {
      return standFor(prototype, [this, prepare(subjectOf(this), ...args)]);
    });
  }
}

function bindWindowsAndPeriods(): void {
  const tables = [BASE.frame, BASE.series];
  const statistics = Object.keys(ROLLING) as (keyof typeof ROLLING)[];
  bindTwoSteps(
    [...tables, BASE.groups],
    "rolling",
    statistics,
    (subject: Table | Grouping, size, options) => {
      const window = readWindow(size, options);
      return (name) => {
        const roll = (column: Column): Column => rolling(column, window, name);
        return subject instanceof Grouping ? withinGroups(roll)(subject) : subject.map(roll);
      };
    },
  );
  bindTwoSteps(tables, "resample", PERIOD_STATISTICS, (table: Table, rule, options) => {
    const periods = resample(table, rule, options);
    return (name) => summarisePeriods(periods, name);
  });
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

const DANFOS_OWN = new Set([BASE.frame, BASE.both].flatMap(Object.getOwnPropertyNames));
bindConstructors();
bindTables();
bindGroups();
bindWindowsAndPeriods();
bindAccessors();
bindOutput();
bindScalers();
bindAssignment(Object.getOwnPropertyNames(BASE.frame).filter((name) => !DANFOS_OWN.has(name)));
refuseAsNumbers();
countAsInstances(library.DataFrame, BASE.frame);
countAsInstances(library.Series, BASE.series);
for (const [name, verb] of Object.entries({ concat, merge, getDummies, dateRange }))
  define(inner("index"), name, freeFunction(verb));

export { freeFunction, library, wrap };
