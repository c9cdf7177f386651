import {
  type CountsPort,
  type NumberPort,
  type TextPort,
  type VectorPort,
  counts,
  scalar,
  table,
  text,
  vector,
} from "@wc/engine";
import type { FittedParameters } from "../parameters.js";
import { memoize } from "./memoize.js";
import { UNIQUE_ATTRIBUTES as ATTRIBUTES } from "./unique.js";

/**
 * The ports of the individual molecules, which live under `unique`. An `…_index` is a position in the
 * fitted parameters, except that `mRNA_index` and `RNAP_index` are ids of other individuals.
 * `coordinates` are in bp from oriC, positive on the right replichore.
 */
export const unique = {
  active_ribosome: table(ATTRIBUTES.active_ribosome),
  RNA: table(ATTRIBUTES.RNA),
  active_RNAP: table(ATTRIBUTES.active_RNAP),
  promoter: table(ATTRIBUTES.promoter),
  gene: table(ATTRIBUTES.gene),
  DnaA_box: table(ATTRIBUTES.DnaA_box),
  active_replisome: table(ATTRIBUTES.active_replisome),
  oriC: table(ATTRIBUTES.oriC),
  chromosome_domain: table(ATTRIBUTES.chromosome_domain),
  full_chromosome: table(ATTRIBUTES.full_chromosome),
};

const measured = (unit: string): NumberPort => scalar({ unit, updater: "set", divider: "zero" });

/** The ports under `listeners.mass` that processes read. They date from the end of the last step. */
export const mass = {
  cell_mass: measured("fg"),
  dry_mass: measured("fg"),
  protein_mass: measured("fg"),
  rna_mass: measured("fg"),
  volume: measured("fL"),
};

/** `listeners.ribosome_data.effective_elongation_rate`: the last step's, kept by daughters. */
export const effectiveElongationRate = scalar({ unit: "aa/s", updater: "set", divider: "set" });

/** A number that a process keeps under `process_state`, and that daughters start again from zero. */
export const memory = (unit?: string): NumberPort =>
  scalar({ unit, updater: "set", divider: "zero", emit: false });

/**
 * `process_state.nascent_peptides`: the mass of all unfinished proteins, which are too many to weigh in
 * every step. A process that lengthens or removes them adds the change. It is weighed afresh at birth.
 */
export const nascentPeptides = scalar({ unit: "g/mol", divider: "zero", emit: false });

/** `environment.media_id` */
export const mediaId = text({ default: "minimal", emit: false });

/** The port of `bulk`: every species that is counted and not followed individually. */
export const bulkOf: (parameters: FittedParameters) => CountsPort = memoize((parameters) =>
  counts({ labels: parameters.species.ids }),
);

/** The stores under `environment`. Both vectors have an element for each exchange. */
export type EnvironmentPorts = {
  media_id: TextPort;
  /** mmol per g dry mass per hour. */
  uptake_limits: VectorPort;
  /** Molecules exchanged since birth, positive outward. */
  exchange: VectorPort;
};

/** The ports under `environment`. */
export const environmentOf: (parameters: FittedParameters) => EnvironmentPorts = memoize(
  ({ metabolism: { exchanges } }: FittedParameters): EnvironmentPorts => ({
    media_id: mediaId,
    uptake_limits: vector({
      labels: exchanges.ids,
      unit: "mmol/g/h",
      updater: "set",
      divider: "set",
      emit: false,
    }),
    exchange: vector({ labels: exchanges.ids, divider: "zero", emit: false }),
  }),
);

/** The update condition of every process: a cell's first row shows it as it was born. */
export function afterBirth(_state: unknown, context: { elapsed: number }): boolean {
  return context.elapsed > 0;
}
