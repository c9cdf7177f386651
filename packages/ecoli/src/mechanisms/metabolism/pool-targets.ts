import { molarMassesOf } from "../../cell/molar-masses.js";
import { type Curve, cubicSpline } from "../../numerics/curves.js";
import type { Condition, FittedParameters } from "../../parameters.js";
import { type MetabolismSettings, defaultSettings } from "./settings.js";

/**
 * The most by which one pool may catch up with its target, as a share of the dry mass that a cell on
 * that medium makes in the same time. What a step consumes is replaced on top of this.
 */
const CATCH_UP = 0.1;

/**
 * Seconds over which RNA/protein is averaged. In a slow cell the decay of one mRNA would otherwise move
 * the targets further than a step's growth does, and lipid would be made and burnt in turn.
 */
const COMPOSITION_MEMORY = 300;

/** The running mean of RNA/protein after a step. A founder's is zero, and starts from its medium's. */
export function meanComposition(
  { birthMass }: Condition,
  before: number,
  now: number,
  seconds: number,
): number {
  const mean = before || birthMass.rna / birthMass.protein;
  return Number.isFinite(now)
    ? mean - (now - mean) * Math.expm1(-seconds / COMPOSITION_MEMORY)
    : mean;
}

/** Works out what each pool should hold after a step. Concentrations are in mM. */
export class PoolTargets {
  /** The pool of each amino acid, or −1 if it does not follow its supply. */
  readonly aminoAcidPools: Int32Array;
  /** Where each pool belongs. */
  readonly targets: Float64Array;
  /** How far towards that it should get in this step. */
  readonly aims: Float64Array;
  /** g/mmol, or zero for a pool that is not held back. */
  private readonly masses: Float64Array;
  private readonly factors: Float64Array;
  private readonly curves: Curve[];
  private readonly ratioRange: [number, number];
  private readonly classFactors: Float64Array;

  constructor(
    private readonly parameters: FittedParameters,
    settings: MetabolismSettings = defaultSettings(parameters),
  ) {
    const { species, molecules, metabolism } = parameters;
    const { pools, structure } = metabolism;
    this.aminoAcidPools = molecules.aminoAcids.map((index) =>
      settings.aa_targets_not_updated.includes(species.ids[index])
        ? -1
        : pools.species.indexOf(index),
    );
    this.targets = new Float64Array(pools.species.length);
    this.aims = new Float64Array(pools.species.length);
    this.factors = Float64Array.from(
      pools.species,
      (index) => settings.target_factors[species.ids[index]] ?? 1,
    );
    const molarMasses = molarMassesOf(species);
    this.masses = Float64Array.from(pools.species, (index) =>
      index === molecules.water ? 0 : molarMasses[index] / 1e3,
    );
    const { ratios, fractions } = structure;
    this.curves = fractions.map((shares) =>
      cubicSpline(
        Array.from(ratios, (ratio, row) => [ratio, shares[row]]),
        "not-a-knot",
      ),
    );
    this.ratioRange = [Math.min(...ratios), Math.max(...ratios)];
    this.classFactors = new Float64Array(fractions.length);
  }

  /** What a pool's miss is measured against: its target on this medium, or on one that needs it. */
  typicalOn({ targetConcentrations }: Condition): Float64Array {
    const media = Object.values({ ...this.parameters.media, ...this.parameters.conditions });
    return targetConcentrations.map(
      (target, pool) => target || Math.max(...media.map((one) => one.targetConcentrations[pool])),
    );
  }

  /** Starts a step from the medium's own targets. */
  reset({ targetConcentrations }: Condition): void {
    const { targets, factors } = this;
    for (let pool = 0; pool < targets.length; pool++) {
      targets[pool] = targetConcentrations[pool] * factors[pool];
    }
  }

  /** Gives the cell as much lipid, murein and so on as others with its RNA/protein ratio have. */
  followComposition({ birthMass }: Condition, rnaToProtein: number): void {
    const { classFactors, curves, targets } = this;
    const [now, usual] = [
      this.tabulated(rnaToProtein),
      this.tabulated(birthMass.rna / birthMass.protein),
    ];
    for (let k = 0; k < curves.length; k++)
      classFactors[k] = curves[k](now) / curves[k](usual) || 0;
    const { classes } = this.parameters.metabolism.structure;
    for (let pool = 0; pool < classes.length; pool++) {
      if (classes[pool] >= 0) targets[pool] *= classFactors[classes[pool]];
    }
  }

  /**
   * Sets the aims. A pool that fell behind for want of an enzyme, or whose target has jumped, catches
   * up over minutes: the whole gap in one step would take all the carbon that the cell can import.
   */
  approach(
    { doublingTime }: Condition,
    last: { targets: ArrayLike<number>; shortfalls: ArrayLike<number> },
    seconds: number,
  ): void {
    const { targets, aims, masses } = this;
    const { density, dryFraction } = this.parameters.constants;
    const grams = (CATCH_UP * density * dryFraction * Math.LN2 * seconds) / doublingTime;
    let isFounder = true;
    for (let pool = 0; isFounder && pool < aims.length; pool++)
      isFounder = last.targets[pool] === 0;
    for (let pool = 0; pool < aims.length; pool++) {
      const level = last.targets[pool] - last.shortfalls[pool];
      const gap = targets[pool] - level;
      const isNear = isFounder || Math.abs(gap) * masses[pool] <= grams;
      aims[pool] = isNear ? targets[pool] : level + (Math.sign(gap) * grams) / masses[pool];
    }
  }

  /** Lets amino acids be what their enzymes and transporters make them, and linked pools follow. */
  followSupply(
    { targetConcentrations: usual }: Condition,
    concentrations: Float64Array,
    supply: ArrayLike<number>,
    countsToMolar: number,
  ): void {
    const { aminoAcidPools, targets, aims } = this;
    for (let k = 0; k < aminoAcidPools.length; k++) {
      const pool = aminoAcidPools[k];
      if (pool < 0) continue;
      aims[pool] = targets[pool] = Math.max(0, concentrations[pool] + supply[k] * countsToMolar);
    }
    const { leads, followers } = this.parameters.metabolism.linkedPools;
    for (let k = 0; k < leads.length; k++) {
      const pool = followers[k];
      if (usual[leads[k]] === 0) continue;
      aims[pool] = targets[pool] = (targets[pool] * targets[leads[k]]) / usual[leads[k]];
    }
  }

  private tabulated(ratio: number): number {
    return Math.min(this.ratioRange[1], Math.max(this.ratioRange[0], ratio || 0));
  }
}
