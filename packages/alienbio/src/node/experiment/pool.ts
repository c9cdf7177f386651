import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { messageOf } from "../../errors.js";
import { workerUrl } from "../../locations.js";
import type { Bio, BioOptions } from "../bio.js";

/** Runs DATs afresh, on several lanes. A run that throws gives its message, and stops no other. */
export interface Pool {
  readonly size: number;
  run(lane: number, folder: string): Promise<string | undefined>;
  close(): Promise<void>;
}

export async function runOne(bio: Bio, folder: string): Promise<string | undefined> {
  try {
    await bio.run(folder, { force: true });
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

/** In this thread, where lanes overlap only while they wait, as for a language model. */
export function localPool(size: number, bio: Bio): Pool {
  return { size, run: (_lane, folder) => runOne(bio, folder), close: () => Promise.resolve() };
}

/** A thread for each lane, started when it is first needed. */
export function threadPool(size: number, options: BioOptions): Pool {
  const workers = new Map<number, Worker>();
  return {
    size,
    async run(lane, folder) {
      const worker =
        workers.get(lane) ?? new Worker(workerUrl(), { workerData: options, execArgv: [] });
      workers.set(lane, worker);
      const abort = new AbortController();
      const exit = async (): Promise<never> => {
        await once(worker, "exit", abort);
        throw new Error("Its thread ended.");
      };
      worker.postMessage(folder);
      try {
        return (
          (await Promise.race([once(worker, "message", abort), exit()])) as [string | undefined]
        )[0];
      } catch (error) {
        workers.delete(lane);
        return messageOf(error);
      } finally {
        abort.abort();
      }
    },
    close: async () =>
      void (await Promise.all([...workers.values()].map((worker) => worker.terminate()))),
  };
}
