import Module from "node:module";
import { lazy } from "../../common/lazy";

type Require = (this: NodeJS.Module, id: string) => unknown;

/** Stands in for a module, and loads it when something in it is first used. */
function standIn(load: () => unknown): unknown {
  const real = lazy(load as () => (...args: unknown[]) => unknown);
  return new Proxy(() => undefined, {
    // Compiled imports ask for __esModule straight away.
    get: (_, key): unknown => (key === "__esModule" ? undefined : Reflect.get(real(), key)),
    apply: (_, self, args): unknown => Reflect.apply(real(), self, args),
  });
}

/** Runs `work`, during which a `require` of any of these modules is put off until it is used. */
export function deferModules<T>(ids: readonly string[], work: () => T): T {
  const prototype = Module.prototype as { require: Require };
  const original = prototype.require;
  prototype.require = function (id) {
    const load = (): unknown => original.call(this, id);
    return ids.includes(id) ? standIn(load) : load();
  };
  try {
    return work();
  } finally {
    prototype.require = original;
  }
}
