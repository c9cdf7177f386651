import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openStorage } from "@wc/emitters/node";
import { InputError } from "@wc/units";
import type { Blame } from "../config/layers.js";
import type { LoadedConfig } from "../config/load.js";
import { parseKey } from "../json.js";
import { type Node, isCell } from "../plan/graph.js";
import type { Prepared } from "../run.js";
import { Runner } from "../tasks/runner.js";
import type { TaskFailure } from "./records.js";

/** Whether the config gives a key whose faults show only when a cell is built. */
export function needsRehearsal({ model, given }: LoadedConfig): boolean {
  return model.trialKeys?.some((key) => key in given) ?? false;
}

/**
 * Grows one founder for one step in a scratch folder, so that a slip in the config costs neither
 * finished cells nor a wait in a cluster's queue.
 *
 * @param remark Ends the message of a failure.
 */
export async function rehearse(
  { config, manifest, graph, fit }: Prepared,
  signal = new AbortController().signal,
  remark = "",
): Promise<void> {
  const scratch = await mkdtemp(join(tmpdir(), "wholecell-"));
  try {
    const settings = {
      ...manifest.settings,
      max_duration: manifest.settings.time_step,
      save_times: [],
    };
    const storage = openStorage(scratch).at(manifest.experiment_id);
    const runner = new Runner(storage, { ...manifest, settings }, config.model, fit);
    const founder = graph.findLast((node) => isCell(node) && node.task.agentId === "0") as Node;
    for (const { task } of new Set([graph[0], ...founder.needs, founder])) {
      const failure = (await runner.run(task, { signal, log: () => undefined }))?.failure;
      if (!failure) continue;
      const message = failure.message + remark;
      throw failure.kind === "input"
        ? refusalOf({ ...failure, message }, config.blame)
        : new Error(message, { cause: failure.stack });
    }
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

/** A task's complaint about its input, with the file and line of the key that it names. */
export function refusalOf({ message, key }: TaskFailure, blame: Blame): InputError {
  return key ? blame(parseKey(key), message.slice(`${key}: `.length)) : new InputError(message);
}
