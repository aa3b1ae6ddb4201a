import { dequal } from "dequal";
import { format, formatWithOptions, inspect, stripVTControlCharacters } from "node:util";

/** `types.isMap`, `types.isDate` and the like. */
const types = new Proxy(
  {},
  {
    get: (_, test: string) => (value: unknown) =>
      Object.prototype.toString.call(value) === `[object ${test.replace(/^is(Native)?/, "")}]`,
  },
);

export const util = {
  format,
  formatWithOptions,
  inspect,
  stripVTControlCharacters,
  isDeepStrictEqual: dequal,
  types,
  TextDecoder,
  TextEncoder,
  inherits: (child: { prototype: object }, parent: { prototype: object }): void =>
    void Object.setPrototypeOf(child.prototype, parent.prototype),
};
