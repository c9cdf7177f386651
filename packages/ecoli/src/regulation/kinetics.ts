import { field, type Schema } from "@wc/units";
import type { SparseLists } from "../parameters.js";
import { turnovers } from "./fields.js";

/**
 * What measurements of purified enzymes say about the flux through them. Each constraint is one
 * direction of one reaction, with one enzyme.
 */
export interface Kinetics {
  /** The reaction's id, with `__<enzyme>` before any ` (reverse)` if it has other catalysts too. */
  ids: string[];
  /** Indexes into `Metabolism.reactions`. */
  reactions: Int32Array;
  /** Species. */
  enzymes: Int32Array;
  /** Three for each constraint: the least, mean and greatest turnover number at 37 °C, in 1/s. */
  kcats: Float64Array;
  /** Constraint k has the saturation laws from `firstLaws[k]` up to `firstLaws[k + 1]`. */
  firstLaws: Int32Array;
  /**
   * Each law in postfix order. An index is a pool, for its concentration in µM, or else −1 for the
   * entry's value, or −2 to −6 for +, −, ×, / and a power.
   */
  laws: SparseLists;
}

/** `constant` stands for its entry's value. */
export const OPERATIONS = { constant: -1, "+": -2, "-": -3, "*": -4, "/": -5, "^": -6 } as const;

export const KINETICS = {
  ids: field.strings,
  reactions: field.int32Array,
  enzymes: field.int32Array,
  kcats: turnovers,
  firstLaws: field.int32Array,
  laws: { starts: field.int32Array, indexes: field.int32Array, values: field.float64Array },
} satisfies Schema<Kinetics>;
