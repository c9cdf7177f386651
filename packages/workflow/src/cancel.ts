import { setTimeout as sleep } from "node:timers/promises";
import { openStorage } from "@wc/emitters/node";
import { RunError } from "./executors/executor.js";
import { describeHolder, hasJobs, isActive, lastHolder, requestCancel } from "./experiment/lock.js";
import { readManifest } from "./experiment/manifest.js";

const PATIENCE_MS = 120_000;

/**
 * Stops the run that is writing an experiment, on whatever machine, with its cluster jobs, and waits
 * for that. Finished cells are kept. Resolves to false if nothing was running.
 */
export async function cancelExperiment(location: string): Promise<boolean> {
  const storage = openStorage(location);
  await readManifest(storage);
  const deadline = Date.now() + PATIENCE_MS;
  for (let found = false; ; found = true) {
    const holder = await lastHolder(storage);
    if (!holder || holder.state === "ended") {
      // This also stops a pipeline that was written to be launched by hand.
      if (holder) await requestCancel(storage, holder.run);
      return found;
    }
    if (!(await isActive(holder)) && !(await hasJobs(holder))) return found;
    if (Date.now() > deadline)
      throw new RunError(`Asked ${describeHolder(holder)} to stop, but it has not yet.`);
    await requestCancel(storage, holder.run);
    if (holder.slurm_name) {
      await (await import("./executors/slurm/client.js")).cancelJobs(holder.slurm_name);
    }
    await sleep(250);
  }
}
