import type { Random } from "@wc/engine";
import type { Binding } from "../../regulation/signalling.js";
import { type RisingFunction, risingRoot } from "../../numerics/rising-root.js";

/** Only scarce ligands that compete for one protein need more than three. */
const MOST_SWEEPS = 200;

/** A protein, free and with each of its ligands. Its forms are the slots from `start` to `end`. */
interface Family {
  start: number;
  end: number;
  total: number;
}

interface Ligand {
  slot: number;
  /** For each form, the copies of this ligand that it holds. */
  held: Float64Array;
  families: Family[];
  /** Free and bound. */
  total: number;
}

/**
 * All ligand bindings at equilibrium together. Given the free ligands, each protein's split over its
 * forms has a closed form, which leaves one conservation equation for each ligand.
 */
export class LigandBinding implements RisingFunction {
  /** Every form of every protein, and then the ligands. */
  readonly species: Int32Array;
  readonly formCount: number;
  /** The counts of `species`, which the methods change. */
  readonly counts: Float64Array;
  private readonly families: Family[] = [];
  private readonly ligands: Ligand[];
  /** For each form but a free protein, the slots that it is made from, and its constants. */
  private readonly proteinOf: Int32Array;
  private readonly ligandOf: Int32Array;
  private readonly copies: Int32Array;
  private readonly constants: Float64Array;
  private perMolecule = 0;
  private solving = 0;

  constructor(bindings: readonly Binding[]) {
    const makers = new Map(bindings.map((binding) => [binding.complex, binding]));
    const formsOf = (form: number): number[] => [
      form,
      ...bindings.flatMap(({ protein, complex }) => (protein === form ? formsOf(complex) : [])),
    ];
    const forms: number[] = [];
    for (const protein of new Set(bindings.map((binding) => binding.protein))) {
      if (makers.has(protein)) continue;
      this.families.push({ start: forms.length, end: forms.push(...formsOf(protein)), total: 0 });
    }
    const ligands = [...new Set(bindings.map(({ ligand }) => ligand))];
    const species = (this.species = Int32Array.from([...forms, ...ligands]));
    this.formCount = forms.length;
    this.counts = new Float64Array(species.length);

    const made = forms.map((form) => makers.get(form));
    this.proteinOf = Int32Array.from(made, (by) => species.indexOf(by?.protein ?? -1));
    this.ligandOf = Int32Array.from(made, (by) => species.indexOf(by?.ligand ?? -1));
    this.copies = Int32Array.from(made, (by) => by?.copies ?? 0);
    this.constants = Float64Array.from(made, (by) => by?.dissociationConstant ?? 0);
    this.ligands = ligands.map((ligand, k) => {
      const held = new Float64Array(forms.length);
      made.forEach((by, form) => {
        if (by) held[form] = held[this.proteinOf[form]] + (by.ligand === ligand ? by.copies : 0);
      });
      const families = this.families.filter(({ start, end }) =>
        held.slice(start, end).some(Boolean),
      );
      return { slot: forms.length + k, held, families, total: 0 };
    });
  }

  read(bulk: ArrayLike<number>): void {
    const { species, counts, families, ligands } = this;
    for (let slot = 0; slot < species.length; slot++) counts[slot] = bulk[species[slot]];
    for (let i = 0; i < families.length; i++) {
      const family = families[i];
      family.total = 0;
      for (let form = family.start; form < family.end; form++) family.total += counts[form];
    }
    for (let k = 0; k < ligands.length; k++) {
      ligands[k].total = counts[ligands[k].slot] + this.bound(ligands[k]);
    }
  }

  /** To real-valued counts, conserving each ligand. `perMolecule` is in mM. */
  settle(perMolecule: number): void {
    const { counts, ligands } = this;
    this.perMolecule = perMolecule;
    for (let sweep = 0, moved = true; moved && sweep < MOST_SWEEPS; sweep++) {
      moved = false;
      for (let k = 0; k < ligands.length; k++) {
        const before = counts[ligands[k].slot];
        this.solving = k;
        if (risingRoot(this, before, ligands[k].total) !== before) moved = true;
      }
    }
  }

  /** To real-valued counts, with the free ligands held where they are, as metabolism holds them. */
  settleBuffered(perMolecule: number): void {
    this.perMolecule = perMolecule;
    for (const family of this.families) this.distribute(family);
    for (const ligand of this.ligands) ligand.total = this.counts[ligand.slot] + this.bound(ligand);
  }

  /** To whole molecules, without bias, keeping the total of each protein and each ligand. */
  round(random: Random): void {
    const { counts, families, ligands } = this;
    for (let i = 0; i < families.length; i++) {
      const { start, end, total } = families[i];
      let running = random.uniform();
      let placed = 0;
      for (let form = start + 1; form < end; form++) {
        running += counts[form];
        counts[form] = Math.min(total, Math.floor(running)) - placed;
        placed += counts[form];
      }
      counts[start] = total - placed;
    }
    for (let k = 0; k < ligands.length; k++) {
      while (this.bound(ligands[k]) > ligands[k].total) this.releaseOne(ligands[k]);
    }
    for (let k = 0; k < ligands.length; k++) {
      counts[ligands[k].slot] = Math.round(ligands[k].total - this.bound(ligands[k]));
    }
  }

  /** For the conservation equation of the ligand that is being solved for, at `free` molecules. */
  newtonStep(free: number): number {
    const { counts } = this;
    const { slot, held, families, total } = this.ligands[this.solving];
    counts[slot] = free;
    let excess = free - total;
    // The slope of what is bound, against log(free), is the variance of the copies held.
    let variance = 0;
    for (let i = 0; i < families.length; i++) {
      const family = families[i];
      if (family.total === 0) continue;
      this.distribute(family);
      let bound = 0;
      for (let form = family.start; form < family.end; form++) bound += held[form] * counts[form];
      const mean = bound / family.total;
      for (let form = family.start; form < family.end; form++) {
        variance += counts[form] * (held[form] - mean) * (held[form] - mean);
      }
      excess += bound;
    }
    return excess / (1 + variance / free);
  }

  private distribute({ start, end, total }: Family): void {
    const { counts, proteinOf, ligandOf, copies, constants } = this;
    let sum = (counts[start] = 1);
    for (let form = start + 1; form < end; form++) {
      const ratio = (counts[ligandOf[form]] * this.perMolecule) / constants[form];
      let weight = counts[proteinOf[form]];
      for (let n = 0; n < copies[form]; n++) weight *= ratio;
      sum += counts[form] = weight;
    }
    for (let form = start; form < end; form++) counts[form] *= total / sum;
  }

  private bound({ held, families }: Ligand): number {
    let bound = 0;
    for (let i = 0; i < families.length; i++) {
      const { start, end } = families[i];
      for (let form = start; form < end; form++) bound += held[form] * this.counts[form];
    }
    return bound;
  }

  /** Rounding up can bind more of a scarce ligand than there is. */
  private releaseOne({ held }: Ligand): void {
    let form = 0;
    while (held[form] * this.counts[form] === 0) form++;
    this.counts[form]--;
    this.counts[this.proteinOf[form]]++;
  }
}
