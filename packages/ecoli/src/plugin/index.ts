import { resolve } from "node:path";
import { type Model, defineModel } from "@wc/workflow";
import { FITTED_PARAMETERS } from "../fit/parameters-file.js";
import { planFit } from "../node/load-parameters.js";
import { locateKnowledgeBase } from "../node/locate.js";
import type { FittedParameters } from "../parameters.js";
import { checkConfig } from "./check.js";
import { type EcoliConfig, ecoliConfig } from "./config.js";
import { createCell } from "./create-cell.js";
import { colonyMedium } from "./surroundings.js";
import { variants } from "./variants.js";
import { withoutVecoliWiring } from "./vecoli-colony.js";
import { withoutDummy } from "./vecoli-defaults.js";

export type { EcoliConfig } from "./config.js";
export type { ConfusionMatrix, KnockoutFate } from "./screen/fates.js";
export type { ScreenOptions } from "./screen/prepare.js";
export {
  type ScreenReport,
  type ScreenResult,
  planScreen,
  screenKnockouts,
} from "./screen/screen.js";

/** E. coli as a model of `@wc/workflow`, which is what `wholecell run` runs by default. */
const ecoli: Model<FittedParameters, EcoliConfig> = defineModel({
  name: "ecoli",
  config: ecoliConfig,
  adaptConfig: (config, note) => withoutDummy(withoutVecoliWiring(config, note), note),
  pathKeys: [
    "kb",
    "parca_options.new_genes",
    "initial_state_file",
    "initial_state_overrides",
    "mar_fold_changes",
  ],
  fitKeys: ["kb", "parca_options"],
  trialKeys: [
    ...["processes", "add_processes", "exclude_processes", "swap_processes", "process_configs"],
    ...["topology", "flow", "division_variable", "antibiotics", "mar_regulon", "mar_fold_changes"],
    ...["initial_state", "initial_state_file", "initial_state_overrides"],
  ],
  parameters: FITTED_PARAMETERS,
  fit({ kb, parca_options: { new_genes } }, { log }) {
    const newGenes = new_genes === "off" ? undefined : new_genes;
    const { path } = locateKnowledgeBase(kb);
    const resolved = kb ? undefined : { kb: path === undefined ? "compact" : resolve(path) };
    return { ...planFit({ kb, newGenes, onProgress: log }), resolved };
  },
  fittedFrom: ({ source, cistrons }) =>
    source.name.startsWith("compact")
      ? `${source.name} (${cistrons.ids.length} genes, not genome scale)`
      : source.name,
  check: checkConfig,
  variants,
  createCell,
  medium: colonyMedium,
  analyses: async () => (await import("../analyses/index.js")).ECOLI_ANALYSES,
});

export default ecoli;
