import { InputError } from "@wc/units";
import type { Reconstruction } from "../../knowledge-base/reconstruction/reconstruction.js";
import { ROLES } from "../../knowledge-base/roles.js";
import type { Row } from "../../knowledge-base/tables/tables.js";
import type { AminoAcidKinetics } from "../../regulation/amino-acids.js";
import { type Entry, sparseLists, vectorOf } from "../../numerics/vectors.js";
import type { FitContext } from "./fit-regulation.js";

/** An unmeasured reverse reaction is taken to be far from saturation: this many times the pool. */
const UNMEASURED_REVERSE_KM = 10;

export type Pathways = Pick<
  AminoAcidKinetics,
  "inhibitionKis" | "reverseKms" | "degradationKms" | "consumed" | "consumedKms" | "returned"
> & {
  rows: Row<"aminoAcidPathways">[];
  enzymes: Record<"forward" | "reverse", AminoAcidKinetics["consumed"]>;
  /** The amino acids, each before any that it is made from. */
  order: number[];
};

/** @param pools mM, in the basal cell. An unmeasured constant is put at the pool that it acts on. */
export function describePathways({ cell, species }: FitContext, pools: Float64Array): Pathways {
  const ids = cell.blocks.aminoAcids.map(({ id }) => id);
  const rows = ids.map((id) => rowOf(cell, id));
  const indexed = (amounts: Record<string, number>): Entry[] =>
    Object.entries(amounts).map(([id, n]) => [ids.indexOf(id), n]);
  const listed = (enzymes: string[]): Entry[] => enzymes.map((id) => [species.of(id), 1]);
  const consumed = rows.map((row) => indexed(row.consumed));

  function reverseKm(row: Row<"aminoAcidPathways">, a: number): number {
    const returnsSome = Object.keys(row.returned).length > 0;
    const onlyBreaksDown = row.reverseEnzymes.length > 0 && row.degradationKm === null;
    if (returnsSome && row.reverseKm !== null) return row.reverseKm;
    const isGuessed = returnsSome || (onlyBreaksDown && row.id !== ROLES.selenocysteine);
    return isGuessed ? UNMEASURED_REVERSE_KM * pools[a] : Infinity;
  }
  return {
    rows,
    enzymes: {
      forward: sparseLists(rows.map((row) => listed(row.enzymes))),
      reverse: sparseLists(rows.map((row) => listed(row.reverseEnzymes))),
    },
    inhibitionKis: vectorOf(rows, ({ leastKi, mostKi }, a) =>
      leastKi === null ? Infinity : Math.min(Math.max(pools[a], leastKi), mostKi ?? leastKi),
    ),
    reverseKms: vectorOf(rows, reverseKm),
    degradationKms: vectorOf(rows, (row) => row.degradationKm ?? Infinity),
    consumed: sparseLists(consumed),
    consumedKms: Float64Array.from(
      rows.flatMap((row, a) => consumed[a].map(([u]) => row.upstreamKms[ids[u]] ?? pools[u])),
    ),
    returned: sparseLists(rows.map((row) => indexed(row.returned))),
    order: productsFirst(rows),
  };
}

function rowOf({ kb }: Reconstruction, id: string): Row<"aminoAcidPathways"> {
  const rows = kb.tables.aminoAcidPathways;
  const row = rows.find((one) => one.id === id);
  if (row) return row;
  throw new InputError(`${id} needs a pathway. Add a row.`, { file: rows[0].file });
}

function productsFirst(rows: Row<"aminoAcidPathways">[]): number[] {
  const order: number[] = [];
  const feeds = (a: number, b: number): boolean =>
    rows[a].id in rows[b].consumed || rows[a].id in rows[b].returned;
  let left = [...rows.keys()];
  while (left.length > 0) {
    const ready = left.filter((a) => !left.some((b) => feeds(a, b)));
    if (ready.length === 0) {
      const ids = left.map((a) => rows[a].id).join(", ");
      throw new InputError(`Some of ${ids} are made from each other.`, { file: rows[0].file });
    }
    order.push(...ready);
    left = left.filter((a) => !ready.includes(a));
  }
  return order;
}
