import {
  finite,
  nonNegative,
  numbersById,
  oneOf,
  optional,
  positive,
  text,
  texts,
} from "../reading/cells.js";
import { type Column, column, ifPresent, table } from "../reading/table.js";

const foldChange = {
  factor: column("TF", text),
  target: column("Target", text),
  log2FoldChange: column("log2 FC mean", finite),
  directness: column("Regulation_direct", optional(finite)),
};
const aminoAcid = column("Amino acid", text);
const millimolar = (heading: string): Column<number | null> =>
  column(heading, optional(positive), "mmol/L");

/** The tables of regulation. A knowledge base may lack any, and then runs without its mechanism. */
export const REGULATION_TABLES = {
  foldChanges: ifPresent(table("fold_changes", foldChange)),
  inferredFoldChanges: ifPresent({
    ...table("fold_changes_nca", foldChange),
    sharesRemovalsOf: "fold_changes",
  }),
  factorForms: ifPresent(
    table("transcription_factors", {
      symbol: column("TF", text),
      activeForms: column("activeId", optional(text)),
    }),
  ),
  factorConditions: ifPresent(
    table("condition/tf_condition", {
      symbol: column("TF", text),
      id: column("active TF", text),
      activeMedium: column("active nutrients", text),
      activeGenotype: column("active genotype perturbations", numbersById(nonNegative)),
      inactiveMedium: column("inactive nutrients", text),
      inactiveGenotype: column("inactive genotype perturbations", numbersById(nonNegative)),
      type: column("TF type", oneOf("0CS", "1CS", "2CS")),
    }),
  ),

  ppgppRegulation: ifPresent(
    table("ppgpp_regulation", {
      gene: column("Gene", text),
      curatedGene: ifPresent(column("Curated Gene", optional(text))),
      byPpgpp: column("ppGpp", optional(finite)),
      byDksA: column("DksA-ppGpp", optional(finite)),
    }),
  ),
  ppgppFoldChanges: ifPresent(
    table("ppgpp_fc", {
      gene: column("Gene", text),
      log2FoldChange: column("1+2+ 5 min", optional(finite)),
      category: column("1+2+ 5 min Category", optional(text)),
    }),
  ),
  attenuation: ifPresent(
    table("transcriptional_attenuation", {
      trna: column("tRNA", text),
      target: column("Target", text),
      log2FoldChange: column("log2 FC", finite),
    }),
  ),

  aminoAcidPathways: ifPresent(
    table("amino_acid_pathways", {
      id: aminoAcid,
      enzymes: column("Enzymes", texts),
      reverseEnzymes: column("Reverse enzymes", texts),
      kcat: column("kcat", optional(positive), "1/s"),
      leastKi: millimolar("KI, lower bound"),
      mostKi: millimolar("KI, upper bound"),
      returned: column("Reverse amino acids", numbersById(positive)),
      reverseKm: millimolar("KM, reverse"),
      degradationKm: millimolar("KM, degradation"),
      consumed: column("Upstream amino acids", numbersById(positive)),
      upstreamKms: column("KM, upstream", numbersById(positive), "mmol/L"),
    }),
  ),
  aminoAcidUptake: ifPresent(
    table("amino_acid_uptake_rates", {
      id: aminoAcid,
      rate: column("Uptake", positive, "mmol/g/h"),
    }),
  ),
  aminoAcidExport: ifPresent(
    table("amino_acid_export_kms", {
      id: column("Amino Acid", text),
      kms: column("KM", numbersById(positive), "mmol/L"),
    }),
  ),

  endonucleases: ifPresent(
    table("endoRNases", { id: column("endoRnase", text), kcat: column("kcat", positive, "1/s") }),
  ),
  maturationEnzymes: ifPresent(
    table("rna_maturation_enzymes", {
      id: column("rna_id", text),
      enzymes: column("enzymes", texts),
    }),
  ),
};
