import type { DimensionOf } from "../quantities/dimension-types.js";
import { type MagnitudeOf, Quantity, toMagnitude } from "../quantities/quantity.js";
import { splitQuantity } from "../quantities/split-quantity.js";
import { UnitError } from "../quantities/unit-error.js";
import { UnitSystem, dimensionKey } from "../quantities/unit-system.js";
import type { Unit } from "../quantities/unit.js";
import { didYouMean } from "../suggest.js";
import { checkEntries } from "./check-entries.js";
import type * as entries from "./entries.js";
import { Value } from "./value.js";

/** A named, immutable set of dimensions, units and parameters. Make yours with `BIOLOGY.extend`. */
export class Dictionary implements entries.DictionaryEntries {
  readonly name: string;
  readonly dimensions: readonly entries.DimensionEntry[];
  readonly units: readonly entries.UnitEntry[];
  readonly parameters: readonly entries.ParameterEntry[];
  /** Its own name, then those of the dictionaries that it extends. */
  readonly lineage: readonly string[];
  #system?: UnitSystem;

  /** @internal */
  constructor(definition: entries.DictionaryDefinition, parent?: Dictionary) {
    const { name, dimensions = [], units = [], parameters = [] } = structuredClone(definition);
    this.name = name;
    this.dimensions = [...(parent?.dimensions ?? []), ...dimensions];
    this.units = [...(parent?.units ?? []), ...units];
    this.parameters = [...(parent?.parameters ?? []), ...parameters];
    this.lineage = [name, ...(parent?.lineage ?? [])];
    if (parent?.lineage.includes(name)) {
      throw new UnitError(`An extension of "${name}" needs a name of its own.`);
    }
    checkEntries(name, this, { dimensions, units, parameters }, this.lineage.length - 1);
    // Files that were written under the parent must go on meaning the same.
    for (const { name: symbol, factor, symbols = [], words = [] } of parent ? units : []) {
      const taken = [symbol, ...symbols, ...words].find((text) => parent?.hasUnit(text));
      if (factor === undefined || taken === undefined) continue;
      throw new UnitError(`Dictionary "${name}": "${taken}" already means a unit.`);
    }
    deepFreeze(this);
  }

  /** A new dictionary with these entries too. Their indexes start at the next thousand. */
  extend(definition: entries.DictionaryDefinition): Dictionary {
    return new Dictionary(definition, this);
  }

  /** Reads a unit, for its standard spelling, label and dimension. */
  unit(text: string): Unit {
    if (typeof text !== "string") throw new UnitError('A unit is text, such as "mM" or "1".');
    if (!this.#system) {
      const system = new UnitSystem(this.dimensions, this.units);
      // The standard dictionary's compound units are checked by its tests.
      for (const entry of this.lineage.length > 1 ? this.units : []) {
        if (entry.factor === undefined) this.#checkDimension(entry, system.resolve(entry.name));
      }
      this.#system = system;
    }
    return this.#system.resolve(text);
  }

  /** Whether `unit` would accept the text. */
  hasUnit(text: string): boolean {
    try {
      return Boolean(this.unit(text));
    } catch (error) {
      if (error instanceof UnitError) return false;
      throw error;
    }
  }

  /** A number or an array with a unit of this dictionary. */
  quantity<M extends number | ArrayLike<number>, U extends string>(
    magnitude: M,
    unit: U,
  ): Quantity<DimensionOf<U>, MagnitudeOf<M>> {
    return new Quantity(toMagnitude(magnitude) as MagnitudeOf<M>, this.unit(unit));
  }

  /** Reads a number and its unit, such as `5 min`. */
  parseQuantity(text: string): Quantity {
    return this.quantity(...splitQuantity(text));
  }

  /** What to multiply by, to go from one unit to another. */
  conversionFactor(from: string, to: string): number {
    return this.unit(from).factorTo(to);
  }

  /** With `unit`, it also checks that the parameter can be measured in it. */
  parameter(name: string, unit?: string): entries.ParameterEntry {
    const entry = this.parameters.find((parameter) => parameter.name === name);
    if (!entry) {
      const names = this.parameters.map((parameter) => parameter.name);
      throw new UnitError(
        `"${name}" is not a parameter of ${this.name}.${didYouMean(name, names)}`,
      );
    }
    if (unit !== undefined) this.#checkDimension(entry, this.unit(unit));
    return entry;
  }

  /** A quantity that names one of this dictionary's parameters. */
  value<M extends number | ArrayLike<number>, U extends string>(
    parameter: string,
    magnitude: M,
    unit: U,
  ): Value<DimensionOf<U>, MagnitudeOf<M>> {
    const entry = this.parameter(parameter, unit);
    return new Value(entry, toMagnitude(magnitude) as MagnitudeOf<M>, this.unit(unit));
  }

  #checkDimension({ name, dimension }: { name: string; dimension: string }, unit: Unit): void {
    const { powers = { [dimension]: 1 } } = this.dimensions.find((d) => d.name === dimension) ?? {};
    if (dimensionKey(Object.entries(powers)) === unit.formula) return;
    throw new UnitError(
      `${name} has the dimension ${dimension}, but ${unit.symbol} measures ${unit.dimension}.`,
    );
  }
}

function deepFreeze(value: unknown): void {
  if (typeof value !== "object" || value === null || Object.isFrozen(value)) return;
  Object.values(Object.freeze(value)).forEach(deepFreeze);
}
