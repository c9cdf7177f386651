import { coordinateOf, fivePrimeEnd, lengthOf, type Span } from "../knowledge-base/genome.js";
import { flatten, speciesId } from "../knowledge-base/reconstruction/molecules.js";
import type { Reconstruction } from "../knowledge-base/reconstruction/reconstruction.js";
import { ROLES } from "../knowledge-base/roles.js";
import { offsetIn } from "../knowledge-base/reconstruction/transcripts.js";
import {
  type Cistrons,
  type MatureRnas,
  type Monomers,
  RNA_TYPE,
  type TranscriptionUnits,
} from "../parameters.js";
import type { Proteome } from "./proteome.js";
import type { SpeciesIndex } from "./species-index.js";
import type { Transcriptome } from "./transcriptome.js";
import { rateOf } from "../numerics/conversions.js";
import { sparseLists, vectorOf } from "../numerics/vectors.js";

function coordinates({ chromosome }: Reconstruction, spans: Span[]): Int32Array {
  return Int32Array.from(spans, (span) => coordinateOf(fivePrimeEnd(span), chromosome));
}

export function indexCistrons(cell: Reconstruction): Cistrons {
  const { cistrons } = cell;
  const monomers = new Int32Array(cistrons.length).fill(-1);
  cell.monomers.forEach(({ cistron }, i) => (monomers[cistron.index] = i));
  const inserted = new Set(cell.kb.newGenes?.ids);
  return {
    ids: cistrons.map(({ id }) => id),
    geneIds: cistrons.map(({ gene }) => gene.id),
    symbols: cistrons.map(({ gene }) => gene.symbol ?? gene.id),
    synonyms: cistrons.map(({ gene }) => gene.synonyms.filter((name) => name !== gene.symbol)),
    types: Uint8Array.from(cistrons, ({ type }) => RNA_TYPE[type]),
    lengths: Int32Array.from(cistrons, lengthOf),
    coordinates: coordinates(cell, cistrons),
    monomers,
    rrnaKinds: Uint8Array.from(cistrons, ({ rrnaKind }) => rrnaKind),
    isNew: Uint8Array.from(cistrons, ({ gene }) => Number(inserted.has(gene.id))),
  };
}

export function indexUnits(
  cell: Reconstruction,
  species: SpeciesIndex,
  { decayRates }: Transcriptome,
  { machines }: Proteome,
): TranscriptionUnits {
  const { units } = cell;
  const subunits = Object.values(machines).flat();
  const machinery = new Set(subunits.map(([monomer]) => cell.monomers[monomer].cistron));
  const ids = units.map(({ id }) => id);
  return {
    ids,
    species: species.ofAll(ids),
    types: Uint8Array.from(units, ({ type }) => RNA_TYPE[type]),
    leftEnds: Int32Array.from(units, ({ left }) => left),
    lengths: Int32Array.from(units, lengthOf),
    forward: Uint8Array.from(units, ({ forward }) => Number(forward)),
    coordinates: coordinates(cell, units),
    cistrons: sparseLists(
      units.map((unit) => unit.cistrons.map((cistron) => [cistron.index, offsetIn(unit, cistron)])),
    ),
    isPrecursor: Uint8Array.from(units, ({ isPrecursor }) => Number(isPrecursor)),
    matureYields: Float64Array.from(units.flatMap(({ cistrons }) => cistrons.map(() => 1))),
    encodesMachinery: Uint8Array.from(units, ({ cistrons }) =>
      Number(cistrons.some((cistron) => machinery.has(cistron))),
    ),
    decayRates,
    baseCounts: Int32Array.from(units.flatMap(({ baseCounts }) => baseCounts)),
  };
}

export function indexMatureRnas(
  cell: Reconstruction,
  species: SpeciesIndex,
  { meanHalfLife }: Transcriptome,
): MatureRnas {
  const cut = new Set(cell.units.flatMap((unit) => (unit.isPrecursor ? unit.cistrons : [])));
  const rnas = cell.cistrons.filter((cistron) => cut.has(cistron));
  const inRibosome = new Set(
    [ROLES.smallSubunit, ROLES.largeSubunit]
      .flatMap((id) => cell.macromolecules.get(id) ?? [])
      .flatMap((subunit) => [...flatten(subunit).keys()].map(({ id }) => id)),
  );
  return {
    cistrons: Int32Array.from(rnas, ({ index }) => index),
    species: species.ofAll(rnas.map(({ id }) => id)),
    usedAs: Int32Array.from(rnas, ({ rrnaKind }, i) => {
      const accepted = rnas.findIndex((rna) => rna.rrnaKind === rrnaKind && inRibosome.has(rna.id));
      return rrnaKind > 0 && accepted >= 0 ? accepted : i;
    }),
    // Outside a subunit, rRNA is as exposed as mRNA.
    decayRates: vectorOf(rnas, ({ type }) =>
      rateOf(type === "rRNA" ? meanHalfLife : cell.kb.parameters.stableRnaHalfLife),
    ),
    baseCounts: Int32Array.from(rnas.flatMap(({ baseCounts }) => baseCounts)),
  };
}

export function indexMonomers(
  cell: Reconstruction,
  species: SpeciesIndex,
  proteome: Proteome,
): Monomers {
  const proteins = cell.monomers.map(({ protein }) => protein);
  const starts = new Int32Array(proteins.length + 1);
  proteins.forEach(({ sequence }, i) => (starts[i + 1] = starts[i] + sequence.length));
  const letters = new Uint8Array(starts[proteins.length]);
  proteins.forEach(({ sequence }, i) => letters.set(sequence, starts[i]));
  return {
    ids: proteins.map(speciesId),
    species: species.ofAll(proteins),
    cistrons: Int32Array.from(cell.monomers, ({ cistron }) => cistron.index),
    sequences: { starts, letters },
    translationEfficiencies: proteome.efficiencies,
    decayRates: proteome.decayRates,
    content: sparseLists([...cell.species.values()].map(proteome.contentOf)),
  };
}
