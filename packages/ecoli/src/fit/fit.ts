import type { InputError } from "@wc/units";
import {
  combineFoldChanges,
  findFoldChanges,
} from "../knowledge-base/reconstruction/fold-changes.js";
import type { KnowledgeBase } from "../knowledge-base/load.js";
import { Problems } from "../knowledge-base/problems.js";
import {
  reconstruct,
  type Reconstruction,
} from "../knowledge-base/reconstruction/reconstruction.js";
import { ROLES } from "../knowledge-base/roles.js";
import type { FittedParameters } from "../parameters.js";
import { UNREGULATED } from "../regulation/regulation.js";
import { fitBasal, fitCondition } from "./condition.js";
import { fitConstants } from "./constants.js";
import { indexCistrons, indexMatureRnas, indexMonomers, indexUnits } from "./index-genes.js";
import { indexMedia, listPools } from "./index-media.js";
import { indexMetabolism } from "./index-metabolism.js";
import { prepareMetabolism } from "./prepare-metabolism.js";
import { describeProteome } from "./proteome.js";
import { fitRegulation } from "./regulation/fit-regulation.js";
import { fitPpgppResponse } from "./regulation/ppgpp-response.js";
import { SpeciesIndex } from "./species-index.js";
import { fitTranscriptome } from "./transcriptome.js";
import { type Entry, sparseLists } from "../numerics/vectors.js";

/** Options of `fitParameters`. */
export interface FitOptions {
  /** Called with a few words as each stage starts. */
  onProgress?: (stage: string) => void;
  /** Hears of a measurement that seems meant for use, and is not. By default `console.warn` does. */
  onWarning?: (warning: InputError) => void;
}

/** Reconciles a knowledge base's measurements into a cell that can double in each condition. */
export function fitParameters(kb: KnowledgeBase, options: FitOptions = {}): FittedParameters {
  options.onProgress?.("Joining the tables");
  const problems = new Problems();
  const cell = reconstruct(kb, problems);
  problems.throwIfAny();
  problems.announceAssumptions(options.onWarning);
  return fitReconstruction(cell, options);
}

export function fitReconstruction(
  cell: Reconstruction,
  { onProgress }: FitOptions = {},
): FittedParameters {
  const { kb, blocks, complexation } = cell;
  onProgress?.("Fitting expression");
  const transcriptome = fitTranscriptome(cell);
  const proteome = describeProteome(cell);
  const [row] = kb.tables.conditions.filter(({ id }) => id === ROLES.basalCondition);
  const basal = fitBasal({ cell, transcriptome, proteome }, row);
  const ppgpp = fitPpgppResponse(cell, basal.physiology);
  const baseline = { cell, transcriptome, proteome, basal, ppgpp };

  onProgress?.("Fitting the other conditions");
  const foldChanges = findFoldChanges(cell);
  const conditions = new Map(
    kb.tables.conditions.map((one) => {
      if (one === row) return [one.id, basal];
      const changes = combineFoldChanges(foldChanges, one.activeFactors, one.inactiveFactors);
      return [one.id, fitCondition(baseline, { ...one, foldChanges: changes })];
    }),
  );

  const species = new SpeciesIndex(cell);
  const pools = listPools(baseline);
  const unregulated: FittedParameters = {
    source: kb.source,
    constants: fitConstants(cell, proteome, basal),
    species: {
      ids: [...cell.species.keys()],
      masses: sparseLists(
        [...cell.species.values()].map(({ masses }) =>
          masses.map((mass, i): Entry => [i, mass]).filter(([, mass]) => mass !== 0),
        ),
      ),
    },
    molecules: {
      aminoAcids: species.ofAll(blocks.aminoAcids),
      ntps: species.ofAll(blocks.ntps),
      nmps: species.ofAll(blocks.nmps),
      dntps: species.ofAll(blocks.dntps),
      water: species.of(ROLES.water),
      proton: species.of(ROLES.proton),
      pyrophosphate: species.of(ROLES.pyrophosphate),
      ppgpp: species.of(ROLES.ppgpp),
      rnap: species.of(ROLES.rnap),
      smallSubunit: species.of(ROLES.smallSubunit),
      largeSubunit: species.of(ROLES.largeSubunit),
    },
    chromosome: cell.chromosome,
    cistrons: indexCistrons(cell),
    transcriptionUnits: indexUnits(cell, species, transcriptome, proteome),
    matureRnas: indexMatureRnas(cell, species, transcriptome),
    monomers: indexMonomers(cell, species, proteome),
    complexation: {
      ids: complexation.map(({ id }) => id),
      products: species.ofAll(complexation.map(({ product }) => product)),
      subunits: sparseLists(
        complexation.map(({ product }) => product.parts.map(([part, n]) => [species.of(part), n])),
      ),
    },
    metabolism: indexMetabolism(cell, species, pools),
    ...indexMedia(baseline, conditions, pools),
    timelines: Object.fromEntries(kb.tables.timelines.map(({ id, events }) => [id, events])),
    regulation: UNREGULATED,
    newGeneBaselines: kb.newGenes?.baselines ?? null,
  };
  const context = { ...baseline, species, pools, conditions, foldChanges, onProgress };
  const parameters = fitRegulation(context, unregulated);
  onProgress?.("Solving metabolism");
  const prepared = prepareMetabolism(parameters);
  return { ...parameters, metabolism: { ...parameters.metabolism, prepared } };
}
