import { InputError } from "@wc/units";
import { conditionNamed } from "../cell/media.js";
import { readTimeline } from "../cell/timeline.js";
import type { FittedParameters } from "../parameters.js";
import { scaleGenes } from "../variants/scale-gene.js";
import type { EcoliConfig } from "./config.js";
import { scheduleOf } from "./create-cell.js";

/** Refuses a condition, a medium, a gene or an intervention that the knowledge base cannot serve. */
export async function checkConfig(
  config: EcoliConfig,
  fitted: () => Promise<FittedParameters>,
): Promise<void> {
  const { condition, timeline, fixed_media: medium, knockout, interventions } = config;
  const at = async (
    key: string,
    check: (parameters: FittedParameters) => unknown,
  ): Promise<void> => {
    const parameters = await fitted();
    try {
      check(parameters);
    } catch (error) {
      throw error instanceof InputError ? new InputError(error.problem, { key }) : error;
    }
  };
  if (condition !== undefined) await at("condition", (it) => conditionNamed(it, condition));
  if (timeline) await at("timeline", (it) => readTimeline(it, timeline));
  if (medium) await at("fixed_media", (it) => readTimeline(it, [[0, medium]]));
  if (knockout.length > 0) await at("knockout", (it) => scaleGenes(it, knockout, 0));
  if (interventions.length > 0) await at("interventions", (it) => scheduleOf(it, config));
}
