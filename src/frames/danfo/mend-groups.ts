import { mendMethod } from "./internals";
import {
  cumulative,
  isMissing,
  present,
  statistic,
  STATISTIC_NAMES,
  type Cell,
  type Running,
  type Statistic,
} from "./missing";

export interface Groups {
  data: Cell[][];
  keyCol: string[];
  /** The key columns' positions. */
  colIndex: number[];
}

export function mendGroups(GroupsClass: { prototype: Groups }): void {
  // As in pandas, a row whose key is missing belongs to no group.
  mendMethod(
    GroupsClass,
    "group",
    (original) =>
      function () {
        const unknown = this.keyCol[this.colIndex.indexOf(-1)];
        if (unknown !== undefined)
          throw new Error(`The frame has no column "${unknown}" to group by.`);
        this.data = this.data.filter((row) => this.colIndex.every((c) => !isMissing(row[c])));
        return original.call(this);
      },
  );

  // Every aggregate of a group goes through this one method.
  mendMethod(
    GroupsClass,
    "groupMathLog",
    (original) =>
      function (values: Cell[], name: string) {
        if (STATISTIC_NAMES.includes(name as Statistic))
          return [statistic(name as Statistic, values)];
        if (name.startsWith("cum")) return cumulative(name.slice(3) as Running, values);
        return present(values).length === 0 ? [NaN] : original.call(this, present(values), name);
      },
  );
}
