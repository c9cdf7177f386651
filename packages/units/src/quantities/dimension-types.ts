/**
 * The compiler's knowledge of dimensions. It follows the common spellings of the named dimensions;
 * any other has the dimension `string`, goes with everything, and is checked at run time.
 */

/** @inline */
type Prefix = "" | "k" | "d" | "c" | "m" | "u" | "µ" | "μ" | "n" | "p" | "f" | "a";

/** The units that the compiler knows, by dimension. A later release may add to them. */
export interface UnitSpellings {
  dimensionless: "1" | "%";
  mass: `${Prefix}g` | "gDW" | "Da" | "kDa" | "MDa";
  length: `${Prefix}m`;
  time: "s" | "ms" | "us" | "µs" | "min" | "h" | "hr" | "d" | "day";
  amount: `${Prefix}mol` | "count" | "molecule";
  temperature: "K" | "°C" | "degC";
  nucleotides: "nt" | "bp" | "kb";
  residues: "aa";
  area: `${Prefix}m^2`;
  volume: `${Prefix}L` | `${Prefix}m^3`;
  concentration: `${Prefix}M`;
  energy: "J" | "kJ" | "cal" | "kcal";
}

/** Dividend, divisor and quotient. Read backwards, it gives the products. */
export type DimensionRelations =
  | ["amount", "volume", "concentration"]
  | ["mass", "volume", "density"]
  | ["mass", "amount", "molarMass"]
  | ["dimensionless", "time", "rate"]
  | ["amount", "time", "amountRate"]
  | ["amount", "mass", "specificAmount"]
  | ["specificAmount", "time", "flux"]
  | ["amountRate", "mass", "flux"]
  | ["concentration", "time", "concentrationRate"]
  | ["nucleotides", "time", "nucleotideRate"]
  | ["residues", "time", "residueRate"]
  | ["length", "time", "speed"]
  | ["area", "time", "diffusivity"]
  | ["area", "length", "length"]
  | ["volume", "length", "area"]
  | ["energy", "amount", "molarEnergy"];

/** @inline */
type OrUnknown<D> = [D] extends [never] ? string : D;
/** @inline */
type Unknown<A, B> = string extends A ? true : string extends B ? true : false;

/** The dimension of A divided by B, or `string` if the compiler does not know it. */
export type DimensionQuotient<A extends string, B extends string> =
  Unknown<A, B> extends true
    ? string
    : B extends "dimensionless"
      ? A
      : A extends B
        ? "dimensionless"
        : OrUnknown<
            | Extract<DimensionRelations, [A, B, string]>[2]
            | Extract<DimensionRelations, [A, string, B]>[1]
          >;

/** The dimension of A times B, or `string` if the compiler does not know it. */
export type DimensionProduct<A extends string, B extends string> =
  Unknown<A, B> extends true
    ? string
    : A extends "dimensionless"
      ? B
      : B extends "dimensionless"
        ? A
        : OrUnknown<Extract<DimensionRelations, [string, A, B] | [string, B, A]>[0]>;

/** @inline */
type Simple<U> = OrUnknown<
  { [D in keyof UnitSpellings]: U extends UnitSpellings[D] ? D : never }[keyof UnitSpellings]
>;

/** @inline */
type Divided<D extends string, U extends string> = U extends `${infer Next}/${infer Rest}`
  ? Divided<DimensionQuotient<D, Simple<Next>>, Rest>
  : DimensionQuotient<D, Simple<U>>;

/** `DimensionOf<"mmol/g/h">` is `"flux"`. */
export type DimensionOf<U extends string> = U extends `${infer Top}/${infer Rest}`
  ? Divided<Simple<Top>, Rest>
  : Simple<U>;

/**
 * Intersected with an argument's type: nothing if the dimensions may match, else a complaint.
 * @inline
 */
export type Matching<A extends string, B extends string> =
  Unknown<A, B> extends true
    ? unknown
    : [B] extends [A]
      ? unknown
      : `${A} does not mix with ${B}`[];
