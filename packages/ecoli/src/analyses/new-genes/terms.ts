import { doubleSql, elementSql, ratioSql, sumOfElementsSql, weightedSumSql } from "@wc/analysis";
import { totalSql, type Dataset } from "@wc/analysis";
import { InputError } from "@wc/units";
import { findGene } from "../../knowledge-base/find-gene.js";
import type { FittedParameters } from "../../parameters.js";
import { COLUMN, GLUCOSE } from "../columns.js";
import { entriesOf, massFg } from "../fitted.js";
import { ribosomesSql, rnapsSql, type MachineSql } from "../machines.js";
import { withoutCompartment } from "../../knowledge-base/roles.js";

export const NUCLEOTIDES = ["ATP", "CTP", "GTP", "UTP"] as const;

/** g/mmol */
const GLUCOSE_MOLAR_MASS = 0.180157;

/** SQL over one row for a gene, or for several genes together. */
export interface GeneSql {
  label: string;
  /** A list column with one element for each monomer, summed over these genes. */
  ofMonomers(column: string): string;
  /** A list column with one element for each cistron. */
  ofCistrons(column: string): string;
  /** A list column with one element for each transcription unit, summed over those that hold them. */
  ofUnits(column: string): string;
  /** A list column with one element for each unit that is an mRNA. */
  ofMrnas(column: string): string;
  /** fg */
  mrnaMass: string;
  /** fg */
  proteinMass: string;
  /** Their mRNAs' share of one nucleotide in all mRNA, by its index in {@link NUCLEOTIDES}. */
  nucleotideShare(nucleotide: number): string;
}

/** SQL over one row for the quantities that need the fitted parameters to find them. */
export interface CellSql {
  /** For some monomers, each by its index. */
  genes(monomers: readonly number[]): GeneSql;
  rnapSubunits: GeneSql;
  ribosomalProteins: GeneSql;
  rnaps: MachineSql;
  ribosomes: MachineSql;
  /** fg/h */
  glucoseUptake: string;
  /** The mean over complete mRNAs, given SQL for the efficiency that the new genes were set to. */
  translationEfficiency(ofNewGenes: string): string;
}

/** For each monomer, the transcription units that it is translated from. */
export function unitsOfMonomers({
  cistrons,
  monomers,
  transcriptionUnits,
}: FittedParameters): number[][] {
  const units = monomers.ids.map((): number[] => []);
  transcriptionUnits.ids.forEach((_, unit) => {
    for (const { index } of entriesOf(transcriptionUnits.cistrons, unit)) {
      if (cistrons.monomers[index] >= 0) units[cistrons.monomers[index]].push(unit);
    }
  });
  return units;
}

/** A monomer's index, by its id, with or without compartment, or by any name of its gene. */
export function findMonomer({ monomers, cistrons }: FittedParameters, name: string): number {
  const byId = monomers.ids.findIndex((id) => id === name || withoutCompartment(id) === name);
  const index = byId >= 0 ? byId : cistrons.monomers[findGene(cistrons, name)];
  if (index < 0) throw new InputError(`The gene "${name}" encodes no protein.`);
  return index;
}

/** Finds genes, machines and uptake in the columns of some cells. */
export async function cellSql(data: Dataset, parameters: FittedParameters): Promise<CellSql> {
  const { cistrons, monomers, molecules, transcriptionUnits: units } = parameters;
  const listed = async (column: string, ids: string[]): Promise<number[]> => {
    const indexes = new Map(ids.map((id, i) => [id, i]));
    return (await data.labels(column)).map((label) => indexes.get(withoutCompartment(label)) ?? -1);
  };
  const mrnaUnits = await listed(COLUMN.mrnas, units.ids);
  const mrnaCistrons = await listed(COLUMN.fullMrnaCistrons, cistrons.ids);
  const unitsOf = unitsOfMonomers(parameters);
  const [glucose] = await data.indexes(COLUMN.exchanges, [GLUCOSE]);

  const dot = (column: string, weights: [index: number, weight: number][]): string => {
    const terms = weights.map(([i, weight]) => `${elementSql(column, i)} * ${doubleSql(weight)}`);
    return `(${terms.join(" + ") || "0"})`;
  };
  const genes = (own: readonly number[]): GeneSql => {
    const ownCistrons = own.map((monomer) => monomers.cistrons[monomer]);
    // An operon that holds several of the genes counts once.
    const ownUnits = [...new Set(own.flatMap((monomer) => unitsOf[monomer]))];
    const ownMrnas = ownUnits.map((unit) => mrnaUnits.indexOf(unit)).filter((i) => i >= 0);
    const overMrnas = (weight: (unit: number) => number): string =>
      dot(
        COLUMN.mrnas,
        ownMrnas.map((i) => [i, weight(mrnaUnits[i])]),
      );
    return {
      label: ownCistrons.map((cistron) => cistrons.symbols[cistron]).join(", "),
      ofMonomers: (column) => sumOfElementsSql(column, own),
      ofCistrons: (column) => sumOfElementsSql(column, ownCistrons),
      ofUnits: (column) => sumOfElementsSql(column, ownUnits),
      ofMrnas: (column) => sumOfElementsSql(column, ownMrnas),
      mrnaMass: overMrnas((unit) => massFg(parameters, units.species[unit])),
      proteinMass: dot(
        COLUMN.monomers,
        own.map((i) => [i, massFg(parameters, monomers.species[i])]),
      ),
      nucleotideShare(nucleotide) {
        const bases = (unit: number): number => units.baseCounts[4 * unit + nucleotide];
        return ratioSql(overMrnas(bases), weightedSumSql(COLUMN.mrnas, mrnaUnits.map(bases)));
      },
    };
  };
  const subunitsOf = (...complexes: number[]): GeneSql => {
    const held = complexes.flatMap((species) => entriesOf(monomers.content, species));
    return genes([...new Set(held.map(({ index }) => index))]);
  };

  return {
    genes,
    rnapSubunits: subunitsOf(molecules.rnap),
    ribosomalProteins: subunitsOf(molecules.smallSubunit, molecules.largeSubunit),
    rnaps: rnapsSql(parameters),
    ribosomes: ribosomesSql(parameters),
    glucoseUptake: `-${elementSql(COLUMN.exchanges, glucose)} * ${COLUMN.dryMass} * ${doubleSql(GLUCOSE_MOLAR_MASS)}`,
    translationEfficiency(ofNewGenes) {
      const ofHost = mrnaCistrons.map((cistron) =>
        cistrons.isNew[cistron]
          ? 0
          : (monomers.translationEfficiencies[cistrons.monomers[cistron]] ?? 0),
      );
      const inserted = [...mrnaCistrons.keys()].filter((i) => cistrons.isNew[mrnaCistrons[i]]);
      const column = COLUMN.fullMrnaCistrons;
      const weighted = `${weightedSumSql(column, ofHost)} + ${sumOfElementsSql(column, inserted)} * ${ofNewGenes}`;
      return ratioSql(weighted, totalSql(column));
    },
  };
}
