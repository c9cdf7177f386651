import type { Storage } from "@wc/emitters";
import type { Blame } from "../config/layers.js";
import type { Placement } from "../config/placement.js";
import type { Lock } from "../experiment/lock.js";
import type { Manifest } from "../experiment/manifest.js";
import type { AnyModel } from "../model/load.js";
import type { Progress, Fit } from "../model/model.js";
import type { Graph } from "../plan/graph.js";

/** One run of an experiment, as an executor is handed it. */
export interface Run {
  storage: Storage;
  manifest: Manifest;
  placement: Placement;
  /** The executor runs the pending nodes, and gives each its record. */
  graph: Graph;
  model: AnyModel;
  fit?: Fit<unknown>;
  lock: Lock;
  signal: AbortSignal;
  blame: Blame;
  log: (text: string) => void;
  /** Absent when nobody is watching. */
  progress?: (progress: Progress) => void;
}

/** What is known of a run before it has written anything. */
export type Proposal = Pick<Run, "placement" | "blame" | "manifest" | "log">;

export interface Executor {
  /** Refuses what cannot work, before anything is written. */
  check?(proposal: Proposal): void;
  execute(run: Run): Promise<Execution>;
}

export interface Execution {
  /** What happens next, if the work was handed on and is not over. */
  handedOn?: string;
  /** The sum of the peak memory of the workers on this machine. */
  workerBytes?: number;
}

/** A run that could not go on, for a reason that the message gives in full. */
export class RunError extends Error {
  override name = "RunError";
}

export async function loadExecutor({ executor }: Placement): Promise<Executor> {
  switch (executor) {
    case "local":
      return (await import("./local/local.js")).local;
    case "slurm":
      return (await import("./slurm/slurm.js")).slurm;
    case "nextflow":
      return (await import("./nextflow/nextflow.js")).nextflow;
  }
}
