import type {
  Matching,
  DimensionOf,
  DimensionProduct,
  DimensionQuotient,
} from "./dimension-types.js";
import { UnitError } from "./unit-error.js";
import type { Unit } from "./unit.js";

/** One number, or an array of them. */
export type Magnitude = number | Float64Array;

/**
 * Arrays of any numeric type are held as a `Float64Array`.
 * @inline
 */
export type MagnitudeOf<M> = M extends number ? number : Float64Array;

/**
 * An operation on two scalars gives a scalar; with an array, it works element by element.
 * @inline
 */
type Broadcast<M, N> = M | N extends number ? number : Float64Array;
/** @inline */
type Compared<M, N> = M | N extends number ? boolean : boolean[];

/**
 * Another quantity, which the compiler refuses if it knows the dimensions to differ.
 * @inline
 */
type Like<D extends string, E extends string, N extends Magnitude> = Quantity<E, N> &
  NoInfer<Matching<D, E>>;

/**
 * A number or an array of numbers with a unit. Each operation makes a new quantity, so for a loop
 * take plain numbers out first, with `in` or `conversionFactor`.
 */
export class Quantity<out D extends string = string, out M extends Magnitude = number> {
  readonly magnitude: M;
  /** The unit's standard spelling. */
  readonly unit: string;
  readonly dimension: D;
  readonly #unit: Unit;

  /** @internal */
  constructor(magnitude: M, unit: Unit) {
    this.magnitude = magnitude;
    this.#unit = unit;
    this.unit = unit.symbol;
    this.dimension = unit.dimension as D;
  }

  /** The unit, for axes and tables. */
  get label(): string {
    return this.#unit.label;
  }

  /** The plain number, or a new array of them, in another unit. */
  in<U extends string>(unit: U & NoInfer<Matching<D, DimensionOf<U>>>): M {
    return this.#in(unit);
  }

  /** The same quantity in another unit. */
  to<U extends string>(unit: U & NoInfer<Matching<D, DimensionOf<U>>>): Quantity<D, M> {
    return new Quantity(this.#in(unit), this.#unit.resolve(unit));
  }

  convertsTo(unit: string): boolean {
    return this.#unit.convertsTo(unit);
  }

  /** The result has this quantity's unit. */
  plus<E extends string, N extends Magnitude>(other: Like<D, E, N>): Quantity<D, Broadcast<M, N>> {
    for (const unit of [this.#unit, other.#unit]) unit.checkScalable();
    const sum = zip(this.magnitude, other.#in(this.#unit), (a, b) => a + b);
    return new Quantity(sum as Broadcast<M, N>, this.#unit);
  }

  /** The result has this quantity's unit, except that temperatures differ by kelvins. */
  minus<E extends string, N extends Magnitude>(other: Like<D, E, N>): Quantity<D, Broadcast<M, N>> {
    const bothShifted = this.#unit.offset !== 0 && other.#unit.offset !== 0;
    if (!bothShifted) for (const unit of [this.#unit, other.#unit]) unit.checkScalable();
    const scale = bothShifted ? this.#unit.factor : 1;
    const difference = zip(this.magnitude, other.#in(this.#unit), (a, b) => (a - b) * scale);
    const unit = bothShifted ? this.#unit.resolve("K") : this.#unit;
    return new Quantity(difference as Broadcast<M, N>, unit);
  }

  times<N extends Magnitude>(other: N): Quantity<D, Broadcast<M, N>>;
  times<A extends string, E extends string, N extends Magnitude>(
    this: Quantity<A, M>,
    other: Quantity<E, N>,
  ): Quantity<DimensionProduct<A, E>, Broadcast<M, N>>;
  times(other: Magnitude | AnyQuantity): AnyQuantity {
    const by = this.#lift(other);
    const product = zip(this.magnitude, by.magnitude, (a, b) => a * b);
    return new Quantity(product, this.#unit.times(by.#unit));
  }

  dividedBy<N extends Magnitude>(other: N): Quantity<D, Broadcast<M, N>>;
  dividedBy<A extends string, E extends string, N extends Magnitude>(
    this: Quantity<A, M>,
    other: Quantity<E, N>,
  ): Quantity<DimensionQuotient<A, E>, Broadcast<M, N>>;
  dividedBy(other: Magnitude | AnyQuantity): AnyQuantity {
    const by = this.#lift(other);
    const quotient = zip(this.magnitude, by.magnitude, (a, b) => a / b);
    return new Quantity(quotient, this.#unit.times(by.#unit.pow(-1)));
  }

  pow(exponent: number): Quantity<string, M> {
    const raised = map(this.magnitude, (x) => x ** exponent);
    return new Quantity(raised, this.#unit.pow(exponent));
  }

  abs(): Quantity<D, M> {
    this.#unit.checkScalable();
    return new Quantity(map(this.magnitude, Math.abs), this.#unit);
  }

  sum(): Quantity<D> {
    this.#unit.checkScalable();
    const total = elements(this.magnitude).reduce((sum, x) => sum + x, 0);
    return new Quantity(total, this.#unit);
  }

  /** One element of an array. A negative index counts from the end. */
  at(index: number): Quantity<D> {
    const all = elements(this.magnitude);
    const element = all.at(index);
    if (element === undefined) throw new RangeError(`No element ${index} among ${all.length}.`);
    return new Quantity(element, this.#unit);
  }

  lessThan<E extends string, N extends Magnitude>(other: Like<D, E, N>): Compared<M, N> {
    return this.#compare(other, (a, b) => a < b);
  }

  atMost<E extends string, N extends Magnitude>(other: Like<D, E, N>): Compared<M, N> {
    return this.#compare(other, (a, b) => a <= b);
  }

  greaterThan<E extends string, N extends Magnitude>(other: Like<D, E, N>): Compared<M, N> {
    return this.#compare(other, (a, b) => a > b);
  }

  atLeast<E extends string, N extends Magnitude>(other: Like<D, E, N>): Compared<M, N> {
    return this.#compare(other, (a, b) => a >= b);
  }

  /** Whether every element agrees, within a relative tolerance that allows for conversion. */
  equals<E extends string, N extends Magnitude>(other: Like<D, E, N>, tolerance = 1e-12): boolean {
    const close = (a: number, b: number): boolean =>
      a === b || Math.abs(a - b) <= tolerance * Math.min(Math.abs(a), Math.abs(b));
    return [this.#compare<N>(other, close)].flat().every(Boolean);
  }

  /** Under the prefix that reads best: 0.0025 mM becomes 2.5 µM. An array follows its largest. */
  compact(): Quantity<D, M> {
    const finite = elements(this.magnitude).filter(Number.isFinite);
    const unit = this.#unit.suitedTo(finite.reduce((max, x) => Math.max(max, Math.abs(x)), 0));
    return new Quantity(this.#in(unit), unit);
  }

  /** For people: `10.3 mmol g⁻¹ h⁻¹`. */
  format(significantDigits = 4): string {
    const rounded = map(this.magnitude, (x) => Number(x.toPrecision(significantDigits)));
    return `${write(rounded)} ${this.label}`.trimEnd();
  }

  /** With every digit. `parseQuantity` reads a scalar back. */
  toString(): string {
    return this.unit === "1" ? write(this.magnitude) : `${write(this.magnitude)} ${this.unit}`;
  }

  toJSON(): string {
    return this.toString();
  }

  /** `a < b` and `a * 2` would otherwise compare text or give NaN, without a word. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint === "string") return this.toString();
    throw new UnitError(
      `${this.format()} is a quantity. Take its number with .in("${this.unit}").`,
    );
  }

  #in(unit: string | Unit): M {
    return map(this.magnitude, this.#unit.converterTo(unit));
  }

  #lift(other: Magnitude | AnyQuantity): AnyQuantity {
    return other instanceof Quantity ? other : new Quantity(other, this.#unit.resolve("1"));
  }

  #compare<N>(other: AnyQuantity, holds: (a: number, b: number) => boolean): Compared<M, N> {
    const result = zip(this.magnitude, other.#in(this.#unit), (a, b) => Number(holds(a, b)));
    const answer = typeof result === "number" ? result === 1 : Array.from(result, Boolean);
    return answer as Compared<M, N>;
  }
}

/** A scalar or an array, of any dimension. */
export type AnyQuantity = Quantity<string, Magnitude>;

export function toMagnitude(given: number | ArrayLike<number>): Magnitude {
  if (typeof given === "number" || given instanceof Float64Array) return given;
  const isList = Array.isArray(given) || ArrayBuffer.isView(given);
  if (isList && Array.from(given).every((x) => typeof x === "number")) {
    return Float64Array.from(given);
  }
  throw new UnitError("A quantity's magnitude must be a number or an array of numbers.");
}

export function elements(magnitude: Magnitude): Float64Array {
  return typeof magnitude === "number" ? Float64Array.of(magnitude) : magnitude;
}

function write(magnitude: Magnitude): string {
  return typeof magnitude === "number" ? String(magnitude) : `[${magnitude.join(", ")}]`;
}

function map<M extends Magnitude>(magnitude: M, change: (x: number) => number): M {
  return (typeof magnitude === "number" ? change(magnitude) : magnitude.map(change)) as M;
}

function zip(a: Magnitude, b: Magnitude, combine: (a: number, b: number) => number): Magnitude {
  if (typeof a === "number") return map(b, (y) => combine(a, y));
  if (typeof b === "number") return map(a, (x) => combine(x, b));
  if (a.length !== b.length) {
    throw new UnitError(`Cannot combine arrays of ${a.length} and ${b.length} elements.`);
  }
  return a.map((x, i) => combine(x, b[i]));
}
