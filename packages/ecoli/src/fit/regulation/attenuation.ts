import { InputError, didYouMean } from "@wc/units";
import { cistronsBySymbol } from "../../knowledge-base/reconstruction/gene-symbols.js";
import { at } from "../../knowledge-base/problems.js";
import { ROLES } from "../../knowledge-base/roles.js";
import { type Attenuation, readThroughOf } from "../../regulation/attenuation.js";
import { type Entry, mean, sparseLists, vectorOf } from "../../numerics/vectors.js";
import { trnaConcentrations } from "./charging.js";
import type { FitContext } from "./fit-regulation.js";

/** Each operon's measured fold change is taken to be reached with the tRNA of a cell fed amino acids. */
export function fitAttenuation(context: FitContext): Attenuation | null {
  const { cell, conditions } = context;
  const rich = conditions.get(ROLES.richCondition);
  if (!rich || cell.kb.tables.attenuation.length === 0) return null;
  const cistrons = cistronsBySymbol(cell);
  const ids = cell.blocks.aminoAcids.map(({ id }) => id);
  const rows = cell.kb.tables.attenuation.map((row) => {
    const name = row.trna.replace(/^tRNA-/, "").toUpperCase();
    if (ids.includes(name)) {
      return { ...row, aminoAcid: ids.indexOf(name), cistron: cistrons.get(row.target) };
    }
    const problem = `Expected "tRNA-" and an amino acid, as in "tRNA-His".${didYouMean(name, ids)}`;
    throw new InputError(problem, at(row, "tRNA"));
  });

  const richTrnas = trnaConcentrations(context, rich);
  const lists = cell.units.map((unit) => {
    const own = rows.filter(({ cistron }) => cistron && unit.cistrons.includes(cistron));
    return [...new Set(own.map(({ aminoAcid }) => aminoAcid))].map((a): Entry => {
      const log2 = mean(own.flatMap((row) => (row.aminoAcid === a ? row.log2FoldChange : [])));
      return [a, (Math.min(0, log2) * Math.LN2) / richTrnas[a]];
    });
  });
  const units = [...lists.keys()].filter((unit) => lists[unit].length > 0);
  const sensitivities = sparseLists(units.map((unit) => lists[unit]));
  const readThrough = [...conditions].map(([name, condition]) => {
    const trnas = trnaConcentrations(context, condition);
    return [
      name,
      vectorOf(units, (_, i) => readThroughOf(sensitivities, i, (a) => trnas[a])),
    ] as const;
  });
  return {
    units: Int32Array.from(units),
    sensitivities,
    readThrough: Object.fromEntries(readThrough),
  };
}
