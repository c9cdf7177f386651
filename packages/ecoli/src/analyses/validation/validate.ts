import { counted, type Dataset, type Experiment } from "@wc/analysis";
import { compactCaveat, conditionOf, configuredMedia, fittedParameters } from "../fitted.js";
import { compareFluxes, FLUX_DEVIATIONS, type CentralFluxes } from "./fluxes.js";
import { findMeasurements, NO_MEASUREMENTS } from "./find-measurements.js";
import { HEADLINES, measurePhysiology, type HeadlineQuantity, type Spread } from "./physiology.js";
import { compareProteome, measuredProteome, type ProteomeComparison } from "./proteome.js";
import { referencesFor } from "./references.js";

/** The correlation with the measured proteome that this project holds itself to. */
const PROTEOME_TARGET = 0.72;

/** One simulated quantity beside its measurement. */
export interface Comparison {
  quantity: string;
  label: string;
  unit: string;
  simulated: number;
  /** Over cells; NaN where there is one cell or one figure for all. */
  std: number;
  measured: number;
  /** What counts as a hit. */
  accepted: [low: number, high: number];
  verdict: "hit" | "miss";
  /** The fit was given this quantity, or what fixes it, so a hit is no prediction. */
  fitted: boolean;
  source: string;
}

/** What `validate` finds, and `wholecell validate --json` prints. */
export interface Validation {
  format_version: 1;
  experiment_id: string;
  knowledge_base: string;
  condition: string;
  variant: number;
  cells: number;
  generations: number[];
  summary: Record<HeadlineQuantity, Spread>;
  /** The means of each generation, in which a drift would show. */
  by_generation: Record<"generation" | "cells" | HeadlineQuantity, number>[];
  comparisons: Comparison[];
  proteome?: ProteomeComparison;
  fluxes?: CentralFluxes;
  /** What was left out, and why. */
  notes: string[];
}

/** Options of `validate`. */
export interface ValidateOptions {
  /** The folder or the portable file of measurements. Without it, the usual places are tried. */
  measurements?: string;
}

/** Sets the cells that divided beside measurements. Of several variants it takes the first. */
export async function validate(
  selection: Dataset,
  experiment: Experiment,
  options: ValidateOptions = {},
): Promise<Validation> {
  const notes: string[] = [];
  const [{ data: all }, ...otherVariants] = selection.groups("multiseed");
  const data = all.successful();
  const { variant } = data.cells[0];
  if (otherVariants.length > 0) notes.push(`This is variant ${variant}. Filter to see another.`);
  if (data.cells.length < all.cells.length) {
    const undivided = counted(all.cells.length - data.cells.length, "cell");
    notes.push(`Left out: ${undivided} that did not divide, being unfinished or dead.`);
  }
  const measurements = await findMeasurements(options.measurements, data);
  if (!measurements) notes.push(NO_MEASUREMENTS);
  const parameters = await fittedParameters(experiment);
  notes.push(...compactCaveat(parameters));
  const condition = await conditionOf(data, experiment);
  const { medium } = parameters.conditions[condition];
  const media = await configuredMedia(data, parameters);
  if (media.some((other) => other !== medium)) {
    notes.push(`The measurements are for ${medium}, but this run had ${media.join(", then ")}.`);
  }
  const { overall, byGeneration } = await measurePhysiology(data, parameters);

  const doublingTime = parameters.conditions[condition].doublingTime / 60;
  const comparisons = referencesFor(condition, doublingTime, measurements).map(
    ({ tolerance, ...reference }) => {
      const { mean: simulated, std } = overall[reference.quantity];
      const [low, high] = [1 - tolerance, 1 + tolerance].map((f) => f * reference.measured);
      return judged({ ...reference, simulated, std, accepted: [low, high] });
    },
  );
  const measured = measurements && measuredProteome(measurements, parameters, condition);
  const proteome = measured?.size ? await compareProteome(data, parameters, measured) : undefined;
  if (proteome) comparisons.push(proteomeComparison(proteome));
  const onGlucose = measurements && condition === "basal";
  const found = onGlucose ? await compareFluxes(data, measurements) : undefined;
  const fluxes = found?.reactions.length ? found : undefined;
  if (fluxes) comparisons.push(fluxComparison(fluxes));
  if (found?.absent.length)
    notes.push(`The model lacks ${counted(found.absent.length, "measured reaction")}.`);
  if (measurements && !proteome)
    notes.push(`No measured proteome matches this model on ${condition}.`);
  if (condition !== "basal")
    notes.push("Fluxes and uptake were measured only on glucose with oxygen.");

  return {
    format_version: 1,
    experiment_id: experiment.id,
    knowledge_base: parameters.source.name,
    condition,
    variant,
    cells: data.cells.length,
    generations: byGeneration.map(({ generation }) => generation),
    summary: Object.fromEntries(
      HEADLINES.map((name) => [name, overall[name]]),
    ) as Validation["summary"],
    by_generation: byGeneration,
    comparisons,
    proteome,
    fluxes,
    notes,
  };
}

function judged(comparison: Omit<Comparison, "verdict">): Comparison {
  const { simulated, accepted } = comparison;
  const hit = simulated >= accepted[0] && simulated <= accepted[1];
  return { ...comparison, verdict: hit ? "hit" : "miss" };
}

function proteomeComparison({ r, proteins }: ProteomeComparison): Comparison {
  return judged({
    quantity: "proteome_r",
    label: `Proteome, ${proteins.length} log counts`,
    unit: "r",
    simulated: r,
    std: NaN,
    measured: NaN,
    accepted: [PROTEOME_TARGET, 1],
    fitted: false,
    source: "Schmidt et al. 2016",
  });
}

/** Sound fluxes would fall within two standard deviations 95 times in 100. */
function fluxComparison({ reactions }: CentralFluxes): Comparison {
  return judged({
    quantity: "central_fluxes_in_range",
    label: `Central fluxes within ${FLUX_DEVIATIONS} SD`,
    unit: `of ${reactions.length}`,
    simulated: reactions.filter(({ verdict }) => verdict === "hit").length,
    std: NaN,
    measured: NaN,
    accepted: [Math.round(0.95 * reactions.length), reactions.length],
    fitted: false,
    source: "Toya et al. 2010",
  });
}
