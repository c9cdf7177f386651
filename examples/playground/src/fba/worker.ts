// The thread that holds the model and solves it.
import { toCsv } from "@wc/analysis";
import {
  type Growth,
  type Model,
  describeConflict,
  exchangesOf,
  explainInfeasibility,
  formatEquation,
  formatGeneRule,
  geneDeletions,
  parseModel,
  parsimonious,
  summarizeModel,
} from "@wc/fba";
import { expose } from "comlink";
import { toyModel } from "./toy.js";

/** What the visitor has done to the model. */
export interface Edits {
  knockouts: string[];
  /** Uptake limits in mmol/g/h, by exchange. */
  medium: Map<string, number>;
}

export type Outcome =
  | {
      status: "optimal";
      objective: number;
      fluxes: ReadonlyMap<string, number>;
      exchange: [name: string, rate: number][];
    }
  | { status: "infeasible" | "unbounded"; explanation: string };

export interface Opened {
  title: string;
  warnings: string[];
  objective?: string;
  metabolites: number;
  reactions: { id: string; name: string; equation: string; genes: string }[];
  genes: { id: string; name: string }[];
  exchanges: { id: string; name: string }[];
  medium: Map<string, number>;
  original: Outcome;
}

let model: Model;

function edited({ knockouts, medium }: Edits): Model {
  const copy = model.copy();
  // Setting a medium also closes any forced uptake, so an untouched one is left alone.
  const own = model.medium;
  if ([...medium].some(([id, limit]) => limit !== (own.get(id) ?? 0))) copy.setMedium(medium);
  copy.knockOutGenes(...knockouts);
  return copy;
}

async function solve(subject: Model): Promise<Outcome> {
  // Of the many optimal flux patterns, the smallest makes two strains comparable.
  const solution = await parsimonious(subject);
  if (solution.status === "optimal") {
    const { uptake, secretion } = summarizeModel(subject, solution);
    const exchange = [uptake, secretion].flatMap((flows) =>
      flows.map(({ metabolite, rate }): [string, number] => [
        subject.metabolite(metabolite).name || metabolite,
        flows === uptake ? -rate : rate,
      ]),
    );
    return { status: "optimal", objective: solution.objective, fluxes: solution.fluxes, exchange };
  }
  const conflict = solution.status === "infeasible" && (await explainInfeasibility(subject));
  const explanation = conflict
    ? describeConflict(conflict)
    : "No bound limits the objective. Limit an uptake.";
  return { status: solution.status, explanation };
}

/** Makes a model the open one, once it has been solved. */
async function show(next: Model, title: string, warnings: string[]): Promise<Opened> {
  const original = await solve(next);
  model = next;
  const { direction, coefficients } = model.objective;
  const terms = Array.from(coefficients, ([id, weight]) => (weight === 1 ? id : `${weight} ${id}`));
  return {
    ...{ title, warnings, original, medium: model.medium },
    objective: terms.length > 0 ? `${direction}imise ${terms.join(" + ")}` : undefined,
    metabolites: model.metabolites.size,
    reactions: Array.from(model.reactions.values(), (reaction) => ({
      ...{ id: reaction.id, name: reaction.name, equation: formatEquation(reaction) },
      genes: formatGeneRule(reaction.geneRule),
    })),
    genes: Array.from(model.genes.values(), ({ id, name }) => ({ id, name })),
    exchanges: exchangesOf(model).map(({ id, name }) => ({ id, name })),
  };
}

const api = {
  /** Without a file, the toy. A file that is refused leaves the last model open. */
  async open(file?: File): Promise<Opened> {
    if (!file) return show(toyModel(), "A toy model", []);
    const warnings: string[] = [];
    const onWarning = ({ problem }: { problem: string }): void => void warnings.push(problem);
    // The page has no flags, and shows each rule that was left out.
    const next = await parseModel(file, { file: file.name, dropBrokenRules: true, onWarning });
    return show(next, file.name, warnings);
  },

  /** The open model, with another reaction as its objective. */
  maximise(reaction: string, title: string, warnings: string[]): Promise<Opened> {
    const next = model.copy();
    next.setObjective(reaction);
    return show(next, title, warnings);
  },

  solve: (edits: Edits) => solve(edited(edits)),

  /** The optimum without each further gene. */
  screen: (edits: Edits): Promise<Map<string, Growth>> => geneDeletions(edited(edits)),

  csv: (rows: Record<string, string | number | null>[]) => toCsv(rows),
};

export type FbaWorker = typeof api;
expose(api);
