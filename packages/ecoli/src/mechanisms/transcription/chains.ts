import { withRoom } from "../../numerics/row-list.js";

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
    this.positions = withRoom(this.positions, size);
    this.advances = withRoom(this.advances, size);
  }
}
