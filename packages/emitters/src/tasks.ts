/**
 * Work that goes on behind the simulation, at most `limit` tasks at a time and in the order given.
 * After a failure no further task starts, and every later wait rejects with that failure.
 */
export class Tasks {
  private running = 0;
  private readonly waiting: (() => Promise<void>)[] = [];
  private listeners: (() => void)[] = [];
  private failure?: { error: unknown };

  constructor(private readonly limit = 1) {}

  add(task: () => Promise<void>): void {
    if (this.failure) return;
    this.waiting.push(task);
    this.advance();
  }

  /** Back-pressure: a promise while tasks are waiting for their turn, or after a failure. */
  pressure(): Promise<void> | undefined {
    if (this.waiting.length === 0 && !this.failure) return undefined;
    return unwatched(this.until(() => this.waiting.length === 0));
  }

  finished(): Promise<void> {
    return unwatched(this.until(() => this.running === 0));
  }

  private async until(done: () => boolean): Promise<void> {
    // A failure is reported only once nothing is still writing.
    while (this.failure ? this.running > 0 : !done()) {
      await new Promise<void>((resolve) => this.listeners.push(resolve));
    }
    if (this.failure) throw this.failure.error;
  }

  private advance(): void {
    while (this.running < this.limit) {
      const task = this.waiting.shift();
      if (!task) break;
      void this.run(task);
    }
    const { listeners } = this;
    this.listeners = [];
    for (const listener of listeners) listener();
  }

  private async run(task: () => Promise<void>): Promise<void> {
    this.running++;
    try {
      await Promise.resolve().then(task);
    } catch (error) {
      this.failure ??= { error };
      this.waiting.length = 0;
    }
    this.running--;
    this.advance();
  }
}

/** For a promise that its receiver may ignore, because the same failure is raised again later. */
export function unwatched<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => undefined);
  return promise;
}

/**
 * Calls `action` on every item, a few at a time, which hides a file system's latency. After a
 * failure no further one starts, and those under way end before it is thrown.
 */
export async function forEachConcurrently<T>(
  items: Iterable<T>,
  action: (item: T) => Promise<unknown>,
  atOnce = 16,
): Promise<void> {
  const queue = items[Symbol.iterator]();
  const failures: unknown[] = [];
  const drain = async (): Promise<void> => {
    for (let next = queue.next(); !next.done && failures.length === 0; next = queue.next()) {
      await action(next.value).catch((error: unknown) => failures.push(error));
    }
  };
  await Promise.all(Array.from({ length: atOnce }, drain));
  if (failures.length > 0) throw failures[0];
}
