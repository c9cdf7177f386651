import { explainInfeasibility } from "../analyses/conflict.js";
import { type Growth, geneDeletions, isLethal } from "../analyses/deletions.js";
import { type Fluxes, type Solution, optimize } from "../analyses/flux-balance.js";
import { loopless, parsimonious } from "../analyses/nearest.js";
import { SolverError, checkFraction } from "../analyses/solving.js";
import { type FluxRange, fluxVariability } from "../analyses/variability.js";
import type { JobOptions } from "../jobs/run-job.js";
import { formatEquation } from "../model/equation.js";
import type { Model } from "../model/model.js";
import { NEGLIGIBLE, describeConflict, summarizeModel } from "./summaries.js";
import { type Cell, formatNumber, formatTable } from "./text.js";

/** Which analyses a report holds. */
export interface ReportOptions extends Omit<JobOptions, "onProgress"> {
  /** Report the parsimonious fluxes. */
  pfba?: boolean;
  /** Take the loops out of the fluxes. */
  loopless?: boolean;
  /** Add flux variability at this fraction of the optimum. */
  fva?: number;
  /** Add all single gene deletions. */
  deletions?: boolean;
  onProgress?: (fraction: number, analysis: string) => void;
}

/** @inline */
type ReportRow = Record<string, Cell | null>;

/** One set of results in three forms. */
export interface Report {
  status: "optimal" | "infeasible" | "unbounded";
  /** Fit for `JSON.stringify`: infinities are "inf" and "-inf". */
  json: Record<string, unknown>;
  text: string;
  /** Rows for CSV files, by the table's name. Empty without an optimum. */
  tables: { reactions?: ReportRow[]; genes?: ReportRow[] };
}

function spelt(value: number): Cell {
  return Number.isFinite(value) ? value : formatNumber(value);
}

function reactionsText(model: Model, { fluxes }: Fluxes, ranges?: Map<string, FluxRange>): string {
  const rows = [...fluxes]
    .map(([id, flux]) => ({ id, numbers: [flux, ...(ranges?.get(id) ?? [])] }))
    .filter(({ numbers }) => numbers.some((value) => Math.abs(value) > NEGLIGIBLE))
    .map(({ id, numbers }) => [id, ...numbers, model.reaction(id).name.slice(0, 60)]);
  const header = ["Reaction", "Flux", ...(ranges ? ["Least", "Most"] : []), "Name"];
  const rest = `${fluxes.size - rows.length} of ${fluxes.size} reactions carry no flux.`;
  return rows.length > 0 ? `${formatTable(header, rows)}\n${rest}` : rest;
}

function genesText(model: Model, optimum: number, deletions: Map<string, Growth>): string {
  const harmless = (growth: Growth): boolean =>
    growth !== "infeasible" && Math.abs(growth - optimum) <= 1e-6 * Math.abs(optimum);
  const rows = [...deletions]
    .filter(([, growth]) => !harmless(growth))
    .map(([id, growth]) => [
      id,
      model.gene(id).name,
      growth,
      isLethal(growth, optimum) ? "essential" : "",
    ]);
  const essential = rows.filter((row) => row[3] !== "").length;
  const counts = `Of ${deletions.size} genes, ${essential} are essential and ${deletions.size - rows.length} can go without effect.`;
  return rows.length > 0
    ? `${formatTable(["Deleted gene", "Name", "Objective", ""], rows)}\n${counts}`
    : counts;
}

function optimal<Optimal extends Fluxes>(solution: Solution<Optimal>): Optimal {
  if (solution.status === "optimal") return solution;
  throw new SolverError(`Rounding made the model ${solution.status} at its own optimum.`);
}

/** What `wholecell fba` prints: the optimum, and whichever analyses are asked for. */
export async function reportOn(original: Model, options: ReportOptions = {}): Promise<Report> {
  const { fva, onProgress, ...shared } = options;
  if (fva !== undefined) checkFraction(fva);
  const model = original.copy();
  const { reactions, metabolites, genes } = model;
  const heading = `${model.id}: ${reactions.size} reactions, ${metabolites.size} metabolites, ${genes.size} genes`;
  const best = await optimize(model, shared);
  if (best.status !== "optimal") {
    const conflict =
      best.status === "infeasible" ? await explainInfeasibility(model, shared) : null;
    const json = {
      status: best.status,
      objective: null,
      fluxes: null,
      ...(conflict && { conflict }),
    };
    const reason = conflict ? describeConflict(conflict) : `The model is ${best.status}.`;
    return { status: best.status, json, text: `${heading}\n${reason}`, tables: {} };
  }

  const jobOptions = (analysis: string): JobOptions => ({
    ...shared,
    onProgress: (done, total) => onProgress?.(done / total, analysis),
  });
  const least = options.pfba ? optimal(await parsimonious(model, shared)) : undefined;
  let solution: Fluxes = least ?? best;
  if (options.loopless) solution = optimal(await loopless(model, { ...shared, from: solution }));
  const ranges =
    fva === undefined
      ? undefined
      : await fluxVariability(model, { ...jobOptions("flux variability"), fraction: fva });
  const deletions = options.deletions
    ? await geneDeletions(model, jobOptions("gene deletions"))
    : undefined;

  const json = {
    status: best.status,
    objective: best.objective,
    fluxes: Object.fromEntries(solution.fluxes),
    ...(least && { pfba_total_flux: least.totalFlux }),
    ...(ranges && {
      fva: Object.fromEntries([...ranges].map(([id, range]) => [id, range.map(spelt)])),
    }),
    ...(deletions && { gene_deletion: Object.fromEntries(deletions) }),
  };
  const text = [
    `${heading}\n${summarizeModel(model, solution).text}`,
    reactionsText(model, solution, ranges),
    least && `Least total flux: ${formatNumber(least.totalFlux)}`,
    deletions && genesText(model, best.objective, deletions),
  ];
  const tables = {
    reactions: Array.from(reactions.values(), (reaction): ReportRow => {
      const range = ranges?.get(reaction.id);
      return {
        reaction: reaction.id,
        name: reaction.name,
        flux: solution.fluxes.get(reaction.id) ?? null,
        ...(range && { minimum: range[0], maximum: range[1] }),
        equation: formatEquation(reaction),
      };
    }),
    ...(deletions && {
      genes: Array.from(deletions, ([gene, growth]): ReportRow => ({
        gene,
        name: model.gene(gene).name,
        status: growth === "infeasible" ? growth : "optimal",
        objective: growth === "infeasible" ? null : growth,
      })),
    }),
  };
  return { status: best.status, json, text: text.filter(Boolean).join("\n\n"), tables };
}
