import { countBases, fivePrimeEnd, type Span } from "../genome.js";
import type { KnowledgeBase } from "../load.js";
import { at, type Located, type Problems } from "../problems.js";
import { RRNA_KINDS } from "../roles.js";
import type { Row } from "../tables/tables.js";

export type RnaType = "mRNA" | "tRNA" | "rRNA" | "miscRNA";

interface Rna extends Span {
  id: string;
  type: RnaType;
  /** A, C, G, U. */
  baseCounts: number[];
}

/** The RNA of one gene. */
export interface Cistron extends Rna {
  index: number;
  gene: Row<"genes">;
  row: Row<"rnas">;
  /** 16, 23 or 5 for an rRNA, else 0. */
  rrnaKind: number;
}

/** What RNA polymerase makes. */
export interface TranscriptionUnit extends Rna {
  cistrons: Cistron[];
  /** Stable RNA from the table of units, which is cut into its cistrons. */
  isPrecursor: boolean;
}

/** nt between their 5′ ends. A gene that starts before its unit counts from the unit's start. */
export function offsetIn(unit: TranscriptionUnit, cistron: Cistron): number {
  const distance = fivePrimeEnd(cistron) - fivePrimeEnd(unit);
  return Math.max(0, unit.forward ? distance : -distance);
}

/** Pseudogenes, phantom genes and genes without a position make none. */
export function findCistrons({ tables, genome }: KnowledgeBase, problems: Problems): Cistron[] {
  const genes = problems.byId(tables.genes);
  const rnas = problems.byId(tables.rnas);
  for (const gene of genes.values()) {
    for (const id of gene.rnas.filter((rna) => !rnas.has(rna))) {
      problems.unknown(id, "rnas.tsv", rnas.keys(), at(gene, "rna_ids"));
    }
  }
  const cistrons: Cistron[] = [];
  for (const row of rnas.values()) {
    const { id, type } = row;
    const gene = genes.get(row.gene);
    if (!gene) problems.unknown(row.gene, "genes.tsv", genes.keys(), at(row, "gene_id"));
    if (!gene || type === "pseudo" || type === "phantom") continue;
    if (gene.left === null || gene.right === null) continue;
    if (gene.direction === null) {
      problems.report('A gene with a position needs "+" or "-".', at(gene, "direction"));
    }
    const span = { left: gene.left, right: gene.right, forward: gene.direction !== "-" };
    if (!fitsGenome(span, genome, gene, problems)) continue;
    const kind = Object.entries(RRNA_KINDS).find(([start]) => id.startsWith(start));
    if (type === "rRNA" && !kind) {
      const problem = "An rRNA's id must start with RRS (16S), RRL (23S) or RRF (5S).";
      problems.report(problem, at(row, "id"));
    }
    const rrnaKind = type === "rRNA" && kind ? kind[1] : 0;
    const baseCounts = countBases(genome, span);
    cistrons.push({ index: cistrons.length, id, type, ...span, baseCounts, gene, row, rrnaKind });
  }
  return cistrons;
}

/**
 * Units with the same cistrons collapse into the first listed. A cistron that no unit covers
 * becomes a unit of its own.
 */
export function findTranscriptionUnits(
  { tables, genome }: KnowledgeBase,
  cistrons: Cistron[],
  problems: Problems,
): TranscriptionUnit[] {
  const genes = new Map(tables.genes.map((gene) => [gene.id, gene]));
  const cistronOf = new Map(cistrons.map((cistron) => [cistron.gene.id, cistron]));
  const units: TranscriptionUnit[] = [];
  const seen = new Set<string>();
  for (const row of problems.byId(tables.transcriptionUnits).values()) {
    for (const id of row.genes.filter((gene) => !genes.has(gene))) {
      problems.warn(`"${id}" is not in genes.tsv, so the unit goes without it.`, at(row, "genes"));
    }
    const members = [...new Set(row.genes)].flatMap((id) => cistronOf.get(id) ?? []);
    const key = String(members.map(({ index }) => index).sort());
    if (members.length === 0 || seen.has(key)) continue;
    seen.add(key);

    const listed = row.genes.flatMap((id) => genes.get(id) ?? []);
    const span = {
      left: row.left ?? Math.min(...listed.map(({ left }) => left ?? Infinity)),
      right: row.right ?? Math.max(...listed.map(({ right }) => right ?? 0)),
      forward: row.direction === null ? members[0].forward : row.direction === "+",
    };
    if (!fitsGenome(span, genome, row, problems)) continue;
    for (const { gene, left, right, forward } of members) {
      if (forward !== span.forward) {
        problems.report(`Gene "${gene.id}" lies on the other strand.`, at(row, "direction"));
      } else if (left < span.left || right > span.right) {
        const problem = `Gene "${gene.id}" (${left} to ${right}) reaches beyond this unit.`;
        problems.warn(problem, at(row, left < span.left ? "left_end_pos" : "right_end_pos"));
      }
    }
    const type = typeOf(members, row, problems);
    const isPrecursor = type === "rRNA" || type === "tRNA";
    const baseCounts = countBases(genome, span);
    units.push({ id: row.id, type, ...span, baseCounts, cistrons: members, isPrecursor });
  }

  const covered = new Set(units.flatMap((unit) => unit.cistrons));
  for (const cistron of cistrons.filter((candidate) => !covered.has(candidate))) {
    const { id, type, left, right, forward, baseCounts } = cistron;
    units.push({
      id,
      type,
      left,
      right,
      forward,
      baseCounts,
      cistrons: [cistron],
      isPrecursor: false,
    });
  }
  return units;
}

function typeOf(members: Cistron[], row: Located, problems: Problems): RnaType {
  const types = new Set(members.map(({ type }) => type));
  if (types.has("rRNA")) types.delete("tRNA");
  if (types.size > 1) {
    const problem = `A unit cannot mix ${[...types].join(" and ")}. Split it, or remove it.`;
    problems.report(problem, at(row, "genes"));
  }
  return [...types][0];
}

function fitsGenome(span: Span, genome: Uint8Array, row: Located, problems: Problems): boolean {
  if (span.left <= span.right && span.right <= genome.length) return true;
  const problem =
    span.left > span.right
      ? "The right end comes before the left end. On either strand, left is the smaller."
      : `The genome ends at ${genome.length}.`;
  problems.report(problem, at(row, "right_end_pos"));
  return false;
}
