import { resolve } from "node:path";
import {
  SAME_AS_FIT_FILE,
  type Storage,
  VARIANTS_FILE,
  checkFolderVersion,
  writeFolderVersion,
} from "@wc/emitters";
import { InputError } from "@wc/units";
import { colonyLimitsShape } from "../colony/schema.js";
import type { AnalysisRequests } from "../config/analysis-options.js";
import { clusterShape } from "../config/cluster-schema.js";
import type { LoadedConfig } from "../config/load.js";
import { mergeObjects } from "../config/merge.js";
import { SIMULATION_KEYS, type Settings } from "../config/schema.js";
import type { VariantList } from "../config/variants.js";
import { wholecellVersion, workerScript } from "../entry-points.js";
import { type JsonObject, hashJson, toJsonFile, without } from "../json.js";
import type { Checkout } from "../model/checkout.js";
import { codeVersion } from "../model/code-version.js";
import { cellPathKeys, hashPath, localInputs, withContents } from "../model/inputs.js";
import type { AnyModel } from "../model/load.js";
import type { Fit } from "../model/model.js";
import { findPath } from "../files.js";
import { MANIFEST_FILE } from "./layout.js";
import { readStored, storedText } from "./stored.js";

/** All that a worker, a job or a later command needs to know about an experiment. */
export interface Manifest {
  experiment_id: string;
  model: { name: string; file: string };
  settings: Settings;
  model_config: JsonObject;
  /** The config without its defaults, from which `--resume` starts when it is given no file. */
  given: JsonObject;
  /** Where modules are looked for. The last is the folder from which the run was started. */
  folders: string[];
  checkout: Checkout;
  variants: VariantList;
  analyses?: AnalysisRequests;
  /** `code` is the simulation's code alone. The others cover the inputs of a kind of task too. */
  hashes: { code: string; fit: string; variants: string; cells: string; analyses: string };
  /** The release that last ran it. */
  wholecell_version: string;
  /** `Fit.resolved` */
  fit_resolved?: JsonObject;
  /** Present once finished work was kept through a change of the code. */
  kept?: {
    /** The earlier hashes that tasks' keys go on using, in place of those above. */
    hashes: { fit?: string; variants?: string; cells?: string };
    code_versions: string[];
  };
}

const LOCATION_KEYS = ["emitter_arg.out_dir", "emitter_arg.out_uri"];

/** Keys of the emitter that change how fast it writes, or where, but not what. */
const WRITING_KEYS = [...LOCATION_KEYS, "emitter_arg.threaded", "emitter_arg.writer.threaded"];

/** No cell calls a model's `analyses`, so that function and what only it imports are left out. */
export function simulationCode(model: AnyModel, modelFile: string): string {
  return codeVersion([modelFile, workerScript()], ["@wc/analysis"], model.analyses?.toString());
}

/** The workflow's keys that enter a cell's key. */
export function keyedSettings(settings: Settings): JsonObject {
  const simulation = Object.entries(settings).filter(([key]) => SIMULATION_KEYS.includes(key));
  // A colony that is given more time goes on from its checkpoint, so it keeps its key.
  const unkeyed = [...WRITING_KEYS, ...(settings.spatial_environment ? ["max_duration"] : [])];
  if (settings.spatial_environment) simulation.push(["generations", settings.generations]);
  return without(Object.fromEntries(simulation), unkeyed);
}

export async function createManifest(
  config: LoadedConfig,
  id: string,
  fit: Fit<unknown>,
  checkout: Checkout,
): Promise<Manifest> {
  const { settings, model, modelFile, modelConfig, folders, variants, analyses } = config;
  const code = simulationCode(model, modelFile);
  const paths = cellPathKeys(model);
  const local = await localInputs(without(modelConfig, model.fitKeys ?? []), paths);
  const modelInputs = withContents(local, paths, folders);
  const measurements = findPath(analyses?.validation_data ?? "", folders);
  return {
    experiment_id: id,
    model: { name: model.name, file: modelFile },
    settings,
    model_config: modelConfig,
    given: config.given,
    checkout,
    folders: [...folders.filter((folder) => folder !== resolve()), resolve()],
    variants,
    analyses: analyses?.runs.length ? analyses : undefined,
    wholecell_version: wholecellVersion(),
    fit_resolved: fit.resolved,
    hashes: {
      code,
      fit: hashJson(code, fit.key),
      variants: hashJson(codeVersion(settings.variant_modules, ["@wc/analysis"]), modelInputs),
      cells: hashJson(id, modelInputs, keyedSettings(settings)),
      analyses: hashJson(
        analyses && codeVersion([modelFile, workerScript(), ...settings.analysis_modules]),
        measurements && hashPath(measurements),
      ),
    },
  };
}

/** The workflow's keys and the model's together, with every default filled in. */
export function resolvedConfig(manifest: Manifest): JsonObject {
  const { settings, model_config, experiment_id } = manifest;
  const generations = settings.generations ?? (settings.spatial_environment ? null : 1);
  const fixed = { experiment_id, suffix_time: false, generations };
  return without({ ...mergeObjects(settings, model_config), ...fixed }, ["inherit_from"]);
}

/** The config as each cell's output records it: the same wherever and however the cell was run. */
export function recordedConfig(manifest: Manifest): JsonObject {
  const config = without(resolvedConfig(manifest), [
    ...LOCATION_KEYS,
    ...Object.keys(clusterShape),
    ...Object.keys(colonyLimitsShape),
  ]);
  const { checkout, hashes, wholecell_version } = manifest;
  return { ...config, ...checkout, code_version: hashes.code, wholecell_version };
}

export async function writeManifest(storage: Storage, manifest: Manifest): Promise<void> {
  await storage.write(MANIFEST_FILE, storedText(manifest));
  await describeFolder(storage, manifest);
}

/** Writes what a reader of the output needs beside it: the version, and the list of variants. */
export async function describeFolder(storage: Storage, manifest: Manifest): Promise<void> {
  await writeFolderVersion(storage);
  const { name, sets, own_parameters } = manifest.variants;
  const listed = ["baseline", ...sets].entries();
  const metadata = Object.fromEntries([...listed].slice(Number(manifest.settings.skip_baseline)));
  await storage.write(VARIANTS_FILE, toJsonFile({ [String(name)]: metadata }));
  if (own_parameters || sets.length === 0) await storage.remove(SAME_AS_FIT_FILE);
  else await storage.write(SAME_AS_FIT_FILE, "");
}

export async function findManifest(storage: Storage): Promise<Manifest | undefined> {
  await checkFolderVersion(storage);
  return readStored<Manifest>(storage, MANIFEST_FILE, {
    experiment_id: "string",
    model: "object",
    settings: "object",
    model_config: "object",
    given: "object",
    folders: "object",
    variants: "object",
    hashes: "object",
  });
}

export async function readManifest(storage: Storage): Promise<Manifest> {
  const manifest = await findManifest(storage);
  if (manifest) return manifest;
  const inside: string[] = [];
  for (const folder of (await storage.folders()).slice(0, 100)) {
    if (await storage.stat(`${folder}/${MANIFEST_FILE}`).catch(() => undefined))
      inside.push(folder);
  }
  const hint =
    inside.length > 0
      ? `Did you mean ${storage.at(inside[inside.length - 1]).location}?`
      : "Give the folder that `wholecell run` printed.";
  throw new InputError(
    `${storage.location} is not an experiment: it has no readable ${MANIFEST_FILE}. ${hint}`,
  );
}
