import { counted, shortNumber } from "@wc/analysis";
import { HEADLINES, type HeadlineQuantity } from "./physiology.js";
import type { Validation } from "./validate.js";

/** A table of text, for a terminal or a page. */
export interface ValidationTable {
  name: string;
  title: string;
  rows: Record<string, string>[];
}

const HEADINGS: Record<HeadlineQuantity, string> = {
  doubling_time_min: "doubling (min)",
  dry_mass_at_division_fg: "dry mass at division (fg)",
  rna_per_protein: "RNA/protein",
  glucose_uptake: "glucose (mmol/g/h)",
  oxygen_uptake: "O₂ (mmol/g/h)",
};

const figure = (value: number): string => (Number.isFinite(value) ? shortNumber(value) : "");
const verdictOf = ({ verdict }: { verdict: string }): string =>
  verdict === "hit" ? "hit" : "MISS";

/** What was compared, and how many quantities hit and missed. */
export function describeValidation(validation: Validation): string {
  const { comparisons, generations, cells, condition } = validation;
  const misses = comparisons.filter(({ verdict }) => verdict === "miss").length;
  const span = generations.length > 1 ? `s ${generations[0]} to ` : " ";
  return (
    `${counted(cells, "cell")} of generation${span}${generations.at(-1)}, condition ${condition}: ` +
    `${comparisons.length - misses} hit and ${misses} missed.\n` +
    'Where "fitted" is yes, the fit was told the answer or what fixes it: a hit is no prediction.'
  );
}

/** A validation as tables of text: the comparisons, the generations and any fluxes. */
export function validationTables({
  comparisons,
  by_generation,
  summary,
  cells,
  fluxes,
}: Validation): ValidationTable[] {
  const headlines = (value: (name: HeadlineQuantity) => number): Record<string, string> =>
    Object.fromEntries(HEADLINES.map((name) => [HEADINGS[name], figure(value(name))]));
  const tables: ValidationTable[] = [
    {
      name: "comparisons",
      title: "Simulated and measured",
      rows: comparisons.map((row) => ({
        quantity: `${row.label} (${row.unit})`,
        simulated: figure(row.simulated),
        SD: figure(row.std),
        measured: figure(row.measured),
        accepted: row.accepted.map(figure).join(" to "),
        verdict: verdictOf(row),
        fitted: row.fitted ? "yes" : "no",
        source: row.source,
      })),
    },
    {
      name: "generations",
      title: "By generation",
      rows: [
        ...by_generation.map((row) => {
          return {
            generation: `${row.generation}`,
            cells: `${row.cells}`,
            ...headlines((name) => row[name]),
          };
        }),
        { generation: "all", cells: `${cells}`, ...headlines((name) => summary[name].mean) },
      ],
    },
  ];
  if (!fluxes) return tables;
  const rows = fluxes.reactions.map((row) => ({
    reaction: row.reaction,
    simulated: row.simulated.toFixed(2),
    measured: row.measured.toFixed(2),
    SD: row.measured_std.toFixed(2),
    verdict: verdictOf(row),
  }));
  const title = `Central fluxes (mmol/g/h), r = ${fluxes.r.toFixed(2)}`;
  return [...tables, { name: "fluxes", title, rows }];
}
