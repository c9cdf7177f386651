import type { Described, PartDescription } from "./described.js";
import type { GeneRule } from "./gene-rule.js";

/** mmol/g/h. By convention this stands for "no limit". */
export const DEFAULT_BOUND = 1000;

/** One substance in one compartment. */
export interface Metabolite extends Described {
  readonly id: string;
  readonly compartment: string;
  /** Such as `C6H12O6`; empty if unknown. */
  readonly formula: string;
  readonly charge: number | null;
}

/** A gene, or the product that a gene rule names. */
export interface Gene extends Described {
  readonly id: string;
  readonly knockedOut: boolean;
}

/** A reaction, with its bounds in mmol/g/h. */
export interface Reaction extends Described {
  readonly id: string;
  /** By metabolite id; negative for what the reaction consumes. */
  readonly stoichiometry: ReadonlyMap<string, number>;
  readonly lower: number;
  readonly upper: number;
  readonly geneRule: GeneRule | null;
  readonly subsystem: string;
}

/** A named set, such as a pathway. */
export interface Group extends Described {
  readonly id: string;
  readonly kind: "classification" | "partonomy" | "collection";
  readonly reactions: readonly string[];
  readonly metabolites: readonly string[];
  readonly genes: readonly string[];
}

/** The weighted sum of fluxes that is optimised. */
export interface Objective {
  readonly direction: "max" | "min";
  /** By reaction id. */
  readonly coefficients: ReadonlyMap<string, number>;
}

/** Numbers by id, as a map or a plain object. */
export type Amounts = ReadonlyMap<string, number> | Readonly<Record<string, number>>;

/**
 * Everything but the id is optional.
 * @inline
 */
export type Draft<Part extends { id: string }> = Partial<Part> & PartDescription & { id: string };

/** What to set on a reaction. What it leaves out stays, or has its default. */
export interface ReactionChanges
  extends PartDescription, Partial<Pick<Reaction, "lower" | "upper" | "geneRule" | "subsystem">> {
  /** Such as `glc_c + atp_c -> g6p_c + adp_c`. Its arrow sets the bounds that are not given. */
  equation?: string;
  stoichiometry?: Amounts;
  /** Text such as `(b1 and b2) or b3`. */
  genes?: string;
}

export function entriesOf(amounts: Amounts): Iterable<[string, number]> {
  return amounts instanceof Map ? amounts : Object.entries(amounts as Record<string, number>);
}
