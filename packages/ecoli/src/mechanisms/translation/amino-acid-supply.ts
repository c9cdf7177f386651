import { HOUR } from "../../numerics/conversions.js";
import type { Condition, FittedParameters } from "../../parameters.js";
import {
  type AminoAcidKinetics,
  type Catalysis,
  countListed,
} from "../../regulation/amino-acids.js";

/** What a supply needs to know of the cell and its medium. */
export interface Surroundings {
  bulk: ArrayLike<number>;
  /** mM for one molecule. */
  perMolecule: number;
  /** g of dry mass per litre. */
  dryDensity: number;
  condition: Condition;
  /** For each exchange, in mmol/g/h. */
  uptakeLimits: ArrayLike<number>;
}

/**
 * How fast each amino acid's pool is refilled, in mM/s. Near the pools last given to `linearize` that
 * is `gain − loss × pool`. Neither is ever negative, so an implicit step keeps the pools positive.
 */
export interface AminoAcidSupply {
  readonly gain: Float64Array;
  readonly loss: Float64Array;
  read(surroundings: Surroundings): void;
  linearize(pools: Float64Array): void;
  /** mM/s, of import less export. */
  netImport(aminoAcid: number, pool: number): number;
}

/** For each amino acid, its position among the pools and among the exchanges, or −1. */
export function locateAminoAcids({
  molecules,
  metabolism,
}: FittedParameters): Record<"pools" | "exchanges", Int32Array> {
  const pools = molecules.aminoAcids.map((species) => metabolism.pools.species.indexOf(species));
  return {
    pools,
    exchanges: pools.map((pool) => metabolism.exchanges.aminoAcidPools.indexOf(pool)),
  };
}

/** An empty pool is refilled this much faster than one at its target. */
const HEADROOM = 0.1;

/** The supply that the fit worked out for the medium, eased by the pool so that it stays bounded. */
export class FittedSupply implements AminoAcidSupply {
  readonly gain: Float64Array;
  readonly loss: Float64Array;
  private readonly pools: Int32Array;

  constructor(parameters: FittedParameters) {
    this.pools = locateAminoAcids(parameters).pools;
    this.gain = new Float64Array(this.pools.length);
    this.loss = new Float64Array(this.pools.length);
  }

  read({ condition, dryDensity }: Surroundings): void {
    this.pools.forEach((pool, a) => {
      const atTarget = 1e3 * condition.aminoAcidSupply[a] * dryDensity;
      this.gain[a] = atTarget * (1 + HEADROOM);
      this.loss[a] = (atTarget * HEADROOM) / condition.targetConcentrations[pool];
    });
  }

  linearize(): void {
    // It is linear already.
  }

  netImport(): number {
    return 0;
  }
}

/** Supply by the enzymes that the cell holds, under inhibition by their end products. */
export class PathwaySupply implements AminoAcidSupply {
  readonly gain: Float64Array;
  readonly loss: Float64Array;
  /** mM/s at saturation. */
  private readonly most: Record<"forward" | "reverse" | "import" | "export", Float64Array>;
  /** mM/s that the medium can give. */
  private readonly importLimits: Float64Array;
  private readonly exchanges: Int32Array;

  /** @param byTransporters False takes up amino acids at the fitted rates, and exports none. */
  constructor(
    parameters: FittedParameters,
    private readonly kinetics: AminoAcidKinetics,
    private readonly byTransporters: boolean,
  ) {
    this.exchanges = locateAminoAcids(parameters).exchanges;
    const zeros = (): Float64Array => new Float64Array(this.exchanges.length);
    [this.gain, this.loss, this.importLimits] = [zeros(), zeros(), zeros()];
    this.most = { forward: zeros(), reverse: zeros(), import: zeros(), export: zeros() };
  }

  read({ bulk, perMolecule, dryDensity, condition, uptakeLimits }: Surroundings): void {
    const { kinetics, most, exchanges } = this;
    const quality = kinetics.nutrientQuality[condition.medium] ?? 1;
    const perHour = dryDensity / HOUR;
    const capacity = ({ enzymes, kcats }: Catalysis, a: number): number =>
      kcats[a] * countListed(enzymes, a, bulk) * perMolecule;
    for (let a = 0; a < exchanges.length; a++) {
      most.forward[a] = quality * capacity(kinetics.forward, a);
      most.reverse[a] = quality * capacity(kinetics.reverse, a);
      // The fitted cell's pools stand at `importKis`, where import is half inhibited.
      most.import[a] = this.byTransporters
        ? capacity(kinetics.importers, a)
        : 2 * kinetics.uptakeRates[a] * perHour;
      most.export[a] = this.byTransporters ? capacity(kinetics.exporters, a) : 0;
      this.importLimits[a] = exchanges[a] < 0 ? 0 : uptakeLimits[exchanges[a]] * perHour;
    }
  }

  linearize(pools: Float64Array): void {
    const { kinetics, most, gain, loss } = this;
    const { consumed, consumedKms, returned } = kinetics;
    gain.fill(0);
    loss.fill(0);
    for (let a = 0; a < pools.length; a++) {
      const pool = pools[a];
      let forward = most.forward[a] / (1 + pool / kinetics.inhibitionKis[a]);
      for (let k = consumed.starts[a]; k < consumed.starts[a + 1]; k++) {
        forward /= 1 + consumedKms[k] / pools[consumed.indexes[k]];
      }
      const imported = this.imported(a, pool);
      const inhibition =
        forward / (kinetics.inhibitionKis[a] + pool) + imported / (kinetics.importKis[a] + pool);
      const reverse = most.reverse[a] / (kinetics.reverseKms[a] + pool);
      gain[a] += forward + imported + inhibition * pool;
      loss[a] += inhibition + reverse + most.reverse[a] / (kinetics.degradationKms[a] + pool);
      loss[a] += most.export[a] / (kinetics.exportKms[a] + pool);

      for (let k = consumed.starts[a]; k < consumed.starts[a + 1] && forward > 0; k++) {
        loss[consumed.indexes[k]] += (consumed.values[k] * forward) / pools[consumed.indexes[k]];
      }
      for (let k = returned.starts[a]; k < returned.starts[a + 1]; k++) {
        gain[returned.indexes[k]] += returned.values[k] * reverse * pool;
      }
    }
  }

  netImport(a: number, pool: number): number {
    const exported = (this.most.export[a] * pool) / (this.kinetics.exportKms[a] + pool);
    return this.imported(a, pool) - exported;
  }

  private imported(a: number, pool: number): number {
    const rate = this.most.import[a] / (1 + pool / this.kinetics.importKis[a]);
    return Math.min(rate, this.importLimits[a]);
  }
}
