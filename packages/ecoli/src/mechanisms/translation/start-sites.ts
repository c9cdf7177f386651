import type { Random } from "@wc/engine";
import type { Tables } from "../../cell/unique.js";
import type { ReadingFrames } from "./reading-frames.js";
import { RowList, withRoom } from "../../numerics/row-list.js";

type Rnas = Pick<Tables<"RNA">["RNA"], "size" | "columns" | "ids">;

/** New ribosomes, as columns of their table. */
export interface Starts {
  protein_index: Int32Array;
  mRNA_index: Int32Array;
  pos_on_mRNA: Int32Array;
}

/**
 * The places where a ribosome can start: each reading frame, on each translatable RNA, whose beginning
 * has been transcribed. They are never listed. An RNA's open frames are consecutive, so its weight is
 * a difference of two running sums, and a draw picks first the RNA and then the frame.
 */
export class StartSites {
  /** For each RNA, its first frame and the one after its last open frame. */
  private firsts = new Int32Array(0);
  private ends = new Int32Array(0);
  /** For each frame, how many more RNAs have it open than have the one before. */
  private readonly opened: Int32Array;
  /** The weights of all earlier frames, and of all earlier RNAs. */
  private readonly beforeFrame: Float64Array;
  private beforeRna = new Float64Array(0);
  private readonly nascent = new RowList();
  /** By frame. */
  private readonly efficiencies: Float64Array;
  private points = new Float64Array(0);
  private readonly starts: Starts = {
    protein_index: new Int32Array(0),
    mRNA_index: new Int32Array(0),
    pos_on_mRNA: new Int32Array(0),
  };

  /** `efficiencies` are the weights of the sites, by protein. */
  constructor(
    private readonly frames: ReadingFrames,
    efficiencies: Float64Array,
  ) {
    this.efficiencies = new Float64Array(frames.proteins).map((protein) => efficiencies[protein]);
    this.opened = new Int32Array(frames.proteins.length + 1);
    this.beforeFrame = new Float64Array(frames.proteins.length + 1);
  }

  /** Finds the sites on `rnas`, and sets `copies` to their number for each protein. */
  find(rnas: Rnas, copies: Int32Array): void {
    this.findOpenFrames(rnas);
    this.closeUntranscribed(rnas);
    this.countCopies(copies);
  }

  /** Draws `count` of the sites last found, each in proportion to its efficiency, or to `cap` if that is less. */
  draw(rnas: Rnas, count: number, cap: number, random: Random): Starts {
    if (count === 0) return this.starts;
    this.weighFrames(cap);
    const total = this.weighRnas(rnas.size);
    const points = (this.points = withRoom(this.points, count));
    scatter(points, count, total, random);
    return this.chooseFrames(rnas.ids, count);
  }

  private findOpenFrames({ size, columns }: Rnas): void {
    const { TU_index, can_translate } = columns;
    const { starts } = this.frames;
    const firsts = (this.firsts = withRoom(this.firsts, size));
    const ends = (this.ends = withRoom(this.ends, size));
    const opened = this.opened.fill(0);
    for (let row = 0; row < size; row++) {
      const first = starts[TU_index[row]];
      const end = first + Math.imul(starts[TU_index[row] + 1] - first, can_translate[row]);
      opened[(firsts[row] = first)]++;
      opened[(ends[row] = end)]--;
    }
  }

  private closeUntranscribed({ size, columns }: Rnas): void {
    const { firsts, ends, opened } = this;
    const { offsets } = this.frames;
    const nascent = this.nascent.selectUnflagged(columns.is_full_transcript, size);
    for (let k = 0; k < nascent.size; k++) {
      const row = nascent.rows[k];
      const length = columns.transcript_length[row];
      let end = ends[row];
      opened[end]++;
      while (end > firsts[row] && offsets[end - 1] >= length) end--;
      opened[(ends[row] = end)]--;
    }
  }

  private countCopies(copies: Int32Array): void {
    const { opened } = this;
    const { proteins } = this.frames;
    copies.fill(0);
    for (let frame = 0, open = 0; frame < proteins.length; frame++) {
      copies[proteins[frame]] += open += opened[frame];
    }
  }

  private weighFrames(cap: number): void {
    const { beforeFrame, efficiencies } = this;
    for (let frame = 0, sum = 0; frame < efficiencies.length; frame++) {
      const efficiency = efficiencies[frame];
      beforeFrame[frame + 1] = sum += efficiency < cap ? efficiency : cap;
    }
  }

  private weighRnas(size: number): number {
    const { beforeFrame, firsts, ends } = this;
    const beforeRna = (this.beforeRna = withRoom(this.beforeRna, size + 1));
    let sum = 0;
    for (let row = 0; row < size; row++) {
      beforeRna[row] = sum;
      sum += beforeFrame[ends[row]] - beforeFrame[firsts[row]];
    }
    return (beforeRna[size] = sum);
  }

  private chooseFrames(ids: Readonly<Int32Array>, count: number): Starts {
    const { beforeFrame, beforeRna, firsts, ends, points, starts } = this;
    const { proteins, offsets } = this.frames;
    const protein_index = (starts.protein_index = withRoom(starts.protein_index, count));
    const mRNA_index = (starts.mRNA_index = withRoom(starts.mRNA_index, count));
    const pos_on_mRNA = (starts.pos_on_mRNA = withRoom(starts.pos_on_mRNA, count));
    for (let k = 0, row = 0; k < count; k++) {
      while (beforeRna[row + 1] <= points[k]) row++;
      const point = beforeFrame[firsts[row]] + (points[k] - beforeRna[row]);
      const end = beforeFrame[ends[row]];
      let frame = firsts[row];
      // The second test keeps a rounding error from carrying the point past the last frame with weight.
      while (beforeFrame[frame + 1] <= point && beforeFrame[frame + 1] < end) frame++;
      protein_index[k] = proteins[frame];
      mRNA_index[k] = ids[row];
      pos_on_mRNA[k] = offsets[frame];
    }
    return starts;
  }
}

/** Uniform points below `total`, in ascending order: the gaps between such points are exponential. */
function scatter(points: Float64Array, count: number, total: number, random: Random): void {
  let sum = 0;
  for (let k = 0; k < count; k++) points[k] = sum -= Math.log(1 - random.uniform());
  const scale = (total * (1 - 4 * Number.EPSILON)) / (sum + random.exponential());
  for (let k = 0; k < count; k++) points[k] *= scale;
}
