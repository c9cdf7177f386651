import type { Storage } from "@wc/emitters";
import { InputError } from "@wc/units";
import { mergeObjects } from "../config/merge.js";
import type { Manifest } from "../experiment/manifest.js";
import {
  type TaskRecord,
  type TaskResult,
  failedRecord,
  failureOf,
  writeRecord,
} from "../experiment/records.js";
import { hashJson } from "../json.js";
import type { AnyModel } from "../model/load.js";
import type { Progress, Fit } from "../model/model.js";
import type { CellId, Task } from "../plan/task.js";
import { type Habitat, growCell } from "./cell.js";
import { prepareFit } from "./fit.js";
import { Parameters } from "./parameters.js";

const LOG_LINES_KEPT = 200;

export interface TaskHooks {
  signal: AbortSignal;
  log: (text: string) => void;
  progress?: (progress: Progress) => void;
  /** How many threads a colony may use. By default, its share of `workers`. */
  threads?: number;
}

/** Somewhere to run a task: a worker process, or a runner in this one. */
export interface Slot {
  /** Resolves to `undefined` if the signal stopped the task. It never rejects. */
  run(task: Task, hooks: TaskHooks): Promise<TaskRecord | undefined>;
}

/** Runs tasks one at a time. Every executor comes down to this, so all give the same output. */
export class Runner implements Slot {
  readonly #parameters: Parameters;

  /** @param fit The fit, if the caller has already identified it. */
  constructor(
    private readonly storage: Storage,
    private readonly manifest: Manifest,
    private readonly model: AnyModel,
    private readonly fit?: Fit<unknown>,
  ) {
    this.#parameters = new Parameters(storage, manifest, model);
  }

  /** Stores the task's record too, unless the machine or the storage failed. */
  async run(task: Task, hooks: TaskHooks): Promise<TaskRecord | undefined> {
    const start = performance.now();
    const seconds = (): number => (performance.now() - start) / 1000;
    const lines: string[] = [];
    const log = (text: string): void => {
      if (lines.length < LOG_LINES_KEPT) lines.push(text);
      hooks.log(text);
    };
    let record: TaskRecord;
    try {
      const result = await this.#perform(task, { ...hooks, log });
      record = { key: task.key, status: "done", seconds: seconds(), ...result };
    } catch (error) {
      if (hooks.signal.aborted) return undefined;
      record = failedRecord(task, failureOf(error), seconds());
    }
    if (lines.length > 0) record.log = lines;
    if (isTransient(record)) return record;
    return writeRecord(this.storage, task, record).then(
      () => record,
      (error: unknown) => failedRecord(task, failureOf(error), seconds()),
    );
  }

  async #perform(task: Task, hooks: TaskHooks): Promise<TaskResult> {
    const { storage, manifest, model } = this;
    switch (task.kind) {
      case "fit": {
        const { settings, model_config, fit_resolved = {}, hashes } = manifest;
        const config = mergeObjects(model_config, fit_resolved);
        const fit = this.fit ?? (await prepareFit(model, settings, config, hooks.log));
        if (hashJson(hashes.code, fit.key) !== hashes.fit) {
          throw new InputError(
            "The fit's inputs here are not those that the run was planned with. Run it again with --resume.",
          );
        }
        return this.#parameters.saveFit(fit);
      }
      case "variant":
        return this.#parameters.saveVariant(task.variant);
      case "cell": {
        const habitat = { storage, births: storage, manifest, model, parameters: this.#parameters };
        return grow(habitat, task, hooks);
      }
      case "analysis":
        return (await import("./analysis.js")).analyze(storage, manifest, model, task);
    }
  }
}

/** Grows a cell, or a whole colony. */
export async function grow(
  habitat: Habitat,
  task: Task<CellId>,
  hooks: TaskHooks,
): Promise<TaskResult> {
  if (!task.colony) return growCell(habitat, task, hooks);
  return (await import("../colony/grow.js")).growColony(habitat, task, hooks);
}

/** Whether a task failed for a reason outside itself. */
export function isTransient({ failure }: TaskRecord): boolean {
  return failure?.kind === "machine" || failure?.kind === "storage";
}
