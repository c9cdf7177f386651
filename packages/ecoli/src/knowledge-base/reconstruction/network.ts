import { netStoichiometry, type Stoichiometry } from "../reading/cells.js";
import type { Compartments } from "./compartments.js";
import type { KnowledgeBase } from "../load.js";
import type { Molecule } from "./molecules.js";
import { isClosed, withMissingReactions } from "./network-repairs.js";
import { at, type Problems } from "../problems.js";
import type { Row } from "../tables/tables.js";

/** One direction of a metabolic reaction. */
export interface DirectedReaction {
  id: string;
  row: Row<"reactions">;
  /** The generic reaction that this is an instance of. */
  base: string;
  isReverse: boolean;
  isClosed: boolean;
  /** Over ids such as `ATP[c]`. */
  stoichiometry: Stoichiometry;
  /** Those ids, and any that cancel because they stand on both sides. */
  mentions: string[];
  /** Any one suffices. A reaction with none is always open. */
  catalysts: Molecule[];
}

/** @param macromolecules Every protein, RNA and complex, by id. */
export function findReactions(
  { tables }: KnowledgeBase,
  macromolecules: Map<string, Molecule>,
  compartments: Compartments,
  problems: Problems,
): DirectedReaction[] {
  const modified = new Set(tables.modifiedProteins.map(({ id }) => id));
  const formsOf = catalyticForms(macromolecules, modified);
  // A later row replaces an earlier one of the same id.
  const rows = new Map(withMissingReactions(tables.reactions).map((row) => [row.id, row]));
  return [...rows.values()].flatMap((row) => {
    const { id, direction } = row;
    const place = at(row, "stoichiometry");
    const terms: Stoichiometry = row.stoichiometry.map(([name, coefficient]) => {
      const bracket = name.endsWith("]") ? name.lastIndexOf("[") : -1;
      if (bracket <= 0) {
        problems.report(`"${name}" needs a compartment, as in "${name}[CCO-CYTOSOL]".`, place);
        return [name, coefficient];
      }
      const letter = compartments.letterOf(name.slice(bracket + 1, -1), place);
      return [`${name.slice(0, bracket)}[${letter}]`, coefficient];
    });
    const base = baseId(id);
    const forward: DirectedReaction = {
      id,
      row,
      base,
      isReverse: false,
      isClosed: isClosed(base, false),
      stoichiometry: netStoichiometry(terms).filter(([, coefficient]) => coefficient !== 0),
      mentions: terms.map(([name]) => name),
      catalysts: [...new Set(row.catalysts.flatMap(formsOf))],
    };
    if (direction === "L2R") return [forward];
    const reverse: DirectedReaction = {
      ...forward,
      id: `${id} (reverse)`,
      isReverse: true,
      isClosed: isClosed(base, true),
      stoichiometry: forward.stoichiometry.map(([name, coefficient]) => [name, -coefficient]),
    };
    return direction === "R2L" ? [reverse] : [forward, reverse];
  });
}

/** An instance's id ends in its substrates, and then their length between dots. */
function baseId(id: string): string {
  const ending = /\.(\d+)\.$/.exec(id);
  return (ending && id.slice(0, Math.max(0, ending.index - Number(ending[1])))) || id;
}

/** An enzyme also works inside any complex that holds it. A phosphorylated form must be listed. */
function catalyticForms(
  macromolecules: Map<string, Molecule>,
  modified: Set<string>,
): (id: string) => Molecule[] {
  const holders = new Map<Molecule, Molecule[]>();
  for (const molecule of macromolecules.values()) {
    if (modified.has(molecule.id)) continue;
    for (const [part] of molecule.parts)
      holders.set(part, [...(holders.get(part) ?? []), molecule]);
  }
  const withHolders = (molecule: Molecule): Molecule[] => [
    molecule,
    ...(holders.get(molecule) ?? []).flatMap(withHolders),
  ];
  return (id) => {
    const molecule = macromolecules.get(id);
    return molecule ? withHolders(molecule) : [];
  };
}
