/** Items sorted into numbered groups by counting, so that one of a group can be picked at once. */
export class Groups {
  private readonly ends: Int32Array;
  private members = new Int32Array(0);

  /** `sizes` is the caller's count of each group's members, read again by every `begin`. */
  constructor(private readonly sizes: Int32Array) {
    this.ends = new Int32Array(sizes.length);
  }

  /** Empties the groups. Each must then be given exactly its size in members. */
  begin(): void {
    const { sizes, ends } = this;
    let total = 0;
    for (let group = 0; group < sizes.length; group++) {
      ends[group] = total;
      total += sizes[group];
    }
    if (total > this.members.length) this.members = new Int32Array(2 * total);
  }

  add(group: number, item: number): void {
    this.members[this.ends[group]++] = item;
  }

  /** The member of a group at a `rank` below its size. */
  member(group: number, rank: number): number {
    return this.members[this.ends[group] - 1 - rank];
  }
}
