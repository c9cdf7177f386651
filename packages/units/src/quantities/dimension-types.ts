/**
 * The compiler's knowledge of dimensions. It follows the common spellings of the named dimensions;
 * any other has the dimension `string`, goes with everything, and is checked at run time.
 */

type Prefix = "" | "k" | "d" | "c" | "m" | "u" | "µ" | "μ" | "n" | "p" | "f" | "a";

interface Spellings {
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
type Quotients =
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

type OrUnknown<D> = [D] extends [never] ? string : D;
type Unknown<A, B> = string extends A ? true : string extends B ? true : false;

export type Quotient<A extends string, B extends string> =
  Unknown<A, B> extends true
    ? string
    : B extends "dimensionless"
      ? A
      : A extends B
        ? "dimensionless"
        : OrUnknown<Extract<Quotients, [A, B, string]>[2] | Extract<Quotients, [A, string, B]>[1]>;

export type Product<A extends string, B extends string> =
  Unknown<A, B> extends true
    ? string
    : A extends "dimensionless"
      ? B
      : B extends "dimensionless"
        ? A
        : OrUnknown<Extract<Quotients, [string, A, B] | [string, B, A]>[0]>;

type Simple<U> = OrUnknown<
  { [D in keyof Spellings]: U extends Spellings[D] ? D : never }[keyof Spellings]
>;

type Divided<D extends string, U extends string> = U extends `${infer Next}/${infer Rest}`
  ? Divided<Quotient<D, Simple<Next>>, Rest>
  : Quotient<D, Simple<U>>;

/** `DimensionOf<"mmol/g/h">` is `"flux"`. */
export type DimensionOf<U extends string> = U extends `${infer Top}/${infer Rest}`
  ? Divided<Simple<Top>, Rest>
  : Simple<U>;

/** Intersected with an argument's type: nothing if the dimensions may match, else a complaint. */
export type Matching<A extends string, B extends string> =
  Unknown<A, B> extends true
    ? unknown
    : [B] extends [A]
      ? unknown
      : `${A} does not mix with ${B}`[];
