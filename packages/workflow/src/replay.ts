import { openStorage } from "@wc/emitters/node";
import { InputError } from "@wc/units";
import { resolveConfig } from "./config/load.js";
import { type Override, overrideLayer } from "./config/overrides.js";
import { writesZarr } from "./config/rules.js";
import { SIMULATION_KEYS } from "./config/schema.js";
import { parametersOwner } from "./config/variants.js";
import { parametersFile } from "./experiment/layout.js";
import { storedLayers } from "./experiment/locate.js";
import {
  findManifest,
  readManifest,
  simulationCode,
  describeFolder,
} from "./experiment/manifest.js";
import { type CellResult, describeRecord, enables, readRecord } from "./experiment/records.js";
import { type CellReport, cellReport } from "./experiment/report.js";
import { storageOf } from "./files.js";
import { canonicalJson } from "./json.js";
import { modelFileOf } from "./open.js";
import { isCell, planGraph } from "./plan/graph.js";
import { describeTask, taskPath } from "./plan/task.js";
import type { RunOptions } from "./run.js";
import { growCell } from "./tasks/cell.js";
import { Parameters, readExisting } from "./tasks/parameters.js";

/** Which cell `replayCell` grows, and how. */
export interface ReplayOptions extends Pick<
  RunOptions,
  "defaultModel" | "signal" | "log" | "progress"
> {
  /** By default, the first founder. */
  cell?: { variant?: number; lineageSeed?: number; agentId?: string };
  /** Changes to what is recorded, such as `emit_step`, or to the model's config. */
  overrides?: readonly Override[];
  /** The folder of experiments that the replay is written in. By default, the original's. */
  out?: string;
}

/** What became of a replayed cell, and where her output is. */
export interface ReplayReport {
  location: string;
  fitted_from?: string;
  cell: CellReport;
  /** Whether she ended as she first did: at the same time, and with the same daughters. */
  identical?: boolean;
}

/**
 * Grows one cell of an experiment again, alone, from her birth state. The original is only read:
 * the output goes to an experiment beside it, whose id ends in `-replay`.
 */
export async function replayCell(
  location: string,
  options: ReplayOptions = {},
): Promise<ReplayReport> {
  const { overrides = [], log = () => undefined, signal = new AbortController().signal } = options;
  const source = openStorage(location);
  const original = await readManifest(source);
  if (original.settings.spatial_environment) {
    throw new InputError(
      `${source.location} holds colonies, whose cells depend on each other. Run its config again instead: the same seeds give the same colonies.`,
    );
  }
  const cells = (await planGraph({ ...original, analyses: undefined })).filter(isCell);
  const { variant = cells[0].task.variant, agentId = "0" } = options.cell ?? {};
  const first = cells.find(({ task }) => task.variant === variant)?.task.lineageSeed ?? 0;
  const wanted = {
    kind: "cell",
    variant,
    lineageSeed: options.cell?.lineageSeed ?? first,
    agentId,
  } as const;
  const node = cells.find(({ task }) => taskPath(task) === taskPath(wanted));
  if (!node) {
    throw new InputError(
      `${source.location} has no ${describeTask(wanted)}. \`wholecell status\` lists its cells.`,
    );
  }
  for (const { task } of node.needs) {
    const record = await readRecord(source, task);
    if (!enables(record)) {
      throw new InputError(
        `${describeTask(wanted)} was never born, as ${record ? describeRecord(task, record) : `${describeTask(task)} has not run`}.`,
      );
    }
  }

  const flags = overrides.map(overrideLayer).reverse();
  const config = await resolveConfig(
    [...flags, ...storedLayers(source, original)],
    modelFileOf(original, options.defaultModel),
  );
  const { model, settings, blame } = config;
  for (const { path } of overrides) {
    const own = path[0] in model.config.shape && !model.fitKeys?.includes(path[0]);
    if (settings.spatial_environment || (!own && !SIMULATION_KEYS.includes(path[0])))
      throw blame(path, "cannot be changed in a replay.");
  }
  if (writesZarr(settings)) {
    log("The replay is written as Parquet, since Zarr holds whole lineages.");
    Object.assign(settings, { emitter: "parquet", emitter_arg: {} });
  }
  if (simulationCode(model, config.modelFile) !== original.hashes.code) {
    log("The code has changed since this experiment ran, so the cell may differ.");
  }

  const experiment_id = `${original.experiment_id}-replay`;
  const manifest = { ...original, experiment_id, settings, model_config: config.modelConfig };
  const out = options.out ? openStorage(options.out) : storageOf(source.location)[0];
  const storage = out.at(experiment_id);
  if (await findManifest(storage)) {
    throw new InputError(
      `${storage.location} is an experiment of its own. Choose another folder with --out.`,
    );
  }
  const start = performance.now();
  const habitat = {
    storage,
    births: source,
    manifest,
    model,
    parameters: new Parameters(source, manifest, model),
  };
  const { cell } = await growCell(habitat, wanted, { signal, log, progress: options.progress });
  const seconds = (performance.now() - start) / 1000;
  // Analyses read these.
  await describeFolder(storage, original);
  for (const key of new Set([0, parametersOwner(original.variants, variant)].map(parametersFile))) {
    await storage.write(key, (await readExisting(source, key))[0]);
  }
  const before = (await readRecord(source, node.task))?.cell;
  const ending = (result?: CellResult): string =>
    canonicalJson([result?.fate, result?.end_time, result?.daughters, result?.values]);
  return {
    location: storage.location,
    fitted_from: (await readRecord(source, { kind: "fit", key: original.hashes.fit }))?.fitted_from,
    cell: cellReport(wanted, { cell, seconds }),
    identical: before && ending(before) === ending(cell),
  };
}
