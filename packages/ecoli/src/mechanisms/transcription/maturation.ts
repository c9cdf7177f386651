import type { FittedParameters } from "../../parameters.js";

/** What becomes of one molecule of an RNA that is not yet in its working form. */
export interface Maturation {
  source: number;
  /** The species made, as [species, number]. */
  products: [number, number][];
  /** The change in NMPs, water, protons and pyrophosphate that balances it, of either sign. */
  balance: [number, number][];
  /** The products of genes that a variant has turned down: the share of each that is hydrolysed again. */
  discards: { share: number; product: number; balance: [number, number][] }[];
}

/**
 * The cutting of rRNA and tRNA precursors, and the renaming of each rRNA to the one form that
 * ribosomes accept. Spacers are hydrolysed to NMPs, and every cut needs a pyrophosphate because each
 * RNA's mass includes a 5′ triphosphate.
 */
export function listMaturations(parameters: FittedParameters): Maturation[] {
  const { transcriptionUnits: units, matureRnas: mature, molecules } = parameters;
  const matureOf = new Map(Array.from(mature.cistrons, (cistron, rna) => [cistron, rna]));

  const basesOf = (rna: number): Int32Array => mature.baseCounts.subarray(4 * rna, 4 * rna + 4);

  function maturation(
    source: number,
    bases: Int32Array,
    rnas: number[],
  ): Omit<Maturation, "discards"> {
    const made = rnas.map((rna) => mature.usedAs[rna]);
    const spare = Array.from(bases, (count, base) =>
      made.reduce((left, rna) => left - mature.baseCounts[4 * rna + base], count),
    );
    const hydrolysed = spare.reduce((sum, count) => sum + count);
    return {
      source,
      products: made.map((rna) => [mature.species[rna], 1]),
      balance: [
        ...spare.map((count, base): [number, number] => [molecules.nmps[base], count]),
        [molecules.water, -hydrolysed],
        [molecules.proton, hydrolysed],
        [molecules.pyrophosphate, 1 - made.length],
      ],
    };
  }

  const maturations: Maturation[] = [];
  units.isPrecursor.forEach((isPrecursor, unit) => {
    if (!isPrecursor) return;
    const { starts, indexes } = units.cistrons;
    const cistrons = indexes.subarray(starts[unit], starts[unit + 1]);
    const rnas = Array.from(cistrons, (cistron) => matureOf.get(cistron) as number);
    const bases = units.baseCounts.subarray(4 * unit, 4 * unit + 4);
    const discards = rnas.flatMap((rna, k) => {
      const share = 1 - units.matureYields[starts[unit] + k];
      const made = mature.usedAs[rna];
      const { source, balance } = maturation(mature.species[made], basesOf(made), []);
      return share > 0 ? [{ share, product: source, balance }] : [];
    });
    maturations.push({ ...maturation(units.species[unit], bases, rnas), discards });
  });
  mature.usedAs.forEach((usedAs, rna) => {
    if (usedAs === rna) return;
    maturations.push({ ...maturation(mature.species[rna], basesOf(rna), [rna]), discards: [] });
  });
  return maturations;
}
