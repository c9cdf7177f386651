import type { Random } from "@wc/engine";
import { DomainMap } from "./domains.js";
import {
  NO_MOLECULE,
  type PlainTable,
  type PlainUnique,
  UNIQUE_TYPES,
  type UniqueType,
  viewOf,
} from "./unique.js";

/** For each molecule of a table, the daughter that gets it: 0, 1, or −1 for neither. */
type Sides = Int8Array;

/**
 * Divides the individual molecules so that what is attached stays attached. Chromosomes alternate
 * between the daughters, each with all that sits on it. A nascent RNA follows its polymerase, a
 * finished mRNA goes by a fair coin, and ribosomes follow their mRNA.
 */
export function divideUnique(unique: PlainUnique, random: Random): [PlainUnique, PlainUnique] {
  const domains = new DomainMap().read({
    chromosome_domain: viewOf(unique.chromosome_domain),
    active_replisome: viewOf(unique.active_replisome),
  });
  const domainSides = new Map<number, number>();
  const first = random.integer(2);
  unique.full_chromosome.columns.domain_index.forEach((root, row) => {
    for (const domain of domains.subtree(root)) domainSides.set(domain, (first + row) % 2);
  });
  // Only the ancestors of today's chromosomes belong to neither daughter.
  const byDomain = (type: Exclude<UniqueType, "RNA" | "active_ribosome">): Sides =>
    Int8Array.from(unique[type].columns.domain_index, (domain) => domainSides.get(domain) ?? -1);

  function follow(links: Int32Array, leaders: Int32Array, leaderSides: Sides): Sides {
    const sides = new Map(Array.from(leaders, (id, row) => [id, leaderSides[row]]));
    return Int8Array.from(links, (id) => {
      const side = sides.get(id) ?? random.integer(2);
      if (id !== NO_MOLECULE) sides.set(id, side);
      return side;
    });
  }
  const { RNA: rnas, active_RNAP: rnaps, active_ribosome: ribosomes } = unique;
  const rnaSides = follow(rnas.columns.RNAP_index, rnaps.ids, byDomain("active_RNAP"));
  const ribosomeSides = follow(ribosomes.columns.mRNA_index, rnas.ids, rnaSides);

  const tables = UNIQUE_TYPES.map((type) => {
    const sides =
      type === "RNA" ? rnaSides : type === "active_ribosome" ? ribosomeSides : byDomain(type);
    return { type, sides };
  });
  const daughter = (side: number): PlainUnique =>
    Object.fromEntries(
      tables.map(({ type, sides }) => [type, select(unique[type], sides, side)]),
    ) as PlainUnique;
  return [daughter(0), daughter(1)];
}

function select(table: PlainTable<UniqueType>, sides: Sides, side: number): PlainTable<UniqueType> {
  const keep = (_: number, row: number): boolean => sides[row] === side;
  const columns = Object.entries<Int32Array | Uint8Array | Float64Array>(table.columns).map(
    ([name, column]) => [name, column.filter(keep)] as const,
  );
  return {
    ...table,
    ids: table.ids.filter(keep),
    columns: Object.fromEntries(columns),
  };
}
