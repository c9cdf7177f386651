import { ROLES } from "../../knowledge-base/roles.js";
import { ppgppIn, expectedExpression } from "../../mechanisms/expected-expression.js";
import { type FittedParameters, RNA_TYPE } from "../../parameters.js";
import { type PpgppControl, boundShare } from "../../regulation/ppgpp.js";
import { dot } from "../../numerics/vectors.js";
import { fittedRegulators } from "./newborn.js";

/**
 * Refits the response to ppGpp of stable RNA and of the genes of ribosomes and RNA polymerase, so
 * that it gives the machinery that each condition's growth needs. The measured fold changes, from
 * five minutes after induction, are too weak for that. The basal level stays as it is.
 */
export function fitMachineryResponse(
  parameters: FittedParameters,
  control: PpgppControl,
): PpgppControl {
  const { transcriptionUnits: units, conditions } = parameters;
  const basal = conditions[ROLES.basalCondition].expression;
  const atBasal = boundShare(control, control.basal);
  const isMachinery = (unit: number): boolean =>
    units.types[unit] !== RNA_TYPE.mRNA || units.encodesMachinery[unit] === 1;
  const yields = proteinYields(parameters).map((one, unit) => (isMachinery(unit) ? 0 : one));
  const level = (unit: number, held: number): number =>
    (1 - held) * control.free[unit] + held * control.bound[unit];

  const switches = { ...fittedRegulators(parameters), ppgppRegulation: true };
  const reference = basal.indexOf(Math.max(...basal));
  const points = Object.entries(conditions).map(([name, condition]) => {
    const held = boundShare(control, ppgppIn(parameters, condition));
    const steered = expectedExpression(parameters, switches, name).expression;
    // Only ratios matter: the machinery must stand to all other protein as it was fitted to.
    const toLevels = (level(reference, held) * basal[reference]) / steered[reference];
    const scale = (toLevels * dot(steered, yields)) / dot(condition.expression, yields);
    return { shift: held - atBasal, wanted: condition.expression.map((share) => share * scale) };
  });

  const [free, bound] = [control.free.slice(), control.bound.slice()];
  for (let unit = 0; unit < basal.length; unit++) {
    if (!isMachinery(unit) || basal[unit] === 0) continue;
    // Least squares on the relative error, through the basal point.
    let [pull, weight] = [0, 0];
    for (const { shift, wanted } of points) {
      const relative = wanted[unit] / basal[unit];
      if (relative === 0) continue;
      pull += (shift * (relative - 1)) / relative ** 2;
      weight += (shift / relative) ** 2;
    }
    if (weight < 1e-6) continue;
    const slope = Math.min(1 / atBasal, Math.max(-1 / (1 - atBasal), pull / weight));
    free[unit] = 1 - slope * atBasal;
    bound[unit] = 1 + slope * (1 - atBasal);
  }
  return { ...control, free, bound };
}

/** For each unit, the relative rate at which one of its RNAs has amino acids polymerised. */
function proteinYields({ transcriptionUnits, cistrons, monomers }: FittedParameters): Float64Array {
  const { starts, indexes } = transcriptionUnits.cistrons;
  const ends = monomers.sequences.starts;
  return Float64Array.from(transcriptionUnits.ids, (_, unit) =>
    indexes.subarray(starts[unit], starts[unit + 1]).reduce((total, cistron) => {
      const i = cistrons.monomers[cistron];
      return i < 0 ? total : total + monomers.translationEfficiencies[i] * (ends[i + 1] - ends[i]);
    }, 0),
  );
}
