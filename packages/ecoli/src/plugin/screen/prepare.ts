import { createRequire } from "node:module";
import { InputError } from "@wc/units";
import { type LoadedConfig, type RunOptions, fitExperiment } from "@wc/workflow";
import type { FittedParameters } from "../../parameters.js";
import { type EssentialGenes, NO_ESSENTIAL_GENES, readEssentialGenes } from "./essential.js";
import { type ListedGene, readGeneList } from "./gene-list.js";
import { Genes, type Strain } from "./genes.js";

/** The choices of genes add up. With none, a new screen takes every gene that makes a protein. */
export interface ScreenOptions extends RunOptions {
  /** Symbols, EcoCyc ids or b-numbers. `pfkA+pfkB` is one strain that lacks both. */
  genes?: readonly string[];
  /** Files that list genes. */
  geneFiles?: readonly string[];
  /** Every gene that makes a protein, or every one that makes an enzyme of the metabolic network. */
  group?: "all" | "metabolic";
  /** This many essential metabolic genes, and as many others. */
  sample?: number;
  /** Chooses the sample. 0 by default. */
  sampleSeed?: number;
  /** The list of essential genes, or the folder of validation data that holds it. */
  data?: string;
}

/** What a screen runs with, unless its config or its flags say otherwise. */
const DEFAULTS = {
  experiment_id: "screen",
  stop_when_clear: true,
  generations: 3,
  emitter: "none",
  save_all_daughters: false,
};

export interface Screen {
  /** For `runExperiment`. Variant `n` is `strains[n - 1]`. */
  run: RunOptions;
  strains: Strain[];
  genes: Genes;
  measured?: EssentialGenes;
  config: LoadedConfig;
}

/** Chooses the strains, and checks their genes against the fitted model before anything runs. */
export async function prepareScreen(options: ScreenOptions): Promise<Screen> {
  const listed: ListedGene[] = [
    ...(options.genes ?? []).map((name) => ({ name, place: {} })),
    ...(options.geneFiles ?? []).flatMap((file) => readGeneList(file)),
  ];
  const defaultModel =
    options.defaultModel ?? createRequire(import.meta.url).resolve("@wc/ecoli/plugin");
  const base = { ...options, defaultModel, defaults: { ...DEFAULTS, ...options.defaults } };
  const { config, parameters, earlier } = await fitExperiment(base);
  if (![null, "knockout"].includes(config.variants.name)) {
    throw config.blame(["variants"], "a screen's variants are its knockouts. Remove this key.");
  }
  if (!Object.hasOwn(config.model.variants ?? {}, "knockout")) {
    throw config.blame(["model"], `a screen needs E. coli, not ${config.model.name}.`);
  }
  const genes = new Genes(parameters as FittedParameters);
  const measured = readEssentialGenes(genes, options.data, config.modelConfig.kb);

  const chosen = [
    ...genes.strains(listed),
    ...groupsOf(options, genes, measured).map((it) => [it]),
  ];
  // A resumed screen keeps its strains in their places, so that more genes only add tasks.
  const lists = options.force && chosen.length > 0 ? [] : [earlier, config.variants];
  const kept = lists.flatMap((list) => (list?.name === "knockout" ? list.sets : []));
  const names = kept.map(({ gene }) => ({
    name: [gene].flat().join("+"),
    place: { key: "variants" },
  }));
  let strains = distinct([...genes.strains(names), ...chosen]);
  if (strains.length === 0) strains = genes.all().map((gene) => [gene]);

  const value = strains.map((strain) => strain.map((gene) => genes.name(gene)));
  const gene = { value: value.map((strain) => (strain.length === 1 ? strain[0] : strain)) };
  const knockouts = { origin: "the screen", path: ["variants"], value: { knockout: { gene } } };
  const run = { ...base, overrides: [...(options.overrides ?? []), knockouts] };
  return { run, strains, genes, measured, config };
}

function groupsOf(
  { group, sample, sampleSeed }: ScreenOptions,
  genes: Genes,
  measured?: EssentialGenes,
): number[] {
  const whole = group ? genes[group]() : [];
  if (sample === undefined) {
    if (sampleSeed !== undefined) throw new InputError("A sample's seed needs a sample.");
    return whole;
  }
  if (!measured)
    throw new InputError(`A sample needs the essential genes, but ${NO_ESSENTIAL_GENES}`);
  return [...genes.sample(measured.genes, sample, sampleSeed ?? 0), ...whole];
}

function distinct(strains: readonly Strain[]): Strain[] {
  const found = new Map<string, Strain>();
  for (const strain of strains) {
    const key = strain.toSorted().join();
    if (!found.has(key)) found.set(key, strain);
  }
  return [...found.values()];
}
