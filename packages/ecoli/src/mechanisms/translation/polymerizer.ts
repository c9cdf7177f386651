import type { Random } from "@wc/engine";
import type { Sequences } from "../../parameters.js";
import { END, SERVED, SPELL, type Workspace, workspace } from "./ribosome-workspace.js";
import { COUNTED_AT_ONCE, GRAIN, ROWS } from "../kernels/rounds.js";

/** More than a cell in rich medium has. Room that is not used takes up no memory. */
const USUAL_CAPACITY = 2 ** 18;

/** The columns of the ribosomes' table that translation reads and changes, valid up to `size`. */
export interface Peptides {
  size: number;
  proteins: Readonly<Int32Array>;
  lengths: Int32Array;
  /** Positions on the mRNA, which move three bases for each residue. */
  places: Int32Array;
}

/** How many ribosomes ask for each letter in each round, as long as nothing is short. */
export type Demand = Int32Array[];

export interface Polymerized {
  /** Peptides that got their first residue. */
  begun: number;
  /** The rows of the complete proteins, in order. Valid until the next call. */
  finished: Int32Array;
}

/**
 * The rule of `polymerize` for ribosomes, which all have one speed, in WebAssembly SIMD. One row of
 * bytes holds the letter that each ribosome asks for. A ribosome that is refused needs no mark: it goes
 * on asking for a letter of which there is no more. Nothing is kept between calls, so cells share one.
 */
export class Polymerizer {
  private space: Workspace;
  /** The ribosomes, and the idle ones that fill up the last grain. */
  private size = 0;

  constructor(
    private readonly sequences: Sequences,
    capacity = USUAL_CAPACITY,
  ) {
    this.space = workspace(sequences, capacity);
  }

  /** What `rounds` at full speed would ask for, among `alphabet` letters. It leaves `peptides` alone. */
  survey(peptides: Omit<Peptides, "places">, rounds: number, alphabet: number): Demand {
    const demand: Demand = [];
    const plenty = new Float64Array(alphabet).fill(Infinity);
    this.load(peptides);
    this.play(rounds, () => demand.push(this.count(plenty).slice(0, alphabet)));
    return demand;
  }

  /**
   * Lengthens `peptides` for `rounds` and takes the letters from `stock`. A `demand` surveyed from
   * the same peptides spares the counting until the first shortage.
   */
  run(
    peptides: Peptides,
    rounds: number,
    stock: Float64Array,
    random: Random,
    demand: Demand = [],
  ): Polymerized {
    const { size, lengths, places } = peptides;
    const space = this.load(peptides);
    space.places.set(places.subarray(0, size));
    let asSurveyed = true;
    const begun = this.play(rounds, (round) => {
      const asking = (asSurveyed && demand[round]) || this.count(stock);
      if (!this.serve(asking, stock, random)) asSurveyed = false;
    });
    lengths.set(space.lengths.subarray(0, size));
    places.set(space.places.subarray(0, size));
    const idle = this.size - size;
    return { begun, finished: space.askers.subarray(0, this.find(END) - idle) };
  }

  private load({ size, proteins, lengths }: Omit<Peptides, "places">): Workspace {
    this.size = GRAIN * Math.ceil(Math.max(1, size) / GRAIN);
    if (this.size > this.space.lengths.length)
      this.space = workspace(this.sequences, 2 * this.size);
    const { space } = this;
    space.proteins.fill(space.starts.length - 1, size, this.size).set(proteins.subarray(0, size));
    space.lengths.fill(0, size, this.size).set(lengths.subarray(0, size));
    space.advances.fill(0, 0, this.size);
    space.refused.fill(0)[END] = 255;
    return space;
  }

  /** Moves the ribosomes round by round, each after `decide` has said what is refused. Returns the peptides begun. */
  private play(rounds: number, decide: (round: number) => void): number {
    const { size } = this;
    const { kernels, starts, proteins, lengths, places, advances, refused, asked, rows, stride } =
      this.space;
    const first = rows.byteOffset;
    const layOut = (skip: number): void =>
      kernels.transpose(
        size,
        starts.byteOffset,
        proteins.byteOffset,
        lengths.byteOffset,
        first,
        stride,
        skip,
      );
    let begun = 0;
    let round = 0;
    do {
      layOut(0);
      asked.set(rows.subarray(0, size));
      for (let ahead = 1; ahead <= SPELL && round < rounds; ahead++) {
        decide(round++);
        if (ahead % ROWS === 0) layOut(ahead);
        const following = first + (ahead % ROWS) * stride;
        kernels.step(size, asked.byteOffset, following, refused.byteOffset, advances.byteOffset);
      }
      begun += kernels.move(size, advances.byteOffset, lengths.byteOffset, places.byteOffset);
    } while (round < rounds);
    return begun;
  }

  /** How many ask for each letter that is in `stock`. The other entries mean nothing. */
  private count(stock: Float64Array): Int32Array {
    const { kernels, asked, wanted, counts } = this.space;
    let letters = 0;
    for (let letter = 0; letter < stock.length; letter++)
      if (stock[letter] >= 1) wanted[letters++] = letter;
    for (let k = 0; k < letters; k += COUNTED_AT_ONCE) {
      kernels.count(this.size, asked.byteOffset, wanted.byteOffset + k, counts.byteOffset);
    }
    return counts;
  }

  /** Takes one round's letters from `stock`. Says whether every ribosome is sure to have got its own. */
  private serve(asking: Int32Array, stock: Float64Array, random: Random): boolean {
    const { refused, askers, asked } = this.space;
    let servedAll = true;
    for (let letter = 0; letter < stock.length; letter++) {
      const left = Math.floor(stock[letter]);
      const served = Math.min(left, asking[letter]);
      stock[letter] -= served;
      if (left === 0 || served < asking[letter]) refused[letter] = 255;
      if (served === asking[letter]) continue;
      servedAll = false;
      if (served > 0) markServed(asked, askers, this.find(letter), served, random);
    }
    return servedAll;
  }

  private find(letter: number): number {
    const { kernels, asked, askers } = this.space;
    return kernels.find(this.size, asked.byteOffset, letter, askers.byteOffset);
  }
}

/** Marks a random `served` of the `asking`. It draws for the winners or the losers, whichever are fewer. */
function markServed(
  row: Uint8Array,
  askers: Int32Array,
  asking: number,
  served: number,
  random: Random,
): void {
  if (2 * served < asking) {
    for (let left = asking; left > asking - served; left--) {
      const pick = random.integer(left);
      row[askers[pick]] = SERVED;
      askers[pick] = askers[left - 1];
    }
  } else {
    for (let left = asking; left > served; left--) askers[random.integer(left)] = askers[left - 1];
    for (let k = 0; k < served; k++) row[askers[k]] = SERVED;
  }
}
