import { existsSync } from "node:fs";
import type { Analysis } from "@wc/analysis";
import type { AnalyzeOptions } from "@wc/analysis/node";
import { openStorage } from "@wc/emitters/node";
import { z } from "zod";
import { findManifest } from "./experiment/manifest.js";
import { findModule, loadAnalyses, loadModel } from "./model/load.js";
import { modelFileOf } from "./open.js";

/** Where `analysesOf` looks for analyses. */
export interface AnalysesOptions {
  /** The model of output that names none, such as vEcoli's own. */
  defaultModel: string | URL;
  /** Further modules of analyses. */
  modules?: readonly string[];
  /** The analyses that will be run. Without them, all that could be are loaded. */
  names?: readonly string[];
  /** Hears of each of the config's modules that is not on this machine, and so is left out. */
  log?: (text: string) => void;
}

/**
 * What `analyze` needs to know of an experiment: its model's analyses, and what its config said of
 * them. The config's `analysis_modules` are code, so they are imported only if a name needs them.
 */
export async function analysesOf(
  location: string | undefined,
  { defaultModel, modules = [], names, log }: AnalysesOptions,
): Promise<Pick<AnalyzeOptions, "analyses" | "configured" | "validationData">> {
  const here = (name: string): string => findModule(name, [process.cwd()]);
  const manifest = location === undefined ? undefined : await findManifest(openStorage(location));
  const model = await loadModel(
    manifest ? modelFileOf(manifest, defaultModel) : here(defaultModel.toString()),
  );
  const load = (files: readonly string[]): Promise<Analysis[]> =>
    loadAnalyses(model, [...files, ...modules.map(here)]);
  const analyses = await load([]);
  if (!manifest) return { analyses };

  const { filtersSchema } = await import("@wc/analysis");
  const { analysisOptionsSchema } = await import("./config/analysis-options.js");
  const options = analysisOptionsSchema.parse(manifest.settings.analysis_options);
  const allKnown = names?.every((name) => analyses.some((analysis) => analysis.name === name));
  const isHere = (file: string): boolean => {
    if (!existsSync(file)) log?.(`${file} is not on this machine, so its analyses are left out.`);
    return existsSync(file);
  };
  const all = allKnown ? analyses : await load(manifest.settings.analysis_modules.filter(isHere));
  // The usual plots follow one cell after another, which a colony's cells do not.
  const forColonies = (one: Analysis): Analysis => ({ ...one, byDefault: one.name === "colony" });
  return {
    analyses: manifest.settings.spatial_environment ? all.map(forColonies) : all,
    configured: { ...options, filters: z.object(filtersSchema.shape).parse(options) },
    validationData: manifest.analyses?.validation_data,
  };
}
