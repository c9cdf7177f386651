import { BIOLOGY } from "../dictionaries/biology.js";
import type { Dictionary } from "../dictionaries/dictionary.js";
import { Value } from "../dictionaries/value.js";
import { UnitError } from "../quantities/unit-error.js";
import { encodeCbor } from "./cbor.js";
import { conform } from "./conform.js";
import { pack } from "./container.js";
import {
  type AnySchema,
  type DataOf,
  type Field,
  type Schema,
  meaningsIn,
  toField,
} from "./field.js";
import { type Header, Legend, type OpenFile, openFile } from "./header.js";
import { type PortableFault, PortableFileError } from "./portable-error.js";

/** What `defineKind` needs to know of a kind of file. */
export interface KindDefinition<T> {
  /** Stored in each file, and never changed: `fitted-parameters`. */
  name: string;
  /** From 1. Raise it, and add a migration, whenever an older file would no longer fit. */
  version: number;
  schema: Schema<T>;
  /** Under n, a function from the data of version n to that of version n + 1. */
  migrations?: Record<number, (old: never) => unknown>;
  /** Where its parameters and units come from. `BIOLOGY` by default. */
  dictionary?: Dictionary;
}

/** One kind of portable file. Under Node, `readPortable` and `writePortable` take one. */
export interface Kind<T> {
  readonly name: string;
  readonly version: number;
  /** The same data gives the same bytes. */
  encode(data: T): Uint8Array<ArrayBuffer>;
  /** Checks, migrates and returns the data, or throws a `PortableFileError`. */
  decode(bytes: Uint8Array, options?: { file?: string }): T;
}

/** Declares a kind of portable file: its name, its version, and its fields with their units. */
export function defineKind<T>(definition: KindDefinition<T>): Kind<T>;
/** Without a type argument, the data's type follows from the schema. */
export function defineKind<S extends AnySchema>(
  definition: Omit<KindDefinition<unknown>, "schema"> & { schema: S },
): Kind<DataOf<S>>;
export function defineKind<T>(definition: KindDefinition<T>): Kind<T> {
  const { name, version, migrations = {}, dictionary = BIOLOGY } = definition;
  const schema: Field<T> = toField(definition.schema);
  if (!Number.isInteger(version) || version < 1) {
    throw new RangeError(`The version of "${name}" must be a whole number from 1.`);
  }

  function encode(data: T): Uint8Array<ArrayBuffer> {
    const legend = new Legend(dictionary);
    const fields: Header["fields"] = {};
    for (const [path, meaning] of meaningsIn(schema)) {
      try {
        fields[path] = legend.store(meaning);
      } catch (cause) {
        if (!(cause instanceof UnitError)) throw cause;
        throw new UnitError(cause.problem, { key: `the schema of ${name}, ${path}`, cause });
      }
    }
    const body = encodeCbor(conform(schema, data, dictionary), (quantity) => {
      const parameter = quantity instanceof Value ? quantity.parameter.name : undefined;
      return ["Value", ...legend.store({ parameter, unit: quantity.unit }), quantity.magnitude];
    });
    const { parameters, units } = legend;
    const header = { kind: name, version, dictionary: dictionary.name, parameters, units, fields };
    return pack(encodeCbor(header satisfies Header), body);
  }

  function decode(bytes: Uint8Array, { file }: { file?: string } = {}): T {
    const opened = openFile(bytes, file);
    const refusal = refuse(opened);
    if (refusal) throw new PortableFileError(...refusal, { file });
    let data = opened.read(({ parameter, unit }, magnitude) =>
      parameter === undefined
        ? dictionary.quantity(magnitude, unit)
        : dictionary.value(parameter, magnitude, unit),
    );
    for (let from = opened.header.version; from < version; from++) {
      try {
        data = migrations[from](data as never);
      } catch (cause) {
        const problem = `The file cannot be migrated from version ${from}: ${String(cause)}`;
        throw new PortableFileError("invalid", problem, { file, cause });
      }
    }
    return conform(schema, data, dictionary, file);
  }

  function refuse({ header, meanings }: OpenFile): [PortableFault, string] | undefined {
    if (header.kind !== name) {
      return [
        "wrong-kind",
        `This is a file of the kind "${header.kind}", but "${name}" is needed.`,
      ];
    }
    const versions = `The file is version ${header.version} of "${name}", and this release reads`;
    if (header.version > version)
      return ["newer", `${versions} up to ${version}. Update wholecell.`];
    let oldest = version;
    while (Object.hasOwn(migrations, oldest - 1)) oldest--;
    if (header.version < oldest) return ["obsolete", `${versions} from ${oldest}. Make it anew.`];
    // Whatever changed between versions is the business of the migrations.
    if (header.version < version) return undefined;

    if (!dictionary.lineage.includes(header.dictionary)) {
      return [
        "invalid",
        `The file uses the dictionary ${header.dictionary}, not ${dictionary.name}.`,
      ];
    }
    for (const [path, { unit }] of meaningsIn(schema)) {
      const stored = meanings.get(path)?.unit ?? unit;
      if (stored === unit || stored === dictionary.unit(unit).symbol) continue;
      return [
        "invalid",
        `The file holds ${path} in ${stored}, but version ${version} has ${unit}.`,
      ];
    }
    return undefined;
  }

  return Object.freeze({ name, version, encode, decode });
}
