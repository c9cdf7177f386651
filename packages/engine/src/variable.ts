import { ModelError, messageOf } from "./errors.js";
import type { Driver } from "./run/driver.js";
import type { Scheduler } from "./run/scheduler.js";
import type { Store } from "./stores/store.js";
import { GONE } from "./tree/node.js";

/** A store, as seen from outside its simulation. `sim.variable` makes one. */
export class Variable<T> {
  readonly #store: Store;
  readonly #driver: Driver;
  readonly #scheduler: Scheduler;

  /** @internal */
  constructor(store: Store, driver: Driver, scheduler: Scheduler) {
    this.#store = store;
    this.#driver = driver;
    this.#scheduler = scheduler;
  }

  /** An array is the store's own: do not change it. */
  get(): T {
    return this.#store.get() as T;
  }

  /** Replaces the value, without the store's updater. One that is refused changes nothing. */
  set(value: T): void {
    this.#driver.checkReady();
    const store = this.#store;
    try {
      if (store.leaf.displaced === GONE)
        throw new RangeError("It has been deleted, or has divided.");
      store.set(value);
    } catch (cause) {
      const { name, path } = store.leaf;
      throw new ModelError(`Cannot set ${name}. ${messageOf(cause)}`, { path, cause });
    }
    if (this.#scheduler.asleep.length > 0) this.#scheduler.wake();
  }
}
