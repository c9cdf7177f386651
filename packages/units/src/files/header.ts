import { BIOLOGY } from "../dictionaries/biology.js";
import type { Dictionary } from "../dictionaries/dictionary.js";
import { InputError } from "../input-error.js";
import { decodeCbor } from "./cbor.js";
import { conform } from "./conform.js";
import { afterKey, unpack } from "./container.js";
import { type FieldMeaning, field } from "./field.js";
import { PortableFileError } from "./portable-error.js";

/** A parameter's index or null, and a unit's index or, if it has none, its symbol. */
export type StoredMeaning = [parameter: number | null, unit: number | string];

export interface Header {
  kind: string;
  version: number;
  dictionary: string;
  /** The names behind the indexes that this file uses, so that it reads without the dictionary. */
  parameters: Record<string, string>;
  units: Record<string, string>;
  /** By path. */
  fields: Record<string, StoredMeaning>;
}

/** Collects the entries that a file uses, while it is written. */
export class Legend {
  readonly parameters: Header["parameters"] = {};
  readonly units: Header["units"] = {};

  constructor(private readonly dictionary: Dictionary) {}

  store({ parameter, unit }: FieldMeaning): StoredMeaning {
    const { symbol } = this.dictionary.unit(unit);
    const unitEntry = this.dictionary.units.find(({ name }) => name === symbol);
    if (unitEntry) this.units[unitEntry.index] = symbol;
    const entry = parameter === undefined ? undefined : this.dictionary.parameter(parameter, unit);
    if (entry) this.parameters[entry.index] = entry.name;
    return [entry?.index ?? null, unitEntry?.index ?? symbol];
  }
}

function lookUp(header: Header, [parameter, unit]: StoredMeaning): FieldMeaning {
  function named(section: "parameters" | "units", index: number): string {
    if (Number.isInteger(index) && index in header[section]) return header[section][index];
    throw new Error(`its header does not list index ${index} among the ${section}`);
  }
  return {
    ...(parameter === null ? {} : { parameter: named("parameters", parameter) }),
    unit: typeof unit === "string" ? unit : named("units", unit),
  };
}

export interface OpenFile {
  header: Header;
  /** The declared meanings, by path. */
  meanings: Map<string, FieldMeaning>;
  /** Decodes the data. `restore` makes each stored quantity. */
  read(restore: (meaning: FieldMeaning, magnitude: number | Float64Array) => unknown): unknown;
}

/** Verifies a file and reads its header. The data waits until the caller has accepted that. */
export function openFile(bytes: Uint8Array, file?: string): OpenFile {
  const body = unpack(bytes, file);

  /** The checksum holds, so a fault here is the writer's. */
  function parse<T>(step: () => T): T {
    try {
      return step();
    } catch (cause) {
      const detail = cause instanceof InputError ? cause.message.replace(/\.$/, "") : why(cause);
      throw new PortableFileError("damaged", `The file is malformed: ${detail}.`, { file, cause });
    }
  }

  return parse(() => {
    const [stored, rest] = decodeCbor(afterKey("header", body));
    const header = checkHeader(stored);
    const meanings = new Map(
      Object.entries(header.fields).map(([path, meaning]) => [path, lookUp(header, meaning)]),
    );
    const read: OpenFile["read"] = (restore) =>
      parse(() => {
        const [data, surplus] = decodeCbor(afterKey("data", rest), ([type, ...parts]) => {
          const [parameter, unit, magnitude] = parts as [...StoredMeaning, unknown];
          const isMagnitude = typeof magnitude === "number" || magnitude instanceof Float64Array;
          if (type !== "Value" || !isMagnitude) throw new Error("it holds an unknown object");
          return restore(lookUp(header, [parameter, unit]), magnitude);
        });
        if (surplus.length > 0) throw new Error("there are bytes after its data");
        return data;
      });
    return { header, meanings, read };
  });
}

function why(cause: unknown): string {
  if (cause instanceof RangeError && /stack/.test(cause.message)) return "it nests too deeply";
  const message = (cause as Error).message.replace("CBOR decode error: ", "");
  return /not enough|64-bit/.test(message) ? "an item claims a length beyond the file" : message;
}

/** Keys that a later release adds to the header are left aside. */
function checkHeader(stored: unknown): Header {
  const { kind, version, dictionary, parameters, units, fields } = { ...(stored as Header) };
  const schema = field.object({
    kind: field.string,
    version: field.integer,
    dictionary: field.string,
    parameters: field.record(field.string),
    units: field.record(field.string),
    fields: field.record(field.any<StoredMeaning>()),
  });
  return conform(schema, { kind, version, dictionary, parameters, units, fields }, BIOLOGY);
}
