import { molarMass, speciesId } from "../knowledge-base/reconstruction/molecules.js";
import type { Reconstruction } from "../knowledge-base/reconstruction/reconstruction.js";
import { STRUCTURAL_CLASSES } from "../knowledge-base/reconstruction/references.js";
import { inCytosol, ROLES } from "../knowledge-base/roles.js";
import type { Metabolism } from "../parameters.js";
import type { SpeciesIndex } from "./species-index.js";
import { sparseLists, vectorOf } from "../numerics/vectors.js";

/** Gives each name the next index when it is first seen. */
function numbering(): [names: string[], indexOf: (name: string) => number] {
  const names: string[] = [];
  const indexes = new Map<string, number>();
  const indexOf = (name: string): number => {
    const index = indexes.get(name) ?? names.push(name) - 1;
    indexes.set(name, index);
    return index;
  };
  return [names, indexOf];
}

/** @param pools The ids of the species that have a target. */
export function indexMetabolism(
  cell: Reconstruction,
  species: SpeciesIndex,
  pools: string[],
): Metabolism {
  const { reactions, exchanges, blocks } = cell;
  const links = cell.kb.tables.linkedMetabolites.filter(
    ({ lead, linked }) => pools.includes(lead) && pools.includes(linked),
  );
  const [metabolites, rowOf] = numbering();
  const [baseReactions, baseOf] = numbering();
  // Glycogen is a reserve. A lack of amino acids needs no rule, since it stops the ribosomes.
  const biomass = STRUCTURAL_CLASSES.filter((name) => name !== "glycogen");
  const vital = new Set([
    ...biomass.flatMap((name) => cell.kb.tables[name].flatMap((row) => (row.share ? row.id : []))),
    ...[...blocks.ntps, ...blocks.dntps].map(speciesId),
  ]);
  const hydrolysis = [ROLES.atp, ROLES.water, ROLES.adp, ROLES.phosphate, ROLES.proton];
  return {
    metabolites,
    reactions: reactions.map(({ id }) => id),
    stoichiometry: sparseLists(
      reactions.map(({ stoichiometry }) => stoichiometry.map(([id, n]) => [rowOf(id), n])),
    ),
    catalysts: sparseLists(
      reactions.map(({ catalysts }) => catalysts.map((enzyme) => [species.of(enzyme), 1])),
    ),
    closedReactions: Int32Array.from(reactions.flatMap(({ isClosed }, i) => (isClosed ? [i] : []))),
    baseReactions,
    baseOf: Int32Array.from(reactions, ({ base }) => baseOf(base)),
    isReverse: Uint8Array.from(reactions, ({ isReverse }) => Number(isReverse)),
    hydrolysis: {
      metabolites: Int32Array.from(hydrolysis, (id) => rowOf(inCytosol(id))),
      coefficients: Float64Array.of(-1, -1, 1, 1, 1),
    },
    exchanges: {
      ids: exchanges.map(({ id }) => id),
      metabolites: Int32Array.from(exchanges, ({ id }) => rowOf(id)),
      molarMasses: vectorOf(exchanges, ({ molecule }) => molarMass(molecule)),
      aminoAcidPools: Int32Array.from(exchanges, ({ molecule }) =>
        blocks.aminoAcids.includes(molecule) ? pools.indexOf(speciesId(molecule)) : -1,
      ),
    },
    pools: {
      species: Int32Array.from(pools, (id) => species.ofId(id)),
      metabolites: Int32Array.from(pools, rowOf),
      vital: Int32Array.from(pools.keys()).filter((pool) => vital.has(pools[pool])),
    },
    structure: indexStructure(cell, pools),
    linkedPools: {
      leads: Int32Array.from(links, ({ lead }) => pools.indexOf(lead)),
      followers: Int32Array.from(links, ({ linked }) => pools.indexOf(linked)),
    },
    prepared: [],
  };
}

function indexStructure(
  { kb: { tables }, blocks }: Reconstruction,
  pools: string[],
): Metabolism["structure"] {
  const measured = new Set([
    ...tables.concentrations.map(({ id }) => inCytosol(id)),
    ...[ROLES.proton, ROLES.pyrophosphate, ROLES.phosphate].map(inCytosol),
    ...[...blocks.aminoAcids, ...blocks.dntps].map(speciesId),
  ]);
  const classOf = (pool: string): number =>
    STRUCTURAL_CLASSES.findIndex((name) => tables[name].some(({ id }) => id === pool));
  return {
    classes: Int32Array.from(pools, (pool) => (measured.has(pool) ? -1 : classOf(pool))),
    ratios: vectorOf(tables.composition, ({ rna, protein }) => rna / protein),
    fractions: STRUCTURAL_CLASSES.map((name) => vectorOf(tables.composition, (row) => row[name])),
  };
}
