import { existsSync } from "node:fs";
import type { Analysis } from "@wc/analysis";
import type { Storage } from "@wc/emitters";
import { openStorage } from "@wc/emitters/node";
import type { ConfigSource } from "./config/load.js";
import { type Manifest, readManifest, resolvedConfig } from "./experiment/manifest.js";
import type { JsonObject } from "./json.js";
import { type AnyModel, findModule, loadAnalyses, loadModel } from "./model/load.js";

/** An experiment that has been run, with its model loaded. */
export interface OpenedExperiment {
  storage: Storage;
  /** With every default filled in. */
  config: JsonObject;
  model: AnyModel;
  /** The model's, then those of the config's `analysis_modules`. */
  analyses(): Promise<Analysis[]>;
}

/** The file of an experiment's model. A package may have been installed elsewhere since. */
export function modelFileOf(
  { settings, model, folders }: Manifest,
  defaultModel?: string | URL,
): string {
  const named = existsSync(model.file) ? model.file : settings.model;
  const name = (settings.model ? named : defaultModel?.toString()) ?? model.file;
  return findModule(name, [...folders, process.cwd()]);
}

/** Opens an experiment that has been run. This imports the modules that its config names. */
export async function openExperiment(
  location: string,
  { defaultModel }: Pick<ConfigSource, "defaultModel"> = {},
): Promise<OpenedExperiment> {
  const storage = openStorage(location);
  const manifest = await readManifest(storage);
  const model = await loadModel(modelFileOf(manifest, defaultModel));
  const analyses = (): Promise<Analysis[]> =>
    loadAnalyses(model, manifest.settings.analysis_modules);
  return { storage, config: resolvedConfig(manifest), model, analyses };
}
