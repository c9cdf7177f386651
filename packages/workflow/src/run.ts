import { InputError } from "@wc/units";
import { checkNames } from "./config/check-names.js";
import type { LoadedConfig, ConfigSource } from "./config/load.js";
import type { VariantList } from "./config/variants.js";
import { type Run, RunError, loadExecutor } from "./executors/executor.js";
import { abandon, clear, findClearance } from "./experiment/begin.js";
import { type Located, locateNew, locateResumed, nameAnew } from "./experiment/locate.js";
import { Lock } from "./experiment/lock.js";
import { type Manifest, createManifest, findManifest } from "./experiment/manifest.js";
import type { TaskFailure } from "./experiment/records.js";
import { needsRehearsal, refusalOf, rehearse } from "./experiment/rehearse.js";
import { type ExperimentReport, reportOf } from "./experiment/report.js";
import { checkKeepFinished, continuing } from "./experiment/upgrade.js";
import { parseKey } from "./json.js";
import { checkoutOf } from "./model/checkout.js";
import type { Progress, Fit } from "./model/model.js";
import { type Graph, planGraph } from "./plan/graph.js";
import { prepareFit } from "./tasks/fit.js";

/** A config, what to do with an experiment that exists, and how to follow the run. */
export interface RunOptions extends ConfigSource {
  /** Does only what is missing or has changed. */
  resume?: boolean;
  /**
   * Replaces the experiment. With `resume`, it deletes the cells that the config leaves out, and
   * grows again those that other code grew.
   */
  force?: boolean;
  /** With `resume`: keeps the finished cells although the code has changed, and grows only the rest. */
  keepFinished?: boolean;
  /** Stops the run. Running cells flush their output, and `resume` later grows them again. */
  signal?: AbortSignal;
  /** Hears a line for each task that ends, and what tasks and cluster jobs print. */
  log?: (text: string) => void;
  /** Called a few times a second. */
  onProgress?: (progress: Progress) => void;
  /** Asks the user before an image is overwritten. Without it, the answer is no. */
  confirm?: (question: string) => Promise<boolean>;
}

/** The state of an experiment after a run, with what that run did. */
export interface RunReport extends ExperimentReport {
  /** How many tasks this run did, and how many it found done. */
  tasks_run: number;
  tasks_kept: number;
  /** Why the run stopped early, if it did. */
  stopped?: string;
  /** What happens next, if the work was handed on. */
  handed_on?: string;
  /** The page that gathers the analyses. */
  report?: string;
  seconds: number;
  /** The sum of the peaks of this process and its local workers. */
  peak_memory_bytes: number;
}

export interface Prepared extends Located {
  fit: Fit<unknown>;
  manifest: Manifest;
  graph: Graph;
}

/** Reads and checks a config, and plans its tasks. It writes nothing. */
export async function prepare(options: RunOptions): Promise<Prepared> {
  checkKeepFinished(options);
  const located = await (options.resume ? locateResumed : locateNew)(options);
  const { config, storage } = located;
  for (const note of config.notes) options.log?.(note);
  const checkout = checkoutOf(config.modelFile);
  const fit = await fitOf(config, options);
  let manifest = await createManifest(config, located.id, fit, await checkout);
  const earlier = options.resume && (await findManifest(storage));
  if (earlier) manifest = continuing(manifest, earlier, config, options.keepFinished);
  else if (options.resume) options.log?.(`There is nothing to resume, so ${located.id} begins.`);
  return { ...located, fit, manifest, graph: await planGraph(manifest) };
}

/** Runs that begin in the same second choose one name. All but the first then take another. */
async function claim(prepared: Prepared, { resume }: RunOptions): Promise<[Prepared, Lock]> {
  const {
    config,
    fit,
    manifest: { checkout },
  } = prepared;
  if (resume || !config.settings.suffix_time)
    return [prepared, await Lock.acquire(prepared.storage)];
  for (let named = prepared; ;) {
    const lock = await Lock.first(named.storage);
    if (lock) return [named, lock];
    const located = await nameAnew(config);
    const manifest = await createManifest(config, located.id, fit, checkout);
    named = { ...located, fit, manifest, graph: await planGraph(manifest) };
  }
}

/** A checked config with its fitted parameters. */
export interface FittedExperiment {
  config: LoadedConfig;
  parameters: unknown;
  /** With `resume`, the variants that the experiment last had. */
  earlier?: VariantList;
}

/** The checked config that a run would have, and its fit. It writes no experiment. */
export async function fitExperiment(options: RunOptions): Promise<FittedExperiment> {
  const { config, storage } = await (options.resume ? locateResumed : locateNew)(options);
  const { parameters } = await (await fitOf(config, options)).run();
  const earlier = options.resume ? (await findManifest(storage))?.variants : undefined;
  return { config, parameters, earlier };
}

function fitOf(
  { model, settings, modelConfig, blame }: LoadedConfig,
  { log = () => undefined }: RunOptions,
): Promise<Fit<unknown>> {
  return prepareFit(model, settings, modelConfig, log).catch((error: unknown) => {
    const key = error instanceof InputError && !error.place.file && error.place.key;
    throw key ? blame(parseKey(key), error.problem) : error;
  });
}

/**
 * Runs an experiment: its fit, variants, cells and analyses. Bad input rejects with an `InputError`.
 * A task that fails does not: the report says so.
 */
export async function runExperiment(options: RunOptions = {}): Promise<RunReport> {
  const start = performance.now();
  const proposed = await prepare(options);
  const { config, fit } = proposed;
  const { model, placement, blame } = config;
  const { log = () => undefined } = options;
  const executor = await loadExecutor(placement);
  executor.check?.({ placement, blame, manifest: proposed.manifest, log });
  // A folder that is not ours to write is refused before the lock leaves a file in it.
  if (!options.resume && !options.force && !config.settings.suffix_time)
    await findClearance(proposed, {});
  await checkNames(config, fit);
  if (placement.executor !== "local" && needsRehearsal(config)) {
    await rehearse(proposed, options.signal);
  }

  const [prepared, lock] = await claim(proposed, options);
  const { storage, manifest, graph } = prepared;
  const signal = AbortSignal.any([lock.signal, ...(options.signal ? [options.signal] : [])]);
  const progress = manifest.settings.progress_bar ? options.onProgress : undefined;
  const run: Run = {
    storage,
    manifest,
    placement,
    graph,
    model,
    fit,
    lock,
    signal,
    blame,
    log,
    progress,
  };
  let refusal: TaskFailure | undefined;
  try {
    if (lock.holder.slurm_name) await (await import("./executors/slurm/watch.js")).endJobs(run);
    const clearance = await findClearance(prepared, options);
    if (placement.container) {
      const { provideImage } = await import("./executors/container/provide.js");
      await provideImage(run, placement.container, options.confirm);
    }
    const redone = clearance.replaced.length;
    if (clearance.everything || redone > 0)
      await rehearse(prepared, signal, "\nThe existing experiment was left as it was.");
    if (signal.aborted) throw new RunError("Stopped before anything was changed.");
    if (redone > 0)
      log(`Replacing ${redone} finished cells, as their inputs or the code have changed.`);
    await clear(storage, manifest, clearance);

    const kept = new Set(graph.filter(({ record }) => record));
    const { handedOn, workerBytes = 0 } = await executor.execute(run);
    const page = handedOn || signal.aborted ? undefined : await writeReportPage(run);
    const report = reportOf(
      storage,
      manifest,
      graph,
      lock.holder.state === "submitted" ? handedOn : undefined,
    );
    const nothingGrew =
      report.cells.every(({ fate }) => fate === "failed") &&
      !report.colonies?.some(({ state }) => state === "done");
    if (clearance.empty && nothingGrew && placement.executor === "local") {
      refusal = report.failures.find(({ kind }) => kind === "input");
      if (refusal) throw refusalOf(refusal, blame);
    }
    return {
      ...report,
      tasks_run: graph.filter((node) => node.record && !kept.has(node)).length,
      tasks_kept: kept.size,
      stopped: signal.aborted ? stopReason(signal) : undefined,
      handed_on: handedOn,
      report: page,
      seconds: (performance.now() - start) / 1000,
      peak_memory_bytes: process.resourceUsage().maxRSS * 1024 + workerBytes,
    };
  } finally {
    // On a full disk this fails too, which must hide neither the report nor the first fault.
    await lock
      .release()
      .catch((error: Error) => log(`The lock was not released. ${error.message}`));
    if (refusal) await abandon(storage);
  }
}

export async function writeReportPage({ graph, storage }: Run): Promise<string | undefined> {
  const drawn = graph.some(
    ({ task, record }) => task.kind === "analysis" && record?.status === "done" && !record.skipped,
  );
  return drawn ? (await import("@wc/analysis/node")).writeReport(storage.location) : undefined;
}

function stopReason({ reason }: AbortSignal): string {
  return typeof reason === "string" ? reason : "it was interrupted";
}
