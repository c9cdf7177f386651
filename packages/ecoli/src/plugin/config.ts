import { fixedKey } from "@wc/workflow";
import { z } from "zod";
import { conditionNamed } from "../cell/media.js";
import { MECHANISMS, type SwitchOptions } from "../cell/switches.js";
import { type Shifts, readTimeline } from "../cell/timeline.js";
import type { FittedParameters } from "../parameters.js";
import { antibioticsShape } from "./surroundings.js";

const name = z.string().min(1);
const names = z.array(name).default([]);
const path = z.array(z.string());
const object = z.record(z.string(), z.unknown());

const mechanism = (what: string): z.ZodOptional<z.ZodBoolean> =>
  z.boolean().optional().describe(what);

const ONE_FIT = "The fit has no such option.";
const EDIT_TABLES = "Change a copy of the knowledge base instead.";

const parcaOptions = z.strictObject({
  new_genes: name
    .default("off")
    .describe("A folder of genes to insert, or the name of one under new_gene_data"),
  outdir: fixedKey("out", "Fitted parameters go to the experiment's parca folder."),
  operons: fixedKey(true, ONE_FIT),
  ribosome_fitting: fixedKey(true, ONE_FIT),
  rnapoly_fitting: fixedKey(true, ONE_FIT),
  remove_rrna_operons: fixedKey(false, EDIT_TABLES),
  remove_rrff: fixedKey(false, EDIT_TABLES),
  stable_rrna: fixedKey(false, ONE_FIT),
  debug_parca: fixedKey(false, "The whole fit takes seconds."),
  load_intermediate: fixedKey(null, "The whole fit takes seconds, and is cached."),
  save_intermediates: fixedKey(false, "The whole fit takes seconds, and is cached."),
  intermediates_directory: fixedKey("", "The whole fit takes seconds, and is cached."),
  variable_elongation_transcription: fixedKey(true, ONE_FIT),
  variable_elongation_translation: fixedKey(false, ONE_FIT),
  rnaseq_manifest_path: fixedKey(null, EDIT_TABLES),
  rnaseq_basal_dataset_id: fixedKey(null, EDIT_TABLES),
  basal_expression_condition: fixedKey("M9 Glucose minus AAs", EDIT_TABLES),
  rnaseq_fill_missing_genes_from_ref: fixedKey(true, EDIT_TABLES),
});

const intervention = z.strictObject({
  time: z.number().describe("Seconds on the lineage's clock"),
  knockout: names.describe("Genes that make no more protein"),
  degrade: names.describe("The same, and their protein is destroyed"),
  restore: names.describe("Genes that work again"),
  new_genes: z
    .strictObject({ exp: z.number().min(0), trl_eff: z.number().min(0) })
    .optional()
    .describe("The level of the inserted genes"),
});

/** The keys of a config that belong to the E. coli model, in vEcoli's spelling. */
export const ecoliConfig = z.strictObject({
  kb: name.optional().describe('A knowledge-base folder, or "compact"'),
  parca_options: parcaOptions.prefault({}),
  condition: name
    .optional()
    .describe("In which the founder has grown; by default that of the first medium, or basal"),
  fixed_media: name.optional().describe("The medium, if it is not the condition's"),
  timeline: name
    .optional()
    .describe('Changes of medium, as in "0 minimal, 1200 minimal_acetate", or a name for them'),

  regulation: z.boolean().default(true).describe("Sets each of the next ten that is left out"),
  transcription_factors: mechanism("Ligands, two-component systems and transcription factors"),
  kinetic_targets: mechanism("Fluxes keep near the rates that enzyme kinetics give"),
  trna_charging: mechanism("Ribosomes run on charged tRNA"),
  mechanistic_translation_supply: mechanism("Enzymes' kinetics set the synthesis of amino acids"),
  mechanistic_aa_transport: mechanism("Transporters' kinetics set the uptake of amino acids"),
  ppgpp_regulation: mechanism("ppGpp steers polymerases and slows ribosomes"),
  trna_attenuation: mechanism("Charged tRNA attenuates amino-acid operons"),
  rna_maturation_enzymes: mechanism("rRNA precursors wait for the enzymes that cut them"),
  endonuclease_kinetics: mechanism("RNAs compete for ribonucleases"),
  fork_collisions: mechanism("Replication forks knock off the polymerases that they meet"),

  knockout: names.describe("Genes that make no protein: symbols, EcoCyc ids or b-numbers"),
  interventions: z.array(intervention).default([]).describe("Changes to the genes at given times"),
  stop_when_clear: z
    .boolean()
    .default(false)
    .describe("End each lineage as soon as it is plainly healthy or doomed"),
  audit_mass: z
    .boolean()
    .default(false)
    .describe("Check that every process conserves mass in every step"),

  vary_founder_size: z.boolean().default(true).describe("False gives each founder the mean size"),
  initial_state_file: z
    .string()
    .default("")
    .describe("A saved birth state that replaces the founder"),
  initial_state: object.default({}).describe("Laid over the founder's state"),
  initial_state_overrides: names.describe(
    "JSON files that are laid over the founder's state in turn",
  ),

  divide: z.boolean().default(true),
  d_period: z.boolean().default(true).describe("Divide a D period after replication ends"),
  division_threshold: z
    .union([z.literal(true), z.literal("mass_distribution"), z.number()])
    .default(true)
    .describe("Divide when division_variable reaches this, or after adding a newborn's dry mass"),
  division_variable: path.default(["divide"]).describe("A path in the cell; by default, dry mass"),
  chromosome_path: fixedKey(["unique", "full_chromosome"], "The chromosomes are always there."),

  processes: names.describe("As add_processes; the cell's own processes may be listed too"),
  add_processes: names.describe("Modules whose default export is a process or a step"),
  exclude_processes: names,
  swap_processes: z
    .record(z.string(), name)
    .default({})
    .describe("A module for each process to replace"),
  process_configs: z
    .record(z.string(), z.union([object, z.enum(["sim_data", "default"])]))
    .default({}),
  topology: z.record(z.string(), object).default({}),
  flow: z.record(z.string(), z.array(z.union([path, name]))).default({}),

  emit_unique: z
    .boolean()
    .default(false)
    .describe("Record every attribute of the individual molecules"),
  emit_detail: z
    .boolean()
    .default(false)
    .describe("Also record polysomes, polymerases' places, and events by RNA and by complex"),
  ...antibioticsShape,
});

/** The keys of a config that belong to E. coli, with their defaults filled in. */
export type EcoliConfig = z.output<typeof ecoliConfig>;

export function switchesOf(config: EcoliConfig): SwitchOptions {
  const chosen = Object.entries(MECHANISMS).map(([name, { key }]) => [name, config[key]] as const);
  return { regulation: config.regulation, ...Object.fromEntries(chosen) };
}

/**
 * The media of a config. `fixed_media` holds until its timeline's first shift. A founder from a file
 * brings her own medium, so for her it is the condition's if the config names no other.
 */
export function timelineOf(parameters: FittedParameters, config: EcoliConfig): Shifts | undefined {
  const { timeline, fixed_media, condition, initial_state_file } = config;
  const first =
    fixed_media ??
    (initial_state_file && condition ? conditionNamed(parameters, condition).medium : undefined);
  const shifts = timeline === undefined ? [] : readTimeline(parameters, timeline);
  const all: Shifts =
    first === undefined || shifts[0]?.[0] === 0 ? shifts : [[0, first], ...shifts];
  return all.length > 0 ? all : undefined;
}
