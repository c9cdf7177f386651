import { type Field, field } from "@wc/units";
import type { Layout } from "./layout.js";
import type { HomeostaticNetwork } from "./network.js";

/**
 * The slow part of starting a problem, as plain data: its pruned and merged programme, and a basis
 * near the optimum. It is a cache, and a problem on any other network ignores it.
 */
export interface PreparedProblem {
  /** Of the network that it was made from. */
  readonly fingerprint: number;
  /** @internal */
  layout: Layout;
  /** @internal The basic variables; empty if the solver keeps no basis. */
  basis: Int32Array;
}

const { integer, int32Array, float64Array } = field;

/** How a portable file holds a `PreparedProblem`. */
export const PREPARED_PROBLEM: Field<PreparedProblem> = field.object({
  fingerprint: integer,
  layout: {
    program: {
      matrix: { rows: integer, starts: int32Array, indexes: int32Array, values: float64Array },
      costs: float64Array,
      lower: float64Array,
      upper: float64Array,
      rowLower: float64Array,
      rowUpper: float64Array,
    },
    reactionColumns: int32Array,
    reactionRatios: float64Array,
    nextInColumn: int32Array,
    kineticColumns: int32Array,
    poolRows: int32Array,
    firstSlack: integer,
    secretionColumns: int32Array,
    uptakeColumns: int32Array,
    maintenanceColumn: integer,
  },
  basis: int32Array,
});

/** Raise it when `layOut` gives another result, so that stored layouts go out of use. */
const LAYOUT_VERSION = 1;

/** A hash of all that the layout depends on. The pools' targets are not part of that. */
export function fingerprintOf(network: HomeostaticNetwork): number {
  const { stoichiometry, exchanges, maintenance, secretionCost = -1, fluxCost = -1 } = network;
  const parts: (ArrayLike<number> | undefined)[] = [
    [network.metabolites.length, maintenance.perMassImported, secretionCost, fluxCost],
    stoichiometry.starts,
    stoichiometry.indexes,
    stoichiometry.values,
    exchanges.metabolites,
    exchanges.molarMasses,
    exchanges.importable,
    exchanges.secretionCosts,
    exchanges.uptakeCosts,
    network.pools.metabolites,
    maintenance.metabolites,
    maintenance.coefficients,
    network.closed,
    network.kinetics?.reactions,
  ];
  return parts.reduce(
    (hash, part = []) => mix(hash + part.length, new Int32Array(new Float64Array(part).buffer)),
    LAYOUT_VERSION,
  );
}

function mix(hash: number, words: Int32Array): number {
  for (let k = 0; k < words.length; k++) {
    hash = Math.imul(hash ^ words[k], 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}
