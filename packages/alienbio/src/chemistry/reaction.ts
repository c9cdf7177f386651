import { InputError } from "@wc/units";
import { z } from "zod";
import { at, isMap, parseData } from "../data.js";
import { checkNonNegative, checkPositive } from "../errors.js";
import { parseExpression } from "../expression/parser.js";
import { type Rate, type RateLaw, rateLawSchema } from "./rate.js";

type Coefficients = Readonly<Record<string, number>>;

/** `{A: 2, B: 1}`, or a list such as `["A", "A", "B"]` or `[{A: 2}, "B"]`. */
export type ReactionSide =
  Readonly<Record<string, number>> | readonly (string | Readonly<Record<string, number>>)[];

/** A reaction's sides and its rate, which is 1 by default. */
export interface ReactionOptions {
  reactants?: ReactionSide;
  products?: ReactionSide;
  rate?: Rate;
  /** A name for people. */
  label?: string;
  description?: string;
}

const coefficients = z.record(z.string(), z.number().positive("A coefficient must be above 0."));
export const sideSchema = z.union([z.array(z.union([z.string(), coefficients])), coefficients]);

export const reactionSchema = z.strictObject({
  name: z.string().optional(),
  reactants: sideSchema.optional(),
  products: sideSchema.optional(),
  rate: z
    .union([z.number().min(0, "A rate cannot be negative."), z.string(), rateLawSchema])
    .optional(),
  description: z.string().optional(),
});

/** A reaction as a chemistry's file holds it, under its name. */
export interface ReactionData {
  /** Its `label`. */
  name?: string;
  reactants: Record<string, number>;
  products: Record<string, number>;
  rate: number | string | RateLaw;
  description?: string;
}

/** A side as one coefficient for each molecule. A molecule listed twice counts twice. */
export function readSide(side: ReactionSide = []): Map<string, number> {
  const terms = new Map<string, number>();
  for (const item of Array.isArray(side) ? (side as (string | Coefficients)[]) : [side]) {
    if (typeof item === "string") {
      terms.set(item, (terms.get(item) ?? 0) + 1);
      continue;
    }
    for (const [molecule, coefficient] of Object.entries(item as Coefficients)) {
      checkPositive(coefficient, `The coefficient of ${molecule}`);
      terms.set(molecule, (terms.get(molecule) ?? 0) + coefficient);
    }
  }
  return terms;
}

/** A reaction never changes, so systems can share it. The `with…` methods return a new one. */
export class Reaction {
  readonly reactants: ReadonlyMap<string, number>;
  readonly products: ReadonlyMap<string, number>;
  readonly rate: Rate;
  readonly label: string;
  readonly description: string;

  constructor(
    readonly name: string,
    { reactants, products, rate = 1, label = name, description = "" }: ReactionOptions = {},
  ) {
    const place = { key: `reaction ${name}` };
    this.reactants = at(place, () => readSide(reactants));
    this.products = at(place, () => readSide(products));
    this.rate = at(place, () => checkRate(rate));
    this.label = label;
    this.description = description;
  }

  /** As in `glucose -> 2pyruvate + 2atp`. */
  get equation(): string {
    const write = (side: ReadonlyMap<string, number>): string =>
      [...side].map(([name, n]) => (n === 1 ? name : `${n}${name}`)).join(" + ");
    return `${write(this.reactants)} -> ${write(this.products)}`;
  }

  withRate(rate: Rate): Reaction {
    return new Reaction(this.name, { ...this.options(), rate });
  }

  withReactant(molecule: string, coefficient = 1): Reaction {
    const reactants = { ...Object.fromEntries(this.reactants), [molecule]: coefficient };
    return new Reaction(this.name, { ...this.options(), reactants });
  }

  withProduct(molecule: string, coefficient = 1): Reaction {
    const products = { ...Object.fromEntries(this.products), [molecule]: coefficient };
    return new Reaction(this.name, { ...this.options(), products });
  }

  toData(): ReactionData {
    if (typeof this.rate === "function") {
      throw new InputError(
        `Reaction ${this.name} has a function as its rate, which cannot be saved. ` +
          'Write it as a formula, such as "0.1 * A * B".',
      );
    }
    return {
      ...(this.label !== this.name && { name: this.label }),
      reactants: Object.fromEntries(this.reactants),
      products: Object.fromEntries(this.products),
      rate: structuredClone(this.rate),
      ...(this.description && { description: this.description }),
    };
  }

  static fromData(name: string, data: unknown): Reaction {
    const { name: label, ...options } = parseData(reactionSchema, data);
    return new Reaction(name, { ...options, label });
  }

  toString(): string {
    return `${this.name}: ${this.equation}`;
  }

  private options(): ReactionOptions {
    const { rate, label, description } = this;
    const [reactants, products] = [this.reactants, this.products].map((s) => Object.fromEntries(s));
    return { reactants, products, rate, label, description };
  }
}

function checkRate(rate: Rate): Rate {
  if (typeof rate === "function") return rate;
  if (typeof rate === "number") return checkNonNegative(rate, "The rate");
  if (isPlainMassAction(rate)) return { law: "mass_action", k: rate.k };
  if (typeof rate !== "string") return parseData<RateLaw>(rateLawSchema, rate);
  parseExpression(rate);
  return rate;
}

/** The usual law, which is worth checking by hand: the schema would take most of a reaction's making. */
function isPlainMassAction(rate: unknown): rate is { k: number } {
  if (!isMap(rate) || rate.law !== "mass_action" || Object.keys(rate).length !== 2) return false;
  return typeof rate.k === "number" && rate.k >= 0 && rate.k < Infinity;
}
