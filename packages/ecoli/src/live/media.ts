import { conditionOn, mediumNames } from "../cell/media.js";
import type { FittedParameters } from "../parameters.js";

/** A medium of the knowledge base. */
export interface MediumChoice {
  id: string;
  /** The condition that was fitted for it, if one was. Only on such a medium can a lineage start. */
  condition?: string;
}

/** The media that a living cell can be moved to, the fitted ones first. */
export function mediaOf(parameters: FittedParameters): MediumChoice[] {
  const fitted = Object.entries(parameters.conditions).map(([condition, { medium }]) => ({
    id: medium,
    condition,
  }));
  const others = mediumNames(parameters).filter((name) => !fitted.some(({ id }) => id === name));
  return [...fitted, ...others.map((id) => ({ id }))];
}

/** The update of `environment` that puts a cell into a medium. */
export function environmentIn(parameters: FittedParameters, medium: string): object {
  return { media_id: medium, uptake_limits: conditionOn(parameters, medium).uptakeLimits };
}
