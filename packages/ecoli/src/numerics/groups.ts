import { withRoom } from "./row-list.js";

/** The rows of a table in small numbered groups, so that one of a group can be picked. */
export class Groups {
  /** For each group its last row, and for each row the one before it in its group. */
  private readonly last: Int32Array;
  private previous = new Int32Array(0);

  /** `sizes` gets the number of rows in each group. */
  constructor(private readonly sizes: Int32Array) {
    this.last = new Int32Array(sizes.length);
  }

  /** Takes each of the first `size` rows' group from a column. */
  sort(groups: Readonly<Int32Array>, size: number): void {
    const { last } = this;
    const sizes = this.sizes.fill(0);
    const previous = (this.previous = withRoom(this.previous, size));
    for (let row = 0; row < size; row++) {
      const group = groups[row];
      sizes[group]++;
      previous[row] = last[group];
      last[group] = row;
    }
  }

  /** The member of a group at a `rank` below its size. */
  member(group: number, rank: number): number {
    let row = this.last[group];
    for (let k = 0; k < rank; k++) row = this.previous[row];
    return row;
  }
}
