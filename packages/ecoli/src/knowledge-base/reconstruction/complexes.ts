import type { BuildingBlocks } from "./building-blocks.js";
import type { Stoichiometry } from "../reading/cells.js";
import type { Compartments } from "./compartments.js";
import type { KnowledgeBase } from "../load.js";
import { addMasses, massesIn, molarMass, type Molecule } from "./molecules.js";
import { at, type Located, type Problems } from "../problems.js";
import { ROLES } from "../roles.js";

/** How one complex or modified form is made. */
interface Recipe {
  row: Located;
  /** Coefficients are the copies consumed; a by-product's is negative. */
  ingredients: Stoichiometry;
  /** The id of the reaction, if complexation carries it out. */
  reaction?: string;
}

export interface Complexes {
  /** Complexes, ligand-bound and phosphorylated proteins, and charged tRNAs. */
  molecules: Molecule[];
  /** In dependency order. */
  complexation: { id: string; product: Molecule }[];
}

/** Copies of a subunit count once. Walks through a complex take time and stack in proportion. */
const MOST_PARTS = 500;

/**
 * Derives each mass from its ingredients, so that forming a complex conserves mass. One with an
 * ingredient of unknown mass is no molecule.
 *
 * @param simple Proteins and RNAs, by the ids that reactions use for them.
 */
export function findComplexes(
  kb: KnowledgeBase,
  simple: Map<string, Molecule>,
  blocks: BuildingBlocks,
  compartments: Compartments,
  problems: Problems,
): Complexes {
  const { tables } = kb;
  const recipes = collectRecipes(kb, blocks, problems);
  const placed = new Map(tables.modifiedProteins.map((row) => [row.id, row]));
  const listed = new Set([tables.metabolites, tables.proteins, tables.rnas].flat().map(idOf));
  const resolved = new Map<string, Molecule | null>();
  const result: Complexes = { molecules: [], complexation: [] };
  const underway = new Set<string>();
  const sizes = new Map<Molecule, number>();
  const tooIntricate = (id: string, { row }: Recipe): null => {
    const problem = `"${id}" is, or is part of, a complex with over ${MOST_PARTS} parts at all levels.`;
    problems.report(problem, at(row, "stoichiometry"));
    return null;
  };

  function resolve(id: string, user: Recipe): Molecule | null {
    const known = simple.get(id) ?? resolved.get(id);
    if (known !== undefined) return known;
    const recipe = recipes.get(id);
    if (!recipe) {
      // Ligands include classes of compounds that no table lists.
      if (user.reaction && !listed.has(id)) {
        const valid = [...simple.keys(), ...recipes.keys()];
        problems.unknown(id, "any table of molecules", valid, at(user.row, "stoichiometry"));
      }
      return blocks.metabolites.get(id) ?? null;
    }
    if (underway.has(id)) {
      problems.report(`"${id}" would be a subunit of itself.`, at(user.row, "stoichiometry"));
      return null;
    }
    if (underway.size >= MOST_PARTS) return tooIntricate(id, recipe);
    underway.add(id);
    const molecule = assemble(id, recipe);
    underway.delete(id);
    resolved.set(id, molecule);
    if (molecule) result.molecules.push(molecule);
    if (molecule && recipe.reaction) {
      result.complexation.push({ id: recipe.reaction, product: molecule });
    }
    return molecule;
  }

  function assemble(id: string, recipe: Recipe): Molecule | null {
    const found = recipe.ingredients.map(([name]) => resolve(name, recipe));
    let masses = massesIn("protein", 0);
    const parts: Molecule["parts"] = [];
    for (const [i, ingredient] of found.entries()) {
      if (!ingredient) return null;
      const copies = recipe.ingredients[i][1];
      if (ingredient.kind !== "metabolite") {
        parts.push([ingredient, copies]);
        masses = addMasses(masses, ingredient.masses, copies);
      } else if (recipe.reaction) {
        const problem = `"${ingredient.id}" is a metabolite. Bind it in equilibrium_reactions.tsv.`;
        problems.report(problem, at(recipe.row, "stoichiometry"));
      } else masses = addMasses(masses, massesIn("metabolite", molarMass(ingredient)), copies);
    }
    const row = placed.get(id);
    const compartment = row
      ? compartments.letterOf(row.compartment, at(row, "compartment"))
      : compartments.ofComplex(parts.map(([part]) => part.compartment));
    const molecule: Molecule = { id, kind: "complex", compartment, masses, parts };
    const size = parts.reduce((sum, [part]) => sum + 1 + (sizes.get(part) ?? 0), 0);
    sizes.set(molecule, size);
    return size > MOST_PARTS ? tooIntricate(id, recipe) : molecule;
  }

  for (const [id, recipe] of recipes) resolve(id, recipe);
  return result;
}

const idOf = ({ id }: { id: string }): string => id;

function collectRecipes(
  { tables }: KnowledgeBase,
  { metabolites }: BuildingBlocks,
  problems: Problems,
): Map<string, Recipe> {
  const recipes = new Map<string, Recipe>();
  const add = (row: Located & { stoichiometry: Stoichiometry }, reaction?: string): void => {
    const products = row.stoichiometry.filter(([id, n]) => n > 0 && !metabolites.has(id));
    const place = at(row, "stoichiometry");
    if (products.length !== 1 || products[0][1] !== 1 || row.stoichiometry.length < 2) {
      problems.report("Expected subunits, and one product with a coefficient of 1.", place);
      for (const [id] of products) problems.lose(id);
      return;
    }
    const [[product]] = products;
    const ingredients: Stoichiometry = row.stoichiometry
      .filter(([id, n]) => id !== product && n !== 0)
      .map(([id, n]) => [id, -n]);
    if (!ingredients.every(([, n]) => Number.isInteger(n))) {
      problems.report("Subunits come in whole numbers.", place);
    }
    const rival = recipes.get(product);
    if (!rival) recipes.set(product, { row, ingredients, reaction });
    else if (reaction) problems.report(`"${rival.reaction}" already makes "${product}".`, place);
  };
  for (const row of tables.complexation) add(row, row.id);
  for (const row of [...tables.equilibria, ...tables.charging]) add(row);

  for (const row of tables.twoComponentSystems) {
    const { molecules } = row;
    const phosphorylate = (form: "HK" | "HK-LIGAND" | "RR", donor: Stoichiometry): void => {
      const ingredients: Stoichiometry = [[molecules[form], 1], ...donor];
      recipes.set(molecules[`PHOSPHO-${form}`], { row, ingredients });
    };
    phosphorylate("HK", FROM_ATP);
    phosphorylate("HK-LIGAND", FROM_ATP);
    phosphorylate("RR", FROM_PHOSPHATE);
  }
  return recipes;
}

const FROM_ATP: Stoichiometry = [
  [ROLES.atp, 1],
  [ROLES.adp, -1],
  [ROLES.proton, -1],
];
const FROM_PHOSPHATE: Stoichiometry = [
  [ROLES.phosphate, 1],
  [ROLES.water, -1],
];
