import { checkKnowledgeBase, fitParameters, loadKnowledgeBase } from "@wc/ecoli";
import { expect, it } from "vitest";
import { edited, type Edits, tsv } from "./miniature.js";

const check = (edits: Edits) => checkKnowledgeBase(edited(edits));
const messages = (errors: Error[]) => errors.map(({ message }) => message);
const complexes = (...rows: string[][]) => ({
  "complexation_reactions_added.tsv": tsv(["id", "stoichiometry"], ...rows),
});

it("finds nothing wrong with a sound knowledge base", () => {
  expect(check({})).toMatchObject({ problems: [], warnings: [], reached: "fit" });
});

it.each<[string, Edits, RegExp]>([
  [
    "an RNA of an unknown gene",
    { "rnas.tsv": ['"G-lacZ"', '"G-lacz"'] },
    /^rnas\.tsv, line \d+, column "gene_id": "G-lacz" is not in genes\.tsv\. Did you mean "G-lacZ"\?/,
  ],
  [
    "a repeated id",
    { "metabolites_added.tsv": tsv(["id", "mw"], ['"ATP"', "1"]) },
    /^metabolites_added\.tsv, line 2, column "id": "ATP" is already defined on line \d+ of metabolites/,
  ],
  [
    "a gene beyond the genome",
    { "genes.tsv": [/("lacZ"\t\d+\t)\d+/, "$170000"] },
    /column "right_end_pos": The genome ends at 60000/,
  ],
  [
    "a residue that is no amino acid",
    { "proteins.tsv": ['"PGI-MONOMER"\t"M', '"PGI-MONOMER"\t"MB'] },
    /column "seq": Residue 2, "B", is not one of/,
  ],
  [
    "a unit of mRNA and tRNA",
    { "transcription_units.tsv": ['["G-pgi"]', '["G-pgi", "G-selC"]'] },
    /column "genes": A unit cannot mix mRNA and tRNA/,
  ],
  [
    "a unit on the wrong strand",
    { "transcription_units_modified.tsv": tsv(["id", "direction"], ['"TU-pgi"', '"-"']) },
    /^transcription_units_modified\.tsv, line 2, column "direction": Gene "G-pgi" lies on the other/,
  ],
  [
    "an unknown subunit",
    complexes(['"X"', '{"X": 1, "PGI-MONMER": -2}']),
    /line 2, column "stoichiometry": "PGI-MONMER" .* Did you mean "PGI-MONOMER"\?/,
  ],
  [
    "complexes made of each other",
    complexes(['"X"', '{"X": 1, "Y": -1}'], ['"Y"', '{"Y": 1, "X": -1}']),
    /"X" would be a subunit of itself/,
  ],
  ["a complex from nothing", complexes(['"X"', '{"X": 1}']), /Expected subunits, and one product/],
  [
    "an unknown endonuclease",
    { "endoRNases.tsv": tsv(["endoRnase", "kcat"], ['"PGI-MONMER"', "0.1"]) },
    /^endoRNases\.tsv, line 2, column "endoRnase": "PGI-MONMER" .* Did you mean "PGI-MONOMER"\?/,
  ],
  [
    "the uptake of an unknown amino acid",
    { "amino_acid_uptake_rates.tsv": tsv(["Amino acid", "Uptake"], ['"ARGG"', "0.5"]) },
    /line 2, column "Amino acid": "ARGG" .* Did you mean "ARG"\?/,
  ],
  [
    "no RNA polymerase",
    { "complexation_reactions_removed.tsv": tsv(["id"], ['"APORNAP-CPLX_RXN"']) },
    /^complexation_reactions\.tsv: "APORNAP-CPLX" is not in this table/,
  ],
  [
    "an unknown compartment",
    { "metabolic_reactions.tsv": ["GLC[CCO-PERI-BAC]", "GLC[CCO-PERI-BACT]"] },
    /"CCO-PERI-BACT" is not in compartments\.tsv\. Did you mean "CCO-PERI-BAC"\?/,
  ],
  [
    "an unknown stock",
    { "condition/media_recipes.tsv": ['\t"acetate"', '\t"acetat"'] },
    /column "base media": "acetat" is not in condition\/media\. Did you mean "acetate"\?/,
  ],
  ["no origin", { "dna_sites.tsv": ["G0-10506", "oriC"] }, /"G0-10506" .* for the origin/],
  [
    "a pool that transcription needs",
    { "metabolite_concentrations_removed.tsv": tsv(["Metabolite"], ['"UMP"']) },
    /^metabolite_concentrations\.tsv: The model needs a concentration for UMP\[c\]/,
  ],
  [
    "concentrations in the wrong unit",
    { "metabolite_concentrations.tsv": ["units.mmol", "units.mol"] },
    /leaves no room for protein\. Check the units/,
  ],
  [
    "a cost of growth below that of translation",
    { "parameters.tsv": ['maintenance"\t60', 'maintenance"\t10'] },
    /growth_associated_maintenance: Translation alone costs 2\d\.\d mmol/,
  ],
  [
    "no expression at all",
    { "rna_seq_data/rnaseq_rsem_tpm_mean.tsv": [/\t[\d.]+$/gm, "\t0"] },
    /No mRNA is expressed/,
  ],
])("reports %s, as the fit does", (_, edits, message) => {
  expect(messages(check(edits).problems)).toEqual([expect.stringMatching(message)]);
  expect(() => fitParameters(loadKnowledgeBase(edited(edits)))).toThrow(message);
});

it("lists faulty cells and broken references together, and no consequence of either", () => {
  const { problems, reached } = check({
    "genes.tsv": [/"pgi"\t\d+/, '"pgi"\tten'],
    "metabolites.tsv": ['"ETOH"\t46', '"ETOH"\t-46'],
    "condition/condition_defs.tsv": ['"minimal_acetate"', '"minimal_acetat"'],
  });
  expect(reached).toBe("references");
  expect(problems.map(({ place }) => place.file)).toEqual([
    "genes.tsv",
    "metabolites.tsv",
    "condition/condition_defs.tsv",
  ]);
});

it("warns of a reaction that makes matter, a misspelt enzyme and a pool that nothing makes", () => {
  const { problems, warnings } = check({
    "metabolic_reactions_removed.tsv": tsv(["id"], ['"GLUTATHIONE-SYNTHESIS"']),
    "metabolic_reactions_added.tsv": tsv(
      ["id", "stoichiometry", "direction", "catalyzed_by"],
      ['"MAGIC"', '{"WATER[c]": 1}', '"L2R"', '["PGI-MONMER"]'],
    ),
  });
  expect(problems).toEqual([]);
  expect(warnings.map(({ problem }) => problem)).toEqual([
    '"MAGIC" makes 18.0 g/mol of matter.',
    'No table defines "PGI-MONMER", so "MAGIC" is always open.',
    "No reaction makes GLUTATHIONE[c], so its pool will dilute away.",
  ]);
});

it("a fit tells of a measurement that was meant to be used, and a check counts the other strays", () => {
  const files = edited({
    "rna_half_lives.tsv": ['"G-lacZ"', '"far"\t1\n"away"\t1\n"g-lacz"'],
    "rna_half_lives_added.tsv": "id\thalf_life\nG-lacX\t3",
  });
  const heard: Error[] = [];
  fitParameters(loadKnowledgeBase(files), { onWarning: (warning) => heard.push(warning) });
  expect(messages(heard)).toEqual([
    expect.stringMatching(/^rna_half_lives\.tsv.*"g-lacz".* not used\. Did you mean "G-lacZ"/),
    expect.stringMatching(/^rna_half_lives_added\.tsv, line 2.*"G-lacX".* not used/),
  ]);
  expect(messages(checkKnowledgeBase(files).warnings).at(-1)).toMatch(/"far".* 2 such rows/);
});
