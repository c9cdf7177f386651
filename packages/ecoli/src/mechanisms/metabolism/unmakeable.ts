import { SIMPLEX } from "@wc/fba";
import { memoize } from "../../cell/memoize.js";
import { ROLES } from "../../knowledge-base/roles.js";
import type { Condition, FittedParameters } from "../../parameters.js";
import { expectedCopies } from "../expected-expression.js";
import { FluxBalanceModel } from "./flux-balance.js";
import { solveSteadyGrowth } from "./steady-growth.js";

/** Of a second's dilution. A pool that gets less than this is not being made. */
const NEGLIGIBLE = 0.01;

/**
 * The vital pools that metabolism could not refill on this medium, even with every protein of which
 * the average newborn has a copy, here or on glucose. A cell that falls behind in any other pool has
 * only been unlucky in its expression, and its lineage will make the enzyme again.
 */
export function unmakeablePools(parameters: FittedParameters, condition: Condition): Int32Array {
  return known(parameters)(condition);
}

const known = memoize((parameters: FittedParameters) =>
  memoize((condition: Condition) => solveFor(parameters, condition)),
);

function solveFor(parameters: FittedParameters, condition: Condition): Int32Array {
  const { species, monomers, metabolism, conditions } = parameters;
  const [here, basal] = [condition, conditions[ROLES.basalCondition]].map((one) =>
    expectedCopies(parameters, one),
  );
  const { starts, indexes } = monomers.content;
  const isExpressed = Uint8Array.from(species.ids, (_, one) => {
    const subunits = indexes.subarray(starts[one], starts[one + 1]);
    return Number(subunits.every((monomer) => Math.max(here[monomer], basal[monomer]) >= 1));
  });
  const model = new FluxBalanceModel(parameters, SIMPLEX);
  const optimum = solveSteadyGrowth(model, parameters, condition, isExpressed);
  const dilution = Math.LN2 / condition.doublingTime;
  const isMade = (pool: number): boolean =>
    optimum.status === "failed" ||
    optimum.poolChanges[pool] >= NEGLIGIBLE * dilution * condition.targetConcentrations[pool];
  const lacking = metabolism.pools.vital.filter((pool) => !isMade(pool));
  model.problem.dispose();
  return lacking;
}
