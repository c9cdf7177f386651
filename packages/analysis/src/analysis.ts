import { didYouMean, InputError } from "@wc/units";
import type { TopLevelSpec } from "vega-lite";
import { z } from "zod";
import type { Filters } from "./filters.js";
import type { Dataset } from "./query/dataset.js";
import type { Experiment } from "./query/experiment.js";
import type { Row } from "./query/table.js";
import type { CellKeys, Scope } from "./scopes.js";

/** What names a figure, a drawing or a table. */
export interface ResultHeading {
  /** The stem of its files. */
  name: string;
  title: string;
  caption?: string;
  /** False writes its files but leaves it out of the report page. */
  inReport?: boolean;
}

/** A plot, written as SVG and PNG, with its data as CSV. */
export interface Figure extends ResultHeading {
  kind: "figure";
  /** A Vega-Lite spec that holds its own data. */
  spec: TopLevelSpec;
  rows: Row[];
}

/** A picture that is no Vega-Lite plot, such as an animation. It is written as a figure is. */
export interface Drawing extends ResultHeading {
  kind: "drawing";
  svg: string;
  rows: Row[];
}

/** Rows, written as CSV. The report shows the first of them. */
export interface DataTable extends ResultHeading {
  kind: "table";
  rows: Row[];
  /** 30 by default. */
  shownRows?: number;
}

/** A sentence for the report, such as a caveat. */
export interface Note {
  kind: "note";
  text: string;
}

/** One thing that an analysis returns. */
export type AnalysisResult = Figure | Drawing | DataTable | Note;

/** What an analysis's `run` receives. */
export interface AnalysisContext<Params = unknown> {
  params: Params;
  /** The cells of this group, after the filters. It has none in the `parca` scope. */
  data: Dataset;
  scope: Scope;
  filters: Filters;
  /** The keys that the cells share. */
  keys: Partial<CellKeys>;
  /** The experiment of the first cell. */
  experiment: Experiment;
  experiments: readonly Experiment[];
  /** Where measurements to compare with are kept, if the user said. */
  validationData?: string;
  /** Adds a further file to this run's output folder. */
  writeFile: (name: string, content: string | Uint8Array) => void;
}

/** A named computation over the output of some cells. Make one with `defineAnalysis`. */
export interface Analysis<Params = unknown> {
  /** As typed in `analysis_options` and on the command line. */
  name: string;
  title: string;
  description: string;
  /** Where it makes sense. The first is used unless another is asked for. */
  scopes: readonly [Scope, ...Scope[]];
  params: z.ZodType<Params>;
  /** Whether `wholecell analyze` runs it when given no names. */
  byDefault?: boolean;
  run(context: AnalysisContext<Params>): Promise<AnalysisResult[]>;
}

/** Declares an analysis. Without `params` it accepts none. */
export function defineAnalysis<Params = Record<string, never>>(
  definition: Omit<Analysis<Params>, "params"> & { params?: z.ZodType<Params> },
): Analysis<Params> {
  if (!/^\w[\w.-]*$/.test(definition.name)) {
    throw new InputError(
      `"${definition.name}" cannot name an analysis. Use letters, digits, "_", "." and "-".`,
    );
  }
  return { params: z.strictObject({}) as z.ZodType<Params>, ...definition };
}

/** The last analysis of a name, so that a user's replaces a model's. Throws with the nearest names. */
export function findAnalysis(analyses: readonly Analysis[], name: string): Analysis {
  const found = analyses.findLast((analysis) => analysis.name === name);
  if (found) return found;
  const names = analyses.map((analysis) => analysis.name);
  throw new InputError(`There is no analysis "${name}".${didYouMean(name, names)}`);
}

/** The names of the parameters that an analysis accepts. */
export function parameterNames({ params }: Pick<Analysis, "params">): string[] {
  return params instanceof z.ZodObject ? Object.keys(params.shape) : [];
}

/** Checks a scope and parameters against an analysis, and returns the parameters with defaults. */
export function checkRequest<Params>(
  { name, scopes, params: schema }: Analysis<Params>,
  scope: Scope,
  params: unknown = {},
): Params {
  if (!scopes.includes(scope)) {
    throw new InputError(`${name} does not run at scope ${scope}. Use ${scopes.join(" or ")}.`);
  }
  const parsed = schema.safeParse(params);
  if (parsed.success) return parsed.data;
  // A misspelt parameter also shows as a missing one, and the spelling is the better lead.
  const { issues } = parsed.error;
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  if (issue.code === "unrecognized_keys" && issue.path.length === 0) {
    const known = parameterNames({ params: schema });
    const hint = known.length > 0 ? didYouMean(issue.keys[0], known) : " It takes none.";
    throw new InputError(`${name} has no parameter "${issue.keys[0]}".${hint}`);
  }
  throw new InputError(
    `${name}, parameter ${issue.path.join(".")}: ${issue.message.replace(/(?<![.?])$/, ".")}`,
  );
}
