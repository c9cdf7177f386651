import { InputError } from "@wc/units";
import { at, type Located, type Problems } from "../problems.js";
import { withoutCompartment } from "../roles.js";
import { cistronsBySymbol } from "./gene-symbols.js";
import type { Reconstruction } from "./reconstruction.js";

/** The same for ids that differ by case, width, a compartment or a stray mark at the end. */
const loosely = (id: string): string =>
  withoutCompartment(id.normalize("NFKC"))
    .toLowerCase()
    .replace(/[.,;:]$/, "");

/**
 * Published measurements cover genes that a model lacks, so a row with an unknown id is no fault.
 * But one that was added in another file, or that is nearly a known id, was meant to be used.
 */
export function warnOfStrayMeasurements(cell: Reconstruction, problems: Problems): void {
  const { tables } = cell.kb;
  const among = (source: string, ids: Iterable<string>) => {
    const known = new Set(ids);
    let near: Map<string, string> | undefined;
    return <Row extends Located>(
      rows: Row[],
      column: string,
      idOf: (row: Row) => string | null,
    ): void => {
      const unused: [Row, string][] = [];
      for (const row of rows) {
        const id = idOf(row);
        if (id === null || known.has(id)) continue;
        near ??= new Map(Array.from(known, (it) => [loosely(it), it]));
        const meant = near.get(loosely(id));
        const problem = `"${id.slice(0, 200)}" is not in ${source}, so this row is not used.`;
        if (meant === undefined && row.file === rows[0].file) unused.push([row, problem]);
        else {
          const hint = meant ? ` Did you mean "${meant}"?` : problems.suggest(id, known);
          problems.assume(new InputError(problem + hint, at(row, column)));
        }
      }
      if (unused.length === 0) return;
      const [[row, problem]] = unused;
      const others = unused.length > 1 ? ` There are ${unused.length} such rows.` : "";
      problems.warn(problem + others, at(row, column));
    };
  };
  const idOf = ({ id }: { id: string | null }): string | null => id;
  const genes = among(
    "genes.tsv",
    tables.genes.map(({ id }) => id),
  );
  genes(tables.expression, "Gene", idOf);
  genes(tables.translationEfficiencies, "geneId", idOf);

  const transcribed = [...tables.genes, ...cell.units].map(({ id }) => id);
  among("genes.tsv or transcription_units.tsv", transcribed)(tables.rnaHalfLives, "id", idOf);

  const proteins = among(
    "proteins.tsv",
    tables.proteins.map(({ id }) => id),
  );
  proteins(tables.measuredProteinHalfLives, "id", idOf);
  proteins(tables.silacProteinHalfLives, "id", idOf);

  const symbols = among("genes.tsv as a symbol", cistronsBySymbol(cell).keys());
  const factors = among(
    "transcription_factors.tsv",
    tables.factorForms.map(({ symbol }) => symbol),
  );
  for (const rows of [tables.foldChanges, tables.inferredFoldChanges]) {
    factors(rows, "TF", ({ factor }) => factor);
    symbols(rows, "Target", ({ target }) => target);
  }
  symbols(tables.ppgppRegulation, "Gene", ({ gene }) => gene);
  const curated = new Set(tables.ppgppRegulation.map(({ curatedGene }) => curatedGene));
  symbols(tables.ppgppFoldChanges, "Gene", ({ gene }) => (curated.has(gene) ? null : gene));
  symbols(tables.attenuation, "Target", ({ target }) => target);
}
