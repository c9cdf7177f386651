import { countListed } from "../../regulation/amino-acids.js";
import { type Charging, countTrnas } from "../../regulation/charging.js";
import type { AminoAcidSupply } from "./amino-acid-supply.js";

/** Relative, on the rates. */
const TOLERANCE = 1e-7;
const MOST_ITERATIONS = 80;

/** The supply is linearised about the starting pools, and once more about the first answer. */
const SWEEPS = 2;

/** mM. Less charged tRNA than this counts as none. */
const NONE = 1e-12;

/**
 * The pools of amino acids and charged tRNA between the enzymes that fill them and the ribosomes
 * that drain them, after Bosdriesz et al. (2015). Amounts are in mM and rates in mM/s.
 *
 * A small tRNA pool turns over many times a second, so the step is implicit (backward Euler). The
 * amino acids are coupled through one number, the rate of elongation. Given that, each has a
 * monotonic equation of its own, and so the step is two nested searches that cannot fail.
 */
export class ChargingKinetics {
  readonly pools: Float64Array;
  readonly charged: Float64Array;
  /** Charged or not. */
  readonly trnas: Float64Array;
  /** Each amino acid's share of the residues ahead of the ribosomes. The caller sets these. */
  readonly shares: Float64Array;
  /** A ceiling on charging. The caller sets these. */
  readonly limits: Float64Array;

  /** Of the last step. */
  readonly chargingRates: Float64Array;
  elongationRate = 0;
  /** The ribosomes whose A site holds an uncharged tRNA of each family. */
  readonly starvedRibosomes: Float64Array;

  private readonly capacities: Float64Array;
  private readonly poolsBefore: Float64Array;
  private readonly chargedBefore: Float64Array;
  /** A pool ends at `unspent − spend × charging rate`. */
  private readonly unspent: Float64Array;
  private readonly spend: Float64Array;
  /** The mean time that a ribosome spends on a codon, over that with tRNA in plenty, and its slope. */
  private slowdown = 1;
  private slowdownSlope = 0;

  constructor(
    private readonly charging: Charging,
    private readonly aminoAcids: Int32Array,
  ) {
    const zeros = (): Float64Array => new Float64Array(aminoAcids.length);
    [this.pools, this.charged, this.trnas, this.shares] = [zeros(), zeros(), zeros(), zeros()];
    [this.limits, this.chargingRates, this.starvedRibosomes] = [zeros(), zeros(), zeros()];
    [this.capacities, this.poolsBefore, this.chargedBefore] = [zeros(), zeros(), zeros()];
    [this.unspent, this.spend] = [zeros(), zeros()];
  }

  /** @param perMolecule mM */
  read(bulk: ArrayLike<number>, perMolecule: number): void {
    const { charging, aminoAcids } = this;
    for (let a = 0; a < aminoAcids.length; a++) {
      this.pools[a] = bulk[aminoAcids[a]] * perMolecule;
      this.charged[a] = countTrnas(charging, a, "charged", bulk) * perMolecule;
      this.trnas[a] = this.charged[a] + countTrnas(charging, a, "uncharged", bulk) * perMolecule;
      this.capacities[a] = charging.kcat * countListed(charging.synthetases, a, bulk) * perMolecule;
    }
  }

  /** @param speed In residues per second, of a ribosome that never waits. */
  step(dt: number, ribosomes: number, speed: number, supply: AminoAcidSupply): void {
    const { modelled, chargedKd, unchargedKd } = this.charging;
    const { pools, charged, trnas, shares } = this;
    this.poolsBefore.set(pools);
    this.chargedBefore.set(charged);
    const fastest = ribosomes * speed;
    this.elongationRate = 0.9 * fastest;
    for (let a = 0; a < shares.length; a++) this.chargingRates[a] = shares[a] * this.elongationRate;

    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      supply.linearize(pools);
      for (let a = 0; a < pools.length; a++) {
        this.spend[a] = dt / (1 + dt * supply.loss[a]);
        this.unspent[a] = (this.poolsBefore[a] / dt + supply.gain[a]) * this.spend[a];
      }
      this.elongationRate = this.findElongationRate(dt, fastest);
    }
    for (let i = 0; i < modelled.length; i++) {
      const a = modelled[i];
      const odds =
        (chargedKd * (trnas[a] - charged[a])) / (unchargedKd * Math.max(NONE, charged[a]));
      this.starvedRibosomes[a] = (ribosomes * shares[a] * odds) / this.slowdown;
    }
  }

  /** Newton's method on `fastest / slowdown(rate) = rate`, kept within a shrinking bracket. */
  private findElongationRate(dt: number, fastest: number): number {
    let low = 0;
    let high = fastest;
    let rate = this.elongationRate;
    for (let i = 0; i < MOST_ITERATIONS && high - low > NONE * fastest; i++) {
      const bearable = this.chargeAll(dt, rate);
      let next = bearable * 0.999;
      if (bearable < rate) {
        high = rate;
      } else {
        const achieved = fastest / this.slowdown;
        if (Math.abs(achieved - rate) <= 10 * TOLERANCE * fastest) return rate;
        if (achieved > rate) low = rate;
        else high = rate;
        next = rate + (achieved - rate) / (1 + (achieved * this.slowdownSlope) / this.slowdown);
      }
      rate = next > low && next < high ? next : (low + high) / 2;
    }
    this.chargeAll(dt, low);
    return low;
  }

  /**
   * Sets all pools as they would end at this rate of elongation. If that overdraws a tRNA, returns
   * an estimate of the rate that would not; otherwise the rate itself.
   */
  private chargeAll(dt: number, rate: number): number {
    const { modelled, chargedKd, unchargedKd } = this.charging;
    let bearable = rate;
    this.slowdown = 1;
    this.slowdownSlope = 0;
    for (let i = 0; i < modelled.length; i++) {
      const a = modelled[i];
      const share = this.shares[a];
      const drain = dt * share * (1 - this.charge(a, dt, share * rate));
      if (share === 0) continue;
      if (this.charged[a] < 0) bearable = Math.min(bearable, rate + this.charged[a] / drain - NONE);
      const charged = Math.max(NONE, this.charged[a]);
      const weight = (share * chargedKd) / charged;
      this.slowdown += weight * (1 + (this.trnas[a] - charged) / unchargedKd);
      this.slowdownSlope += ((weight * (1 + this.trnas[a] / unchargedKd)) / charged) * drain;
    }
    return bearable;
  }

  /** Solves one synthetase's rate law. Returns the share of any further use that it would make up. */
  private charge(a: number, dt: number, use: number): number {
    const capacity = this.capacities[a];
    const trnaKm = this.charging.trnaKms[a];
    const poolKm = this.charging.aminoAcidKms[a];
    const unspent = this.unspent[a];
    const spend = this.spend[a];
    const released = this.trnas[a] - this.chargedBefore[a] + dt * use;
    let low = 0;
    let high = Math.min(capacity, released / dt, unspent / spend);
    let rate = Math.min(this.chargingRates[a], high);
    let response = 0;
    for (let i = 0; i < MOST_ITERATIONS; i++) {
      const trnaFree = trnaKm / (trnaKm + released - dt * rate);
      const poolFree = poolKm / (poolKm + unspent - spend * rate);
      const excess = capacity * (1 - trnaFree) * (1 - poolFree) - rate;
      const byTrna = (capacity * (1 - poolFree) * trnaFree * trnaFree * dt) / trnaKm;
      const byPool = (capacity * (1 - trnaFree) * poolFree * poolFree * spend) / poolKm;
      const change = excess / (1 + byTrna + byPool);
      response = byTrna / (1 + byTrna + byPool);
      if (Math.abs(change) <= TOLERANCE * rate + NONE * NONE) break;
      if (excess > 0) low = rate;
      else high = rate;
      rate = rate + change > low && rate + change < high ? rate + change : (low + high) / 2;
    }
    if (rate > this.limits[a]) {
      rate = this.limits[a];
      response = 0;
    }
    this.chargingRates[a] = rate;
    this.pools[a] = Math.max(0, unspent - spend * rate);
    this.charged[a] = this.chargedBefore[a] + dt * (rate - use);
    return response;
  }
}
