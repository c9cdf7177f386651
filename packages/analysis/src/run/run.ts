import { ANALYSES_FOLDER, FORMAT_VERSION, type Storage } from "@wc/emitters";
import { InputError } from "@wc/units";
import { checkRequest, type Analysis, type AnalysisResult } from "../analysis.js";
import { UnknownNameError } from "../errors.js";
import { narrowFilters, type Filters } from "../filters.js";
import { counted } from "../format.js";
import type { Dataset } from "../query/dataset.js";
import type { Output } from "../query/experiment.js";
import { describeKeys, type CellKeys, type Scope } from "../scopes.js";
import {
  analysisFolder,
  RECORD_FILE,
  reportItems,
  resultFiles,
  writeFolder,
  type Rasterizer,
} from "./record.js";

/** An analysis to run, on each group of a scope. */
export interface AnalysisRequest {
  analysis: Analysis;
  /** The analysis's first scope by default. */
  scope?: Scope;
  params?: unknown;
  filters?: Filters;
  /** Run only this many of the scope's groups. */
  maxGroups?: number;
  /** Skip it, and do not fail, if the output lacks a column that it reads. */
  optional?: boolean;
}

export interface RunOptions {
  /**
   * Where to write. By default each experiment's own `analyses/`, where a result replaces the
   * earlier one. Here an earlier result is kept, and the run fails, unless `force` is set.
   */
  out?: Storage;
  force?: boolean;
  validationData?: string;
  /** Without it there are no PNGs. */
  rasterize?: Rasterizer;
  onOutcome?: (outcome: AnalysisOutcome, done: number, total: number) => void;
}

/** What became of one analysis on one group of cells. */
export type AnalysisOutcome = {
  name: string;
  scope: Scope;
  keys: Partial<CellKeys>;
} & (
  | { status: "done"; folder: string; files: string[] }
  | { status: "failed" | "skipped"; error: Error }
);

/**
 * Runs each analysis once for each group of its scope. Bad parameters and an empty selection throw
 * before anything runs; after that, one failure does not stop the rest.
 */
export async function runAnalyses(
  output: Output,
  requests: readonly AnalysisRequest[],
  options: RunOptions = {},
): Promise<AnalysisOutcome[]> {
  const tasks = requests.flatMap((request) => planTasks(output, request));
  const outcomes: AnalysisOutcome[] = [];
  for (const task of tasks) {
    const head = { name: task.analysis.name, scope: task.scope, keys: task.keys };
    let outcome: AnalysisOutcome;
    try {
      outcome = { ...head, status: "done", ...(await runTask(output, task, options)) };
    } catch (error) {
      const cause = error instanceof Error ? error : new Error(String(error));
      const skipped = task.optional && cause instanceof UnknownNameError;
      outcome = { ...head, status: skipped ? "skipped" : "failed", error: cause };
    }
    outcomes.push(outcome);
    options.onOutcome?.(outcome, outcomes.length, tasks.length);
  }
  return outcomes;
}

interface Task {
  analysis: Analysis;
  scope: Scope;
  params: unknown;
  filters: Filters;
  keys: Partial<CellKeys>;
  data: Dataset;
  optional?: boolean;
}

function planTasks({ data, experiments }: Output, request: AnalysisRequest): Task[] {
  const { analysis, scope = analysis.scopes[0], filters = {}, maxGroups } = request;
  const shared = {
    analysis,
    scope,
    filters,
    optional: request.optional,
    params: checkRequest(analysis, scope, request.params),
  };
  if (scope === "parca") {
    return experiments.map(({ id }) => ({
      ...shared,
      keys: { experiment_id: id },
      data: data.withCells([]),
    }));
  }
  const groups = data.filter(filters).groups(scope).slice(0, maxGroups);
  return groups.map((group) => ({ ...shared, ...group }));
}

async function runTask(
  { experiments }: Output,
  { analysis, scope, params, filters, keys, data }: Task,
  { out, force, validationData, rasterize }: RunOptions,
): Promise<{ folder: string; files: string[] }> {
  const id = keys.experiment_id ?? data.cells[0].experiment_id;
  const experiment = experiments.find((candidate) => candidate.id === id) ?? experiments[0];
  const folder = out
    ? out.at(analysisFolder(analysis.name, keys))
    : experiment.storage
        .at(ANALYSES_FOLDER)
        .at(analysisFolder(analysis.name, { ...keys, experiment_id: undefined }));
  if (out && !force && (await folder.stat(RECORD_FILE))) {
    const problem = "This result exists already. Choose another folder, or pass --force.";
    throw new InputError(problem, { file: folder.location });
  }

  const extras = new Map<string, string | Uint8Array>();
  const writeFile = (name: string, content: string | Uint8Array): void => {
    extras.set(name, content);
  };
  const context = {
    params,
    data,
    scope,
    filters,
    keys,
    experiment,
    experiments,
    validationData,
    writeFile,
  };
  const results: AnalysisResult[] = await analysis.run(context);
  if (!Array.isArray(results)) {
    throw new InputError(`${analysis.name} must return a list of figures, tables and notes.`);
  }
  const files = await resultFiles(results, rasterize);
  for (const [name, content] of extras) {
    // Checked now, since the earlier result is removed before the first file is written.
    if (name === RECORD_FILE || files.has(name) || !/^[^./\\][^/\\]*$/.test(name)) {
      throw new InputError(
        `${analysis.name} cannot write "${name}": give a plain file name that no result has.`,
      );
    }
    files.set(name, content);
  }
  await writeFolder(folder, files, {
    format_version: FORMAT_VERSION,
    analysis_type: scope,
    analysis_name: analysis.name,
    data_filters: narrowFilters(filters, keys),
    config: params,
    title: analysis.title,
    description: analysis.description,
    selection: describeSelection(keys, data),
    report: reportItems(results),
  });
  return { folder: folder.location, files: [...files.keys()] };
}

function describeSelection(keys: Partial<CellKeys>, data: Dataset): string {
  const { cells } = data;
  if (cells.length === 0) return "Fitted parameters";
  const generations = data.distinct("generation");
  const undivided = cells.filter((cell) => !cell.divided).length;
  const span = generations.length > 1 ? `s ${generations[0]} to ` : " ";
  return [
    describeKeys({ ...keys, experiment_id: undefined }),
    keys.generation === undefined && `generation${span}${generations.at(-1)}`,
    keys.agent_id === undefined && counted(cells.length, "cell"),
    undivided > 0 && `${undivided} not divided (unfinished or dead)`,
  ]
    .filter(Boolean)
    .join(", ");
}
