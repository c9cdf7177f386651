import { EmptySelectionError, UnfinishedExperimentError, findAnalysis } from "@wc/analysis";
import { runAnalysisTask } from "@wc/analysis/node";
import type { Storage } from "@wc/emitters";
import type { Manifest } from "../experiment/manifest.js";
import type { TaskResult } from "../experiment/records.js";
import { sizesIn } from "../files.js";
import { type AnyModel, loadAnalyses } from "../model/load.js";
import type { AnalysisId } from "../plan/task.js";

export async function analyze(
  storage: Storage,
  { settings, analyses }: Manifest,
  model: AnyModel,
  { scope, name, keys }: AnalysisId,
): Promise<TaskResult> {
  const { cpus, duckdb_threads, memory_gb } = settings.analysis_options;
  try {
    const folders = await runAnalysisTask({
      experiment: storage.location,
      analysis: findAnalysis(await loadAnalyses(model, settings.analysis_modules), name),
      scope,
      keys,
      params: analyses?.runs.find((run) => run.scope === scope && run.name === name)?.params,
      filters: analyses?.filters,
      validationData: analyses?.validation_data,
      cpus: duckdb_threads ?? cpus,
      // The rest of the job's memory is for the rows that a query returns, and for the plots.
      memoryGb: memory_gb * 0.75,
    });
    const keysOf = folders.map((folder) =>
      folder.slice(storage.location.length + 1).replaceAll("\\", "/"),
    );
    return { files: await sizesIn(storage, keysOf) };
  } catch (error) {
    if (error instanceof EmptySelectionError || error instanceof UnfinishedExperimentError) {
      return { files: {}, skipped: error.message };
    }
    throw error;
  }
}
