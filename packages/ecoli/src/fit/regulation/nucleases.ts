import { InputError } from "@wc/units";
import { EXONUCLEASES } from "../../knowledge-base/roles.js";
import type { FittedParameters, SparseLists } from "../../parameters.js";
import { type Nucleases, cuttingCapacity } from "../../regulation/nucleases.js";
import { type Entry, dot, sparseLists, vectorOf } from "../../numerics/vectors.js";
import type { FitContext } from "./fit-regulation.js";
import type { Newborn } from "./newborn.js";

export function fitNucleases(
  { cell, species, basal }: FitContext,
  { transcriptionUnits }: FittedParameters,
  newborn: Newborn,
): Nucleases | null {
  const { tables, parameters } = cell.kb;
  const exonucleases = EXONUCLEASES.filter((id) => cell.macromolecules.has(id));
  if (tables.endonucleases.length * exonucleases.length === 0) return null;
  if (Number.isNaN(parameters.exonucleaseKcat)) return null;
  const cutters = {
    endonucleases: species.ofAll(tables.endonucleases.map(({ id }) => id)),
    endonucleaseKcats: vectorOf(tables.endonucleases, ({ kcat }) => kcat),
  };
  const capacity = cuttingCapacity(cutters, newborn.bulk);
  const demand = dot(basal.balanced.rnas, transcriptionUnits.decayRates);
  if (!(capacity > demand)) {
    const rates = `${capacity.toFixed(1)} cuts a second, and the half-lives ask ${demand.toFixed(1)}`;
    throw new InputError(`These enzymes could make ${rates}.`, {
      file: tables.endonucleases[0].file,
    });
  }
  return {
    ...cutters,
    spareCapacity: (capacity - demand) * newborn.perMolecule,
    exonucleases: species.ofAll(exonucleases),
    exonucleaseKcat: parameters.exonucleaseKcat,
    fragments: species.ofAll(cell.blocks.ntps.map(({ id }) => `polymerized_${id}[c]`)),
  };
}

/** For each transcription unit, the enzymes without which it is not cut into its mature RNAs. */
export function listMaturationEnzymes({ cell, species }: FitContext): SparseLists | null {
  const rows = cell.kb.tables.maturationEnzymes;
  if (rows.length === 0) return null;
  const enzymes = new Map(rows.map((row) => [row.id, row.enzymes]));
  return sparseLists(
    cell.units.map(({ cistrons }) => {
      const needed = new Set(cistrons.flatMap(({ id }) => enzymes.get(id) ?? []));
      return Array.from(needed, (id): Entry => [species.of(id), 1]);
    }),
  );
}
