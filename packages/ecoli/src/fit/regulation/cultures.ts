import { conditionNameFor, conditionOn } from "../../cell/media.js";
import { activeShare } from "../../mechanisms/transcription/promoter-occupancy.js";
import { settleSignalling } from "../../mechanisms/signalling/settle.js";
import type { Complexation, Condition, FittedParameters } from "../../parameters.js";
import type { Signalling } from "../../regulation/signalling.js";
import { geneDosages } from "../stable-rna.js";
import { multiply, sum } from "../../numerics/vectors.js";
import { type AverageCell, averageCell, MEAN_SIZE, reactionsAround } from "./average-cell.js";
import { meanCoverage } from "./coverage.js";
import type { Target } from "./factor-effects.js";
import type { FitContext } from "./fit-regulation.js";

/** A factor's forms as species, with −1 for none, and the units that it binds. */
export interface Regulator {
  active: number;
  inactive: number;
  targets: Target[];
}

interface Culture extends AverageCell {
  /** For each transcription unit, the mean copies of its promoter. */
  dosages: Float64Array;
  /** For each cistron, how many mRNAs the present copies of its protein were made from. */
  bursts: Float64Array;
}

/** Cells in steady growth on each medium, and the occupancies that factors have in them. */
export class Cultures {
  private readonly grown = new Map<string, Culture>();
  private readonly reactions: Complexation;

  constructor(
    private readonly context: FitContext,
    private readonly parameters: FittedParameters,
    private readonly signalling: Signalling,
    regulators: Regulator[],
  ) {
    this.reactions = reactionsAround(parameters.complexation, [
      ...regulators.map(({ active }) => active),
      ...signalling.bindings.map(({ protein }) => protein),
      ...signalling.systems.map(({ regulator }) => regulator.plain),
    ]);
  }

  on(medium: string): Culture {
    return this.grown.get(medium) ?? this.grow(conditionOn(this.parameters, medium));
  }

  /** Replaces the culture on its medium. */
  grow(condition: Condition): Culture {
    const { context, parameters } = this;
    const { medium } = condition;
    const { cell, transcriptome, conditions, basal } = context;
    const { balanced, physiology } = conditions.get(conditionNameFor(parameters, medium)) ?? basal;
    const rnas = MEAN_SIZE * sum(balanced.rnas);
    const made = condition.expression.map(
      (share, unit) => rnas * share * (1 + transcriptome.decayRates[unit] / physiology.growthRate),
    );
    const culture = {
      ...averageCell(parameters, condition, this.reactions),
      dosages: geneDosages(cell, physiology),
      bursts: multiply(transcriptome.incidence, made, cell.cistrons.length),
    };
    settleSignalling(this.signalling, culture);
    this.grown.set(medium, culture);
    return culture;
  }

  /** After a constant of signalling has changed. */
  settle(): void {
    for (const culture of this.grown.values()) settleSignalling(this.signalling, culture);
  }

  occupancyOn(medium: string, { active, inactive, targets }: Regulator): number {
    const { bulk, dosages, bursts } = this.on(medium);
    const promoters = sum(targets.map(({ unit }) => dosages[unit]));
    if (promoters === 0) return 0;
    const { content, cistrons } = this.parameters.monomers;
    const subunits = content.indexes.subarray(content.starts[active], content.starts[active + 1]);
    const fewest = Math.min(...Array.from(subunits, (monomer) => bursts[cistrons[monomer]]));
    const molecules = bulk[active] + (inactive < 0 ? 0 : bulk[inactive]);
    return activeShare(bulk, active, inactive) * meanCoverage(molecules / promoters, fewest);
  }
}
