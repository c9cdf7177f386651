/**
 * LU factors of matrices with one fixed pattern. The pivots are the diagonal, in an order chosen
 * once to keep the fill small. That suits an implicit step, whose diagonal grows as the step
 * shrinks: a zero pivot gives a non-finite solution, and the step is tried again shorter.
 */
export class SparseLu {
  /** The matrix before `factor`, its factors after. */
  readonly values: Float64Array;
  readonly diagonal: Int32Array;
  /** The variable that is eliminated k-th, and the inverse. Rows and columns are stored by rank. */
  private readonly order: number[];
  private readonly rank: Int32Array;
  private readonly starts: Int32Array;
  private readonly columns: Int32Array;
  private readonly work: Float64Array;

  /** Without `pattern`, the columns of each row, the matrix is dense. */
  constructor(size: number, pattern?: readonly (readonly number[])[]) {
    const all = Array.from({ length: size }, (_, i) => i);
    const { order, later } = pattern ? eliminate(pattern) : { order: all, later: undefined };
    const rank = new Int32Array(size);
    order.forEach((variable, k) => (rank[variable] = k));
    const rows = all.map((k) => (later ? [k] : all));
    later?.forEach((neighbours, k) => {
      for (const variable of neighbours) {
        rows[k].push(rank[variable]);
        rows[rank[variable]].push(k);
      }
    });
    this.order = order;
    this.rank = rank;
    this.starts = new Int32Array(size + 1);
    rows.forEach((row, k) => (this.starts[k + 1] = this.starts[k] + row.length));
    this.columns = new Int32Array(this.starts[size]);
    rows.forEach((row, k) => this.columns.set(Int32Array.from(row).sort(), this.starts[k]));
    this.values = new Float64Array(this.columns.length);
    this.diagonal = Int32Array.from(order, (variable) => this.position(variable, variable));
    this.work = new Float64Array(size);
  }

  /** Where an entry lies in `values`. */
  position(row: number, column: number): number {
    const wanted = this.rank[column];
    let low = this.starts[this.rank[row]];
    for (let high = this.starts[this.rank[row] + 1]; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.columns[middle] === wanted) return middle;
      if (this.columns[middle] < wanted) low = middle + 1;
      else high = middle;
    }
    throw new RangeError(`Row ${row}, column ${column} is outside the sparsity pattern.`);
  }

  factor(): void {
    const { values, columns, starts, diagonal, work } = this;
    for (let k = 0; k < work.length; k++) {
      for (let at = starts[k]; at < starts[k + 1]; at++) work[columns[at]] = values[at];
      for (let at = starts[k]; at < diagonal[k]; at++) {
        const j = columns[at];
        if (work[j] === 0) continue;
        const multiple = (work[j] /= values[diagonal[j]]);
        for (let p = diagonal[j] + 1, end = starts[j + 1]; p < end; p++)
          work[columns[p]] -= multiple * values[p];
      }
      for (let at = starts[k]; at < starts[k + 1]; at++) values[at] = work[columns[at]];
    }
  }

  /** Overwrites a right-hand side with the solution. */
  solve(vector: Float64Array): void {
    const { values, columns, starts, diagonal, work, order } = this;
    for (let k = 0; k < work.length; k++) {
      let sum = vector[order[k]];
      for (let at = starts[k]; at < diagonal[k]; at++) sum -= values[at] * work[columns[at]];
      work[k] = sum;
    }
    for (let k = work.length - 1; k >= 0; k--) {
      let sum = work[k];
      for (let at = diagonal[k] + 1; at < starts[k + 1]; at++)
        sum -= values[at] * work[columns[at]];
      vector[order[k]] = work[k] = sum / values[diagonal[k]];
    }
  }
}

/** Eliminates a variable of least degree at a time. `later[k]` are the k-th one's neighbours then. */
function eliminate(pattern: readonly (readonly number[])[]): {
  order: number[];
  later: number[][];
} {
  const links = pattern.map(() => new Set<number>());
  pattern.forEach((columns, i) => {
    for (const j of columns.filter((column) => column !== i)) {
      links[i].add(j);
      links[j].add(i);
    }
  });
  // A variable is listed again whenever its degree changes, and stale entries are passed over.
  const byDegree: number[][] = [];
  let least = 0;
  const list = (variable: number): void => {
    (byDegree[links[variable].size] ??= []).push(variable);
    least = Math.min(least, links[variable].size);
  };
  links.forEach((_, variable) => list(variable));
  const done = new Set<number>();
  const later: number[][] = [];
  while (done.size < links.length) {
    while (!byDegree[least]?.length) least++;
    const variable = byDegree[least].pop() as number;
    if (done.has(variable) || links[variable].size !== least) continue;
    const neighbours = [...links[variable]];
    done.add(variable);
    later.push(neighbours);
    for (const one of neighbours) {
      links[one].delete(variable);
      for (const other of neighbours) if (other !== one) links[one].add(other);
      list(one);
    }
  }
  return { order: [...done], later };
}
