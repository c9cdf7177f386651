import { SolverError } from "../analyses/solving.js";
import { type Job, OpenJob } from "./jobs.js";
import { rehearsal } from "./rehearsal.js";
import { nextTurn } from "./turn.js";

export type Request = { job: Job | null } | { task: unknown };
export type Reply = { result: unknown } | { error: string; fromSolver: boolean };

/** One end of a channel, as a Web Worker or its `self` is. */
export interface PoolPort {
  postMessage(message: unknown): void;
  addEventListener(type: "message", listener: (event: { data: unknown }) => void): void;
}

/** Answers a pool's requests, in order, and rehearses until the first. Call it in the worker. */
export function serveAnalyses(port: PoolPort): void {
  let open: OpenJob | undefined;
  let last: Promise<void> | undefined;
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
    last = Promise.resolve(last).then(() => answer(data as Request));
  });
  const rehearse = async (steps: Iterator<void>): Promise<void> => {
    do await nextTurn();
    while (!last && !steps.next().done);
  };
  void rehearse(rehearsal());
}
