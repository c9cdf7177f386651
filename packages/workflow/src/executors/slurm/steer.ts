import { resolve } from "node:path";
import type { Storage } from "@wc/emitters";
import { blameLayers } from "../../config/layers.js";
import { placementOf } from "../../config/placement.js";
import { Lock } from "../../experiment/lock.js";
import type { Manifest } from "../../experiment/manifest.js";
import { reportOf } from "../../experiment/report.js";
import { readRecords } from "../../experiment/survey.js";
import { loadModel } from "../../model/load.js";
import { planGraph } from "../../plan/graph.js";
import { writeReportPage } from "../../run.js";
import type { TaskHooks } from "../../tasks/runner.js";
import { localImage } from "../container/apptainer.js";
import { type Run, loadExecutor } from "../executor.js";
import { jobCommand, workFolder } from "../job-files.js";
import { shellLine } from "../shell.js";
import { sbatchOptions } from "./options.js";
import { submitScript } from "./script.js";

/** Submits a job that takes the run over, so that the user can log out. */
export async function detach(run: Run): Promise<string> {
  const options = { output: "driver.log", ...sbatchOptions(run, "driver"), "no-requeue": true };
  const command = shellLine([...jobCommand(run, false), "steer"]);
  const id = await submitScript(run, "driver", options, [`exec ${command}`]);
  await run.lock.update({ state: "submitted" });
  return `SLURM job ${id} steers the run, and logs to ${resolve(await workFolder(run), options.output)}.`;
}

/** The work of that job. `submitter` is the run that submitted it. */
export async function steer(
  storage: Storage,
  manifest: Manifest,
  submitter: number,
  hooks: TaskHooks,
): Promise<number> {
  const { log } = hooks;
  const blame = blameLayers([]);
  const placement = { ...placementOf(manifest.settings, blame, log), detach: false };
  if (placement.container) placement.container.image = localImage(placement.container.image);
  const lock = await Lock.acquire(storage, submitter);
  try {
    const signal = AbortSignal.any([lock.signal, hooks.signal]);
    const graph = await planGraph(manifest);
    await readRecords(storage, graph);
    const model = await loadModel(manifest.model.file);
    const run: Run = { storage, manifest, placement, graph, model, lock, signal, blame, log };
    const executor = await loadExecutor(placement);
    executor.check?.(run);
    await executor.execute(run);
    if (!signal.aborted) await writeReportPage(run);
    const { status } = reportOf(storage, manifest, graph);
    log(`The experiment's status is: ${status}.`);
    return status === "finished" ? 0 : 1;
  } finally {
    await lock.release();
  }
}
