import {
  barChart,
  counted,
  defineAnalysis,
  listStatistics,
  listStatisticsOfEach,
  toCsv,
} from "@wc/analysis";
import type { Scope } from "@wc/analysis";
import { z } from "zod";
import { COLUMN } from "../columns.js";
import { fittedParameters, massFg } from "../fitted.js";
import { withoutCompartment } from "../../knowledge-base/roles.js";

/** An average over cells means something while they share a variant. */
export const ONE_VARIANT_SCOPES: [Scope, ...Scope[]] = [
  "multiseed",
  "multigeneration",
  "multidaughter",
  "single",
];

export const abundantProteins = defineAnalysis({
  name: "abundant_proteins",
  title: "The most abundant proteins",
  description: "Copies per cell, free or in complexes, averaged over the cell cycle.",
  scopes: ONE_VARIANT_SCOPES,
  byDefault: true,
  params: z.strictObject({ count: z.int().positive().default(20) }),
  async run({ data, experiment, params }) {
    const parameters = await fittedParameters(experiment);
    const { monomers, cistrons } = parameters;
    const { mean } = await listStatistics(data, COLUMN.monomers);
    const masses = mean.map((count, i) => count * massFg(parameters, monomers.species[i]));
    const totalMass = masses.reduce((sum, mass) => sum + mass, 0);
    const ranked = [...mean.keys()].sort((a, b) => mean[b] - mean[a]);
    const symbol = (i: number): string => cistrons.symbols[monomers.cistrons[i]];
    const bars = ranked.slice(0, params.count).map((i) => {
      return { label: `${symbol(i)} · ${withoutCompartment(monomers.ids[i])}`, value: mean[i] };
    });
    return [
      {
        kind: "figure",
        name: "abundant_proteins",
        title: `The ${bars.length} most abundant of ${counted(mean.length, "protein")}`,
        caption: "The CSV lists them all.",
        spec: barChart(bars, { x: { title: "Copies per cell (count)" } }),
        rows: ranked.map((i) => ({
          gene: symbol(i),
          protein: monomers.ids[i],
          mean_count: mean[i],
          share_of_protein_mass: masses[i] / totalMass,
        })),
      },
    ];
  },
});

export const subgenerationalExpressionTable = defineAnalysis({
  name: "subgenerational_expression_table",
  title: "Sub-generational expression",
  description: "Genes whose mRNA appears in some cell cycles but not in all.",
  scopes: ["multiseed", "multigeneration"],
  params: z.strictObject({ ignore_first_n_gens: z.int().nonnegative().default(0) }),
  async run({ data, experiment, params, writeFile }) {
    const cells = data.skipGenerations(params.ignore_first_n_gens).successful();
    const { monomers, cistrons } = await fittedParameters(experiment);
    const cistronIds = Array.from(monomers.cistrons, (cistron) => cistrons.ids[cistron]);
    const positions = await cells.indexes(COLUMN.mrnaCistrons, cistronIds);
    const lists = [{ list: COLUMN.mrnaCistrons }, { list: COLUMN.monomers }];
    const [mrnas, proteins] = await listStatisticsOfEach(cells, lists);
    const genes = positions.map((at, i) => ({
      gene_name: cistrons.geneIds[monomers.cistrons[i]],
      symbol: cistrons.symbols[monomers.cistrons[i]],
      cistron_name: cistronIds[i],
      protein_name: withoutCompartment(monomers.ids[i]),
      p_expressed: mrnas.present[at],
      mean_mRNA_counts: mrnas.mean[at],
      max_mRNA_counts: mrnas.max[at],
      mean_monomer_counts: proteins.mean[i],
      max_monomer_counts: proteins.max[i],
    }));
    const rows = genes.filter(({ p_expressed }) => p_expressed > 0 && p_expressed < 1);
    const withShare = (share: number): number =>
      genes.filter((g) => g.p_expressed === share).length;
    writeFile("subgen.tsv", toCsv(rows, { separator: "\t", columns: Object.keys(genes[0]) }));
    const caption =
      `Over ${counted(cells.cells.length, "cell")}, ${counted(withShare(1), "gene")} had an mRNA ` +
      `in every cycle, ${counted(rows.length, "gene")} in some and ${counted(withShare(0), "gene")} in none.`;
    const title = "Sub-generational genes";
    return [{ kind: "table", name: "subgen", title, caption, rows, shownRows: 10 }];
  },
});
