import { Tasks } from "./tasks.js";

/** Encodes files one after another, and stores several at a time. */
export class WriteQueue {
  private readonly steps = new Tasks();
  private readonly uploads: Tasks;

  constructor(uploadsAtOnce: number) {
    this.uploads = new Tasks(uploadsAtOnce);
  }

  /** Queues a step, which runs once all before it have. */
  step(run: () => void | Promise<void>): void {
    this.steps.add(async () => {
      await run();
      await this.uploads.pressure();
    });
  }

  /** For use in a step: lets the next step begin while `upload` goes on. */
  detach(upload: () => Promise<void>): void {
    this.uploads.add(upload);
  }

  /** Queues a wait until all files so far are stored. */
  barrier(): void {
    this.step(() => this.uploads.finished());
  }

  /** A promise while steps are waiting, or after a failure. */
  pressure(): Promise<void> | undefined {
    return this.steps.pressure();
  }

  /** Settles once nothing is being written any more. */
  async finished(): Promise<void> {
    try {
      await this.steps.finished();
    } finally {
      await this.uploads.finished();
    }
  }
}
