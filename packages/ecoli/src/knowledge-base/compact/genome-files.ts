import type { Random } from "@wc/engine";
import { mean } from "../../numerics/vectors.js";
import { GENOME_FILE } from "../reading/fasta.js";
import { BASES, encoderFor, reverseComplement } from "../genome.js";
import { ROLES } from "../roles.js";
import { TABLES, TRNA_ABUNDANCE } from "../tables/tables.js";
import { type FlatFile, flatFile, type NewRow } from "./flat-file.js";
import type { Operon } from "./genes.js";
import { LOCATIONS, MRNA_HALF_LIVES } from "./operons.js";
import { fastaOf, randomBases } from "./sequences.js";

/** Minutes on the genetic map. */
const [ORIGIN, TERMINUS] = [84.6, 34.7];

/** nt, before, between and after the genes of an operon, and between operons. */
const SPACER = 25;

/** min. An operon's half-life is drawn evenly from this range. */
const HALF_LIFE_RANGE = [3, 7];

/** The genes are set in random DNA of the real length, which fixes the C period and DNA's mass. */
export function genomeFiles(operons: Operon[], length: number, random: Random): FlatFile[] {
  const genome = randomBases(length, random.fork("genome"));
  const positionOf = (minute: number): number => 1 + Math.round((length * minute) / 100);
  const encode = encoderFor(BASES);
  const genes: NewRow<typeof TABLES.genes>[] = [];
  const units: NewRow<typeof TABLES.transcriptionUnits>[] = [];
  let next = 1;
  for (const operon of operons) {
    const direction = operon.forward ? "+" : "-";
    const start = Math.max(next, positionOf(operon.minute));
    next = start + SPACER;
    for (const gene of operon.forward ? operon.genes : operon.genes.toReversed()) {
      const bases = new Uint8Array(gene.bases.length);
      encode(gene.bases, bases, 0);
      genome.set(operon.forward ? bases : reverseComplement(bases), next - 1);
      const [left, right] = [next, next + bases.length - 1];
      genes.push({ id: gene.id, symbol: gene.symbol, left, right, direction, rnas: [gene.rna] });
      next = right + 1 + SPACER;
    }
    const members = operon.genes.map(({ id }) => id);
    const id = `TU-${operon.genes[0].symbol}`;
    units.push({ id, genes: members, left: start, right: next - 1, direction });
    next += SPACER;
  }
  const site = (id: string, minute: number): NewRow<typeof TABLES.dnaSites> => ({
    id,
    left: positionOf(minute),
    right: positionOf(minute),
  });
  return [
    [GENOME_FILE, fastaOf("compact E. coli, generated from a seed", genome)],
    flatFile(TABLES.genes, genes),
    flatFile(TABLES.transcriptionUnits, units),
    flatFile(TABLES.dnaSites, [site(ROLES.origin, ORIGIN), site(ROLES.terminus, TERMINUS)]),
    flatFile(TABLES.motifs, [{ id: ROLES.dnaABox, sequences: DNAA_BOXES }]),
  ];
}

/** The consensus, TTWTNCACA. */
const DNAA_BOXES = [..."AT"].flatMap((w) => [...BASES].map((n) => `TT${w}T${n}CACA`));

export function productFiles(operons: Operon[], random: Random): FlatFile[] {
  const genes = operons.flatMap((operon) => operon.genes);
  const coding = operons
    .filter((operon) => operon.genes[0].type === "mRNA")
    .flatMap(({ genes: members, level }) => {
      const [shortest, longest] = HALF_LIFE_RANGE;
      const draw = random.fork("half-life", members[0].symbol).uniform();
      const halfLife =
        MRNA_HALF_LIVES[members[0].symbol] ?? rounded(shortest + draw * (longest - shortest));
      // The genes of an operon share their mRNA, so uneven copies come from uneven translation.
      // Where that would crowd the mRNA with ribosomes, there is more of it instead.
      const typical = Math.max(1, mean(members.map(({ multiple }) => multiple)));
      return members.map((gene) => ({
        ...gene,
        halfLife,
        transcripts: level * typical,
        efficiency: rounded(gene.multiple / typical),
      }));
    });
  const transcripts = coding.reduce((sum, gene) => sum + gene.transcripts, 0);
  const locationsOf = (symbol: string): string[] =>
    Object.entries(LOCATIONS).flatMap(([name, list]) =>
      list.split(" ").includes(symbol) ? name : [],
    );
  const trnas = operons.flatMap(({ genes: members, level }) =>
    members.filter(({ type }) => type === "tRNA").map(({ rna }) => ({ id: rna, ratio: level })),
  );
  return [
    flatFile(
      TABLES.rnas,
      genes.map(({ id, rna, type, product }) => ({
        id: rna,
        type,
        gene: id,
        monomers: type === "mRNA" ? [product] : [],
      })),
    ),
    flatFile(
      TABLES.proteins,
      coding.map(({ product, protein, symbol }) => ({
        id: product,
        sequence: protein,
        observedIn: locationsOf(symbol),
        predictedIn: [],
        losesMethionine: 0,
      })),
    ),
    flatFile(
      TABLES.expression,
      coding.map((gene) => ({ id: gene.id, tpm: rounded((1e6 * gene.transcripts) / transcripts) })),
    ),
    flatFile(TABLES.rnaHalfLives, coding),
    flatFile(TABLES.translationEfficiencies, coding),
    flatFile({ ...TRNA_ABUNDANCE, path: `${TRNA_ABUNDANCE.path}1p4` }, trnas),
  ];
}

const rounded = (value: number): number => Number(value.toPrecision(4));
