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
