import { join, resolve } from "node:path";
import { forEachConcurrently } from "@wc/emitters";
import { makeFolder } from "@wc/units/node";
import type { Settings } from "../config/schema.js";
import { jobScript } from "../entry-points.js";
import { runFolder } from "../experiment/layout.js";
import { storedText } from "../experiment/stored.js";
import type { Stage } from "../plan/jobs.js";
import type { TaskKind } from "../plan/task.js";
import type { Run } from "./executor.js";

/** The exit status of a job that should be tried again: `EX_TEMPFAIL`. */
export const TRY_AGAIN = 75;

export interface Resources {
  cpus: number;
  memoryGb: number;
  hours: number;
}

export function resourcesFor(kind: TaskKind, settings: Settings): Resources {
  if (kind === "cell") {
    return { cpus: settings.SIM_CPUS, memoryGb: settings.SIM_MEM, hours: settings.SIM_TIME };
  }
  const options = kind === "analysis" ? settings.analysis_options : settings.parca_options;
  const cpus = kind === "variant" ? 1 : options.cpus;
  return { cpus, memoryGb: options.memory_gb, hours: options.slurm_time_hrs };
}

export function jobFile(run: number, stage: string, index: number | string): string {
  return `${runFolder(run)}/jobs/${stage}/${index}.json`;
}

/** Stores each job's list of tasks with the experiment, where the job can read it from anywhere. */
export async function writeJobs({ storage, lock }: Run, { name, jobs }: Stage): Promise<void> {
  await forEachConcurrently(jobs.entries(), ([index, tasks]) =>
    storage.write(jobFile(lock.holder.run, name, index), storedText({ tasks })),
  );
}

/** A run's scripts and logs, which must be on a disk even if the experiment is not. */
export async function workFolder({ storage, manifest, lock }: Run): Promise<string> {
  const root = storage.localPath ?? resolve("wholecell-work", manifest.experiment_id);
  const folder = join(root, runFolder(lock.holder.run));
  await makeFolder(folder);
  return folder;
}

/** The command that runs a job, less its last two arguments: the stage and the job's index. */
export function jobCommand({ storage, lock }: Run, inImage: boolean): string[] {
  const program = inImage ? ["wholecell", "job"] : [process.execPath, jobScript()];
  return [...program, storage.location, String(lock.holder.run)];
}
