import type { Reconstruction } from "./reconstruction.js";
import type { Cistron } from "./transcripts.js";

/** Tables of regulation name genes by symbol, and use the older ones that the efficiencies do. */
export function cistronsBySymbol({ kb, cistrons }: Reconstruction): Map<string, Cistron> {
  const byGene = new Map(cistrons.map((cistron) => [cistron.gene.id, cistron]));
  const geneIds = new Map<string | null, string | null>([
    ...kb.tables.genes.map(({ symbol, id }) => [symbol, id] as const),
    ...kb.tables.translationEfficiencies.map(({ symbol, id }) => [symbol, id] as const),
  ]);
  const found = new Map<string, Cistron>();
  for (const [symbol, id] of geneIds) {
    const cistron = byGene.get(id ?? "");
    if (symbol !== null && cistron) found.set(symbol, cistron);
  }
  return found;
}
