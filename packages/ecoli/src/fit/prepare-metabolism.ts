import { Random } from "@wc/engine";
import { type PreparedProblem, SIMPLEX } from "@wc/fba";
import { drawMacromolecules } from "../cell/initial-state/macromolecules.js";
import { resolveSwitches } from "../cell/switches.js";
import { ROLES } from "../knowledge-base/roles.js";
import { expectedExpression } from "../mechanisms/expected-expression.js";
import { FluxBalanceModel } from "../mechanisms/metabolism/flux-balance.js";
import { solveSteadyGrowth } from "../mechanisms/metabolism/steady-growth.js";
import type { FittedParameters } from "../parameters.js";

/**
 * Lays out metabolism's programme and solves it once for the basal condition, without and with kinetic
 * targets. Every cell starts from this basis, which spares it a thousand pivots.
 */
export function prepareMetabolism(parameters: FittedParameters): PreparedProblem[] {
  const { basal } = parameters.conditions;
  const { switches } = resolveSwitches(parameters);
  const expected = expectedExpression(parameters, switches, ROLES.basalCondition);
  const bulk = drawMacromolecules(parameters, expected, 1, new Random(0));
  return [...new Set([null, parameters.regulation.kinetics])].map((kinetics) => {
    const model = new FluxBalanceModel(parameters, SIMPLEX, { kinetics });
    solveSteadyGrowth(model, parameters, basal, bulk);
    return model.problem.prepare();
  });
}
