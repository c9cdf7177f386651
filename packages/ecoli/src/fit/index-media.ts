import { uptakeLimitsIn } from "../cell/media.js";
import type { FittedParameters, Medium } from "../parameters.js";
import { concentrationTargets, type Targets } from "./concentrations.js";
import { type Baseline, describeCondition, type FittedCondition } from "./condition.js";
import { vectorOf } from "../numerics/vectors.js";

/** The ids of the species that have a target in any medium. */
export function listPools({ cell, basal }: Baseline): string[] {
  const others = [...cell.media.keys()].flatMap((medium) => [
    ...concentrationTargets(cell, basal.physiology, medium).keys(),
  ]);
  return [...new Set([...basal.targets.keys(), ...others])];
}

/** @param supplied Replaces the target of each of these pools whose molecule a medium supplies. */
export function indexMedia(
  baseline: Baseline,
  fitted: Map<string, FittedCondition>,
  pools: string[],
  supplied?: Targets,
): Pick<FittedParameters, "conditions" | "media"> {
  const { cell, basal } = baseline;
  const exchangeIds = cell.exchanges.map(({ id }) => id);
  function index(name: string, targets: Targets): Medium {
    const recipe = cell.media.get(name);
    const concentrations = vectorOf(cell.exchanges, (one) => recipe?.get(one.molecule.id) ?? 0);
    return {
      concentrations,
      uptakeLimits: uptakeLimitsIn(exchangeIds, concentrations),
      targetConcentrations: vectorOf(pools, (id) => targets.get(id) ?? 0),
    };
  }

  const conditions = [...fitted].map(([name, state]) => {
    const { medium } = state.parameters;
    const { parameters, targets } = describeCondition(baseline, medium, state, supplied);
    return [name, { ...parameters, ...index(medium, targets) }] as const;
  });
  const media = [...cell.media.keys()]
    .filter((name) => !conditions.some(([, { medium }]) => medium === name))
    .map((name) => {
      const targets = concentrationTargets(cell, basal.physiology, name, supplied);
      return [name, index(name, targets)] as const;
    });
  return { conditions: Object.fromEntries(conditions), media: Object.fromEntries(media) };
}
