/** A browser cannot follow a chain of awaits. It need not: a page draws one panel at a time. */
export class AsyncLocalStorage<Store> {
  private store?: Store;

  getStore(): Store | undefined {
    return this.store;
  }

  /** The store stays until the next run. */
  run<T>(store: Store, work: () => T): T {
    this.store = store;
    return work();
  }
}

export const AsyncResource = { bind: <T>(work: T): T => work };
