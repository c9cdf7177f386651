import { speciesId } from "../../knowledge-base/reconstruction/molecules.js";
import { withoutCompartment } from "../../knowledge-base/roles.js";
import { type AminoAcidKinetics, countListed } from "../../regulation/amino-acids.js";
import { type Entry, mean, solveLinear, sparseLists, vectorOf } from "../../numerics/vectors.js";
import type { FitContext } from "./fit-regulation.js";
import type { Newborn } from "./newborn.js";

/** The export constant over the basal pool, if no exporter was measured. */
const USUAL_EXPORT_RATIO = 100;

type Transporters = Record<"importers" | "exporters", AminoAcidKinetics["consumed"]>;

/** The catalysts of the reactions that move each amino acid into the cytosol, and out of it. */
export function findTransporters({ cell, species }: FitContext): Transporters {
  const ids = cell.blocks.aminoAcids.map(speciesId);
  const found = {
    importers: ids.map(() => new Set<number>()),
    exporters: ids.map(() => new Set<number>()),
  };
  for (const { stoichiometry, catalysts } of cell.reactions) {
    for (const [id, inside] of stoichiometry) {
      const a = ids.indexOf(id);
      if (a < 0) continue;
      const crosses = stoichiometry.some(
        ([other, n]) => n * inside < 0 && withoutCompartment(other) === withoutCompartment(id),
      );
      if (!crosses) continue;
      for (const one of catalysts)
        found[inside > 0 ? "importers" : "exporters"][a].add(species.of(one));
    }
  }
  const lists = (sets: Set<number>[]): Transporters["importers"] =>
    sparseLists(sets.map((set) => Array.from(set, (one): Entry => [one, 1])));
  return { importers: lists(found.importers), exporters: lists(found.exporters) };
}

/**
 * Two conditions fix each pair of turnover numbers: the cell that is fed amino acids takes them up at
 * the fitted rates, and export would cancel import if a pool rose to its exporter's constant.
 *
 * @param uptakes mM/s, net, in `rich`.
 */
export function fitTransport(
  { cell }: FitContext,
  transporters: Transporters,
  rich: Newborn,
  pools: Record<"basal" | "rich", Float64Array>,
  uptakes: Float64Array,
): Pick<AminoAcidKinetics, "importers" | "exporters" | "importKis" | "exportKms"> {
  const measured = vectorOf(cell.blocks.aminoAcids, (molecule) => {
    const row = cell.kb.tables.aminoAcidExport.find(({ id }) => id === speciesId(molecule));
    return mean(Object.values(row?.kms ?? {}));
  });
  const ratios = measured.map((km, a) => km / pools.basal[a]).filter((ratio) => ratio > 0);
  const usual = ratios.length > 0 ? mean(ratios) : USUAL_EXPORT_RATIO;
  const exportKms = measured.map((km, a) => (km > 0 ? km : usual * pools.basal[a]));

  const kcats = Array.from(uptakes, (uptake, a) => {
    const [pool, km] = [pools.rich[a], exportKms[a]];
    const [into, outOf] = [transporters.importers, transporters.exporters].map(
      (lists) => countListed(lists, a, rich.bulk) * rich.perMolecule,
    );
    if (uptake === 0 || into === 0) return [0, 0];
    const both = solveLinear([
      [into / 2, (-outOf * pool) / (pool + km), uptake],
      [into / (1 + km / pool), -outOf / 2, 0],
    ]);
    return both.every((kcat) => kcat >= 0 && kcat < Infinity) ? both : [(2 * uptake) / into, 0];
  });
  return {
    importers: { enzymes: transporters.importers, kcats: vectorOf(kcats, ([kcat]) => kcat) },
    exporters: { enzymes: transporters.exporters, kcats: vectorOf(kcats, ([, kcat]) => kcat) },
    importKis: pools.rich,
    exportKms,
  };
}
