import type { Conflict } from "../analyses/conflict.js";
import type { Fluxes } from "../analyses/flux-balance.js";
import { parseFormula } from "../model/balance.js";
import { formatEquation } from "../model/equation.js";
import { formatGeneRule } from "../model/gene-rule.js";
import { boundaryOf, isBoundary } from "../model/medium.js";
import type { Model } from "../model/model.js";
import { formatNumber, formatShare, formatTable } from "./text.js";

/** A smaller flux is not worth a line. */
export const NEGLIGIBLE = 1e-9;

/** What one reaction makes or uses of one metabolite. */
export interface MetaboliteFlow {
  reaction: string;
  metabolite: string;
  /** Of the metabolite; always positive. */
  rate: number;
  /** Of its list's carbon in a model's summary, and of its list's rate in a metabolite's. */
  share: number;
}

/** The largest first, with the shares filled in. */
function ranked(
  flows: Omit<MetaboliteFlow, "share">[],
  weightOf: (metabolite: string) => number,
): MetaboliteFlow[] {
  const kept = flows.filter(({ rate }) => rate > NEGLIGIBLE).sort((a, b) => b.rate - a.rate);
  const weights = kept.map(({ metabolite, rate }) => rate * weightOf(metabolite));
  const total = weights.reduce((a, b) => a + b, 0);
  return kept.map((flow, k) => ({ ...flow, share: total > 0 ? weights[k] / total : 0 }));
}

function reversed(flows: Omit<MetaboliteFlow, "share">[]): Omit<MetaboliteFlow, "share">[] {
  return flows.map((flow) => ({ ...flow, rate: -flow.rate }));
}

function describeObjective({ objective }: Model): string {
  const terms = Array.from(objective.coefficients, ([id, weight]) =>
    weight === 1 ? id : `${formatNumber(weight)} ${id}`,
  );
  const verb = objective.direction === "max" ? "maximise" : "minimise";
  return terms.length > 0 ? `${verb} ${terms.join(" + ")}` : "none set";
}

/** What a solution takes up and secretes, the largest first. */
export interface ModelSummary {
  objective: number;
  uptake: MetaboliteFlow[];
  secretion: MetaboliteFlow[];
  /** The same, as tables. */
  text: string;
}

/** What the cell takes up and secretes, and where its carbon goes. */
export function summarizeModel(model: Model, { objective, fluxes }: Fluxes): ModelSummary {
  const inward = [...model.reactions.values()].filter(isBoundary).map((reaction) => {
    const { metabolite, imported } = boundaryOf(reaction);
    return { reaction: reaction.id, metabolite, rate: imported * (fluxes.get(reaction.id) ?? 0) };
  });
  const carbonOf = (id: string): number =>
    parseFormula(model.metabolite(id).formula)?.get("C") ?? 0;
  const [uptake, secretion] = [inward, reversed(inward)].map((flows) => ranked(flows, carbonOf));
  const table = (title: string, flows: MetaboliteFlow[]): string => {
    const rows = flows.map(({ metabolite, reaction, rate, share }) => [
      model.metabolite(metabolite).name || metabolite,
      reaction,
      rate,
      share > 0 ? formatShare(share) : "",
    ]);
    return rows.length > 0
      ? formatTable([title, "Reaction", "Rate", "Carbon"], rows)
      : `${title}: none`;
  };
  const heading = `Objective: ${formatNumber(objective)} (${describeObjective(model)})`;
  const text = [heading, table("Uptake", uptake), table("Secretion", secretion)].join("\n\n");
  return { objective, uptake, secretion, text };
}

/** What makes and uses a metabolite, the largest first. */
export interface MetaboliteSummary {
  producers: MetaboliteFlow[];
  consumers: MetaboliteFlow[];
  text: string;
}

/** The reactions that make and use a metabolite. */
export function summarizeMetabolite(
  model: Model,
  { fluxes }: Fluxes,
  id: string,
): MetaboliteSummary {
  const { name, formula } = model.metabolite(id);
  const made = Array.from(model.reactions.values(), (reaction) => {
    const rate = (reaction.stoichiometry.get(id) ?? 0) * (fluxes.get(reaction.id) ?? 0);
    return { reaction: reaction.id, metabolite: id, rate };
  });
  const [producers, consumers] = [made, reversed(made)].map((flows) => ranked(flows, () => 1));
  const table = (title: string, flows: MetaboliteFlow[]): string => {
    const rows = flows.map(({ reaction, rate, share }) => {
      const equation = formatEquation(model.reaction(reaction));
      const shown = equation.length > 70 ? `${equation.slice(0, 67)}...` : equation;
      return [reaction, rate, formatShare(share), shown];
    });
    return rows.length > 0
      ? formatTable([title, "Rate", "Share", "Equation"], rows)
      : `${title}: none`;
  };
  const heading = [id, name, formula].filter(Boolean).join(", ");
  const text = [heading, table("Made by", producers), table("Used by", consumers)].join("\n\n");
  return { producers, consumers, text };
}

/** A reaction's equation, bounds and genes, and its flux if there is a solution. */
export function describeReaction(model: Model, id: string, solution?: Fluxes): string {
  const reaction = model.reaction(id);
  const flux = solution?.fluxes.get(id);
  return [
    [id, reaction.name].filter(Boolean).join(", "),
    formatEquation(reaction),
    `Bounds: ${formatNumber(reaction.lower)} to ${formatNumber(reaction.upper)}`,
    ...(reaction.geneRule ? [`Genes: ${formatGeneRule(reaction.geneRule)}`] : []),
    ...(flux === undefined ? [] : [`Flux: ${formatNumber(flux)}`]),
  ].join("\n");
}

/** A conflict as text, one bound a line. */
export function describeConflict({ bounds, assumesDirections }: Conflict): string {
  const lines = bounds.map(({ reaction, side, value, remedy }) => {
    const mend = remedy === null ? "" : ` (${formatNumber(remedy)} would make the model feasible)`;
    return `  ${reaction} ${side === "lower" ? "≥" : "≤"} ${formatNumber(value)}${mend}`;
  });
  const given = assumesDirections ? ", given the closed uptakes and one-way reactions" : "";
  return [`No steady state meets these bounds${given}:`, ...lines].join("\n");
}
