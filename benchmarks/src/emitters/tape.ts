import { closeSync, openSync, readSync, writeSync } from "node:fs";
import { deserialize, serialize } from "node:v8";
import type { Column, Emitter, Row } from "@wc/engine";

/** A vector, as the elements that changed since the previous row. */
interface Changes {
  at: Uint32Array;
  to: Float64Array;
}

/**
 * Records a run to a file, so that each writer can be timed on the same rows without the simulation.
 * It keeps the variables of a fixed shape, which both formats can hold.
 */
export function tapeRecorder(path: string): Emitter {
  const file = openSync(path, "w");
  const previous: Float64Array[] = [];
  const append = (record: unknown): void => {
    const bytes = serialize(record);
    writeSync(file, Buffer.concat([new Uint8Array(Uint32Array.of(bytes.length).buffer), bytes]));
  };
  function shorten(value: unknown, column: number): unknown {
    if (!ArrayBuffer.isView(value)) return value;
    const vector = value as Float64Array;
    const before = previous[column] as Float64Array | undefined;
    previous[column] = Float64Array.from(vector);
    if (!before) return vector;
    const now = previous[column];
    const at: number[] = [];
    for (let i = 0; i < now.length; i++) if (now[i] !== before[i]) at.push(i);
    return {
      at: new Uint32Array(at),
      to: new Float64Array(at.map((i) => now[i])),
    } satisfies Changes;
  }
  return {
    select: (columns) =>
      columns.filter(({ dtype, shape }) => dtype !== "json" && !shape.includes(null)),
    start: ({ columns }) => append(columns),
    emit: ({ time, step, values }) => append({ time, step, values: values.map(shorten) }),
    end: () => closeSync(file),
  };
}

export function playTape(path: string): { columns: Column[]; rows: Iterable<Row> } {
  const file = openSync(path, "r");
  const length = new Uint32Array(1);
  let buffer = Buffer.alloc(0);
  function next(): unknown {
    if (readSync(file, length) === 0) return undefined;
    if (buffer.length < length[0]) buffer = Buffer.alloc(length[0]);
    return deserialize(buffer.subarray(0, readSync(file, buffer, 0, length[0], null)));
  }
  const vectors: Float64Array[] = [];
  function restore(value: unknown, column: number): unknown {
    if (ArrayBuffer.isView(value)) return (vectors[column] = (value as Float64Array).slice());
    if (!(column in vectors)) return value;
    const [{ at, to }, vector] = [value as Changes, vectors[column]];
    for (let i = 0; i < at.length; i++) vector[at[i]] = to[i];
    return vector;
  }
  function* rows(): Iterable<Row> {
    for (let row; (row = next() as Row | undefined);)
      yield { ...row, values: row.values.map(restore) };
    closeSync(file);
  }
  return { columns: next() as Column[], rows: rows() };
}
