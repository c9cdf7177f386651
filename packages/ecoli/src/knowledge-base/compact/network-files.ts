import { STRUCTURAL_CLASSES } from "../reconstruction/references.js";
import { inCytosol } from "../roles.js";
import { TABLES } from "../tables/tables.js";
import { idOf, molarMassOf, parseEquation } from "./chemistry.js";
import { type FlatFile, flatFile, type NewRow } from "./flat-file.js";
import type { Gene } from "./genes.js";
import { AMINO_ACIDS, MASS_FRACTIONS, METABOLITES } from "./metabolites.js";
import { COMPLEXES } from "./operons.js";
import { REACTIONS } from "./reactions.js";

export function networkFiles(genes: Gene[]): FlatFile[] {
  /** What a gene, or each gene that a prefix matches, makes. Any other name is a complex. */
  const productsOf = (name: string): string[] => {
    const matches = ({ symbol }: Gene): boolean =>
      name.endsWith("*") ? symbol.startsWith(name.slice(0, -1)) : symbol === name;
    return name in COMPLEXES ? [name] : genes.filter(matches).map(({ product }) => product);
  };
  const complexation = Object.entries(COMPLEXES).map(([id, subunits]) => {
    const terms = Object.entries(subunits).flatMap(([name, copies]) =>
      productsOf(name).map((product) => [product, -copies] as const),
    );
    return { id: `${id}_RXN`, stoichiometry: [...new Map([[id, 1], ...terms])] };
  });
  const reactions = REACTIONS.map(([id, enzymes, equation]) => ({
    id,
    ...parseEquation(equation),
    catalysts: enzymes.split(" ").flatMap(productsOf),
  }));

  const metabolites = Object.values(METABOLITES);
  const codes = (names: Record<string, string>): NewRow<typeof TABLES.ntps>[] =>
    Object.entries(names).map(([code, name]) => ({ code, id: inCytosol(idOf(name)) }));
  return [
    flatFile(TABLES.complexation, complexation),
    flatFile(TABLES.reactions, reactions),
    flatFile(
      TABLES.metabolites,
      metabolites.map(([id, formula, charge]) => ({
        id,
        formula,
        charge,
        molarMass: molarMassOf(formula),
      })),
    ),
    flatFile(
      TABLES.concentrations,
      metabolites.flatMap(([id, , , pool]) => (pool ? [{ id, chosen: pool }] : [])),
    ),
    ...STRUCTURAL_CLASSES.map((name) =>
      flatFile(
        TABLES[name],
        Object.entries(MASS_FRACTIONS[name]).map(([molecule, share]) => ({
          id: inCytosol(idOf(molecule)),
          share,
        })),
      ),
    ),
    flatFile(
      TABLES.aminoAcids,
      Object.entries(AMINO_ACIDS).map(([code, [name]]) => ({ code, id: inCytosol(idOf(name)) })),
    ),
    flatFile(TABLES.ntps, codes({ A: "atp", C: "ctp", G: "gtp", U: "utp" })),
    flatFile(TABLES.nmps, codes({ A: "amp", C: "cmp", G: "gmp", U: "ump" })),
    flatFile(TABLES.dntps, codes({ A: "datp", C: "dctp", G: "dgtp", T: "dttp" })),
    flatFile(TABLES.compartments, [
      { id: "CCO-OUTER-MEM", letter: "o", priority: 0 },
      { id: "CCO-PM-BAC-NEG", letter: "i", priority: 1 },
      { id: "CCO-PERI-BAC", letter: "p", priority: 2 },
      { id: "CCO-CYTOSOL", letter: "c", priority: 3 },
    ]),
  ];
}
