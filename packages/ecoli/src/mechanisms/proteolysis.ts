import type { Counts } from "@wc/engine";
import { molarMassesOf } from "../cell/molar-masses.js";
import type { FittedParameters } from "../parameters.js";

/** Collects peptides that are hydrolysed to amino acids, and settles them all at once. */
export class Proteolysis {
  /** The water that the peptides so far need: one for each bond. */
  water = 0;
  private readonly freed: Int32Array;

  constructor(private readonly parameters: FittedParameters) {
    this.freed = new Int32Array(parameters.molecules.aminoAcids.length);
  }

  /** Adds `count` copies of the first `length` residues of a protein. */
  add(protein: number, length: number, count = 1): void {
    if (length === 0) return;
    const { freed } = this;
    const { starts, letters } = this.parameters.monomers.sequences;
    for (let at = starts[protein], end = at + length; at < end; at++) freed[letters[at]] += count;
    this.water += count * (length - 1);
  }

  /** Returns the mass of the peptides, in g/mol. */
  settle(bulk: Counts): number {
    const { aminoAcids, water } = this.parameters.molecules;
    const molarMasses = molarMassesOf(this.parameters.species);
    let mass = -this.water * molarMasses[water];
    aminoAcids.forEach((aminoAcid, i) => {
      bulk.add(aminoAcid, this.freed[i]);
      mass += this.freed[i] * molarMasses[aminoAcid];
    });
    bulk.add(water, -this.water);
    this.freed.fill(0);
    this.water = 0;
    return mass;
  }
}
