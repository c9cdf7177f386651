import { type ChildProcess, fork } from "node:child_process";
import { workerScript } from "../../entry-points.js";
import type { Manifest } from "../../experiment/manifest.js";
import { type TaskRecord, failedRecord } from "../../experiment/records.js";
import type { Progress } from "../../model/model.js";
import type { Task } from "../../plan/task.js";
import type { Slot, TaskHooks } from "../../tasks/runner.js";

/** A worker's first message. */
export interface WorkerSetup {
  location: string;
  manifest: Manifest;
}

export type Request = { task: Task; watched: boolean } | "stop";
export type Reply =
  { log: string } | { progress: Progress } | { record: TaskRecord | undefined; peakBytes: number };

const STANDARD_ERROR = 2;
/** With no core to spare, V8's helper threads would only interrupt the cells. */
const WITHOUT_HELPERS = ["--no-concurrent-recompilation", "--single-threaded-gc"];

/** Workers that must not outlive this process. */
const living = new Set<ChildProcess>();

function killWorkers(): void {
  for (const child of living) child.kill("SIGKILL");
}

/**
 * A child process that runs one task at a time. If it dies, the next task starts another. Threads
 * would contend for one address space, and one that ran out of memory would end the whole run.
 */
export class WorkerProcess implements Slot {
  #child: ChildProcess | undefined;
  /** The most memory that it has held. */
  peakBytes = 0;

  constructor(
    private readonly setup: WorkerSetup,
    private readonly coresAreFull: boolean,
  ) {
    this.#start();
  }

  run(task: Task, { signal, log, progress }: TaskHooks): Promise<TaskRecord | undefined> {
    const child = this.#child ?? this.#start();
    return new Promise((resolve) => {
      const stop = (): void => send(child, "stop");
      const end = (record: TaskRecord | undefined): void => {
        child.off("message", hear).off("error", die).off("exit", die);
        signal.removeEventListener("abort", stop);
        resolve(record);
      };
      const hear = (reply: Reply): void => {
        if ("log" in reply) return log(reply.log);
        if ("progress" in reply) return progress?.(reply.progress);
        this.peakBytes = Math.max(this.peakBytes, reply.peakBytes);
        end(reply.record);
      };
      const die = (cause: Error | number | null, killer?: string | null): void => {
        const message = `its worker ${describeDeath(cause, killer)}`;
        end(signal.aborted ? undefined : failedRecord(task, { kind: "machine", message }));
      };
      child.on("message", hear).on("error", die).on("exit", die);
      signal.addEventListener("abort", stop);
      send(child, { task, watched: progress !== undefined });
    });
  }

  /** A worker ends when its channel closes, as it also does if this process is killed. */
  async close(): Promise<void> {
    const child = this.#child;
    if (!child) return;
    await new Promise((resolve) => {
      child.on("exit", resolve).on("error", resolve);
      if (child.connected) child.disconnect();
    });
  }

  #start(): ChildProcess {
    const child = fork(workerScript(), {
      // Node's flags, such as `--input-type`, were meant for another script. NODE_OPTIONS still holds.
      execArgv: this.coresAreFull ? WITHOUT_HELPERS : [],
      serialization: "advanced",
      // What a model prints goes to standard error, where it cannot spoil a result.
      stdio: ["ignore", STANDARD_ERROR, STANDARD_ERROR, "ipc"],
    });
    if (living.add(child).size === 1) process.on("exit", killWorkers);
    const forget = (): void => {
      if (this.#child === child) this.#child = undefined;
      if (living.delete(child) && living.size === 0) process.off("exit", killWorkers);
    };
    send(child.on("error", forget).on("exit", forget), this.setup);
    return (this.#child = child);
  }
}

/** A message that cannot be sent is to a worker that has died, and its exit says how. */
function send(child: ChildProcess, message: WorkerSetup | Request): void {
  if (child.connected) child.send(message, () => undefined);
}

function describeDeath(cause: Error | number | null, killer?: string | null): string {
  if (cause instanceof Error) return `could not start: ${cause.message}`;
  if (!killer) return `exited with status ${cause}`;
  const shortOfMemory = killer === "SIGKILL" || killer === "SIGABRT";
  return `was ended by ${killer}${shortOfMemory ? ", perhaps for lack of memory" : ""}`;
}
