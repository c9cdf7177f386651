import type { Rate, RateFunction } from "../chemistry/rate.js";
import type { Reaction } from "../chemistry/reaction.js";
import { at } from "../data.js";
import { KineticsError } from "../errors.js";
import type { Names } from "../names.js";
import type { State } from "../world/state.js";
import { compileFormula } from "./formula.js";
import type { Chain, Law } from "./program.js";

/** What a bare number means as a rate. */
type NumericRate = "flux" | "mass_action";

const ONE_FACTOR = /* @__PURE__ */ new Float64Array(1);

/** A reaction with its names resolved. Its flux is a rate constant times `factor`. */
export class Kinetics {
  readonly name: string;
  readonly reactants: Int32Array;
  readonly consumed: Float64Array;
  readonly products: Int32Array;
  readonly produced: Float64Array;
  /** Undefined for mass action. */
  readonly law: Law | undefined;
  /** The law of an elementary reaction, if that is a chain. */
  readonly chain: Chain | undefined;
  /** Whether it has the form `a (+ b) -> yieldP p (+ yieldQ q)`. An absent molecule is -1. */
  readonly isElementary: boolean;
  readonly hasUnitYields: boolean;
  // `declare` keeps these from first being undefined, after which V8 would box every number in them.
  declare readonly a: number;
  declare readonly b: number;
  declare readonly p: number;
  declare readonly q: number;
  declare readonly yieldP: number;
  declare readonly yieldQ: number;

  constructor(
    { name, reactants, products, rate }: Reaction,
    molecules: Names,
    numeric: NumericRate,
  ) {
    const key = `reaction ${name}`;
    this.name = name;
    [this.reactants, this.consumed] = resolve(reactants, molecules, key);
    [this.products, this.produced] = resolve(products, molecules, key);
    this.law = at({ key }, () => compileLaw(rate, molecules, numeric));
    this.isElementary =
      [reactants, products].every(({ size }) => size === 1 || size === 2) &&
      this.consumed.every((n) => n === 1);
    this.chain = this.isElementary ? this.law?.chain : undefined;
    this.hasUnitYields = this.produced.every((n) => n === 1);
    this.a = this.reactants[0] ?? -1;
    this.b = this.reactants[1] ?? -1;
    this.p = this.products[0] ?? -1;
    this.q = this.products[1] ?? -1;
    this.yieldP = this.produced[0] ?? 0;
    this.yieldQ = this.produced[1] ?? 0;
  }

  /** The flux in the compartment that starts at `offset`, given the rate constant `k`. */
  flux(k: number, c: Float64Array, offset: number): number {
    if (k === 0) return 0;
    if (this.law) {
      this.law.evaluate(c, offset, 1, 1, ONE_FACTOR);
      return k * ONE_FACTOR[0];
    }
    const { reactants, consumed } = this;
    let flux = k;
    for (let i = 0; i < reactants.length; i++) {
      const value = c[offset + reactants[i]];
      flux *= consumed[i] === 1 ? value : value ** consumed[i];
    }
    return flux;
  }

  /** Runs the reaction by `extent`, or as far as its scarcest reactant allows. */
  apply(extent: number, c: Float64Array, offset: number): void {
    const { reactants, consumed, products, produced } = this;
    let scarcest = -1;
    for (let i = 0; i < reactants.length; i++) {
      const held = c[offset + reactants[i]];
      if (extent * consumed[i] > held) {
        extent = held / consumed[i];
        scarcest = i;
      }
    }
    for (let i = 0; i < reactants.length; i++) {
      const left = c[offset + reactants[i]] - extent * consumed[i];
      c[offset + reactants[i]] = i === scarcest || left < 0 ? 0 : left;
    }
    for (let i = 0; i < products.length; i++) c[offset + products[i]] += extent * produced[i];
  }

  /** The error for a law that gave a negative or undefined flux. */
  badFlux(flux: number, state: State, offset: number): KineticsError {
    const { time } = state;
    const compartment = state.tree.name(offset && offset / state.numMolecules);
    const remedy =
      flux < 0 ? "Write the reverse as a reaction of its own." : "Does it divide by zero?";
    return new KineticsError(
      `Reaction ${this.name} has the rate ${flux} in ${compartment} at time ${time}. ${remedy}`,
      { time, compartment, reaction: this.name },
    );
  }
}

/** A side's molecules and coefficients. */
function resolve(
  side: ReadonlyMap<string, number>,
  molecules: Names,
  key: string,
): [Int32Array, Float64Array] {
  const ids = new Int32Array(side.size);
  const coefficients = new Float64Array(side.size);
  let k = 0;
  side.forEach((coefficient, molecule) => {
    ids[k] = molecules.id(molecule, key);
    coefficients[k++] = coefficient;
  });
  return [ids, coefficients];
}

function compileLaw(rate: Rate, molecules: Names, numeric: NumericRate): Law | undefined {
  if (typeof rate === "function") return functionLaw(rate, molecules);
  if (typeof rate === "string") return compileFormula(rate, molecules);
  if (typeof rate === "number")
    return numeric === "flux" ? compileFormula("1", molecules) : undefined;
  switch (rate.law) {
    case "mass_action":
      return undefined;
    case "constant":
      return compileFormula("1", molecules);
    case "michaelis_menten":
      return compileFormula("S / (km + S)", molecules, { S: rate.substrate, km: rate.km });
    case "hill":
      return compileFormula("S^n / (km^n + S^n)", molecules, {
        S: rate.substrate,
        km: rate.km,
        n: rate.n,
      });
    case "formula":
      return compileFormula(rate.formula, molecules, rate.bindings);
  }
}

function functionLaw(rate: RateFunction, molecules: Names): Law {
  let values: Float64Array;
  let offset = 0;
  const view = { get: (molecule: string): number => values[offset + molecules.id(molecule)] };
  return {
    reads: undefined,
    evaluate(c, start, stride, count, out): void {
      values = c;
      for (let i = 0; i < count; i++) {
        offset = start + i * stride;
        out[i] = rate(view);
      }
    },
  };
}
