/** The notebook's variables. Those that hold a value are plain properties, which are fast. */

/** Behind them stand the imports, and the names that have no value yet. */
const behind = Object.create(null) as object;

export const variables = Object.create(behind) as Record<string, unknown>;

/** Makes a name give what `get` gives, until something is assigned to it. */
export function link(name: string, get: () => unknown): void {
  delete variables[name];
  const set = (value: unknown): void =>
    void Object.defineProperty(variables, name, { value, writable: true, configurable: true });
  Object.defineProperty(behind, name, { get, set, configurable: true });
}

/** Makes reading a name an error, until something is assigned to it. */
export function unset(name: string, label: string): void {
  link(name, () => {
    throw new ReferenceError(
      `${name} has no value, because the line that declares it in ${label} has not run.`,
    );
  });
}

export function hasValue(name: string): boolean {
  try {
    void variables[name];
    return name in variables;
  } catch {
    return false;
  }
}
