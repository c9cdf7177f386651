import type { Random } from "@wc/engine";
import type { Phosphorylatable, TwoComponentSystem } from "../../regulation/signalling.js";
import { type RisingFunction, risingRoot } from "../../numerics/rising-root.js";

/** Concentrations in mM. */
export interface Surroundings {
  atp: number;
  water: number;
  /** Of one molecule. */
  perMolecule: number;
}

/**
 * One two-component system, advanced by an implicit Euler step. Given the plain regulator, each
 * kinase has a closed form, which leaves one equation. The step keeps counts within their totals
 * whatever its length, and a long one gives the steady state.
 */
export class Phosphotransfer implements RisingFunction {
  /** The kinase's forms, and then the regulator. */
  readonly proteins: readonly Phosphorylatable[];
  /** For each of `proteins`, after `advance`. */
  readonly phosphorylated: Float64Array;
  readonly totals: Float64Array;
  private readonly before: Float64Array;
  /** Each rate constant times the step: per kinase, per pair of molecules, and per regulator. */
  private readonly uptakes: Float64Array;
  private readonly transfers: Float64Array;
  private loss = 0;

  constructor(private readonly system: TwoComponentSystem) {
    this.proteins = [...system.kinases, system.regulator];
    this.phosphorylated = new Float64Array(this.proteins.length);
    this.totals = new Float64Array(this.proteins.length);
    this.before = new Float64Array(this.proteins.length);
    this.uptakes = new Float64Array(system.kinases.length);
    this.transfers = new Float64Array(system.kinases.length);
  }

  /** From the counts in `bulk` to real-valued ones, `seconds` later. */
  advance(bulk: ArrayLike<number>, around: Surroundings, seconds: number): void {
    const { proteins, before, totals } = this;
    const { kinases, regulator } = this.system;
    for (let i = 0; i < proteins.length; i++) {
      before[i] = bulk[proteins[i].phosphorylated];
      totals[i] = before[i] + bulk[proteins[i].plain];
    }
    for (let i = 0; i < kinases.length; i++) {
      this.uptakes[i] = kinases[i].autophosphorylation * around.atp * seconds;
      this.transfers[i] = kinases[i].transfer * around.perMolecule * seconds;
    }
    this.loss = regulator.hydrolysis * around.water * seconds;
    const total = totals[kinases.length];
    this.phosphorylated[kinases.length] = total - risingRoot(this, bulk[regulator.plain], total);
  }

  /** To whole molecules, without bias. Returns the net number of phosphates gained in the step. */
  round(random: Random): number {
    const { phosphorylated, totals, before } = this;
    let gained = 0;
    for (let i = 0; i < phosphorylated.length; i++) {
      phosphorylated[i] = Math.min(totals[i], random.round(phosphorylated[i]));
      gained += phosphorylated[i] - before[i];
    }
    return gained;
  }

  /** For the conservation of the regulator, with `plain` molecules of it at the end of the step. */
  newtonStep(plain: number): number {
    const { uptakes, transfers, before, totals, phosphorylated } = this;
    const regulator = uptakes.length;
    let received = before[regulator];
    let slope = 0;
    for (let i = 0; i < regulator; i++) {
      const turnover = 1 + uptakes[i] + transfers[i] * plain;
      phosphorylated[i] = (before[i] + uptakes[i] * totals[i]) / turnover;
      received += transfers[i] * plain * phosphorylated[i];
      slope += (transfers[i] * phosphorylated[i] * (1 + uptakes[i])) / turnover;
    }
    const kept = 1 / (1 + this.loss);
    return (plain + kept * received - totals[regulator]) / (1 + kept * slope);
  }
}
