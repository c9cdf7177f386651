/** A growing list of (index, value) pairs. Its arrays are replaced when it outgrows them. */
export class Entries {
  indexes: Int32Array;
  values: Float64Array;
  length = 0;

  constructor(capacity: number) {
    this.indexes = new Int32Array(capacity);
    this.values = new Float64Array(capacity);
  }

  /** Makes room for `count` more. */
  reserve(count: number): void {
    if (this.length + count <= this.indexes.length) return;
    const { indexes, values } = this;
    this.indexes = new Int32Array(2 * (this.length + count));
    this.values = new Float64Array(this.indexes.length);
    this.indexes.set(indexes);
    this.values.set(values);
  }

  push(index: number, value: number): void {
    if (this.length === this.indexes.length) this.reserve(1);
    this.indexes[this.length] = index;
    this.values[this.length++] = value;
  }
}

/** Dense values, with a list of the places that may be non-zero. */
export class SparseVector {
  readonly values: Float64Array;
  readonly indexes: Int32Array;
  count = 0;

  constructor(size: number) {
    this.values = new Float64Array(size);
    this.indexes = new Int32Array(size);
  }

  clear(): void {
    const { values, indexes, count } = this;
    if (8 * count > values.length) values.fill(0);
    else for (let k = 0; k < count; k++) values[indexes[k]] = 0;
    this.count = 0;
  }
}

/** Rows or columns, filed by their number of entries. */
export class Buckets {
  /** The first item with each count, or −1. */
  readonly first: Int32Array;
  readonly next: Int32Array;
  /** The item before, or `~count` at the head of a bucket. */
  private readonly previous: Int32Array;

  constructor(size: number) {
    this.first = new Int32Array(size + 1);
    this.next = new Int32Array(size);
    this.previous = new Int32Array(size);
  }

  fill(counts: Int32Array): void {
    this.first.fill(-1);
    for (let item = counts.length - 1; item >= 0; item--) this.add(item, counts[item]);
  }

  add(item: number, count: number): void {
    const head = this.first[count];
    this.next[item] = head;
    this.previous[item] = ~count;
    if (head >= 0) this.previous[head] = item;
    this.first[count] = item;
  }

  remove(item: number): void {
    const before = this.previous[item];
    const after = this.next[item];
    if (before >= 0) this.next[before] = after;
    else this.first[~before] = after;
    if (after >= 0) this.previous[after] = before;
  }
}

/** Lists that share one store. A list that fills its room moves to the end. */
export class Lists {
  readonly store: Entries;
  readonly starts: Int32Array;
  readonly lengths: Int32Array;
  private readonly rooms: Int32Array;

  constructor(count: number) {
    this.store = new Entries(16 * count);
    this.starts = new Int32Array(count);
    this.lengths = new Int32Array(count);
    this.rooms = new Int32Array(count);
  }

  /** Empties every list, and gives each room for its size and a little fill. */
  reset(sizes: Int32Array): void {
    let end = 0;
    for (let list = 0; list < sizes.length; list++) {
      this.starts[list] = end;
      end += this.rooms[list] = sizes[list] + 2;
    }
    this.lengths.fill(0);
    this.store.length = 0;
    this.store.reserve(end);
    this.store.length = end;
  }

  append(list: number, index: number, value: number): void {
    if (this.lengths[list] === this.rooms[list]) this.move(list);
    const place = this.starts[list] + this.lengths[list]++;
    this.store.indexes[place] = index;
    this.store.values[place] = value;
  }

  /** The place of an index in the store, or −1. */
  find(list: number, index: number): number {
    const { indexes } = this.store;
    for (let k = this.starts[list], end = k + this.lengths[list]; k < end; k++) {
      if (indexes[k] === index) return k;
    }
    return -1;
  }

  removeAt(list: number, place: number): void {
    const last = this.starts[list] + --this.lengths[list];
    this.store.indexes[place] = this.store.indexes[last];
    this.store.values[place] = this.store.values[last];
  }

  private move(list: number): void {
    const { store } = this;
    const start = this.starts[list];
    const room = (this.rooms[list] *= 2);
    store.reserve(room);
    store.indexes.copyWithin(store.length, start, start + this.lengths[list]);
    store.values.copyWithin(store.length, start, start + this.lengths[list]);
    this.starts[list] = store.length;
    store.length += room;
  }
}
