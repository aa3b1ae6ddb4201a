/** What JavaScript's own operators do to a frame or series, for those who write them as in pandas. */
import { quote } from "../../common/check";
import { isList, isValue } from "../core/pairing";
import type { Table } from "../core/table";
import { warn } from "../core/warn";
import { define } from "./bind";
import { tableOf, yieldsToColumns, type Holder } from "./holder";
import { BASE } from "./library";

function refuseOneCell({ labels, only }: Table, name: string): void {
  if (!/^-?\d+$/.test(name) && labels.find(name).length === 0) return;
  const [column, label] = [quote(only.name), /^-?\d+$/.test(name) ? name : quote(name)];
  throw new Error(
    "A series cannot be changed one value at a time. Assign the whole column, as in " +
      `frame[${column}] = frame[${column}].where(frame.index.map((label) => label !== ${label}), newValue).`,
  );
}

function isColumnFor(table: Table, name: string, value: unknown): boolean {
  if (!isList(value)) return isValue(value) || tableOf(value)?.columns.length === 1;
  if (value.length === table.length) return true;
  warn(`${quote(name)} is not a column: it has ${value.length} values for ${table.length} rows.`);
  return false;
}

/** `frame["share"] = series` adds a column, rather than a property that no verb sees. */
function assign(self: Holder, name: string | symbol, value: unknown): boolean {
  const table = tableOf(self);
  if (table && typeof name === "string") {
    if (table.isSeries) refuseOneCell(table, name);
    else if (isColumnFor(table, name, value)) {
      self.addColumn(name, value, { inplace: true });
      return true;
    }
  }
  return Reflect.set({}, name, value, self);
}

/** `ourVerbs` are those that Danfo's frames lack, so a column may take one's name. */
export function bindAssignment(ourVerbs: readonly string[]): void {
  // At the far end of the prototype chain, the proxy is reached only by names that a frame lacks.
  const set: ProxyHandler<object>["set"] = (_, name, value, self: Holder) =>
    assign(self, name, value);
  Object.setPrototypeOf(BASE.both, new Proxy({}, { set }));
  for (const name of ourVerbs) {
    const verb: unknown = Reflect.get(BASE.frame, name);
    yieldsToColumns.add(name);
    Object.defineProperty(BASE.frame, name, {
      get: () => verb,
      set(this: Holder, value: unknown) {
        assign(this, name, value);
      },
    });
  }
}

/** `series * 2` would be NaN, and `series > 2` false. `"text" + series` still prints. */
export function refuseAsNumbers(): void {
  define(
    BASE.both,
    Symbol.toPrimitive,
    function (this: Holder & { toString(): string }, hint: string) {
      if (hint !== "number") return this.toString();
      throw new TypeError(
        `A ${this.$isSeries ? "series" : "frame"} is not one number. For - * / ** use sub, mul, div or pow. ` +
          `For > >= < <= use gt, ge, lt or le. For a function, use ${this.$isSeries ? "map" : "applyMap"}(Math.log).`,
      );
    },
  );
}
