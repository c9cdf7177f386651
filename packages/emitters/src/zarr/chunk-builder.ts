import { ELEMENTS, describe, elementBytes, isList, storeElements } from "../elements.js";
import { BadValue } from "../emit-error.js";
import { type ZarrType, isFloat } from "./dtype.js";
import type { ChunkData } from "./encoder.js";

/** One variable's current chunk, filled a row at a time. */
export class ChunkBuilder {
  /** Elements in a row. */
  readonly width: number;
  private buffer?: ArrayBuffer;
  private spare?: ArrayBuffer;
  private texts: string[] = [];

  /** @param shape Of one row. */
  constructor(
    private readonly type: ZarrType,
    private readonly shape: readonly number[],
    readonly rows: number,
  ) {
    this.width = shape.reduce((product, length) => product * length, 1);
  }

  /** Writes over whatever the row held. Throws `BadValue`. */
  setRow(row: number, value: unknown): void {
    try {
      this.store(0, value, row * this.width, this.width);
    } catch (error) {
      if (error instanceof BadValue && this.shape.length === 0) error.index = undefined;
      throw error;
    }
  }

  /** The chunk with its first `rows` rows, and the fill value after them. With `keep`, a copy. */
  take(rows: number, keep: boolean): ChunkData {
    const { type } = this;
    const used = rows * this.width;
    if (type === "string") {
      return Array.from({ length: this.rows * this.width }, (_, i) =>
        i < used ? this.texts[i] : "",
      );
    }
    const buffer = keep ? this.memory().slice(0) : this.memory();
    if (!keep) this.buffer = undefined;
    if (isFloat(type)) new ELEMENTS[type as "float64"].array(buffer).fill(NaN, used);
    else new Uint8Array(buffer).fill(0, used * elementBytes(type));
    return new Uint8Array(buffer);
  }

  /** Offers a taken chunk's memory for use again. */
  recycle(data: ChunkData): void {
    if (data instanceof Uint8Array && !this.buffer) this.spare = data.buffer as ArrayBuffer;
  }

  private memory(): ArrayBuffer {
    const bytes = this.type === "string" ? 0 : elementBytes(this.type);
    this.buffer ??= this.spare ?? new ArrayBuffer(this.rows * this.width * bytes);
    this.spare = undefined;
    return this.buffer;
  }

  private store(level: number, value: unknown, start: number, size: number): void {
    const { shape } = this;
    if (shape.length === 0) return this.storeList([value], start);
    if (!isList(value)) throw new BadValue(`expected a list, not ${describe(value)}.`);
    if (value.length !== shape[level]) {
      throw new BadValue(
        `its length changed from ${shape[level]} to ${value.length}. Zarr holds fixed shapes only: record it with Parquet.`,
      );
    }
    if (level === shape.length - 1) return this.storeList(value, start);
    const stride = size / value.length;
    for (let i = 0; i < value.length; i++) {
      try {
        this.store(level + 1, value[i], start + i * stride, stride);
      } catch (error) {
        if (error instanceof BadValue) error.index = i;
        throw error;
      }
    }
  }

  private storeList(values: ArrayLike<unknown>, start: number): void {
    if (this.type !== "string") return storeElements(this.type, values, this.memory(), start);
    for (let i = 0; i < values.length; i++) {
      const text = values[i];
      if (typeof text !== "string") throw new BadValue(`expected text, not ${describe(text)}.`, i);
      this.texts[start + i] = text;
    }
  }
}

/** A variable's shape, with the lengths that it does not declare taken from its first value. */
export function shapeOf(declared: readonly (number | null)[], first: unknown): number[] {
  let value = first;
  return declared.map((length) => {
    const list = isList(value) ? value : [];
    value = list[0];
    return length ?? list.length;
  });
}
