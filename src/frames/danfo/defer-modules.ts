import Module from "node:module";

type Require = (this: NodeJS.Module, id: string) => unknown;
type Loaded = (...args: unknown[]) => unknown;

/** Stands in for a module, and loads it when something in it is first used. */
function standIn(load: () => unknown): unknown {
  let loaded: Loaded | undefined;
  const real = (): Loaded => (loaded ??= load() as Loaded);
  // Every new frame asks whether its data is a tensor. Before TensorFlow is loaded, nothing can be.
  const Tensor = {
    [Symbol.hasInstance]: (value: unknown) =>
      loaded !== undefined && value instanceof Reflect.get(loaded, "Tensor"),
  };
  return new Proxy(() => undefined, {
    get(_, key): unknown {
      // Compiled imports ask for __esModule straight away.
      if (key === "__esModule") return undefined;
      return key === "Tensor" && loaded === undefined ? Tensor : Reflect.get(real(), key);
    },
    apply: (_, self, args): unknown => Reflect.apply(real(), self, args),
  });
}

/** Runs `work`, during which a `require` of any of these modules is put off until it is used. */
export function deferModules<T>(
  ids: readonly string[],
  work: () => T,
  onLoad: (id: string, loaded: unknown) => void,
): T {
  const prototype = Module.prototype as { require: Require };
  const original = prototype.require;
  prototype.require = function (id) {
    if (!ids.includes(id)) return original.call(this, id);
    return standIn(() => {
      const loaded = original.call(this, id);
      onLoad(id, loaded);
      return loaded;
    });
  };
  try {
    return work();
  } finally {
    prototype.require = original;
  }
}
