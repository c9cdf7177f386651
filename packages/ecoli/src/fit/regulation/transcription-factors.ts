import type { Factor } from "../../knowledge-base/reconstruction/factors.js";
import { ROLES, withoutCompartment } from "../../knowledge-base/roles.js";
import { type Condition, type FittedParameters, RNA_TYPE } from "../../parameters.js";
import type { Signalling } from "../../regulation/signalling.js";
import {
  setFactorEffects,
  type TranscriptionFactors,
} from "../../regulation/transcription-factors.js";
import type { Targets } from "../concentrations.js";
import { indexMedia } from "../index-media.js";
import { cistronShares } from "../transcriptome.js";
import { dot, type Entry, sparseLists, vectorOf } from "../../numerics/vectors.js";
import { Cultures, type Regulator } from "./cultures.js";
import { effectFor, findTargets, misfit, type Occupancies } from "./factor-effects.js";
import type { FitContext } from "./fit-regulation.js";
import { fitAffinity, fitHydrolysis } from "./sensitivities.js";
import { indexSignalling } from "./signalling.js";

/** Of factors regulating factors. Each goes half way, since those that repress themselves overshoot. */
const FEEDBACK_PASSES = 5;

/** The conditions and media have the fitted target of each ligand that they supply. */
export interface FittedFactors extends Pick<FittedParameters, "conditions" | "media"> {
  signalling: Signalling;
  transcriptionFactors: TranscriptionFactors;
}

type Measured = Regulator & Omit<Factor, keyof Regulator>;

/**
 * Gives each factor the effects that turn its change of occupancy between two conditions into the
 * measured fold changes. Null if the knowledge base has no factors or no fold changes.
 */
export function fitTranscriptionFactors(
  context: FitContext,
  parameters: FittedParameters,
): FittedFactors | null {
  const { cell, species } = context;
  if (!cell.factors.some(({ id }) => context.foldChanges.has(id))) return null;
  context.onProgress?.("Fitting the transcription factors");
  const signalling = indexSignalling(cell, species);
  const { types, encodesMachinery } = parameters.transcriptionUnits;
  const basal = parameters.conditions[ROLES.basalCondition];
  // Growth sets the demand for stable RNA, ribosomes and polymerase, and ppGpp meets it.
  const isFree = basal.expression.map((share, unit) =>
    Number(share > 0 && types[unit] === RNA_TYPE.mRNA && !encodesMachinery[unit]),
  );
  const regulators = findRegulators(context, isFree);
  const cultures = new Cultures(context, parameters, signalling, regulators);

  const supplied = fitSensitivities(context, signalling, regulators, cultures);
  const { conditions, media } = indexMedia(context, context.conditions, context.pools, supplied);
  const effects = regulators.map((regulator) => {
    const occupancies = occupanciesOf(regulator, cultures, basal.medium);
    return regulator.targets.map((one): Entry => [
      one.unit,
      effectFor(one.foldChange, occupancies),
    ]);
  });
  const occupanciesOn = (medium: string): Float64Array =>
    vectorOf(regulators, (regulator) => cultures.occupancyOn(medium, regulator));
  const factors: TranscriptionFactors = {
    ids: regulators.map(({ id }) => id),
    symbols: regulators.map(({ symbol }) => symbol),
    active: Int32Array.from(regulators, ({ active }) => active),
    inactive: Int32Array.from(regulators, ({ inactive }) => inactive),
    targets: sparseLists(effects),
    occupancies: { [ROLES.basalCondition]: occupanciesOn(basal.medium) },
  };

  /** With as much of each factor as the fitted effects, not the tabulated fold changes, would make. */
  function expectedIn(condition: Condition): Float64Array {
    let occupancies = occupanciesOn(condition.medium);
    if (condition.medium === basal.medium) return occupancies;
    const changes = new Float64Array(isFree.length);
    for (let pass = 0; pass < FEEDBACK_PASSES; pass++) {
      setFactorEffects(factors, basal.expression, occupancies, changes);
      const levels = changes.map((change, unit) => basal.expression[unit] + change);
      const scale = dot(condition.expression, isFree) / dot(levels, isFree);
      const expression = condition.expression.map((own, j) =>
        isFree[j] ? scale * levels[j] : own,
      );
      cultures.grow({ ...condition, expression });
      const next = occupanciesOn(condition.medium);
      occupancies = occupancies.map((occupancy, factor) => (occupancy + next[factor]) / 2);
    }
    return occupancies;
  }
  for (const name in conditions) factors.occupancies[name] = expectedIn(conditions[name]);
  return { signalling, transcriptionFactors: factors, conditions, media };
}

function findRegulators(
  { cell, species, transcriptome, basal, foldChanges }: FitContext,
  isFree: Float64Array,
): Measured[] {
  const shares = cistronShares(cell, transcriptome.incidence, basal.balanced.expression);
  return cell.factors.map((factor) => {
    const changes = foldChanges.get(factor.id) ?? new Map<number, number>();
    const isActiveInBasal = factor.activeMedium === basal.parameters.medium;
    return {
      ...factor,
      active: species.ofId(factor.active),
      inactive: factor.inactive === null ? -1 : species.ofId(factor.inactive),
      targets: findTargets(changes, shares, (unit) => isFree[unit] > 0, isActiveInBasal),
    };
  });
}

function occupanciesOf(regulator: Measured, cultures: Cultures, basalMedium: string): Occupancies {
  const { activeMedium, inactiveMedium } = regulator;
  const on = (medium: string): number => cultures.occupancyOn(medium, regulator);
  // Measured against a factor's absence, a fold change is that of a promoter which it has bound.
  if (inactiveMedium === null) return { basal: on(basalMedium), active: 1, inactive: 0 };
  return { basal: on(basalMedium), active: on(activeMedium), inactive: on(inactiveMedium) };
}

/** Changes the constants in `signalling`, and returns the target of each ligand where it is supplied. */
function fitSensitivities(
  { cell, basal }: FitContext,
  signalling: Signalling,
  regulators: Measured[],
  cultures: Cultures,
): Targets {
  const basalMedium = basal.parameters.medium;
  const supplied: Targets = new Map();
  for (const regulator of regulators) {
    if (regulator.inactiveMedium === null) continue;
    const media = [regulator.activeMedium, regulator.inactiveMedium];
    const response = {
      signalling,
      cells: [...new Set([basalMedium, ...media])].map((medium) => cultures.on(medium)),
      misfit: () => misfit(regulator.targets, occupanciesOf(regulator, cultures, basalMedium)),
    };
    const system = signalling.systems.find(
      (one) => one.regulator.phosphorylated === regulator.active,
    );
    if (system) fitHydrolysis(response, system);
    const binding = signalling.bindings.find(({ id }) => id === regulator.binding);
    if (!binding) continue;

    const ligand = [...cell.species.keys()][binding.ligand];
    const supplies = (medium: string): boolean =>
      cell.media.get(medium)?.has(withoutCompartment(ligand)) ?? false;
    const source = supplies(basalMedium) || supplied.has(ligand) ? undefined : media.find(supplies);
    const basalConcentration = basal.targets.get(ligand) ?? 0;
    const supply =
      source === undefined ? undefined : { cell: cultures.on(source), basalConcentration };
    fitAffinity(response, binding, supply);
    if (supply) supplied.set(ligand, supply.cell.bulk[binding.ligand] * supply.cell.perMolecule);
  }
  cultures.settle();
  return supplied;
}
