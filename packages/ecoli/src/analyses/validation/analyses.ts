import { defineAnalysis, type AnalysisContext, type Note, type AnalysisResult } from "@wc/analysis";
import { z } from "zod";
import { conditionOf, fittedParameters } from "../fitted.js";
import { ONE_VARIANT_SCOPES } from "../tables/proteins.js";
import { compareFluxes, fluxFigures } from "./fluxes.js";
import { findMeasurements, NO_MEASUREMENTS } from "./find-measurements.js";
import { compareProteome, measuredProteome, proteomeFigure } from "./proteome.js";
import { describeValidation, validationTables } from "./tables.js";
import { validate } from "./validate.js";

const params = z.strictObject({ ignore_first_n_gens: z.int().nonnegative().default(0) });

const note = (text: string): Note => ({ kind: "note", text });

export const validation = defineAnalysis({
  name: "validation",
  title: "Validation",
  description: "Growth, composition, uptake, proteins and central fluxes beside measurements.",
  scopes: ONE_VARIANT_SCOPES,
  params,
  async run({ data, experiment, params, validationData }) {
    const cells = data.skipGenerations(params.ignore_first_n_gens);
    const result = await validate(cells, experiment, { measurements: validationData });
    const [first, second] = validationTables(result);
    return [
      ...result.notes.map(note),
      { kind: "table", ...first, caption: describeValidation(result) },
      { kind: "table", ...second },
      ...(result.proteome ? [proteomeFigure(result.proteome)] : []),
      ...(result.fluxes ? fluxFigures(result.fluxes) : []),
    ];
  },
});

export const proteinCountsValidation = defineAnalysis({
  name: "protein_counts_validation",
  title: "Proteins beside measurements",
  description: "Each protein's average count against mass spectrometry in the same medium.",
  scopes: ONE_VARIANT_SCOPES,
  params,
  async run({ data, experiment, params, validationData }) {
    const cells = data.skipGenerations(params.ignore_first_n_gens);
    const measurements = await findMeasurements(validationData, cells);
    if (!measurements) return [note(NO_MEASUREMENTS)];
    const parameters = await fittedParameters(experiment);
    const condition = await conditionOf(cells, experiment);
    const measured = measuredProteome(measurements, parameters, condition);
    if (!measured?.size) return [note(`No measured proteome matches this model on ${condition}.`)];
    return [proteomeFigure(await compareProteome(cells, parameters, measured))];
  },
});

export const centralCarbonScatter = defineAnalysis({
  name: "centralCarbonMetabolismScatter",
  title: "Central carbon fluxes",
  description: "Glycolysis, the pentose phosphate pathway and the TCA cycle against ¹³C labelling.",
  scopes: [...ONE_VARIANT_SCOPES, "multivariant"],
  params,
  async run(context) {
    const variants = context.data.groups("multiseed");
    const results: AnalysisResult[] = [];
    for (const { keys, data } of variants) {
      const own = await centralFluxes({ ...context, data });
      results.push(
        ...(variants.length > 1 ? own.map((result) => forVariant(result, keys.variant)) : own),
      );
    }
    return results;
  },
});

async function centralFluxes(
  context: AnalysisContext<z.infer<typeof params>>,
): Promise<AnalysisResult[]> {
  const cells = context.data.skipGenerations(context.params.ignore_first_n_gens);
  const measurements = await findMeasurements(context.validationData, cells);
  if (!measurements) return [note(NO_MEASUREMENTS)];
  const fluxes = await compareFluxes(cells, measurements);
  if (fluxes.reactions.length === 0)
    return [note("This model has none of the measured reactions.")];
  const condition = await conditionOf(cells, context.experiment);
  const caveat = note(
    `The measurements are on glucose with oxygen, and these cells on ${condition}.`,
  );
  return [...(condition === "basal" ? [] : [caveat]), ...fluxFigures(fluxes)];
}

function forVariant(result: AnalysisResult, variant: number | undefined): AnalysisResult {
  if (result.kind === "note") return note(`Variant ${variant}: ${result.text}`);
  return {
    ...result,
    name: `${result.name}_variant${variant}`,
    title: `Variant ${variant}: ${result.title}`,
  };
}
