import { speciesId } from "./molecules.js";
import { at, type Located, type Problems } from "../problems.js";
import type { Reconstruction } from "./reconstruction.js";

/** Checks the ids in the tables that control growth. A measurement of an unknown gene is no fault. */
export function checkRegulationReferences(cell: Reconstruction, problems: Problems): void {
  const { tables } = cell.kb;
  const within = (table: string, valid: Iterable<string>) => {
    const known = new Set(valid);
    return (row: Located, column: string, ids: string[]): void => {
      for (const id of ids.filter((one) => !known.has(one))) {
        problems.unknown(id, table, known, at(row, column));
      }
    };
  };
  const { aminoAcids } = cell.blocks;
  const enzymes = within("any table of proteins or complexes", cell.macromolecules.keys());
  const cistrons = within(
    "rnas.tsv",
    cell.cistrons.map(({ id }) => id),
  );
  const bare = within(
    "base_codes/amino_acids.tsv",
    aminoAcids.map(({ id }) => id),
  );
  const placed = within("base_codes/amino_acids.tsv", aminoAcids.map(speciesId));
  const factors = within(
    "condition/tf_condition.tsv",
    tables.factorConditions.map(({ id }) => id),
  );

  for (const row of tables.aminoAcidPathways) {
    bare(row, "Amino acid", [row.id]);
    enzymes(row, "Enzymes", row.enzymes);
    enzymes(row, "Reverse enzymes", row.reverseEnzymes);
    bare(row, "Upstream amino acids", Object.keys(row.consumed));
    bare(row, "Reverse amino acids", Object.keys(row.returned));
    bare(row, "KM, upstream", Object.keys(row.upstreamKms));
  }
  for (const row of tables.aminoAcidUptake) bare(row, "Amino acid", [row.id]);
  for (const row of tables.aminoAcidExport) placed(row, "Amino Acid", [row.id]);
  for (const row of tables.endonucleases) enzymes(row, "endoRnase", [row.id]);
  for (const row of tables.maturationEnzymes) {
    cistrons(row, "rna_id", [row.id]);
    enzymes(row, "enzymes", row.enzymes);
  }
  for (const row of tables.conditions) {
    cistrons(row, "genotype perturbations", Object.keys(row.genotype));
    // Without that table the knowledge base runs without factors, and these lists do not apply.
    if (tables.factorConditions.length === 0) continue;
    factors(row, "active TFs", row.activeFactors);
    factors(row, "inactive TFs", row.inactiveFactors);
  }
}
