import type { Described, Description } from "./described.js";
import type { GeneRule } from "./gene-rule.js";

/** mmol/g/h. By convention this stands for "no limit". */
export const DEFAULT_BOUND = 1000;

export interface Metabolite extends Described {
  readonly id: string;
  readonly compartment: string;
  /** Such as `C6H12O6`; empty if unknown. */
  readonly formula: string;
  readonly charge: number | null;
}

export interface Gene extends Described {
  readonly id: string;
  readonly knockedOut: boolean;
}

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

export interface Objective {
  readonly direction: "max" | "min";
  /** By reaction id. */
  readonly coefficients: ReadonlyMap<string, number>;
}

/** Numbers by id, as a map or a plain object. */
export type Amounts = ReadonlyMap<string, number> | Readonly<Record<string, number>>;

/** Everything but the id is optional. */
export type Draft<Part extends { id: string }> = Partial<Part> & Description & { id: string };

export interface ReactionChanges
  extends Description, Partial<Pick<Reaction, "lower" | "upper" | "geneRule" | "subsystem">> {
  /** Such as `glc_c + atp_c -> g6p_c + adp_c`. Its arrow sets the bounds that are not given. */
  equation?: string;
  stoichiometry?: Amounts;
  /** Text such as `(b1 and b2) or b3`. */
  genes?: string;
}

export function entriesOf(amounts: Amounts): Iterable<[string, number]> {
  return amounts instanceof Map ? amounts : Object.entries(amounts as Record<string, number>);
}
