import { memoize } from "../../cell/memoize.js";
import type { Switches } from "../../cell/switches.js";
import { ROLES } from "../../knowledge-base/roles.js";
import type { Condition, FittedParameters } from "../../parameters.js";
import { activeRnapFractionAt, boundShare, growthRateAt } from "../../regulation/ppgpp.js";
import { normalizeInPlace, shareInitiations } from "./promoter-shares.js";

/** What decides where polymerases start. Vectors go by transcription unit. */
export interface PromoterInputs {
  condition: Condition;
  copies: ArrayLike<number>;
  /** mM */
  ppgpp: number;
  /** What transcription factors add to each basal strength. */
  factorEffects?: ArrayLike<number>;
  modifiers?: ArrayLike<number>;
}

/**
 * For each unit, the seconds from the replication of its promoter to the division that follows. In a
 * culture that grows at rate μ, a cell has exp(μ × lead) copies on average.
 */
export const replicationLeads = memoize(
  ({ transcriptionUnits, chromosome, constants }: FittedParameters): Float64Array => {
    const { rightLength, leftLength } = chromosome;
    const cPeriod = (rightLength + leftLength) / 2 / constants.forkSpeed;
    return Float64Array.from(transcriptionUnits.coordinates, (coordinate) => {
      const along = coordinate >= 0 ? coordinate / rightLength : -coordinate / leftLength;
      return (1 - along) * cPeriod + constants.dPeriod;
    });
  },
);

/**
 * The competition of promoters for RNA polymerase. Every regulator is a departure from the basal
 * cell, so on glucose they all leave the fitted expression as it is.
 */
export class Promoters {
  private readonly basal: Condition;
  private readonly leads: Float64Array;
  /** An attenuated promoter is the stronger for it, since its expression was measured downstream. */
  private readonly attenuated: Int32Array;
  private readonly readThrough: ArrayLike<number>;

  constructor(
    private readonly parameters: FittedParameters,
    private readonly switches: Switches,
  ) {
    const { conditions, regulation } = parameters;
    this.basal = conditions[ROLES.basalCondition];
    this.leads = replicationLeads(parameters);
    const attenuation = switches.trnaAttenuation ? regulation.attenuation : null;
    this.attenuated = attenuation?.units ?? new Int32Array(0);
    this.readThrough = attenuation?.readThrough[ROLES.basalCondition] ?? [];
  }

  /** The share of polymerases that should be at work. */
  activeFraction({ condition, ppgpp }: Pick<PromoterInputs, "condition" | "ppgpp">): number {
    const control = this.switches.ppgppRegulation ? this.parameters.regulation.ppgpp : null;
    return control ? activeRnapFractionAt(control, ppgpp) : condition.activeRnapFraction;
  }

  /** Sets each unit's share of the initiations. */
  share(inputs: PromoterInputs, shares: Float64Array): void {
    const { condition, copies, ppgpp, factorEffects, modifiers } = inputs;
    const { ppgppRegulation, transcriptionFactors } = this.switches;
    // A condition's own strengths already hold what its regulators do.
    const from = ppgppRegulation || transcriptionFactors ? this.basal : condition;
    weigh(shares, from.promoterStrengths, factorEffects, copies);
    if (ppgppRegulation) this.steer(shares, ppgpp);
    else shareInitiations(this.parameters.transcriptionUnits, condition, shares);
    this.attenuated.forEach((unit, i) => (shares[unit] /= this.readThrough[i]));
    if (modifiers) multiplyBy(shares, modifiers);
    normalizeInPlace(shares);
  }

  /**
   * The response to ppGpp is known as RNA levels. A promoter that sustains its level at the growth
   * rate that this ppGpp stands for must outrun dilution and decay, with the copies that it then has.
   */
  private steer(weights: Float64Array, ppgpp: number): void {
    const control = this.parameters.regulation.ppgpp;
    if (!control) return;
    const { free, bound } = control;
    const { decayRates } = this.parameters.transcriptionUnits;
    const { leads } = this;
    const held = boundShare(control, ppgpp);
    const growth = growthRateAt(control, ppgpp);
    const basalGrowth = growthRateAt(control, control.basal);
    for (let unit = 0; unit < weights.length; unit++) {
      const level = (1 - held) * free[unit] + held * bound[unit];
      const loss = (growth + decayRates[unit]) / (basalGrowth + decayRates[unit]);
      weights[unit] *= level * loss * Math.exp((basalGrowth - growth) * leads[unit]);
    }
  }
}

function weigh(
  weights: Float64Array,
  strengths: Float64Array,
  effects: ArrayLike<number> | undefined,
  copies: ArrayLike<number>,
): void {
  for (let unit = 0; unit < weights.length; unit++) {
    const strength = effects ? Math.max(0, strengths[unit] + effects[unit]) : strengths[unit];
    weights[unit] = strength * copies[unit];
  }
}

function multiplyBy(weights: Float64Array, factors: ArrayLike<number>): void {
  for (let unit = 0; unit < weights.length; unit++) weights[unit] *= factors[unit];
}
