import type { SparseLists } from "../../parameters.js";

/** Watches for enzymes that run out or return, and tells which reactions that closes or opens. */
export class Catalysts {
  private readonly species: Int32Array;
  private readonly reactions: number[][];
  /** 1 for each of `species` that the cell held when last looked at. At first it holds all. */
  private readonly present: Uint8Array;
  /** For each reaction, how many of its catalysts are present. */
  private readonly working: Int32Array;

  constructor(
    { starts, indexes }: SparseLists,
    private readonly setOpen: (reaction: number, open: boolean) => void,
  ) {
    const bySpecies = new Map<number, number[]>();
    this.working = new Int32Array(starts.length - 1);
    for (let reaction = 0; reaction < this.working.length; reaction++) {
      this.working[reaction] = starts[reaction + 1] - starts[reaction];
      for (let k = starts[reaction]; k < starts[reaction + 1]; k++) {
        const catalysed = bySpecies.get(indexes[k]);
        if (catalysed) catalysed.push(reaction);
        else bySpecies.set(indexes[k], [reaction]);
      }
    }
    this.species = Int32Array.from(bySpecies.keys());
    this.reactions = [...bySpecies.values()];
    this.present = new Uint8Array(this.species.length).fill(1);
  }

  update(bulk: ArrayLike<number>): void {
    const { species, present, working } = this;
    for (let k = 0; k < species.length; k++) {
      if (+(bulk[species[k]] > 0) === present[k]) continue;
      this.toggle(k);
      for (const reaction of this.reactions[k]) this.setOpen(reaction, working[reaction] > 0);
    }
  }

  save(): Uint8Array {
    return this.present.slice();
  }

  /** Tells of no reactions: they are restored with the programme. */
  restore(saved: Uint8Array): void {
    for (let k = 0; k < saved.length; k++) if (saved[k] !== this.present[k]) this.toggle(k);
  }

  private toggle(catalyst: number): void {
    this.present[catalyst] ^= 1;
    const change = this.present[catalyst] ? 1 : -1;
    for (const reaction of this.reactions[catalyst]) this.working[reaction] += change;
  }
}
