import type { HomeostaticResult } from "@wc/fba";
import { millimolarPerMolecule, residueMasses } from "../../cell/molar-masses.js";
import { mean } from "../../numerics/vectors.js";
import { ATP_PER_CHARGE, type Condition, type FittedParameters } from "../../parameters.js";
import type { FluxBalanceModel, FluxScale } from "./flux-balance.js";
import { PoolTargets } from "./pool-targets.js";

/** The scale of one second of a newborn cell. */
export function newbornScale({ constants }: FittedParameters, condition: Condition): FluxScale {
  const dryDensity = constants.density * constants.dryFraction;
  const countsToMolar = millimolarPerMolecule(condition.birthMass.dry / dryDensity);
  return { countsToMolar, coefficient: dryDensity, seconds: 1 };
}

/**
 * Solves for one second of steady growth, without simulating a cell: every pool is diluted, and the
 * monomers of new protein, RNA and DNA are drawn.
 * @param bulk The cell's counts, of which only the enzymes matter.
 */
export function solveSteadyGrowth(
  model: FluxBalanceModel,
  parameters: FittedParameters,
  condition: Condition,
  bulk: ArrayLike<number>,
): HomeostaticResult {
  const { molecules, constants, metabolism } = parameters;
  const { birthMass, aminoAcidSupply, targetConcentrations: targets } = condition;
  const scale = newbornScale(parameters, condition);
  const growthRate = Math.LN2 / condition.doublingTime;
  const levels = targets.map((target) => target * (1 - growthRate));
  const masses = residueMasses(parameters);

  /** Returns the mM of bonds that a second's new polymer holds. */
  function polymerize(kind: keyof typeof masses, monomers: Int32Array, released: number): number {
    const shares = kind === "protein" ? aminoAcidSupply : masses[kind].map(() => 1);
    const grams = (growthRate * scale.coefficient * birthMass[kind]) / birthMass.dry;
    const unit = (1e3 * grams) / mean(shares.map((share, k) => share * masses[kind][k]));
    let bonds = 0;
    monomers.forEach((monomer, k) => {
      const amount = (unit * shares[k]) / monomers.length;
      const pool = metabolism.pools.species.indexOf(monomer);
      levels[pool] = Math.max(0, levels[pool] - amount);
      bonds += amount;
    });
    levels[metabolism.pools.species.indexOf(released)] += bonds;
    return bonds;
  }
  polymerize("rna", molecules.ntps, molecules.pyrophosphate);
  polymerize("dna", molecules.dntps, molecules.pyrophosphate);
  const peptideBonds = polymerize("protein", molecules.aminoAcids, molecules.water);
  const hydrolyses = (constants.gtpPerPeptideBond + ATP_PER_CHARGE) * peptideBonds;

  model.problem.setTypicalTargets(new PoolTargets(parameters).typicalOn(condition));
  model.setMoleculeLevels(levels, targets);
  model.setExchangeLimits(condition.uptakeLimits, scale);
  model.setReactionBounds(bulk);
  model.setReactionTargets(bulk, levels, scale);
  model.setEnergyDemand(hydrolyses / scale.countsToMolar, scale);
  return model.problem.solve();
}
