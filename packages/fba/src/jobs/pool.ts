import { InputError } from "@wc/units";
import { SolverError } from "../analyses/solving.js";
import { type Job, OpenJob } from "./jobs.js";

type Request = { job: Job | null } | { task: unknown };
type Reply = { result: unknown } | { error: string; fromSolver: boolean };

/** One end of a channel, as a Web Worker or its `self` is. */
export interface Port {
  postMessage(message: unknown): void;
  addEventListener(type: "message", listener: (event: { data: unknown }) => void): void;
}

/** A Web Worker whose script calls `serveAnalyses(self)`, or anything that acts like one. */
export interface PoolWorker {
  postMessage(message: unknown): void;
  addEventListener(
    type: "message" | "error",
    listener: (event: { data?: unknown; message?: string }) => void,
  ): void;
  terminate(): unknown;
  /** Says whether the worker should keep the program alive. */
  setBusy?(busy: boolean): void;
}

/** Answers a pool's requests, in order. Call it in the worker. */
export function serveAnalyses(port: Port): void {
  let open: OpenJob | undefined;
  let last = Promise.resolve();
  const answer = async (request: Request): Promise<void> => {
    if ("job" in request) {
      open?.close();
      open = request.job ? new OpenJob(request.job) : undefined;
      return;
    }
    try {
      port.postMessage({ result: await open?.run(request.task) } satisfies Reply);
    } catch (error) {
      const fromSolver = error instanceof SolverError;
      port.postMessage({ error: (error as Error).message, fromSolver } satisfies Reply);
    }
  };
  port.addEventListener("message", ({ data }) => {
    last = last.then(() => answer(data as Request));
  });
}

/** A worker, and the replies that it still owes. */
class Member {
  private readonly waiting: ((reply: Reply) => void)[] = [];
  private failure: Reply | undefined;

  constructor(readonly worker: PoolWorker) {
    worker.addEventListener("message", ({ data }) => this.waiting.shift()?.(data as Reply));
    worker.addEventListener("error", ({ message }) =>
      this.fail(`A worker of the pool stopped: ${message ?? "its script did not load"}.`),
    );
  }

  async run(task: unknown): Promise<unknown> {
    this.worker.postMessage({ task } satisfies Request);
    const reply = this.failure ?? (await new Promise<Reply>((done) => this.waiting.push(done)));
    if ("result" in reply) return reply.result;
    throw reply.fromSolver ? new SolverError(reply.error) : new Error(reply.error);
  }

  fail(error: string): void {
    this.failure ??= { error, fromSolver: false };
    for (const done of this.waiting.splice(0)) done(this.failure);
  }
}

/** A second task waits at each worker, so that it never idles for a message. */
const TASKS_IN_FLIGHT = 2;

/** Workers for the long analyses. Analyses that share a pool take turns. */
export class WorkerPool {
  private readonly members: Member[];
  private lastJob: Promise<unknown> = Promise.resolve();

  constructor(workers: readonly PoolWorker[]) {
    if (workers.length === 0) throw new InputError("A pool needs at least one worker.");
    this.members = workers.map((worker) => new Member(worker));
    for (const worker of workers) worker.setBusy?.(false);
  }

  get size(): number {
    return this.members.length;
  }

  /** For the analyses. An error from a task, or from `record`, stops the job. */
  run(
    job: Job,
    tasks: readonly unknown[],
    record: (index: number, result: unknown) => void,
  ): Promise<void> {
    let next = 0;
    const feed = async (member: Member): Promise<void> => {
      try {
        while (next < tasks.length) {
          const index = next++;
          record(index, await member.run(tasks[index]));
        }
      } catch (error) {
        next = tasks.length;
        throw error;
      }
    };
    const finished = this.lastJob.then(async () => {
      this.announce(job);
      const lanes = Array.from({ length: TASKS_IN_FLIGHT }, () => this.members).flat();
      const outcomes = await Promise.allSettled(lanes.map(feed));
      this.announce(null);
      for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
    });
    this.lastJob = finished.catch(() => undefined);
    return finished;
  }

  /** Ends the workers. An analysis still under way fails. */
  async close(): Promise<void> {
    for (const member of this.members) member.fail("The pool was closed.");
    await Promise.all(this.members.map(({ worker }) => worker.terminate()));
  }

  private announce(job: Job | null): void {
    for (const { worker } of this.members) {
      worker.postMessage({ job } satisfies Request);
      worker.setBusy?.(job !== null);
    }
  }
}
