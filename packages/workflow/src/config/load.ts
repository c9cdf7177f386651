import { resolve } from "node:path";
import { InputError, didYouMean, isRecord } from "@wc/units";
import type { AnalysisRequests } from "./analysis-options.js";
import { type JsonObject, valueAt, without } from "../json.js";
import { type AnyModel, findModule, loadAnalyses, loadModel, loadVariants } from "../model/load.js";
import { check } from "./check.js";
import { readLayer, withAncestors } from "./inheritance.js";
import { type Blame, type Layer, blameLayers, mergeLayers } from "./layers.js";
import { mergeObjects } from "./merge.js";
import { type Override, overrideLayer } from "./overrides.js";
import { PATH_KEYS, anchorPaths } from "./paths.js";
import { type Placement, placementOf } from "./placement.js";
import { checkRules } from "./rules.js";
import {
  type Settings,
  analysisResourcesShape,
  fitResourcesShape,
  settingsSchema,
} from "./schema.js";
import { type VariantList, listVariants } from "./variants.js";

/** Where a config comes from. */
export interface ConfigSource {
  /** The path or URI of a config file, or a config itself. */
  config?: string | JsonObject;
  /** Values that win over the config. Of two for one key, the later wins. */
  overrides?: readonly Override[];
  /** Values that anything else wins over, the config that a resumed run last had included. */
  defaults?: JsonObject;
  /** The path or URL of the model's module, for a config that names none. */
  defaultModel?: string | URL;
}

/** A config that has been merged and checked, with its model loaded. */
export interface LoadedConfig {
  /** Every key, with its default filled in. */
  values: JsonObject;
  /** The model's own keys among them, as its `createCell` is given them. */
  modelConfig: JsonObject;
  model: AnyModel;
  variants: VariantList;
  /** What the user should know about how the config was read. */
  notes: string[];
  /** @internal The workflow's keys. */
  settings: Settings;
  /** @internal The values that were given, merged, without defaults. */
  given: JsonObject;
  /** @internal */
  modelFile: string;
  /** @internal Where modules are looked for: the configs' folders, then the working folder. */
  folders: string[];
  /** @internal */
  analyses?: AnalysisRequests;
  /** @internal */
  placement: Placement;
  /** @internal Makes the error for a fault at a key, with the file and line that gave it. */
  blame: Blame;
}

/** The flags and the config with its ancestors, in order of priority. */
export async function readLayers(source: ConfigSource): Promise<Layer[]> {
  const { config = {}, overrides = [], defaults } = source;
  const root =
    typeof config === "string" ? await readLayer(config) : { origin: "config", values: config };
  if (!root) throw new InputError("there is no such file.", { file: config as string });
  const flags = overrides.map(overrideLayer).reverse();
  const inherited = flags.find(({ replaces }) => replaces?.[0] === "inherit_from");
  if (inherited) throw blameLayers([inherited])(["inherit_from"], "can be set only in a file.");
  return [
    ...flags,
    ...(await withAncestors(root)),
    ...(defaults ? [{ origin: "defaults", values: defaults }] : []),
  ];
}

/** Every fault that can be found without running anything is found here. */
export async function resolveConfig(
  unanchored: readonly Layer[],
  defaultModel?: string | URL,
): Promise<LoadedConfig> {
  const blame = blameLayers(unanchored);
  const at = async <T>(key: string, action: () => T | Promise<T>): Promise<T> => {
    try {
      return await action();
    } catch (error) {
      throw error instanceof InputError ? blame([key], error.problem) : error;
    }
  };
  const folders = [...new Set([...unanchored.flatMap(({ folder }) => folder ?? []), resolve()])];
  const layers = unanchored.map((layer) => anchorPaths(layer, PATH_KEYS));

  const named = check(settingsSchema.pick({ model: true }).loose(), mergeLayers(layers), blame);
  const modelName = named.model ?? defaultModel?.toString();
  if (!modelName) throw blame(["model"], "is required: the module that defines the model.");
  const modelFile = await at("model", () => findModule(modelName, folders));
  const model = await at("model", () => loadModel(modelFile));

  const merged = mergeLayers(layers.map((layer) => anchorPaths(layer, model.pathKeys ?? [])));
  const notes: string[] = [];
  const adapted = model.adaptConfig?.(merged, (note) => notes.push(note)) ?? merged;
  const given = without(adapted, ["inherit_from", "$schema"]);
  const [own, theirs] = splitKeys(given, model, blame);
  const settings = check(settingsSchema, own, blame);
  const modelConfig = JSON.parse(JSON.stringify(check(model.config, theirs, blame))) as JsonObject;
  checkRules(settings, blame);

  for (const key of ["variant_modules", "analysis_modules"] as const) {
    settings[key] = await at(key, () => settings[key].map((name) => findModule(name, folders)));
  }
  const known = await at("variant_modules", () => loadVariants(model, settings.variant_modules));
  const variants = listVariants(settings, { model, modelConfig, known }, blame);

  const placement = placementOf(settings, blame, (note) => notes.push(note));
  for (const key of settings.sim_data_path === null ? [] : (model.fitKeys ?? [])) {
    const value = valueAt(theirs, key.split("."));
    if (value === undefined || (isRecord(value) && Object.keys(value).length === 0)) continue;
    notes.push(`${key} is not used, as sim_data_path takes the place of the fit.`);
  }
  if (settings.spatial_environment) {
    const { checkColony } = await import("../colony/rules.js");
    notes.push(...checkColony(settings, blame, model.medium?.(modelConfig)));
  }
  let analyses: AnalysisRequests | undefined;
  const asked = Object.keys(settings.analysis_options).some(
    (key) => !(key in analysisResourcesShape),
  );
  if (asked || settings.analysis_modules.length > 0) {
    const { analysisRequests } = await import("./analysis-options.js");
    const all = await at("analysis_modules", () => loadAnalyses(model, settings.analysis_modules));
    analyses = analysisRequests(settings, all, blame, (note) => notes.push(note));
  }
  return {
    values: mergeObjects(settings, modelConfig),
    settings,
    modelConfig,
    given,
    model,
    modelFile,
    folders,
    variants,
    analyses,
    placement,
    notes,
    blame,
  };
}

/** Reads, merges and checks a config. */
export async function loadConfig(source: ConfigSource): Promise<LoadedConfig> {
  return resolveConfig(await readLayers(source), source.defaultModel);
}

/** Parts a config into the workflow's keys and the model's. They share `parca_options`. */
function splitKeys(given: JsonObject, model: AnyModel, blame: Blame): [JsonObject, JsonObject] {
  const ownKeys = Object.keys(settingsSchema.shape);
  const modelKeys = Object.keys(model.config.shape);
  const clash = modelKeys.find((key) => key !== "parca_options" && ownKeys.includes(key));
  if (clash) throw blame(["model"], `its config has the key "${clash}", which is the workflow's.`);
  for (const key of Object.keys(given)) {
    if (ownKeys.includes(key) || modelKeys.includes(key)) continue;
    // Older configs of vEcoli's have total_time.
    const meant = key === "total_time" ? "max_duration" : key;
    const hint = didYouMean(meant, [...ownKeys, ...modelKeys]);
    throw blame(
      [key],
      `unknown key.${hint || " `wholecell schema` lists the valid ones. Put remarks in description."}`,
    );
  }
  const pick = (from: JsonObject, keys: string[]): JsonObject =>
    Object.fromEntries(Object.entries(from).filter(([key]) => keys.includes(key)));
  const [own, theirs] = [pick(given, ownKeys), pick(given, modelKeys)];
  const options = valueAt(given, ["parca_options"]);
  if (modelKeys.includes("parca_options") && isRecord(options)) {
    own.parca_options = pick(options, Object.keys(fitResourcesShape));
    theirs.parca_options = without(options, Object.keys(fitResourcesShape));
  }
  return [own, theirs];
}
