import { Worker } from "node:worker_threads";
import { workerScript } from "../../entry-points.js";
import type { Manifest } from "../../experiment/manifest.js";
import { type TaskRecord, failedRecord } from "../../experiment/records.js";
import type { CellProgress } from "../../model/model.js";
import type { Task } from "../../plan/task.js";
import type { Slot, TaskHooks } from "../../tasks/runner.js";

export interface ThreadSetup {
  location: string;
  manifest: Manifest;
}

export type Request = { task: Task; watched: boolean } | "stop";
export type Reply =
  { log: string } | { progress: CellProgress } | { record: TaskRecord | undefined };

/** A worker thread that runs one task at a time. If it dies, the next task starts another. */
export class Thread implements Slot {
  #worker: Worker | undefined;

  constructor(private readonly setup: ThreadSetup) {
    this.#start();
  }

  run(task: Task, { signal, log, progress }: TaskHooks): Promise<TaskRecord | undefined> {
    const worker = this.#worker ?? this.#start();
    return new Promise((resolve) => {
      const send = (request: Request): void => worker.postMessage(request);
      const stop = (): void => send("stop");
      const end = (record: TaskRecord | undefined): void => {
        worker.off("message", hear).off("error", die).off("exit", die);
        signal.removeEventListener("abort", stop);
        resolve(record);
      };
      const hear = (reply: Reply): void => {
        if ("log" in reply) log(reply.log);
        else if ("progress" in reply) progress?.(reply.progress);
        else end(reply.record);
      };
      const die = (cause: Error | number): void => {
        const how =
          typeof cause === "number" ? `exited with status ${cause}` : `died: ${cause.message}`;
        end(failedRecord(task, { kind: "machine", message: `its worker ${how}` }));
      };
      worker.on("message", hear).on("error", die).on("exit", die);
      signal.addEventListener("abort", stop);
      send({ task, watched: progress !== undefined });
    });
  }

  async close(): Promise<void> {
    await this.#worker?.terminate();
  }

  #start(): Worker {
    // Node's flags, such as `--input-type`, were meant for another script. NODE_OPTIONS still holds.
    const worker = new Worker(workerScript(), {
      workerData: this.setup,
      execArgv: [],
      stdout: true,
    });
    // What a model prints goes to standard error, where it cannot spoil a result.
    worker.stdout.on("data", (text: Uint8Array) => process.stderr.write(text));
    const forget = (): void => {
      if (this.#worker === worker) this.#worker = undefined;
    };
    return (this.#worker = worker.on("error", forget).on("exit", forget));
  }
}
