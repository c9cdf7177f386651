import type { Random } from "@wc/engine";
import type { Complexation } from "../parameters.js";

/**
 * The assembly of complexes to completion. Binding is so much faster than a time step that whatever
 * can form does. Chance matters only among reactions that want the same subunit, and those compete at
 * equal odds, since mass-action propensities are meaningless for a complex of 120 parts.
 */
export class Assembly {
  /** By species, what the last `run` made or, if negative, consumed. */
  readonly changes: Float64Array;
  /** The first `changedCount` are the species that the last `run` touched, each once. */
  readonly changed: Int32Array;
  changedCount = 0;
  private readonly isChanged: Uint8Array;
  private readonly starts: Int32Array;
  private readonly subunits: Int32Array;
  private readonly copies: Float64Array;
  private readonly products: Int32Array;
  /** For each reaction, the subunit that it last lacked. It nearly always still does, so that is tried first. */
  private readonly lacking: Int32Array;
  /** For each reaction, itself and all that it competes with; undefined if it has no rival. */
  private readonly rivals: (number[] | undefined)[];
  private readonly isSubunit: ReadonlySet<number>;
  private counts: Readonly<Float64Array> = new Float64Array(0);

  /** @param firings If given, each `run` leaves in it how often each reaction fired. */
  constructor(
    { products, subunits }: Complexation,
    speciesCount: number,
    private readonly firings?: Float64Array,
  ) {
    this.changes = new Float64Array(speciesCount);
    this.changed = new Int32Array(speciesCount);
    this.isChanged = new Uint8Array(speciesCount);
    this.starts = subunits.starts;
    this.subunits = subunits.indexes;
    this.copies = subunits.values;
    this.products = products;
    this.lacking = subunits.starts.slice();
    this.isSubunit = new Set(subunits.indexes);
    this.rivals = this.findRivals();
  }

  /** Works out the `changes` to `counts`. Reactions are in dependency order, so one pass builds complexes of complexes too. */
  run(counts: Readonly<Float64Array>, random: Random): void {
    const { changes, changed, isChanged } = this;
    for (let k = 0; k < this.changedCount; k++) changes[changed[k]] = isChanged[changed[k]] = 0;
    this.changedCount = 0;
    this.firings?.fill(0);
    this.counts = counts;
    for (let from = 0; from < this.products.length;) from = this.pass(from, random);
  }

  /** Returns the earliest reaction behind it that a competition fired, which may have opened others. */
  private pass(from: number, random: Random): number {
    const end = this.products.length;
    let resume = end;
    for (let reaction = from; reaction < end; reaction++) {
      if (!this.isPossible(reaction)) continue;
      const rivals = this.rivals[reaction];
      if (rivals === undefined) {
        this.fire(reaction, this.mostFirings(reaction));
      } else {
        const earliest = this.compete(rivals, random);
        if (earliest < reaction && earliest < resume) resume = earliest;
      }
    }
    return resume;
  }

  /** Returns the earliest reaction that fired. */
  private compete(rivals: number[], random: Random): number {
    let earliest = this.products.length;
    for (;;) {
      let chosen = -1;
      let possible = 0;
      for (let k = 0; k < rivals.length; k++) {
        if (this.isPossible(rivals[k]) && (++possible === 1 || random.integer(possible) === 0)) {
          chosen = rivals[k];
        }
      }
      if (chosen < 0) return earliest;
      // A lone reaction stays alone, unless what it makes goes into another.
      const isAlone = possible === 1 && !this.isSubunit.has(this.products[chosen]);
      this.fire(chosen, isAlone ? this.mostFirings(chosen) : 1);
      earliest = Math.min(earliest, chosen);
    }
  }

  private isPossible(reaction: number): boolean {
    const { starts, copies, lacking } = this;
    if (this.left(lacking[reaction]) < copies[lacking[reaction]]) return false;
    for (let k = starts[reaction]; k < starts[reaction + 1]; k++) {
      if (this.left(k) >= copies[k]) continue;
      lacking[reaction] = k;
      return false;
    }
    return true;
  }

  /** Of the subunit in entry `k`. */
  private left(k: number): number {
    return this.counts[this.subunits[k]] + this.changes[this.subunits[k]];
  }

  private mostFirings(reaction: number): number {
    const { starts, copies } = this;
    let most = Infinity;
    for (let k = starts[reaction]; k < starts[reaction + 1]; k++) {
      most = Math.min(most, Math.floor(this.left(k) / copies[k]));
    }
    return most;
  }

  private fire(reaction: number, times: number): void {
    const { starts, subunits, copies } = this;
    for (let k = starts[reaction]; k < starts[reaction + 1]; k++)
      this.change(subunits[k], -times * copies[k]);
    this.change(this.products[reaction], times);
    if (this.firings) this.firings[reaction] += times;
  }

  private change(species: number, by: number): void {
    this.changes[species] += by;
    if (this.isChanged[species]) return;
    this.isChanged[species] = 1;
    this.changed[this.changedCount++] = species;
  }

  private findRivals(): (number[] | undefined)[] {
    const groups = Array.from(this.products, (_, reaction) => [reaction]);
    const firstUser = new Map<number, number>();
    this.products.forEach((_, reaction) => {
      for (let k = this.starts[reaction]; k < this.starts[reaction + 1]; k++) {
        const other = firstUser.get(this.subunits[k]);
        if (other === undefined) {
          firstUser.set(this.subunits[k], reaction);
        } else if (groups[other] !== groups[reaction]) {
          const merged = [...groups[other], ...groups[reaction]];
          for (const member of merged) groups[member] = merged;
        }
      }
    });
    return groups.map((group) => (group.length > 1 ? group : undefined));
  }
}

/** Assembles all that can form from `counts`, by species, in place. */
export function assemble(complexation: Complexation, counts: Float64Array, random: Random): void {
  const assembly = new Assembly(complexation, counts.length);
  assembly.run(counts, random);
  for (let species = 0; species < counts.length; species++)
    counts[species] += assembly.changes[species];
}
