// The structs of Parquet's parquet.thrift that we write. Each field's name is beside its id.
import { FORMAT_VERSION } from "../format-version.js";
import type { Field } from "./column-builder.js";
import type { ParquetCompression } from "./compression.js";
import { type Struct, decodeStruct, encodeStruct } from "./thrift.js";

/** One column's part of a row group. */
export interface Chunk {
  /** Its pages, each after its header. */
  pieces: Uint8Array[];
  entries: number;
  storedBytes: number;
  plainBytes: number;
  /** The least and the greatest value, if they are recorded. */
  range?: readonly [number, number];
}

export interface RowGroup {
  rows: number;
  chunks: Chunk[];
}

/** "PAR1", which a file starts and ends with. */
export const MAGIC = /* @__PURE__ */ Uint8Array.of(0x50, 0x41, 0x52, 0x31);

const [BOOLEAN, INT32, INT64, FLOAT, DOUBLE, BYTE_ARRAY] = [0, 1, 2, 4, 5, 6];
const [REQUIRED, OPTIONAL, REPEATED] = [0, 1, 2];
const [PLAIN, RLE] = [0, 3];
const DATA_PAGE = 0;
const CODECS: Record<ParquetCompression, number> = { none: 0, gzip: 2, zstd: 6, lz4: 7 };

/** A `type`, and where it needs them a `converted_type` for older readers and a `logicalType`. */
function typeOf(type: Field["type"]): Struct {
  const integer = (physical: number, converted: number, bits: number): Struct => ({
    1: physical,
    6: converted,
    10: { 10: { 1: Int8Array.of(bits), 2: type.startsWith("int") } },
  });
  const text = { 1: BYTE_ARRAY, 6: 0, 10: { 1: {} } };
  return {
    bool: { 1: BOOLEAN },
    int8: integer(INT32, 15, 8),
    int16: integer(INT32, 16, 16),
    int32: { 1: INT32 },
    int64: { 1: INT64 },
    uint8: integer(INT32, 11, 8),
    uint16: integer(INT32, 12, 16),
    uint32: integer(INT32, 13, 32),
    uint64: integer(INT64, 14, 64),
    float32: { 1: FLOAT },
    float64: { 1: DOUBLE },
    string: text,
    json: text,
  }[type];
}

/** A field's `SchemaElement`s, from the outside in. A whole value may be null, but no element. */
function elementsOf({ name, type, depth }: Field): Struct[] {
  // repetition_type, name
  const named = (level: number): Struct =>
    level === 0 ? { 3: OPTIONAL, 4: name } : { 3: REQUIRED, 4: "element" };
  const lists = Array.from({ length: depth }, (_, level) => [
    // num_children, and LIST as the converted and the logical type
    { ...named(level), 5: 1, 6: 3, 10: { 3: {} } },
    { 3: REPEATED, 4: "list", 5: 1 },
  ]);
  return [...lists.flat(), { ...named(depth), ...typeOf(type) }];
}

export function pageHeader(entries: number, plainBytes: number, storedBytes: number): Uint8Array {
  // The encodings are those of the values, the definition levels and the repetition levels.
  const dataPage = { 1: entries, 2: PLAIN, 3: RLE, 4: RLE };
  return encodeStruct({ 1: DATA_PAGE, 2: plainBytes, 3: storedBytes, 5: dataPage });
}

/** Gathers the metadata of a file's row groups, which follow one another from its start. */
export class Footer {
  private readonly groups: Struct[] = [];
  private readonly columns: Struct[];
  private readonly schema: Struct[];
  private offset = MAGIC.length;
  private rows = 0;

  constructor(
    private readonly fields: readonly Field[],
    compression: ParquetCompression,
  ) {
    const elements = fields.map(elementsOf);
    this.schema = [{ 4: "schema", 5: fields.length }, ...elements.flat()];
    this.columns = elements.map((path) => ({
      1: path[path.length - 1][1], // type
      2: [PLAIN, RLE], // encodings
      3: path.map((element) => element[4] as string), // path_in_schema
      4: CODECS[compression], // codec
    }));
  }

  add({ rows, chunks }: RowGroup): void {
    const start = this.offset;
    const columns = chunks.map(({ entries, plainBytes, storedBytes, range }, i) => {
      const metadata = {
        ...this.columns[i],
        5: BigInt(entries), // num_values
        6: BigInt(plainBytes), // total_uncompressed_size
        7: BigInt(storedBytes), // total_compressed_size
        9: BigInt(this.offset), // data_page_offset
        // statistics: null_count, max_value and min_value, whose zero must be negative
        12: range && { 3: 0n, 5: bytesOf(range[1] || 0), 6: bytesOf(range[0] || -0) },
      };
      this.offset += storedBytes;
      return { 2: 0n, 3: metadata };
    });
    this.rows += rows;
    this.groups.push({
      1: columns,
      2: BigInt(chunks.reduce((sum, { plainBytes }) => sum + plainBytes, 0)), // total_byte_size
      3: BigInt(rows), // num_rows
      5: BigInt(start), // file_offset
      6: BigInt(this.offset - start), // total_compressed_size
    });
  }

  /** The end of the file. */
  finish(): Uint8Array[] {
    const noted = (key: "unit" | "description"): object =>
      Object.fromEntries(this.fields.map((field) => [field.name, field[key] || undefined]));
    const notes = {
      format_version: FORMAT_VERSION,
      units: noted("unit"),
      descriptions: noted("description"),
    };
    const metadata = encodeStruct({
      1: 1, // version
      2: this.schema,
      3: BigInt(this.rows), // num_rows
      4: this.groups,
      5: [{ 1: "wholecell", 2: JSON.stringify(notes) }], // key_value_metadata
      6: `wholecell version ${FORMAT_VERSION}`, // created_by
      7: this.fields.map(() => ({ 1: {} })), // column_orders: each type's own
    });
    return [metadata, new Uint8Array(Uint32Array.of(metadata.length).buffer), MAGIC];
  }
}

/** The row groups of a file that `Footer` described, with their pages as they are stored. */
export function rowGroupsOf(file: Uint8Array): RowGroup[] {
  const end = file.length - 4 - MAGIC.length;
  const metadata = decodeStruct(file.subarray(end - viewOf(file).getUint32(end, true), end));
  return (metadata[4] as Struct[]).map((group) => ({
    rows: Number(group[3]),
    chunks: (group[1] as Struct[]).map((column): Chunk => {
      const { 5: entries, 6: plain, 7: stored, 9: offset, 12: statistics } = column[3] as Struct;
      const bound = (id: number): number =>
        viewOf((statistics as Struct)[id] as Uint8Array).getFloat64(0, true);
      return {
        pieces: [file.subarray(Number(offset), Number(offset) + Number(stored))],
        entries: Number(entries),
        storedBytes: Number(stored),
        plainBytes: Number(plain),
        range: statistics ? [bound(6), bound(5)] : undefined,
      };
    }),
  }));
}

function bytesOf(value: number): Uint8Array {
  return new Uint8Array(Float64Array.of(value).buffer);
}

function viewOf({ buffer, byteOffset, length }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, length);
}
