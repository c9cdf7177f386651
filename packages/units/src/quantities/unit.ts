import { type Term, raise, writeLabel, writeSymbol } from "./expression.js";
import { UnitError } from "./unit-error.js";
import type { UnitSystem } from "./unit-system.js";

/** A resolved unit. Get one from `unit("mmol/g/h")`. */
export class Unit {
  /** The standard spelling, which reads back as the same unit: `mmol/g/h`. */
  readonly symbol: string;
  /** For axes and tables: `mmol g⁻¹ h⁻¹`. */
  readonly label: string;
  /** The dictionary's name for the dimension, else its formula. */
  readonly dimension: string;
  readonly #system: UnitSystem;

  /** @internal */
  constructor(
    system: UnitSystem,
    /** @internal */
    readonly terms: readonly Term[],
    /** The dimension in base dimensions, such as `amount/mass/time`. */
    readonly formula: string,
    /** A magnitude x is `(x + offset) * factor` in SI base units. */
    readonly factor: number,
    readonly offset = 0,
  ) {
    this.#system = system;
    this.symbol = writeSymbol(terms);
    this.label = writeLabel(terms);
    this.dimension = system.nameDimension(formula);
    Object.freeze(this);
  }

  /** Another unit, read with the dictionary that this one came from. */
  resolve(other: string | Unit): Unit {
    return typeof other === "string" ? this.#system.resolve(other) : other;
  }

  convertsTo(other: string | Unit): boolean {
    return this.formula === this.resolve(other).formula;
  }

  /** What to multiply by, to go from this unit to `other`. */
  factorTo(other: string | Unit): number {
    const target = this.#checked(other);
    if (this.offset !== target.offset) {
      throw new UnitError(
        `No factor converts ${this.symbol} to ${target.symbol}, because their zeros differ. ` +
          "Convert a quantity instead.",
      );
    }
    const [multiplier, divisor] = ratio(this.factor, target.factor);
    return multiplier / divisor;
  }

  /** A function from magnitudes in this unit to magnitudes in `other`. */
  converterTo(other: string | Unit): (magnitude: number) => number {
    const target = this.#checked(other);
    const [multiplier, divisor] = ratio(this.factor, target.factor);
    if (this.offset === target.offset && (this.offset === 0 || multiplier === divisor)) {
      return (x) => (x * multiplier) / divisor;
    }
    return (x) => ((x + this.offset) * multiplier) / divisor - target.offset;
  }

  times(other: Unit): Unit {
    for (const unit of [this, other]) unit.checkScalable();
    const system = other.#system.size > this.#system.size ? other.#system : this.#system;
    return system.resolve(writeSymbol([...this.terms, ...other.terms]));
  }

  pow(exponent: number): Unit {
    this.checkScalable();
    return this.resolve(writeSymbol(raise(this.terms, exponent)));
  }

  /**
   * Twice 20 °C is not 40 °C.
   * @internal
   */
  checkScalable(): void {
    if (this.offset === 0) return;
    throw new UnitError(
      `Temperatures in ${this.symbol} cannot be added or scaled, because that scale's zero is ` +
        "arbitrary. Convert to K first.",
    );
  }

  /**
   * The same unit under the prefix that brings `magnitude` between 1 and 1000, if there is one.
   * @internal
   */
  suitedTo(magnitude: number): Unit {
    if (magnitude === 0 || !Number.isFinite(magnitude)) return this;
    const forms = this.#system.prefixedForms(this);
    return forms.findLast((form) => this.converterTo(form)(Math.abs(magnitude)) >= 1) ?? this;
  }

  toString(): string {
    return this.symbol;
  }

  #checked(other: string | Unit): Unit {
    const target = this.resolve(other);
    if (this.formula === target.formula) return target;
    throw new UnitError(
      `Cannot convert ${this.symbol} (${this.dimension}) to ${target.symbol} ` +
        `(${target.dimension}).${ADVICE[[this.dimension, target.dimension].sort().join()] ?? ""}`,
    );
  }
}

const ADVICE: Record<string, string> = {
  "amount,concentration": " That takes a volume.",
  "amount,mass": " That takes a molar mass.",
  "concentration,density": " That takes a molar mass.",
  "mass,molarMass": " One g/mol is one Da/count.",
};

/**
 * `from / to` as a multiplier and a divisor, without the rounding error of the SI factors where the
 * ratio or its inverse is a short decimal. So 1 mM is exactly 1000 µM, and 300 s exactly 5 min.
 */
function ratio(from: number, to: number): [multiplier: number, divisor: number] {
  const short = (x: number): number | undefined => {
    const rounded = Number(x.toPrecision(10));
    return Math.abs(rounded / x - 1) < 2e-15 ? rounded : undefined;
  };
  const [up, down] = [short(from / to), short(to / from)];
  if (down !== undefined && (down > 1 || up === undefined)) return [1, down];
  return [up ?? from / to, 1];
}
