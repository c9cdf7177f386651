import type { AnyQuantity } from "../quantities/quantity.js";
import type { ElementType } from "./typed-arrays.js";

/** A validator of the Standard Schema interface, which zod, valibot and arktype implement. */
export interface StandardValidator<T = unknown> {
  readonly "~standard": {
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly output: T };
  };
}

export type Shape =
  | { type: "any" | "string" | "number" | "integer" | "bigint" | "boolean" | "quantity" }
  | { type: "array"; elements: ElementType }
  | { type: "oneOf"; choices: readonly unknown[] }
  | { type: "list" | "record" | "optional" | "nullable"; inner: Field<unknown> }
  | { type: "object"; fields: Record<string, Field<unknown>> }
  | { type: "checked"; validator: StandardValidator };

/** What the numbers in a field mean. */
export interface FieldMeaning {
  parameter?: string;
  unit: string;
}

/** One part of a kind's schema. It describes plain data, and wraps nothing at run time. */
export class Field<out T> {
  /** For the compiler only. */
  declare readonly data: T;

  /** @internal */
  constructor(
    /** @internal */
    readonly shape: Shape,
    /** @internal */
    readonly meaning?: FieldMeaning,
  ) {}

  /** Declares the parameter and unit of every number in the field. */
  of(parameter: string, unit: string): Field<T> {
    return new Field(this.shape, { parameter, unit });
  }

  /** Declares a unit alone. */
  in(unit: string): Field<T> {
    return new Field(this.shape, { unit });
  }
}

/** A field, or a plain object of schemas with exactly the keys of `T`. */
export type Schema<T> =
  Field<T> | ([T] extends [object] ? { readonly [K in keyof T]-?: Schema<T[K]> } : never);

/** @inline */
export type AnySchema = Field<unknown> | { readonly [key: string]: AnySchema };

/** @inline */
type OptionalKeys<S> = {
  [K in keyof S]: S[K] extends Field<infer T> ? (undefined extends T ? K : never) : never;
}[keyof S];

/** The type of the data that a schema describes. */
export type DataOf<S> =
  S extends Field<infer T>
    ? T
    : AnySchema extends S
      ? unknown
      : { -readonly [K in Exclude<keyof S, OptionalKeys<S>>]: DataOf<S[K]> } & {
          -readonly [K in OptionalKeys<S>]?: DataOf<S[K]>;
        };

export function toField<T>(schema: unknown): Field<T> {
  if (schema instanceof Field) return schema as Field<T>;
  const fields = Object.entries(schema as object).map(([key, inner]) => [key, toField(inner)]);
  return new Field({ type: "object", fields: Object.fromEntries(fields) as never });
}

function array<T>(elements: ElementType): Field<T> {
  return new Field({ type: "array", elements });
}

/** The parts that schemas are made of. */
export const field = {
  string: new Field<string>({ type: "string" }),
  strings: new Field<string[]>({ type: "list", inner: new Field({ type: "string" }) }),
  number: new Field<number>({ type: "number" }),
  integer: new Field<number>({ type: "integer" }),
  bigint: new Field<bigint>({ type: "bigint" }),
  boolean: new Field<boolean>({ type: "boolean" }),

  uint8Array: array<Uint8Array>("uint8"),
  uint16Array: array<Uint16Array>("uint16"),
  uint32Array: array<Uint32Array>("uint32"),
  bigUint64Array: array<BigUint64Array>("uint64"),
  int8Array: array<Int8Array>("int8"),
  int16Array: array<Int16Array>("int16"),
  int32Array: array<Int32Array>("int32"),
  bigInt64Array: array<BigInt64Array>("int64"),
  float32Array: array<Float32Array>("float32"),
  float64Array: array<Float64Array>("float64"),

  /** A `Quantity` or a `Value`, for a unit that is known only at run time. */
  quantity: <T extends AnyQuantity = AnyQuantity>(): Field<T> => new Field({ type: "quantity" }),
  oneOf: <const T extends string | number | boolean>(...choices: T[]): Field<T> =>
    new Field({ type: "oneOf", choices }),
  /** Needed only to infer a type or to declare a unit: a plain object of fields is a schema too. */
  object: <S extends Record<string, AnySchema>>(fields: S): Field<DataOf<S>> => toField(fields),
  list: <S extends AnySchema>(item: S): Field<DataOf<S>[]> =>
    new Field({ type: "list", inner: toField(item) }),
  /** Any keys. Their order is not stored; if it matters, use a list. */
  record: <S extends AnySchema>(value: S): Field<Record<string, DataOf<S>>> =>
    new Field({ type: "record", inner: toField(value) }),
  optional: <S extends AnySchema>(inner: S): Field<DataOf<S> | undefined> =>
    new Field({ type: "optional", inner: toField(inner) }),
  nullable: <S extends AnySchema>(inner: S): Field<DataOf<S> | null> =>
    new Field({ type: "nullable", inner: toField(inner) }),
  /** Whatever a zod schema, or another Standard Schema, accepts. */
  checked: <T>(validator: StandardValidator<T>): Field<T> =>
    new Field({ type: "checked", validator }),
  /** Any data that a file can hold, unchecked. */
  any: <T = unknown>(): Field<T> => new Field({ type: "any" }),
};

/**
 * The declared meanings by path, with `*` for any key of a record or index of a list.
 *
 * @internal
 */
export function* meaningsIn(
  { shape, meaning }: Field<unknown>,
  path: string[] = [],
): Iterable<[path: string, meaning: FieldMeaning]> {
  if (meaning) yield [path.join("."), meaning];
  if (shape.type === "object") {
    for (const [key, inner] of Object.entries(shape.fields)) {
      yield* meaningsIn(inner, [...path, key]);
    }
  } else if ("inner" in shape) {
    const isCollection = shape.type === "list" || shape.type === "record";
    yield* meaningsIn(shape.inner, isCollection ? [...path, "*"] : path);
  }
}
