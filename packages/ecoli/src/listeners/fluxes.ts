import { type OutputPort, output } from "@wc/engine";
import type { HomeostaticOptimum } from "@wc/fba";
import { pick } from "../cell/labels.js";
import { memoize } from "../cell/memoize.js";
import { type FluxScale, perStep } from "../mechanisms/metabolism/flux-balance.js";
import type { KineticRates } from "../mechanisms/metabolism/kinetic-rates.js";
import type { SplitReactions } from "../mechanisms/metabolism/split-reactions.js";
import type { FittedParameters } from "../parameters.js";
import type { Kinetics } from "../regulation/kinetics.js";

/** The last step of metabolism. Before the first, all is zero. */
export interface SolvedStep extends FluxScale {
  optimum?: HomeostaticOptimum;
}

type Outputs<Values> = {
  [Name in keyof Values]: OutputPort<
    Values[Name] extends number ? string | number | boolean : ArrayLike<number>
  >;
};

interface FbaResults {
  external_exchange_fluxes: Float64Array;
  reaction_fluxes: Float64Array;
  base_reaction_fluxes: Float64Array;
  objective_value: number;
  target_concentrations: Float64Array;
  homeostatic_objective_values: Float64Array;
  coefficient: number;
}

/** The ports under `listeners.fba_results`. */
export function fbaResultPorts({
  species,
  metabolism: { pools, exchanges, reactions, baseReactions },
}: FittedParameters): Outputs<FbaResults> {
  const labels = pick(species.ids, pools.species);
  return {
    external_exchange_fluxes: output({ labels: exchanges.ids, unit: "mmol/g/h" }),
    reaction_fluxes: output({ labels: reactions, unit: "mM/s" }),
    base_reaction_fluxes: output({ labels: baseReactions, unit: "mM/s" }),
    objective_value: output(),
    target_concentrations: output({ labels, unit: "mM" }),
    homeostatic_objective_values: output({ labels }),
    coefficient: output({ unit: "g*s/L" }),
  };
}

/** Each species that catalyses a reaction, once. */
export const catalystsOf = memoize(({ metabolism }: FittedParameters): Int32Array =>
  Int32Array.from(new Set(metabolism.catalysts.indexes)).sort(),
);

/** The ports under `listeners.fba_results` that say what the programme was given. */
export function fbaInputPorts(parameters: FittedParameters): {
  media_id: OutputPort<string>;
  catalyst_counts: OutputPort<ArrayLike<number>>;
} {
  const labels = pick(parameters.species.ids, catalystsOf(parameters));
  return {
    media_id: output({ dtype: "string" }),
    catalyst_counts: output({ labels, dtype: "uint32" }),
  };
}

/** The columns that only a cell with kinetic targets has, under `listeners.enzyme_kinetics`. */
type KineticResults = Record<
  "target_fluxes" | "target_fluxes_lower" | "target_fluxes_upper" | "actual_fluxes",
  Float64Array
>;

export function kineticResultPorts({ ids }: Kinetics): Outputs<KineticResults> {
  const rates = output({ labels: ids, unit: "mM/s" });
  return {
    target_fluxes: rates,
    target_fluxes_lower: rates,
    target_fluxes_upper: rates,
    actual_fluxes: rates,
  };
}

export function kineticResults(
  { constrained }: SplitReactions,
  rates: Pick<KineticRates, "lower" | "targets" | "upper">,
  { optimum, seconds }: SolvedStep,
): KineticResults {
  const fluxes = optimum?.fluxes();
  const perSecond = (amounts: Float64Array): Float64Array => amounts.map((x) => x / (seconds || 1));
  return {
    target_fluxes: perSecond(rates.targets),
    target_fluxes_lower: perSecond(rates.lower),
    target_fluxes_upper: perSecond(rates.upper),
    actual_fluxes: perSecond(rates.targets.map((_, k) => fluxes?.[constrained[k]] ?? 0)),
  };
}

/** The flux through a measured enzyme counts towards the reaction that it was split from. */
function addFluxes(
  { reactions, baseOf, isReverse }: FittedParameters["metabolism"],
  originals: SplitReactions["originals"],
  amounts: Float64Array,
  seconds: number,
  [directed, net]: Float64Array[],
): void {
  for (let column = 0; column < amounts.length; column++) {
    if (amounts[column] === 0) continue;
    const r = column < reactions.length ? column : originals[column - reactions.length];
    const flux = amounts[column] / seconds;
    directed[r] += flux;
    net[baseOf[r]] += isReverse[r] ? -flux : flux;
  }
}

export function fbaResults(
  { metabolism }: FittedParameters,
  { originals }: SplitReactions,
  step: SolvedStep,
  { targets, misses }: { targets: Float64Array; misses: Float64Array },
): FbaResults {
  const { exchanges, reactions, baseReactions } = metabolism;
  const { optimum, seconds, coefficient } = step;
  const reaction_fluxes = new Float64Array(reactions.length);
  const base_reaction_fluxes = new Float64Array(baseReactions.length);
  const sums = [reaction_fluxes, base_reaction_fluxes];
  if (optimum) addFluxes(metabolism, originals, optimum.fluxes(), seconds, sums);
  return {
    external_exchange_fluxes:
      optimum?.exchanges.map((amount) => amount / perStep(step)) ??
      new Float64Array(exchanges.ids.length),
    reaction_fluxes,
    base_reaction_fluxes,
    objective_value: optimum?.objective ?? 0,
    target_concentrations: targets,
    homeostatic_objective_values: misses,
    coefficient,
  };
}
