import type { Storage } from "@wc/emitters";
import { openStorage } from "@wc/emitters/node";
import { InputError } from "@wc/units";
import { colonyLimitsShape } from "./colony/schema.js";
import { type LoadedConfig, resolveConfig } from "./config/load.js";
import { type Override, overrideLayer } from "./config/overrides.js";
import { writesZarr } from "./config/rules.js";
import { SIMULATION_KEYS } from "./config/schema.js";
import { parametersOwner } from "./config/variants.js";
import { wholecellVersion } from "./entry-points.js";
import { parametersFile } from "./experiment/layout.js";
import { storedLayers } from "./experiment/locate.js";
import {
  type Manifest,
  describeFolder,
  findManifest,
  readManifest,
  simulationCode,
} from "./experiment/manifest.js";
import { type TaskResult, describeRecord, enables, readRecord } from "./experiment/records.js";
import {
  type CellReport,
  type ColonyReport,
  cellReport,
  colonyReport,
} from "./experiment/report.js";
import { removeCell } from "./experiment/survey.js";
import { codeVersionsOf } from "./experiment/upgrade.js";
import { storageOf } from "./files.js";
import { canonicalJson } from "./json.js";
import { checkoutOf } from "./model/checkout.js";
import { modelFileOf } from "./open.js";
import { type Graph, isCell, planGraph } from "./plan/graph.js";
import { type CellId, type Task, describeTask, taskPath } from "./plan/task.js";
import type { RunOptions } from "./run.js";
import { Parameters, readExisting } from "./tasks/parameters.js";
import { grow } from "./tasks/runner.js";

/** Which cell or colony `replay` grows, and how. */
export interface ReplayOptions extends Pick<
  RunOptions,
  "defaultModel" | "signal" | "log" | "onProgress"
> {
  /** By default, the first. */
  variant?: number;
  /** By default, the variant's first. */
  lineageSeed?: number;
  /** By default, the founder. A colony is grown whole, so it takes none. */
  agentId?: string;
  /** Changes to what is recorded, such as `emit_step`, or to the model's config. */
  overrides?: readonly Override[];
  /** The folder of experiments that the replay is written in. By default, the original's. */
  out?: string;
}

/** What became of a replayed cell or colony, and where its output is. */
export interface ReplayReport {
  location: string;
  fitted_from?: string;
  cell?: CellReport;
  colony?: ColonyReport;
  /** Whether it ended as it first did, if it has ended before: at the same time, with the same cells. */
  identical?: boolean;
}

/**
 * Grows one cell of an experiment again from her birth state, or one colony from its founders. The
 * original is only read: the output goes to an experiment beside it, whose id ends in `-replay`.
 */
export async function replay(location: string, options: ReplayOptions = {}): Promise<ReplayReport> {
  const { log = () => undefined, signal = new AbortController().signal, onProgress } = options;
  const source = openStorage(location);
  const original = await readManifest(source);
  const graph = await planGraph({ ...original, analyses: undefined });
  const task = await choose(source, graph, options);
  const { model, modelFile, settings, modelConfig } = await configOf(source, original, options);
  if (writesZarr(settings) && !task.colony) {
    log("The replay is written as Parquet, since Zarr holds whole lineages.");
    Object.assign(settings, { emitter: "parquet", emitter_arg: {} });
  }
  const code = simulationCode(model, modelFile);
  if (codeVersionsOf(original).some((earlier) => earlier !== code)) {
    log("The code has changed since this experiment began, so the replay may differ.");
  }

  const manifest: Manifest = {
    ...original,
    experiment_id: `${original.experiment_id}-replay`,
    model: { name: model.name, file: modelFile },
    settings,
    model_config: modelConfig,
    checkout: await checkoutOf(modelFile),
    hashes: { ...original.hashes, code },
    wholecell_version: wholecellVersion(),
  };
  const out = options.out ? openStorage(options.out) : storageOf(source.location)[0];
  const storage = out.at(manifest.experiment_id);
  if (await findManifest(storage)) {
    throw new InputError(
      `${storage.location} is an experiment of its own. Choose another folder with --out.`,
    );
  }
  // Analyses read these, and so do a colony's threads.
  await describeFolder(storage, original);
  for (const owner of new Set([0, parametersOwner(original.variants, task.variant)])) {
    const key = parametersFile(owner);
    await storage.write(key, (await readExisting(source, key))[0]);
  }
  // A colony would go on from the checkpoint of an earlier replay.
  await removeCell(storage, manifest.experiment_id, task);

  const start = performance.now();
  const parameters = new Parameters(storage, manifest, model);
  const habitat = { storage, births: source, manifest, model, parameters };
  const result = await grow(habitat, task, { signal, log, progress: onProgress });
  const record = { ...result, seconds: (performance.now() - start) / 1000 };
  const before = await readRecord(source, task);
  return {
    location: storage.location,
    fitted_from: (await readRecord(source, graph[0].task))?.fitted_from,
    ...(task.colony
      ? { colony: colonyReport(task, "done", record) }
      : { cell: cellReport(task, record) }),
    identical: before?.status === "done" ? endingOf(before) === endingOf(result) : undefined,
  };
}

/** The task that is asked for, if all that it needs has been done. */
async function choose(
  source: Storage,
  graph: Graph,
  options: ReplayOptions,
): Promise<Task<CellId>> {
  const cells = graph.filter(isCell);
  const { colony } = cells[0].task;
  if (colony && options.agentId !== undefined) {
    throw new InputError(
      `${source.location} holds colonies, whose cells depend on each other. Name no cell, and the whole colony is replayed.`,
    );
  }
  const { variant = cells[0].task.variant, agentId = "0" } = options;
  const first = cells.find(({ task }) => task.variant === variant)?.task.lineageSeed ?? 0;
  const wanted: CellId = {
    kind: "cell",
    colony,
    variant,
    lineageSeed: options.lineageSeed ?? first,
    agentId,
  };
  const node = cells.find(({ task }) => taskPath(task) === taskPath(wanted));
  if (!node) {
    throw new InputError(
      `${source.location} has no ${describeTask(wanted)}. \`wholecell status\` lists what it has.`,
    );
  }
  for (const { task } of node.needs) {
    const record = await readRecord(source, task);
    if (enables(record)) continue;
    const reason = record ? describeRecord(task, record) : `${describeTask(task)} has not run`;
    throw new InputError(`${describeTask(wanted)} was never born, as ${reason}.`);
  }
  return node.task;
}

async function configOf(
  source: Storage,
  original: Manifest,
  { overrides = [], defaultModel }: ReplayOptions,
): Promise<LoadedConfig> {
  const config = await resolveConfig(
    [...overrides.map(overrideLayer).reverse(), ...storedLayers(source, original)],
    modelFileOf(original, defaultModel),
  );
  const { model, blame } = config;
  for (const { path } of overrides) {
    const [key] = path;
    const isOwn = key in model.config.shape && !model.fitKeys?.includes(key);
    const isOurs = SIMULATION_KEYS.includes(key) || key === "workers" || key in colonyLimitsShape;
    if (key === "spatial_environment" || !(isOwn || isOurs))
      throw blame(path, "cannot be changed in a replay.");
  }
  return config;
}

/** All of a result that neither the clock nor what is recorded can change. */
function endingOf({ cell, colony }: TaskResult): string {
  const cells = (colony?.cells ?? [cell]).map((it) => [
    it?.fate,
    it?.end_time,
    it?.daughters,
    it?.values,
  ]);
  return canonicalJson([colony?.end_time, colony?.dry_mass, cells]);
}
