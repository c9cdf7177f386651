import { type BuildingBlocks, WITH_MASS } from "./building-blocks.js";
import type { Compartments } from "./compartments.js";
import type { KnowledgeBase } from "../load.js";
import type { Molecule } from "./molecules.js";
import { at, type Problems } from "../problems.js";
import { TRACE } from "../roles.js";
import type { Row } from "../tables/tables.js";

/** A molecule that may enter or leave the cell. */
export interface Exchange {
  /** With the compartment where it does so, as in `GLC[p]`. */
  id: string;
  molecule: Molecule;
}

/** mM, of each molecule that a medium supplies. */
export type Recipe = Map<string, number>;

export function findExchanges(
  { tables }: KnowledgeBase,
  { metabolites }: BuildingBlocks,
  compartments: Compartments,
  problems: Problems,
): Exchange[] {
  return [...problems.byId(tables.exchanges, "molecule id").values()].flatMap((row) => {
    const name = row.location.replace(/^\[(.*)\]$/, "$1");
    const letter = compartments.letterOf(name, at(row, "exchange molecule location"));
    const molecule = metabolites.get(row.id);
    if (!molecule) problems.unknown(row.id, WITH_MASS, metabolites.keys(), at(row, "molecule id"));
    return molecule ? [{ id: `${row.id}[${letter}]`, molecule }] : [];
  });
}

/** Every recipe, mixed, by name. */
export function mixMedia(kb: KnowledgeBase, problems: Problems): Map<string, Recipe> {
  const recipes = [...problems.byId(kb.tables.recipes, "media id").values()];
  const used = new Set(recipes.flatMap(({ base, added }) => [base, added]));
  const exchanged = new Set(kb.tables.exchanges.map(({ id }) => id));
  for (const { rows } of kb.stocks.filter(({ id }) => used.has(id))) {
    for (const row of problems.byId(rows, "molecule id").values()) {
      if (exchanged.has(row.id)) continue;
      problems.unknown(row.id, EXCHANGES, exchanged, at(row, "molecule id"));
    }
  }
  const media = new Map(recipes.map((row) => [row.id, mix(row, kb, exchanged, problems)]));
  for (const row of kb.tables.conditions.filter(({ medium }) => !media.has(medium))) {
    problems.unknown(row.medium, "media_recipes.tsv", media.keys(), at(row, "nutrients"));
  }
  return media;
}

const EXCHANGES = "environment_molecules.tsv";

function mix(
  recipe: Row<"recipes">,
  { stocks }: KnowledgeBase,
  exchanged: Set<string>,
  problems: Problems,
): Recipe {
  const concentrations = new Map<string, number>();
  const pour = (name: string, volume: number, column: string): void => {
    const stock = stocks.find(({ id }) => id === name);
    const names = stocks.map(({ id }) => id);
    if (!stock) problems.unknown(name, "condition/media", names, at(recipe, column));
    const share = volume / (recipe.baseVolume + recipe.addedVolume);
    for (const { id, concentration } of stock?.rows ?? []) {
      concentrations.set(id, (concentrations.get(id) ?? 0) + share * concentration);
    }
  };
  pour(recipe.base, recipe.baseVolume, "base media");
  if (recipe.added && recipe.addedVolume > 0) pour(recipe.added, recipe.addedVolume, "added media");

  recipe.ingredients.forEach((id, i) => {
    if (!exchanged.has(id)) problems.unknown(id, EXCHANGES, exchanged, at(recipe, "ingredients"));
    if (Math.abs(recipe.weights[i]) === Infinity) concentrations.set(id, recipe.weights[i]);
    else {
      const problem = `"${id}" needs Infinity to add it, or -Infinity to remove it. Put a finite amount in a stock.`;
      problems.report(problem, at(recipe, "ingredients weight"));
    }
  });
  return new Map([...concentrations].filter(([, amount]) => amount >= TRACE));
}
