import { diffuser } from "./diffusion.js";
import { type EnzymeReaction, type Environment, indexIn } from "./environments.js";

/** The molecules in 1 fL at 1 mM. */
export const MOLECULES_PER_MM_FL = 602_214.076;

/** For each molecule, how many the medium has gained since the start, by cause. */
export interface Ledger {
  /** From the timeline and the feed, less the outflow. */
  supplied: Float64Array;
  /** From cells; their uptake is negative. */
  exchanged: Float64Array;
  /** From enzymes in the medium. */
  reacted: Float64Array;
}

export interface SavedMedium extends Ledger {
  amounts: Float64Array[];
  eventsDone: number;
}

/**
 * The molecules of an environment as they are now. They are held as numbers, so sums are exact. A
 * molecule goes by its name, or by its position in `environment.molecules`.
 */
export class Medium {
  /** For each molecule, the number at each site. */
  readonly amounts: Float64Array[];
  readonly ledger: Ledger;
  /** The molecules that make 1 mM at one site. */
  private readonly perMillimolar: number;
  private eventsDone = 0;
  private diffusion?: { dt: number; steps: ((field: Float64Array) => void)[] };

  constructor(readonly environment: Environment) {
    const { initial, siteVolume } = environment;
    this.perMillimolar = siteVolume * MOLECULES_PER_MM_FL;
    this.amounts = initial.map((field) => field.map((level) => level * this.perMillimolar));
    const zeros = (): Float64Array => new Float64Array(initial.length);
    this.ledger = { supplied: zeros(), exchanged: zeros(), reacted: zeros() };
  }

  /** The bins of a lattice, or 1. */
  get sites(): number {
    const { space } = this.environment;
    return space ? space.bins[0] * space.bins[1] : 1;
  }

  /** The site that holds a place, given in µm. */
  siteAt(x: number, y: number): number {
    const { space } = this.environment;
    if (!space) return 0;
    const { size, bins } = space;
    const column = Math.max(0, Math.min(bins[0] - 1, Math.floor((x / size[0]) * bins[0])));
    const row = Math.max(0, Math.min(bins[1] - 1, Math.floor((y / size[1]) * bins[1])));
    return column + row * bins[0];
  }

  /** mM. Rounding may leave an emptied site a trace in debt, which reads as none. */
  concentration(molecule: number | string, site = 0): number {
    return Math.max(0, this.amounts[this.indexOf(molecule)][site]) / this.perMillimolar;
  }

  /** The number of a molecule in the whole vessel. */
  total(molecule: number | string): number {
    return this.amounts[this.indexOf(molecule)].reduce((sum, amount) => sum + amount, 0);
  }

  /** Adds what a cell has released, or with a negative number takes what she has taken. */
  exchange(molecule: number | string, site: number, released: number): void {
    const index = this.indexOf(molecule);
    this.amounts[index][site] += released;
    this.ledger.exchanged[index] += released;
  }

  /** Applies the timeline's events up to this many seconds from the start. */
  followTimeline(elapsed: number): void {
    const { timeline } = this.environment;
    for (; timeline[this.eventsDone]?.time <= elapsed + 1e-9; this.eventsDone++) {
      const { molecule, concentration } = timeline[this.eventsDone];
      const before = this.total(molecule);
      this.amounts[molecule].fill(concentration * this.perMillimolar);
      this.ledger.supplied[molecule] += this.total(molecule) - before;
    }
  }

  /** Reactions, then diffusion or flow, for `dt` seconds. */
  advance(dt: number): void {
    const { reactions, space, flow } = this.environment;
    for (const reaction of reactions) this.react(reaction, dt);
    if (space) {
      if (this.diffusion?.dt !== dt) {
        const steps = space.diffusion.map((d) => diffuser(space.size, space.bins, d * dt));
        this.diffusion = { dt, steps };
      }
      this.diffusion.steps.forEach((diffuse, molecule) => diffuse(this.amounts[molecule]));
    }
    flow?.feed.forEach((fed, molecule) => {
      const field = this.amounts[molecule];
      const gained = (field[0] - fed * this.perMillimolar) * Math.expm1(-flow.rate * dt);
      field[0] += gained;
      this.ledger.supplied[molecule] += gained;
    });
  }

  /** @internal */
  save(): SavedMedium {
    return structuredClone({ ...this.ledger, amounts: this.amounts, eventsDone: this.eventsDone });
  }

  /** @internal */
  restore(saved: SavedMedium): void {
    this.amounts.forEach((field, molecule) => field.set(saved.amounts[molecule]));
    for (const cause of ["supplied", "exchanged", "reacted"] as const)
      this.ledger[cause].set(saved[cause]);
    this.eventsDone = saved.eventsDone;
  }

  private indexOf(molecule: number | string): number {
    return typeof molecule === "number" ? molecule : indexIn(this.environment.molecules, molecule);
  }

  private react(reaction: EnzymeReaction<number>, dt: number): void {
    const { molecules } = this.environment;
    const enzymes = this.amounts[molecules.indexOf(reaction.enzyme)];
    const substrates = this.amounts[molecules.indexOf(reaction.substrate)];
    const changes = [[reaction.substrate, -1] as const, ...Object.entries(reaction.products)].map(
      ([name, made]) => [molecules.indexOf(name), made],
    );
    const km = reaction.km * this.perMillimolar;
    for (let site = 0; site < enzymes.length; site++) {
      const substrate = substrates[site];
      if (!(enzymes[site] > 0 && substrate > 0)) continue;
      // A backward Euler step, which can never convert more than is there.
      const most = reaction.kcat * enzymes[site] * dt;
      const sum = km + substrate + most;
      const converted = (2 * most * substrate) / (sum + Math.sqrt(sum ** 2 - 4 * most * substrate));
      for (const [molecule, made] of changes) {
        this.amounts[molecule][site] += made * converted;
        this.ledger.reacted[molecule] += made * converted;
      }
    }
  }
}
