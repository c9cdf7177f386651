import { type SparseColumns, columnCount } from "../lp/sparse.js";

/**
 * For each column, an eligible one with exactly the opposite entries, or −1.
 * A column belongs to at most one pair.
 */
export function findReversePairs(matrix: SparseColumns, eligible: Uint8Array): Int32Array {
  const { starts, indexes, values } = matrix;
  const partners = new Int32Array(columnCount(matrix)).fill(-1);
  const unpaired = new Map<number, number>();
  for (let column = 0; column < partners.length; column++) {
    if (!eligible[column]) continue;
    // The hash ignores the order of the entries, and changes sign with them.
    let hash = 0;
    for (let k = starts[column]; k < starts[column + 1]; k++) {
      const scattered = Math.imul(indexes[k] + 1, 0x9e3779b1);
      hash += Math.sign(values[k]) * (Math.imul(scattered ^ (scattered >>> 15), 0x85ebca6b) >>> 8);
    }
    const other = unpaired.get(-hash | 0);
    if (other !== undefined && areOpposite(matrix, column, other)) {
      partners[column] = other;
      partners[other] = column;
      unpaired.delete(-hash | 0);
    } else {
      unpaired.set(hash | 0, column);
    }
  }
  return partners;
}

function areOpposite({ starts, indexes, values }: SparseColumns, a: number, b: number): boolean {
  if (starts[a + 1] - starts[a] !== starts[b + 1] - starts[b]) return false;
  for (let k = starts[a]; k < starts[a + 1]; k++) {
    let e = starts[b];
    while (e < starts[b + 1] && indexes[e] !== indexes[k]) e++;
    if (e === starts[b + 1] || values[e] !== -values[k]) return false;
  }
  return true;
}
