import { FIT_FOLDER, VARIANTS_FOLDER, cellFolders } from "@wc/emitters";
import { type CellPlace, type TaskId, taskPath } from "../plan/task.js";

const PORTABLE = "cbor";

export const MANIFEST_FILE = "workflow/experiment.json";
export const LOCKS_FOLDER = "workflow/locks";

/** The fit, for variant 0, or a variant's changed copy. */
export function parametersFile(variant: number): string {
  return variant === 0
    ? `${FIT_FOLDER}/parameters.${PORTABLE}`
    : `${VARIANTS_FOLDER}/${variant}.${PORTABLE}`;
}

export function recordFile(task: TaskId): string {
  return `workflow/tasks/${taskPath(task)}.json`;
}

/** The scripts, job lists and logs of one run of the experiment. Runs count from 1. */
export function runFolder(run: number): string {
  return `workflow/runs/${run}`;
}

/** Kept under the mother's keys. */
export function birthFile(daughter: CellPlace): string {
  const { daughters } = cellFolders({ ...daughter, agentId: daughter.agentId.slice(0, -1) });
  return `${daughters}/daughter_state_${daughter.agentId.slice(-1)}.${PORTABLE}`;
}

export function savedStateFile(cell: CellPlace, ageSeconds: number): string {
  return `${cellFolders(cell).states}/${ageSeconds}.${PORTABLE}`;
}
