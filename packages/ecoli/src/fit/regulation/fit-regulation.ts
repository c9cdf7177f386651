import type { FoldChanges } from "../../knowledge-base/reconstruction/fold-changes.js";
import type { FittedParameters } from "../../parameters.js";
import type { Baseline, FittedCondition } from "../condition.js";
import type { SpeciesIndex } from "../species-index.js";
import { fitKinetics } from "./kinetics.js";
import { fitGrowthControl } from "./growth-control.js";
import { fitTranscriptionFactors } from "./transcription-factors.js";

/** What the fit of the unregulated cell knows, besides the parameters that it made. */
export interface FitContext extends Baseline {
  species: SpeciesIndex;
  /** The ids of `metabolism.pools`. */
  pools: string[];
  /** The named conditions, basal among them. */
  conditions: Map<string, FittedCondition>;
  /** By the id of a transcription factor's active form. */
  foldChanges: Map<string, FoldChanges>;
  onProgress?: (stage: string) => void;
}

/** Adds each mechanism in turn. A later one is fitted to the cell that the earlier ones make. */
export function fitRegulation(
  context: FitContext,
  unregulated: FittedParameters,
): FittedParameters {
  const regulation = { ...unregulated.regulation };
  const parameters = { ...unregulated, regulation };

  const factors = fitTranscriptionFactors(context, unregulated);
  if (factors) {
    regulation.signalling = factors.signalling;
    regulation.transcriptionFactors = factors.transcriptionFactors;
    parameters.conditions = factors.conditions;
    parameters.media = factors.media;
  }

  regulation.kinetics = fitKinetics(context.cell, context.species, context.pools);

  context.onProgress?.("Fitting the control of growth");
  fitGrowthControl(context, parameters);
  return parameters;
}
