import { correlation, listStatistics, scatterChart, type Dataset, type Figure } from "@wc/analysis";
import type { FittedParameters } from "../../parameters.js";
import { COLUMN } from "../columns.js";
import { SCHMIDT_COLUMNS, type Measurements } from "./measurements.js";

/** Copies per cell by monomer index, or nothing if the condition was not measured. */
export function measuredProteome(
  { proteome }: Measurements,
  { cistrons }: FittedParameters,
  condition: string,
): Map<number, number> | undefined {
  if (!Object.hasOwn(SCHMIDT_COLUMNS, condition)) return undefined;
  const byId = new Map(cistrons.geneIds.map((id, i) => [id, cistrons.monomers[i]]));
  const bySymbol = new Map(cistrons.symbols.map((symbol, i) => [symbol, cistrons.monomers[i]]));
  // A knowledge base that does not use EcoCyc's ids can still be matched by gene symbol.
  const usesIds = proteome.some(({ geneId }) => byId.has(geneId));
  const measured = new Map<number, number>();
  for (const { geneId, symbol, counts } of proteome) {
    const monomer = (usesIds ? byId.get(geneId) : bySymbol.get(symbol)) ?? -1;
    if (monomer >= 0 && !measured.has(monomer)) measured.set(monomer, counts[condition]);
  }
  return measured;
}

/** One protein's copies in a cell. */
export interface ProteinCount {
  gene: string;
  protein: string;
  simulated: number;
  measured: number;
}

/** The copies of each protein beside those that were measured. */
export interface ProteomeComparison {
  /** Pearson's, of log₁₀(count + 1). */
  r: number;
  /** The share of proteins whose count + 1 is within a factor of two of the measured one. */
  within_twofold: number;
  proteins: ProteinCount[];
}

const log = (count: number): number => Math.log10(count + 1);

export async function compareProteome(
  data: Dataset,
  { monomers, cistrons }: FittedParameters,
  measured: Map<number, number>,
): Promise<ProteomeComparison> {
  const { mean } = await listStatistics(data, COLUMN.monomers);
  const proteins = [...measured].map(([monomer, count]) => ({
    gene: cistrons.symbols[monomers.cistrons[monomer]],
    protein: monomers.ids[monomer],
    simulated: mean[monomer],
    measured: count,
  }));
  const [xs, ys] = [proteins.map((p) => log(p.measured)), proteins.map((p) => log(p.simulated))];
  const close = xs.filter((x, i) => Math.abs(x - ys[i]) <= Math.log10(2));
  return { r: correlation(xs, ys), within_twofold: close.length / xs.length, proteins };
}

export function proteomeFigure({ r, proteins, within_twofold }: ProteomeComparison): Figure {
  const points = proteins.map((p) => ({ x: log(p.measured), y: log(p.simulated) }));
  return {
    kind: "figure",
    name: "protein_counts_validation",
    title: `${proteins.length} proteins, r = ${r.toFixed(3)}`,
    caption:
      `Measured by Schmidt et al. 2016. ${(100 * within_twofold).toFixed(0)}% are within a factor ` +
      "of two of the dashed line of agreement.",
    spec: scatterChart(points, {
      x: { title: "Measured, log₁₀(copies per cell + 1)" },
      y: { title: "Simulated, log₁₀(copies per cell + 1)" },
      diagonal: true,
    }),
    rows: proteins.map((protein) => ({ ...protein })),
  };
}
