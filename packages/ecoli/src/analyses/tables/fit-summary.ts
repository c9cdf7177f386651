import { defineAnalysis } from "@wc/analysis";
import { fittedParameters } from "../fitted.js";

export const fitSummary = defineAnalysis({
  name: "fit_summary",
  title: "Fitted parameters",
  description: "The size of the model, and the cell that the fit aims at in each condition.",
  scopes: ["parca"],
  async run({ experiment }) {
    const parameters = await fittedParameters(experiment);
    const sizes = {
      genes: parameters.cistrons.ids,
      "transcription units": parameters.transcriptionUnits.ids,
      proteins: parameters.monomers.ids,
      complexes: parameters.complexation.ids,
      metabolites: parameters.metabolism.metabolites,
      reactions: parameters.metabolism.baseReactions,
    };
    return [
      {
        kind: "table",
        name: "model_size",
        title: `Fitted to ${parameters.source.name}`,
        rows: Object.entries(sizes).map(([kind, ids]) => ({ kind, number: ids.length })),
      },
      {
        kind: "table",
        name: "conditions",
        title: "Conditions",
        rows: Object.entries(parameters.conditions).map(([condition, aim]) => ({
          condition,
          medium: aim.medium,
          "doubling time (min)": aim.doublingTime / 60,
          "dry mass at birth (fg)": aim.birthMass.dry,
          "RNA/protein": aim.birthMass.rna / aim.birthMass.protein,
          "ribosome speed (aa/s)": aim.ribosomeSpeed,
          "RNAP speed (nt/s)": aim.rnapSpeed,
        })),
      },
    ];
  },
});
