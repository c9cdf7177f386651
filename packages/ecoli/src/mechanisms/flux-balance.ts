import { type HomeostaticNetwork, HomeostaticProblem, type Solver } from "@wc/fba";
import type { Condition, FittedParameters } from "../parameters.js";

const SECONDS_PER_HOUR = 3600;

/** What turns counts and specific rates into the programme's unit, mM per step. */
export interface FluxScale {
  /** mM for one molecule. */
  countsToMolar: number;
  /** g·s/L: the dry mass in a litre of cell, times the step. */
  coefficient: number;
}

/** A rate in mmol per g dry mass per hour, as mM per step. */
export function perStep({ coefficient }: FluxScale): number {
  return coefficient / SECONDS_PER_HOUR;
}

export function homeostaticNetwork(
  { metabolism, constants }: FittedParameters,
  typical: Condition,
  importable: ArrayLike<number>,
): HomeostaticNetwork {
  return {
    metabolites: metabolism.metabolites,
    reactions: metabolism.reactions,
    stoichiometry: metabolism.stoichiometry,
    closed: metabolism.closedReactions,
    exchanges: { ...metabolism.exchanges, importable },
    pools: { metabolites: metabolism.pools.metabolites, targets: typical.targetConcentrations },
    maintenance: {
      ...metabolism.hydrolysis,
      // The cost is per gram of dry mass, and what is imported includes the water.
      perMassImported: constants.dryFraction * constants.residualGrowthMaintenance,
    },
    secretionCost: constants.secretionCost,
  };
}

/** The cell's linear programme, and the operations that set it from the cell's state. */
export class FluxBalanceModel {
  readonly problem: HomeostaticProblem;
  /** mM of ATP to hydrolyse in this step, besides the cost of growth. */
  energyDemand = 0;
  private readonly concentrations: Float64Array;
  private readonly catalysts: { species: number; reactions: number[]; present: boolean }[];
  /** For each reaction, how many of its catalysts the cell holds. */
  private readonly presentCatalysts: Int32Array;

  constructor(
    private readonly parameters: FittedParameters,
    solver: Solver,
    network: HomeostaticNetwork,
  ) {
    const { reactions, catalysts, pools } = parameters.metabolism;
    this.problem = new HomeostaticProblem(solver, network);
    this.concentrations = new Float64Array(pools.species.length);
    this.presentCatalysts = new Int32Array(reactions.length);
    const bySpecies = new Map<number, number[]>();
    for (let reaction = 0; reaction < reactions.length; reaction++) {
      for (let k = catalysts.starts[reaction]; k < catalysts.starts[reaction + 1]; k++) {
        const catalysed = bySpecies.get(catalysts.indexes[k]);
        if (catalysed) catalysed.push(reaction);
        else bySpecies.set(catalysts.indexes[k], [reaction]);
        this.presentCatalysts[reaction]++;
      }
    }
    this.catalysts = Array.from(bySpecies, ([species, reactions]) => ({
      species,
      reactions,
      present: true,
    }));
  }

  /** Sets each pool's level from its count, which need not be whole, and its target in mM. */
  setMoleculeLevels(counts: Float64Array, targets: Float64Array, scale: FluxScale): void {
    const { concentrations } = this;
    for (let pool = 0; pool < counts.length; pool++)
      concentrations[pool] = counts[pool] * scale.countsToMolar;
    this.problem.setPools(concentrations, targets);
  }

  /**
   * Sets the uptake limits, given in mmol/g/h, once the levels are set. An amino acid may only top up
   * its pool, since it would otherwise serve as an unlimited source of carbon.
   */
  setExchangeLimits(limits: ArrayLike<number>, targets: Float64Array, scale: FluxScale): void {
    const { aminoAcidPools } = this.parameters.metabolism.exchanges;
    for (let exchange = 0; exchange < limits.length; exchange++) {
      const pool = aminoAcidPools[exchange];
      const lacking = pool < 0 ? Infinity : Math.max(0, targets[pool] - this.concentrations[pool]);
      this.problem.setUptakeLimit(exchange, Math.min(lacking, limits[exchange] * perStep(scale)));
    }
  }

  /** Closes each reaction that has catalysts while the cell holds none of them. */
  setReactionBounds(bulk: ArrayLike<number>): void {
    for (const catalyst of this.catalysts) {
      const present = bulk[catalyst.species] > 0;
      if (present === catalyst.present) continue;
      catalyst.present = present;
      for (const reaction of catalyst.reactions) {
        this.presentCatalysts[reaction] += present ? 1 : -1;
        this.problem.setReactionOpen(reaction, this.presentCatalysts[reaction] > 0);
      }
    }
  }

  /** Non-growth maintenance, and the bonds that translation has spent. Both are paid as ATP. */
  setEnergyDemand(gtpToHydrolyze: number, scale: FluxScale): void {
    const maintenance = this.parameters.constants.nonGrowthMaintenance * perStep(scale);
    this.energyDemand = maintenance + gtpToHydrolyze * scale.countsToMolar;
    this.problem.setMaintenance(this.energyDemand);
  }
}
