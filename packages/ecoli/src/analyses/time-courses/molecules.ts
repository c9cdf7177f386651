import { defineAnalysis, elementSql, UnknownNameError, type Dataset } from "@wc/analysis";
import { z } from "zod";
import { COLUMN } from "../columns.js";
import { fittedParameters, newMonomers } from "../fitted.js";
import type { FittedParameters } from "../../parameters.js";
import { TIME_COURSE_SCOPES, timeCourse, type Panel } from "./time-course.js";
import { withoutCompartment } from "../../knowledge-base/roles.js";

interface Source {
  column: string;
  /** What the column's numbers are. */
  axis: string;
  counts: boolean;
}

/** Where a name is looked for, in order. A protein is its total, not only what is free in `bulk`. */
const SOURCES: Source[] = [
  { column: COLUMN.monomers, axis: "Protein", counts: true },
  { column: COLUMN.mrnaCistrons, axis: "mRNA", counts: true },
  { column: COLUMN.mrnas, axis: "mRNA", counts: true },
  { column: "bulk", axis: "Molecules", counts: true },
  { column: COLUMN.exchanges, axis: "Flux out (mmol/g/h)", counts: false },
  { column: COLUMN.fluxes, axis: "Flux (mM/s)", counts: false },
];

interface Found extends Source {
  id: string;
  label: string;
}

export const molecules = defineAnalysis({
  name: "molecules",
  title: "Molecules",
  description: "Any molecule, reaction or gene through time, by its id or gene symbol.",
  scopes: TIME_COURSE_SCOPES,
  params: z.strictObject({
    names: z.preprocess(
      (value) => (typeof value === "string" ? [value] : value),
      z.array(z.string(), 'give a list, such as ["ATP[c]", "lacZ"]').min(1),
    ),
    /** Look only in this labelled list column. */
    column: z.string().optional(),
    /** Draw counts as mM. */
    concentration: z.boolean().default(false),
  }),
  async run({ data, experiment, params }) {
    const sources = await sourcesFor(data, params.column);
    const labels = await Promise.all(sources.map(({ column }) => data.labels(column)));
    const stack: Panel[] = [];
    for (const name of params.names) {
      const found = await find(name, sources, labels, () => fittedParameters(experiment));
      for (const line of found) {
        const [index] = await data.indexes(line.column, [line.id]);
        stack.push(panelOf(line, index, params.concentration));
      }
    }
    return [await timeCourse(data, { name: "molecules", title: "Molecules" }, stack)];
  },
});

export const newGeneCounts = defineAnalysis({
  name: "new_gene_counts",
  title: "New genes",
  description: "The protein and the mRNA of each inserted gene through time.",
  scopes: TIME_COURSE_SCOPES,
  async run(context) {
    const parameters = await fittedParameters(context.experiment);
    const { cistrons, monomers } = parameters;
    const names = newMonomers(parameters).map((i) => cistrons.geneIds[monomers.cistrons[i]]);
    const results = await molecules.run({ ...context, params: { names, concentration: false } });
    return results.map((figure) => ({ ...figure, name: "new_gene_counts", title: "New genes" }));
  },
});

async function sourcesFor(data: Dataset, column: string | undefined): Promise<Source[]> {
  if (column === undefined) {
    const [labelled, recorded] = [await data.labelledColumns(), await data.columns()];
    return SOURCES.filter(({ column }) => labelled.includes(column) && recorded.includes(column));
  }
  const unit = await data.unit(column);
  const axis = `${column.split("__").at(-1)}${unit ? ` (${unit})` : ""}`;
  return [SOURCES.find((source) => source.column === column) ?? { column, axis, counts: false }];
}

/** An id gives one line, an id without its compartment one for each, and a gene its two products. */
async function find(
  name: string,
  sources: Source[],
  labels: string[][],
  parameters: () => Promise<FittedParameters>,
): Promise<Found[]> {
  const search = (matches: (label: string) => boolean, prefix = ""): Found[] =>
    sources
      .map((source, s) =>
        labels[s].filter(matches).map((id) => ({ ...source, id, label: prefix + id })),
      )
      .find((lines) => lines.length > 0) ?? [];
  const byId = search((label) => label === name || withoutCompartment(label) === name);
  if (byId.length > 0) return byId;

  const { cistrons, monomers } = await parameters();
  const gene = cistrons.symbols.findIndex((s, i) => s === name || cistrons.geneIds[i] === name);
  const products = gene < 0 ? [] : [monomers.ids[cistrons.monomers[gene]], cistrons.ids[gene]];
  const byGene = products.flatMap((id) =>
    search(
      (label) => label === id || withoutCompartment(label) === id,
      `${cistrons.symbols[gene]}: `,
    ),
  );
  if (byGene.length > 0) return byGene;
  const known = new Set([...labels.flat(), ...cistrons.symbols, ...cistrons.geneIds]);
  known.delete(name);
  throw new UnknownNameError(
    `The output has no molecule, reaction or gene "${name}".`,
    name,
    known,
  );
}

function panelOf(
  { column, label, axis, counts }: Found,
  index: number,
  concentration: boolean,
): Panel {
  const value = elementSql(column, index);
  if (!counts)
    return { y: { title: axis, zero: true }, series: { [label]: value }, kind: "process" };
  if (!concentration) {
    const y = { title: `${axis} (count)`, zero: true, integer: true };
    return { y, series: { [label]: value } };
  }
  const series = { [label]: `${value} * ${COLUMN.countsToMillimolar}` };
  return { y: { title: `${axis} (mM)`, zero: true }, series, kind: "process" };
}
