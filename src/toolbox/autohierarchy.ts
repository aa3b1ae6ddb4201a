/** A nested record. Any key can be read at any depth, so its values have no fixed type. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Hierarchy = Record<string, any>;

/** `await` and `JSON.stringify` read these keys on their own, so reading them must add nothing. */
const PROBED = ["then", "toJSON"];

/** `attach` is for a level that is not in its parent yet, and is called when the level is first used. */
function level(attach?: () => void): Hierarchy {
  // With no prototype, "__proto__" and "constructor" are keys like any other.
  const record = Object.create(null) as Record<string | symbol, unknown>;
  const store = (key: string | symbol, value: unknown): boolean => {
    record[key] = value;
    attach?.();
    attach = undefined;
    return true;
  };
  return new Proxy(record, {
    set: (_, key, value) => store(key, value),
    get(_, key): unknown {
      if (key === Symbol.toPrimitive) return () => JSON.stringify(record);
      if (typeof key === "symbol" || key in record) return record[key];
      if (PROBED.includes(key)) {
        const waiting: Hierarchy = level(() => key in record || store(key, waiting));
        return waiting;
      }
      store(key, level());
      return record[key];
    },
  });
}

/**
 * A nested record whose levels appear when they are first read. A level named "then" or "toJSON"
 * appears once something below it is used.
 *
 * @example
 * const world = autohierarchy();
 * world.Europe.France = 267;
 * JSON.stringify(world) // {"Europe":{"France":267}}
 */
export function autohierarchy(): Hierarchy {
  return level();
}
