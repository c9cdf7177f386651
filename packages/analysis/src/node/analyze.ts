import { ANALYSES_FOLDER } from "@wc/emitters";
import { openStorage } from "@wc/emitters/node";
import { InputError } from "@wc/units";
import { checkRequest, findAnalysis, type Analysis } from "../analysis.js";
import { overrideFilters, type Filters } from "../filters.js";
import { gatherReport, type ReportOptions } from "../report/gather.js";
import { runAnalyses } from "../run/run.js";
import type { AnalysisRequest, AnalysisOutcome } from "../run/run.js";
import { SCOPES, type Scope } from "../scopes.js";
import { withOutput, type OpenOptions } from "./open.js";
import { renderPng } from "./png.js";

/** What `analyze` runs, on which cells, and where it writes. */
export interface AnalyzeOptions extends OpenOptions {
  /** All that can be named. */
  analyses: readonly Analysis[];
  /** Without names, the analyses marked `byDefault`, each on the first group of its scope. */
  names?: readonly string[];
  /** Each analysis runs at those of these that it supports. */
  scopes?: readonly Scope[];
  /** Run the default analyses on every group. */
  allGroups?: boolean;
  filters?: Filters;
  /** Laid over the configured parameters of each named analysis. */
  params?: Record<string, unknown>;
  /** A config's `analysis_options`, which supply a named analysis's scopes, parameters and filters. */
  configured?: { filters?: Filters } & Partial<Record<Scope, Record<string, object>>>;
  /** A folder or URI, in place of the experiment's `analyses/`. Several experiments need one. */
  out?: string;
  /** Replaces an earlier result in `out`. In `analyses/` a result always does. */
  force?: boolean;
  /** Where measurements to compare with are kept. */
  validationData?: string;
  /** Hears of each run of an analysis as it ends. */
  onOutcome?: (outcome: AnalysisOutcome, done: number, total: number) => void;
  /** False skips the PNGs. */
  png?: boolean;
}

/** What `analyze` did. */
export interface AnalyzeReport {
  outcomes: AnalysisOutcome[];
  /** The page that gathers the results. */
  report: string;
}

/** Runs analyses on experiments, finished or running, and writes the report page. */
export async function analyze(
  locations: string | readonly string[],
  options: AnalyzeOptions,
): Promise<AnalyzeReport> {
  const requests = planRequests(options);
  if ([locations].flat().length > 1 && options.out === undefined) {
    throw new InputError(
      "Results from several experiments need a folder of their own: pass --out.",
    );
  }
  const out = options.out === undefined ? undefined : openStorage(options.out);
  const rasterize = options.png === false ? undefined : renderPng;
  const allowEmpty = requests.every(({ scope }) => scope === "parca");
  return withOutput(locations, { ...options, allowEmpty }, async (output) => {
    const outcomes = await runAnalyses(output, requests, { ...options, out, rasterize });
    const failures = outcomes.flatMap((outcome) =>
      outcome.status === "done"
        ? []
        : `${outcome.name} ${outcome.status}: ${outcome.error.message}`,
    );
    const folder = out ?? output.experiments[0].storage.at(ANALYSES_FOLDER);
    const order = options.analyses.map(({ name }) => name);
    const report = await gatherReport(output, folder, { order, warnings: [...new Set(failures)] });
    return { outcomes, report };
  });
}

/** Gathers whatever is under an experiment's `analyses/` into one page, and returns its location. */
export function writeReport(location: string, options: ReportOptions = {}): Promise<string> {
  return withOutput(location, { allowEmpty: true, cpus: 1 }, (output) =>
    gatherReport(output, output.experiments[0].storage.at(ANALYSES_FOLDER), options),
  );
}

function planRequests(options: AnalyzeOptions): AnalysisRequest[] {
  const { analyses, names = [], scopes, params, configured = {}, filters = {} } = options;
  const supported = (analysis: Analysis): Scope[] | undefined =>
    scopes?.filter((scope) => analysis.scopes.includes(scope));
  if (names.length === 0) {
    if (params) throw new InputError("Parameters belong to an analysis. Name the one you mean.");
    const maxGroups = options.allGroups || scopes ? undefined : 1;
    const requests = analyses
      .filter(({ byDefault }) => byDefault)
      .flatMap((analysis) =>
        (supported(analysis) ?? [analysis.scopes[0]]).map((scope) => {
          return { analysis, scope, filters, maxGroups, optional: true };
        }),
      );
    if (requests.length > 0) return requests;
    throw new InputError("No analysis runs here by default. Name one; --list shows them all.");
  }
  return [...new Set(names)].flatMap((name) => {
    const analysis = findAnalysis(analyses, name);
    const inConfig = SCOPES.filter((scope) => configured[scope]?.[name]);
    const chosen = supported(analysis) ?? (inConfig.length > 0 ? inConfig : [analysis.scopes[0]]);
    if (scopes && chosen.length === 0) checkRequest(analysis, scopes[0]);
    return chosen.map((scope) => ({
      analysis,
      scope,
      params: { ...(configured[scope] ?? configured[inConfig[0]])?.[name], ...params },
      filters: overrideFilters((inConfig.length > 0 && configured.filters) || {}, filters),
    }));
  });
}
