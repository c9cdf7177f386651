import {
  type HomeostaticNetwork,
  HomeostaticProblem,
  type SavedHomeostaticProblem,
  type Solver,
} from "@wc/fba";
import { checkNames } from "../../cell/check-options.js";
import { HOUR } from "../../numerics/conversions.js";
import { ROLES, withoutCompartment } from "../../knowledge-base/roles.js";
import type { FittedParameters } from "../../parameters.js";
import type { Kinetics } from "../../regulation/kinetics.js";
import { Catalysts } from "./catalysts.js";
import { KineticRates } from "./kinetic-rates.js";
import { type MetabolismSettings, checkSettings, defaultSettings } from "./settings.js";
import { type SplitReactions, splitReactions } from "./split-reactions.js";

/**
 * mM/s, about the uptake of glucose. Flux above a smaller kinetic target is measured against this.
 * Some assays give a hundredth of the rate that growth demands of their enzymes, and measured against
 * such a target, an excess would be worth avoiding by any futile cycle.
 */
const LEAST_SCALE_OF_EXCESS = 1;

/** Per mM. It is below the cost of a miss within the range, for any target up to 0.1 mM/s. */
const FLUX_COST_WITH_KINETICS = 1e-8;

/** What turns counts and specific rates into the programme's unit, mM per step. */
export interface FluxScale {
  /** mM for one molecule. */
  countsToMolar: number;
  /** g·s/L: the dry mass in a litre of cell, times the step. */
  coefficient: number;
  seconds: number;
}

/** Options of `FluxBalanceModel`. */
export interface FluxBalanceOptions {
  /** For `setReactionTargets`: the parameters' `regulation.kinetics`, or your own. */
  kinetics?: Kinetics | null;
  /** Those left out are as the cell has them. */
  settings?: Partial<MetabolismSettings>;
}

interface Saved {
  problem: SavedHomeostaticProblem;
  catalysts: Uint8Array;
}

/** A rate in mmol per g dry mass per hour, as mM per step. */
export function perStep({ coefficient }: FluxScale): number {
  return coefficient / HOUR;
}

/** The network for any medium, since the medium may change while the cell lives. */
function homeostaticNetwork(
  { metabolism, constants, conditions }: FittedParameters,
  split: SplitReactions,
  settings: MetabolismSettings,
): HomeostaticNetwork {
  const { exchanges, pools } = metabolism;
  return {
    metabolites: metabolism.metabolites,
    reactions: split.reactions,
    stoichiometry: split.stoichiometry,
    closed: metabolism.closedReactions,
    exchanges: { ...exchanges, importable: new Uint8Array(exchanges.ids.length).fill(1) },
    pools: { metabolites: pools.metabolites, targets: conditions.basal.targetConcentrations },
    maintenance: {
      ...metabolism.hydrolysis,
      // The cost is per gram of dry mass, and what is imported includes the water.
      perMassImported: constants.dryFraction * settings.dark_atp,
    },
    secretionCost: settings.secretion_penalty_coeff,
    ...(split.constrained.length > 0 && {
      kinetics: {
        reactions: split.constrained,
        weight: settings.kinetic_objective_weight,
        weightInRange: settings.kinetic_objective_weight_in_range,
        excessCost: settings.kinetic_objective_weight / LEAST_SCALE_OF_EXCESS,
      },
      fluxCost: FLUX_COST_WITH_KINETICS,
    }),
  };
}

/** The cell's linear programme, and the operations that set it from the cell's state. */
export class FluxBalanceModel {
  /** Solve it once all is set. */
  readonly problem: HomeostaticProblem;
  /** @internal */
  readonly split: SplitReactions;
  private readonly kinetics: KineticRates | undefined;
  /**
   * mM of ATP to hydrolyse in this step, besides the cost of growth.
   * @internal
   */
  energyDemand = 0;
  private readonly settings: MetabolismSettings;
  private readonly catalysts: Catalysts;
  /** mM that each pool is short of its aim. */
  private readonly lacking: Float64Array;
  private readonly protonExchange: number;

  constructor(
    private readonly parameters: FittedParameters,
    solver: Solver,
    options: FluxBalanceOptions = {},
  ) {
    checkNames(options, ["kinetics", "settings"], "an option of FluxBalanceModel");
    const { kinetics = null } = options;
    const settings = (this.settings = { ...defaultSettings(parameters), ...options.settings });
    checkSettings(parameters, settings);
    const { pools, exchanges, prepared } = parameters.metabolism;
    const split = (this.split = splitReactions(parameters.metabolism, kinetics));
    const network = homeostaticNetwork(parameters, split, settings);
    const problem = (this.problem = new HomeostaticProblem(solver, network, prepared));
    this.catalysts = new Catalysts(split.catalysts, (r, open) => problem.setReactionOpen(r, open));
    this.kinetics = kinetics ? new KineticRates(kinetics) : undefined;
    this.lacking = new Float64Array(pools.species.length);
    this.protonExchange = exchanges.ids.findIndex((id) => withoutCompartment(id) === ROLES.proton);
  }

  /** With `kinetics`: mM per step through each of its enzymes, as `setReactionTargets` left them. */
  get rates(): Readonly<Record<"lower" | "targets" | "upper", Float64Array>> | undefined {
    return this.kinetics;
  }

  /** Sets what each pool holds and what it should hold after the step, in mM. */
  setMoleculeLevels(concentrations: Float64Array, aims: Float64Array): void {
    const { lacking } = this;
    for (let pool = 0; pool < lacking.length; pool++) {
      lacking[pool] = Math.max(0, aims[pool] - concentrations[pool]);
    }
    this.problem.setPools(concentrations, aims);
  }

  /**
   * Sets the uptake limits, given in mmol/g/h, once the levels are set. An amino acid may only top up
   * its pool, since it would otherwise serve as an unlimited source of carbon. Any buffered medium
   * gives up protons, though no recipe lists them: burning an acid's anion to CO₂ consumes them.
   */
  setExchangeLimits(limits: ArrayLike<number>, scale: FluxScale): void {
    const { aminoAcidPools } = this.parameters.metabolism.exchanges;
    const factor = perStep(scale);
    for (let exchange = 0; exchange < limits.length; exchange++) {
      const pool = aminoAcidPools[exchange];
      const limit = exchange === this.protonExchange ? Infinity : limits[exchange] * factor;
      this.problem.setUptakeLimit(exchange, pool < 0 ? limit : Math.min(this.lacking[pool], limit));
    }
  }

  /**
   * Fixes the exchange of each amino acid that the medium holds at what its transporters carried.
   * @param pools The pool of each amino acid in `imported`, or −1 to leave it out.
   */
  setAminoAcidUptake(
    limits: ArrayLike<number>,
    pools: Int32Array,
    imported: ArrayLike<number>,
    scale: FluxScale,
  ): void {
    const { aminoAcidPools } = this.parameters.metabolism.exchanges;
    for (let exchange = 0; exchange < limits.length; exchange++) {
      const k = aminoAcidPools[exchange] < 0 ? -1 : pools.indexOf(aminoAcidPools[exchange]);
      if (k < 0) continue;
      const outward = Math.max(
        -imported[k] * scale.countsToMolar,
        -limits[exchange] * perStep(scale),
      );
      this.problem.fixExchange(exchange, limits[exchange] > 0 ? outward : null);
    }
  }

  /** Closes each reaction that has catalysts while the cell holds none of them. */
  setReactionBounds(bulk: ArrayLike<number>): void {
    this.catalysts.update(bulk);
  }

  /** Draws the flux through each measured enzyme towards what its amount and substrates allow. */
  setReactionTargets(
    bulk: ArrayLike<number>,
    concentrations: Float64Array,
    scale: FluxScale,
  ): void {
    const rates = this.kinetics;
    if (!rates) return;
    rates.update(bulk, concentrations, scale.countsToMolar * scale.seconds);
    this.problem.setKineticTargets(rates.lower, rates.targets, rates.upper, scale.seconds);
  }

  /** Non-growth maintenance, and the bonds that translation has spent. Both are paid as ATP. */
  setEnergyDemand(gtpToHydrolyze: number, scale: FluxScale): void {
    const maintenance = this.settings.ngam * perStep(scale);
    this.energyDemand = maintenance + gtpToHydrolyze * scale.countsToMolar;
    this.problem.setMaintenance(this.energyDemand);
  }

  /** Plain data, for the `save` hook of a process that holds the model. */
  save(): unknown {
    return { problem: this.problem.save(), catalysts: this.catalysts.save() } satisfies Saved;
  }

  /** Takes what `save` returned. */
  restore(saved: unknown): void {
    const { problem, catalysts } = saved as Saved;
    this.problem.restore(problem);
    this.catalysts.restore(catalysts);
  }
}
