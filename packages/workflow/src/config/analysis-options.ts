import {
  type Analysis,
  type Filters,
  SCOPES,
  type Scope,
  checkRequest,
  filtersSchema,
  findAnalysis,
} from "@wc/analysis";
import { outputFormats } from "@wc/emitters";
import { InputError, didYouMean } from "@wc/units";
import { z } from "zod";
import type { KeyPath } from "../json.js";
import { check, within } from "./check.js";
import type { Blame } from "./layers.js";
import { type Settings, analysisResourcesShape } from "./schema.js";

const byName = z.record(z.string(), z.record(z.string(), z.unknown())).optional();

export const analysisOptionsSchema = z.strictObject({
  ...analysisResourcesShape,
  ...filtersSchema.shape,
  ...(Object.fromEntries(SCOPES.map((scope) => [scope, byName])) as Record<Scope, typeof byName>),
  analysis_types: z.array(z.enum(SCOPES)).optional().describe("Run only these scopes"),
  analysis_name: z.array(z.string()).optional().describe("Run only these analyses"),
  validation_data_path: z.string().optional().describe("A folder of measurements"),
});

/** The analyses that a run is to do. */
export interface AnalysisRequests {
  runs: { scope: Scope; name: string; params: unknown }[];
  filters: Filters;
  validation_data?: string;
}

/** Checks every named analysis and its parameters, and picks those that a workflow runs. */
export function analysisRequests(
  settings: Settings,
  known: readonly Analysis[],
  blameConfig: Blame,
  note: (text: string) => void,
): AnalysisRequests {
  const blame = within(blameConfig, "analysis_options");
  const options = check(analysisOptionsSchema, settings.analysis_options, blame);
  const named = SCOPES.flatMap((scope) =>
    Object.entries(options[scope] ?? {}).map(([name, params]) => ({ scope, name, params })),
  );
  for (const { scope, name, params } of named) {
    located([scope, name], blame, () => checkRequest(findAnalysis(known, name), scope, params));
  }
  const names = named.map(({ name }) => name);
  for (const [i, name] of options.analysis_name?.entries() ?? []) {
    if (names.includes(name)) continue;
    throw blame(["analysis_name", i], `no scope lists "${name}".${didYouMean(name, names)}`);
  }

  const runs = named.filter(({ scope, name }) => {
    if (options.analysis_types?.includes(scope) === false) return false;
    if (options.analysis_name?.includes(name) === false) return false;
    if (scope === "multiexperiment") {
      note(`${name} is left for \`wholecell analyze\`, as it compares several experiments.`);
    } else if (scope === "multidaughter" && settings.single_daughters) {
      note(`${name} is not run at scope multidaughter, as single_daughters is true.`);
    } else return true;
    return false;
  });
  if (runs.some(({ scope }) => scope !== "parca") && !outputFormats(settings).includes("parquet")) {
    const [{ scope, name }] = runs.filter((run) => run.scope !== "parca");
    throw blame([scope, name], 'analyses read Parquet. Set emitter to "parquet", or remove them.');
  }
  const filters = z.object(filtersSchema.shape).parse(options);
  return { runs, filters, validation_data: options.validation_data_path };
}

function located(path: KeyPath, blame: Blame, action: () => void): void {
  try {
    action();
  } catch (error) {
    throw error instanceof InputError ? blame(path, error.problem) : error;
  }
}
