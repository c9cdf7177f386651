import { optional, positive, text } from "./cells.js";
import type { KnowledgeBaseFiles } from "../files.js";
import type { Problems } from "../problems.js";
import { inCytosol } from "../roles.js";
import { type Columns, column, ifPresent, readTable, table } from "./table.js";
import type { Row } from "../tables/tables.js";

/** The measured fold changes of metabolites, which their file gives in a column for each medium. */
export function readRelativeConcentrations(
  files: KnowledgeBaseFiles,
  recipes: Row<"recipes">[],
  problems: Problems,
): Row<"concentrationChanges">[] {
  const factors: Columns = Object.fromEntries(
    recipes.map(({ id }, i) => [i, ifPresent(column(id, optional(positive)))]),
  );
  const wide = table("relative_metabolite_concentrations", {
    ...factors,
    id: column("Metabolite", text),
  });
  return readTable(files, ifPresent(wide), problems).flatMap(({ file, line, id, ...cells }) =>
    recipes.flatMap(({ id: medium }, i) => {
      const factor = (cells as Record<number, number | null>)[i];
      return factor === null ? [] : [{ file, line, medium, id: inCytosol(id), factor }];
    }),
  );
}
