import { InputError, type Place } from "@wc/units";
import { findGene } from "../knowledge-base/find-gene.js";
import type { FittedParameters } from "../parameters.js";
import { type NewGeneLevel, expressNewGenes } from "../variants/new-gene.js";
import { checkKnockout, scaleGenes } from "../variants/scale-gene.js";
import { checkNames } from "./check-options.js";

/** A change to a living cell's genes, which her descendants keep. */
export interface Intervention {
  /** s, on the lineage's clock. The first step that it affects begins then. */
  time: number;
  /** Genes that make no more protein, tRNA or rRNA. What they have made is diluted by growth. */
  knockout?: readonly string[];
  /** The same for protein genes, whose protein is also destroyed at once, as by an inducible degron. */
  degrade?: readonly string[];
  /** Genes that an earlier intervention took away, and that work again. */
  restore?: readonly string[];
  /** The level of the inserted genes from now on. */
  newGenes?: NewGeneLevel;
}

/** What holds from one intervention to the next. */
export interface Phase {
  time: number;
  parameters: FittedParameters;
  /** By index in `cistrons`. */
  silenced: ReadonlySet<number>;
  /** By index in `monomers`. */
  degraded: ReadonlySet<number>;
  newGenes?: NewGeneLevel;
}

/** A lineage's interventions, checked. More can be added while a cell that follows them runs. */
export class InterventionSchedule {
  readonly #phases: Phase[];

  constructor(parameters: FittedParameters, interventions: readonly Intervention[] = []) {
    this.#phases = [{ time: -Infinity, parameters, silenced: new Set(), degraded: new Set() }];
    for (const one of interventions.toSorted((a, b) => a.time - b.time)) this.add(one);
  }

  /**
   * s, of the last intervention; −Infinity if there is none.
   * @internal
   */
  get lastTime(): number {
    return this.#phases[this.#phases.length - 1].time;
  }

  /**
   * The phase of the step that ends at `time`.
   * @internal
   */
  at(time: number): Phase {
    return this.#phases.findLast((phase) => phase.time < time) ?? this.#phases[0];
  }

  /** Adds one that is no earlier than the last. It changes nothing if it throws. */
  add(intervention: Intervention): void {
    checkNames(
      intervention,
      ["time", "knockout", "degrade", "restore", "newGenes"],
      "part of an intervention",
    );
    const { time, knockout = [], degrade = [], restore = [] } = intervention;
    const place: Place = { key: "interventions" };
    const base = this.#phases[0].parameters;
    const last = this.#phases[this.#phases.length - 1];
    if (!(time >= last.time)) {
      throw new InputError(`one at ${time} s cannot follow one at ${last.time} s.`, place);
    }
    const cistronOf = (gene: string): number => findGene(base.cistrons, gene, place);
    const proteinOf = (gene: string): number => base.cistrons.monomers[cistronOf(gene)];

    const [silenced, degraded] = [new Set(last.silenced), new Set(last.degraded)];
    for (const gene of restore) {
      degraded.delete(proteinOf(gene));
      if (silenced.delete(cistronOf(gene))) continue;
      throw new InputError(`${gene} cannot be restored: nothing took it away by ${time} s.`, place);
    }
    for (const gene of [...knockout, ...degrade]) {
      silenced.add(cistronOf(gene));
      checkKnockout(base, gene);
    }
    for (const gene of degrade) {
      if (proteinOf(gene) >= 0) degraded.add(proteinOf(gene));
      else throw new InputError(`${gene} makes no protein to degrade. Knock it out.`, place);
    }

    const newGenes = intervention.newGenes ?? last.newGenes;
    const genes = [...silenced].map((one) => base.cistrons.geneIds[one]);
    const parameters = scaleGenes(newGenes ? expressNewGenes(base, newGenes) : base, genes, 0);
    this.#phases.push({ time, parameters, silenced, degraded, newGenes });
  }
}
