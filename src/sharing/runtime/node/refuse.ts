export function refuse(what: string): never {
  throw new Error(`It needs ${what}, which a page does not have.`);
}

/** What the code that imports a module, or awaits it, looks for without needing it. */
const ASKED_IN_PASSING = ["__esModule", "default", "then"];

/**
 * A module in which anything that `present` lacks is refused once it is called. Merely importing it
 * must work, since much of the library imports what few cells use.
 */
export function withRefusals<T extends object>(name: string, present: T): T {
  return new Proxy(present, {
    get(target, key): unknown {
      if (typeof key === "symbol" || key in target || ASKED_IN_PASSING.includes(key))
        return Reflect.get(target, key);
      const missing = `${name}.${key}`;
      return withRefusals(missing, function () {
        refuse(`Node's ${missing}`);
      });
    },
  });
}
