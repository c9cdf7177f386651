import {
  AsyncByteQueue,
  Bool,
  type Data,
  type DataType,
  Field as ArrowField,
  Float32,
  Float64,
  Int,
  List,
  RecordBatch,
  RecordBatchReader,
  RecordBatchStreamWriter,
  Schema,
  Struct,
  Utf8,
  makeData,
} from "apache-arrow";
import { ELEMENTS, type ElementType, elementBytes } from "../elements.js";
import { ColumnBuilder, type ColumnData, type Field } from "./column-builder.js";

/** Rows as an Arrow IPC stream, which is how they cross into WebAssembly. Valid until the next call. */
export function toIpc(fields: readonly Field[], columns: readonly ColumnData[]): Uint8Array {
  return serialize(
    fields,
    fields.map((field, i) => columnToArrow(field, columns[i])),
  );
}

/** The same rows with the `fields` that they lack, at the end, as nulls. */
export function padIpc(ipc: Uint8Array, fields: readonly Field[]): Uint8Array {
  const [batch] = RecordBatchReader.from(ipc).readAll();
  const nulls = fields.slice(batch.numCols).map((field) => {
    const builder = new ColumnBuilder(field);
    for (let row = 0; row < batch.numRows; row++) builder.append(null);
    return columnToArrow(field, builder.take());
  });
  return serialize(fields, [...batch.data.children, ...nulls]);
}

function serialize(fields: readonly Field[], children: Data[]): Uint8Array {
  const schema = new Schema(
    fields.map(({ name, unit, description }, i) => {
      const notes = Object.entries({ unit, description }).filter(([, text]) => text !== undefined);
      return new ArrowField(name, children[i].type, true, new Map(notes as [string, string][]));
    }),
  );
  const rows = makeData({ type: new Struct(schema.fields), length: children[0].length, children });
  const sink = new ScratchSink();
  new RecordBatchStreamWriter().reset(sink).writeAll([new RecordBatch(schema, rows)]);
  return scratch.subarray(0, sink.length);
}

let scratch = new Uint8Array();

/** Writes over the same memory each time. A new buffer for each batch costs more than the copy. */
class ScratchSink extends AsyncByteQueue {
  length = 0;

  override write(bytes: Uint8Array): void {
    const end = this.length + bytes.length;
    if (end > scratch.length) {
      const grown = new Uint8Array(2 * end);
      grown.set(scratch.subarray(0, this.length));
      scratch = grown;
    }
    scratch.set(bytes, this.length);
    this.length = end;
  }
}

function columnToArrow({ type, depth }: Field, column: ColumnData): Data {
  const { present, offsets, buffer, count } = column;
  const nullCount = present.filter((isPresent) => !isPresent).length;
  const nulls = (level: number): object =>
    level === 0 && nullCount > 0 ? { nullCount, nullBitmap: packBits(present) } : { nullCount: 0 };
  const lists = (level: number): { length: number; valueOffsets: Int32Array } => ({
    length: offsets[level].length - 1,
    valueOffsets: Int32Array.from(offsets[level]),
  });

  let data: Data;
  if (type === "string" || type === "json") {
    const bytes = new Uint8Array(buffer, 0, count);
    data = makeData({ type: new Utf8(), data: bytes, ...lists(depth), ...nulls(depth) });
  } else {
    const elements = new ELEMENTS[type].array(buffer, 0, count);
    const values = type === "bool" ? packBits(elements) : elements;
    data = makeData({
      type: elementType(type) as Int,
      data: values,
      length: count,
      ...nulls(depth),
    });
  }
  for (let level = depth - 1; level >= 0; level--) {
    const list = new List(new ArrowField("element", data.type, false));
    data = makeData({ type: list, child: data, ...lists(level), ...nulls(level) });
  }
  return data;
}

function elementType(type: ElementType): DataType {
  if (type === "bool") return new Bool();
  if (type === "float32") return new Float32();
  if (type === "float64") return new Float64();
  return new Int(type.startsWith("int"), (8 * elementBytes(type)) as 8 | 16 | 32 | 64);
}

function packBits(flags: ArrayLike<unknown>): Uint8Array {
  const bits = new Uint8Array((flags.length + 7) >> 3);
  for (let i = 0; i < flags.length; i++) if (flags[i]) bits[i >> 3] |= 1 << (i & 7);
  return bits;
}
