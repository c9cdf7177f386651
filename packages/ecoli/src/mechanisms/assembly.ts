import type { Random } from "@wc/engine";
import type { Complexation } from "../parameters.js";

/**
 * The assembly of complexes to completion. Binding is so much faster than a time step that whatever
 * can form does. Chance matters only among reactions that want the same subunit, and those compete at
 * equal odds, since mass-action propensities are meaningless for a complex of 120 parts.
 */
export class Assembly {
  /** Every subunit and product. */
  readonly species: Int32Array;
  /** The counts of `species`, which `run` changes. */
  readonly counts: Float64Array;
  private readonly starts: Int32Array;
  private readonly subunits: Int32Array;
  private readonly copies: Float64Array;
  private readonly products: Int32Array;
  /** For each reaction, itself and all that it competes with; undefined if it has no rival. */
  private readonly rivals: (number[] | undefined)[];

  constructor({ products, subunits }: Complexation) {
    this.species = Int32Array.from(new Set([...subunits.indexes, ...products]));
    const slots = new Map(Array.from(this.species, (species, slot) => [species, slot]));
    const slotOf = (species: number): number => slots.get(species) as number;
    this.counts = new Float64Array(this.species.length);
    this.starts = subunits.starts;
    this.subunits = subunits.indexes.map(slotOf);
    this.copies = subunits.values;
    this.products = products.map(slotOf);
    this.rivals = this.findRivals();
  }

  /** Reactions are in dependency order, so one pass builds complexes of complexes too. */
  run(random: Random): void {
    for (let again = true; again;) {
      again = false;
      for (let reaction = 0; reaction < this.products.length; reaction++) {
        if (!this.isPossible(reaction)) continue;
        const rivals = this.rivals[reaction];
        if (rivals) again = this.compete(rivals, reaction, random) || again;
        else this.fire(reaction, this.mostFirings(reaction));
      }
    }
  }

  /** Returns whether it made a product that the pass has already gone by. */
  private compete(rivals: number[], current: number, random: Random): boolean {
    let wentBack = false;
    for (;;) {
      let chosen = -1;
      let possible = 0;
      for (const reaction of rivals) {
        if (this.isPossible(reaction) && (++possible === 1 || random.integer(possible) === 0)) {
          chosen = reaction;
        }
      }
      if (chosen < 0) return wentBack;
      this.fire(chosen, 1);
      wentBack ||= chosen < current;
    }
  }

  private isPossible(reaction: number): boolean {
    const { starts, subunits, copies, counts } = this;
    for (let k = starts[reaction]; k < starts[reaction + 1]; k++) {
      if (counts[subunits[k]] < copies[k]) return false;
    }
    return true;
  }

  private mostFirings(reaction: number): number {
    const { starts, subunits, copies, counts } = this;
    let most = Infinity;
    for (let k = starts[reaction]; k < starts[reaction + 1]; k++) {
      most = Math.min(most, Math.floor(counts[subunits[k]] / copies[k]));
    }
    return most;
  }

  private fire(reaction: number, times: number): void {
    const { starts, subunits, copies, counts } = this;
    for (let k = starts[reaction]; k < starts[reaction + 1]; k++) {
      counts[subunits[k]] -= times * copies[k];
    }
    counts[this.products[reaction]] += times;
  }

  private findRivals(): (number[] | undefined)[] {
    const groups = Array.from(this.products, (_, reaction) => [reaction]);
    const firstUser = new Map<number, number>();
    this.products.forEach((_, reaction) => {
      for (const subunit of this.subunits.subarray(
        this.starts[reaction],
        this.starts[reaction + 1],
      )) {
        const other = firstUser.get(subunit);
        if (other === undefined) {
          firstUser.set(subunit, reaction);
        } else if (groups[other] !== groups[reaction]) {
          const merged = [...groups[other], ...groups[reaction]];
          for (const member of merged) groups[member] = merged;
        }
      }
    });
    return groups.map((group) => (group.length > 1 ? group : undefined));
  }
}
