/** Growing chains, each reading its own span of one array of letters. */
export class Chains {
  size = 0;
  /** Where in the letters each chain's next monomer is. */
  positions: Int32Array = new Int32Array(0);
  /** Before polymerising, the most that each chain may add; afterwards, what it added. */
  advances: Int32Array = new Int32Array(0);

  /** Makes room for `size` chains. The arrays' contents are not kept. */
  resize(size: number): void {
    this.size = size;
    if (size <= this.positions.length) return;
    this.positions = new Int32Array(2 * size);
    this.advances = new Int32Array(2 * size);
  }

  /** Sets `counts` to the monomers that the advances take. */
  countMonomers(letters: Uint8Array, counts: Float64Array): void {
    const { positions, advances, size } = this;
    counts.fill(0);
    for (let chain = 0; chain < size; chain++) {
      const end = positions[chain] + advances[chain];
      for (let at = positions[chain]; at < end; at++) counts[letters[at]]++;
    }
  }
}
