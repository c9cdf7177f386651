import { InputError } from "@wc/units";
import { fitReconstruction } from "../fit/fit.js";
import type { FittedParameters } from "../parameters.js";
import type { KnowledgeBaseFiles } from "./files.js";
import { type KnowledgeBase, type LoadOptions, readKnowledgeBase } from "./load.js";
import { molarMass } from "./reconstruction/molecules.js";
import { at, KnowledgeBaseError, Problems } from "./problems.js";
import { reconstruct, type Reconstruction } from "./reconstruction/reconstruction.js";

/** What `checkKnowledgeBase` found. */
export interface CheckReport {
  /** What must be mended before the knowledge base can be used. The check stops at 1,000. */
  problems: InputError[];
  /** What the model can live with. */
  warnings: InputError[];
  /** The last stage that was reached. Faults in one can hide those of the next. */
  reached: "tables" | "references" | "fit";
  /** The fit, if there was no problem. */
  parameters?: FittedParameters;
}

/** g/mol. Less than a hydrogen atom is rounding in the tables. */
const IMBALANCE = 0.5;

/** Reads every table, follows every reference and tries the fit, and lists all that is wrong. */
export function checkKnowledgeBase(
  files: KnowledgeBaseFiles,
  options: LoadOptions = {},
): CheckReport {
  const problems = new Problems();
  const kb = unlessFlooded(() => readKnowledgeBase(files, options, problems));
  if (kb) return checkParsed(kb, problems);
  return { problems: problems.found, warnings: problems.warnings, reached: "tables" };
}

/** Undefined if the step found too many problems to finish. */
function unlessFlooded<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (error instanceof KnowledgeBaseError) return undefined;
    throw error;
  }
}

export function checkParsed(kb: KnowledgeBase, problems = new Problems()): CheckReport {
  const report = { problems: problems.found, warnings: problems.warnings };
  if (problems.lostWholeFile) return { ...report, reached: "tables" };

  const cell = unlessFlooded(() => reconstruct(kb, problems));
  if (cell) warnOfImbalances(cell, problems);
  if (!cell || problems.found.length > 0) return { ...report, reached: "references" };
  try {
    const parameters = fitReconstruction(cell);
    warnOfIdleEnzymes(cell, problems);
    warnOfUnmadePools(cell, parameters, problems);
    return { ...report, reached: "fit", parameters };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...report, problems: [error], reached: "fit" };
  }
}

/** A reaction can be weighed only if everything in it has a mass. */
function warnOfImbalances({ reactions, species }: Reconstruction, problems: Problems): void {
  for (const { row, stoichiometry, isReverse } of reactions) {
    if (isReverse && row.direction === "BOTH") continue;
    const gain = stoichiometry.reduce((sum, [id, coefficient]) => {
      const molecule = species.get(id);
      return sum + (molecule?.kind === "metabolite" ? coefficient * molarMass(molecule) : NaN);
    }, 0);
    if (Math.abs(gain) > IMBALANCE) {
      const change = `${gain > 0 ? "makes" : "destroys"} ${Math.abs(gain).toFixed(1)} g/mol`;
      problems.warn(`"${row.id}" ${change} of matter.`, at(row, "stoichiometry"));
    }
  }
}

/** One warning for them all, since published tables have dozens. */
function warnOfIdleEnzymes({ reactions }: Reconstruction, problems: Problems): void {
  const open = reactions.filter(
    ({ row, catalysts }) => row.catalysts.length > 0 && catalysts.length === 0,
  );
  const rows = [...new Set(open.map(({ row }) => row))];
  if (rows.length === 0) return;
  const others = rows.length > 1 ? ` So are ${rows.length - 1} more reactions.` : "";
  const problem = `No table defines "${rows[0].catalysts[0]}", so "${rows[0].id}" is always open.`;
  problems.warn(problem + others, at(rows[0], "catalyzed_by"));
}

function warnOfUnmadePools(
  { reactions, exchanges, kb }: Reconstruction,
  { metabolism }: FittedParameters,
  problems: Problems,
): void {
  const made = new Set(exchanges.map(({ id }) => id));
  for (const [id, coefficient] of reactions.flatMap(({ stoichiometry }) => stoichiometry)) {
    if (coefficient > 0) made.add(id);
  }
  const pools = Array.from(metabolism.pools.metabolites, (row) => metabolism.metabolites[row]);
  for (const id of pools.filter((pool) => !made.has(pool))) {
    const file = kb.tables.reactions[0]?.file ?? "metabolic_reactions.tsv";
    problems.warn(`No reaction makes ${id}, so its pool will dilute away.`, { file });
  }
}
