import type { Molecule } from "../../knowledge-base/reconstruction/molecules.js";
import type { DirectedReaction } from "../../knowledge-base/reconstruction/network.js";
import type { Reconstruction } from "../../knowledge-base/reconstruction/reconstruction.js";
import { inCytosol, withoutCompartment } from "../../knowledge-base/roles.js";
import type { Row } from "../../knowledge-base/tables/tables.js";
import type { Kinetics } from "../../regulation/kinetics.js";
import type { SpeciesIndex } from "../species-index.js";
import { mean, sparseLists } from "../../numerics/vectors.js";
import { combine, concentrationOf, constant, type Law, parseLaw } from "./rate-law.js";

/** °C: that of the cell, and that of an assay which does not say. Rates double with every ten. */
const [CELL_TEMPERATURE, ROOM_TEMPERATURE] = [37, 25];

/** Assays name one carrier, where reactions name its class. */
const CARRIER_CLASSES = new Map([
  ["RED-THIOREDOXIN-MONOMER", "Red-Thioredoxin"],
  ["RED-THIOREDOXIN2-MONOMER", "Red-Thioredoxin"],
  ["RED-GLUTAREDOXIN", "Red-Glutaredoxins"],
  ["GRXB-MONOMER", "Red-Glutaredoxins"],
  ["GRXC-MONOMER", "Red-Glutaredoxins"],
  ["OX-FLAVODOXIN1", "Oxidized-flavodoxins"],
  ["OX-FLAVODOXIN2", "Oxidized-flavodoxins"],
]);

type Assay = Row<"kinetics">;

/** Turnover numbers in 1/s, and laws for the share of them that the cell's concentrations allow. */
interface Measured {
  kcats: number[];
  laws: Law[];
}

/**
 * Pools the assays of each enzyme by the reaction that they measured. An assay that fits no reaction
 * of the network is left out. Null if none is left.
 * @param pools The ids of the species that have a target.
 */
export function fitKinetics(
  { kb: { tables }, reactions }: Reconstruction,
  species: SpeciesIndex,
  pools: string[],
): Kinetics | null {
  const byEnzyme = new Map<string, DirectedReaction[]>(
    tables.kinetics.map((row) => [row.enzyme, []]),
  );
  for (const reaction of reactions) {
    for (const { id } of reaction.catalysts) byEnzyme.get(id)?.push(reaction);
  }
  const rowIds = new Set(reactions.map(({ row }) => row.id));
  const found = new Map<string, Measured & { reaction: DirectedReaction; enzyme: Molecule }>();
  for (const assay of tables.kinetics) {
    for (const reaction of byEnzyme.get(assay.enzyme) ?? []) {
      const { id } = reaction.row;
      const isNamed = rowIds.has(assay.reaction)
        ? id === assay.reaction
        : id.includes(assay.reaction);
      if (!isNamed || reaction.isClosed || !measures(assay, reaction)) continue;
      const measured = (assay.law === null ? readStandard : readCustom)(assay, reaction, pools);
      if (measured.kcats.length === 0) continue;
      const [enzyme] = reaction.catalysts.filter((catalyst) => catalyst.id === assay.enzyme);
      const name = nameOf(reaction, enzyme);
      const constraint = found.get(name) ?? { reaction, enzyme, kcats: [], laws: [] };
      const warming = 2 ** ((CELL_TEMPERATURE - (assay.temperature ?? ROOM_TEMPERATURE)) / 10);
      constraint.kcats.push(...measured.kcats.map((kcat) => kcat * warming));
      constraint.laws.push(...measured.laws);
      found.set(name, constraint);
    }
  }
  for (const { id } of tables.disabledKinetics) found.delete(id);
  if (found.size === 0) return null;

  const constraints = [...found.values()];
  const indexes = new Map(reactions.map((reaction, index) => [reaction, index]));
  const firstLaws = new Int32Array(constraints.length + 1);
  constraints.forEach(({ laws }, k) => (firstLaws[k + 1] = firstLaws[k] + laws.length));
  return {
    ids: [...found.keys()],
    reactions: Int32Array.from(constraints, ({ reaction }) => indexes.get(reaction) ?? -1),
    enzymes: species.ofAll(constraints.map(({ enzyme }) => enzyme)),
    kcats: Float64Array.from(
      constraints.flatMap(({ kcats }) => [Math.min(...kcats), mean(kcats), Math.max(...kcats)]),
    ),
    firstLaws,
    laws: sparseLists(constraints.flatMap(({ laws }) => laws)),
  };
}

function nameOf({ id, row, isReverse, catalysts }: DirectedReaction, enzyme: Molecule): string {
  return catalysts.length === 1 ? id : `${row.id}__${enzyme.id}${isReverse ? " (reverse)" : ""}`;
}

/** The term of a reaction that an assay's id stands for. */
function termOf({ stoichiometry }: DirectedReaction, id: string): [string, number] | undefined {
  const wanted = CARRIER_CLASSES.get(id) ?? id;
  return stoichiometry.find(([name]) => withoutCompartment(name) === wanted);
}

/** Whether an assay ran this instance of its reaction, in this direction. */
function measures(assay: Assay, reaction: DirectedReaction): boolean {
  const substrates = assay.substrates.slice(0, assay.substrates.length - assay.kis.length);
  const sides = substrates.map((id) => {
    const wanted = CARRIER_CLASSES.get(id) ?? id;
    const terms = reaction.stoichiometry.filter(([name]) => withoutCompartment(name) === wanted);
    return { isUsed: terms.some(([, n]) => n < 0), isMade: terms.some(([, n]) => n > 0) };
  });
  const isInstance = reaction.row.id !== assay.reaction;
  if (isInstance && !sides.every(({ isUsed, isMade }) => isUsed || isMade)) return false;
  if (assay.direction) return reaction.isReverse === (assay.direction === "reverse");
  if (!sides.every(({ isUsed }) => isUsed)) return false;
  // With no substrate named, or one that only crosses a membrane, either direction would fit.
  return reaction.row.direction !== "BOTH" || !sides.every(({ isMade }) => isMade);
}

/** Michaelis–Menten kinetics with non-competitive inhibitors. A metabolite with no pool is ignored. */
function readStandard(assay: Assay, reaction: DirectedReaction, pools: string[]): Measured {
  const { kcats, kms, kis } = assay;
  const ids = assay.substrates.flatMap((id) => termOf(reaction, id)?.[0] ?? []);
  const linesUp = ids.length === kms.length + kis.length;
  const divisors = ids.map((id, k): Law[] => {
    if (!linesUp || !pools.includes(id)) return [];
    const level = concentrationOf(pools.indexOf(id));
    const ratio =
      k < kms.length
        ? combine(constant(kms[k]), "/", level)
        : combine(level, "/", constant(kis[k - kms.length]));
    return [combine(constant(1), "+", ratio)];
  });
  // Several turnover numbers are separate assays, each of which varied one substrate.
  if (kcats.length > 1 && !(linesUp && kcats.length === kms.length && kis.length === 0)) {
    return { kcats: [], laws: [] };
  }
  const laws = (kcats.length > 1 ? divisors : [divisors.flat()])
    .filter((factors) => factors.length > 0)
    .map((factors) => factors.reduce((law, factor) => combine(law, "/", factor), constant(1)));
  return { kcats, laws };
}

/** A law that is malformed, or needs a metabolite with no pool, gives its turnover number alone. */
function readCustom(assay: Assay, _: DirectedReaction, pools: string[]): Measured {
  const constants = new Map(assay.constantNames.map((name, k) => [name, assay.constantValues[k]]));
  const variables = new Map(Object.entries(assay.variables));
  const law = parseLaw(assay.law ?? "", (name) => {
    if (name === "kcat" || name === "E") return constant(1);
    const value = constants.get(name);
    if (value !== undefined) return constant(value);
    const pool = pools.indexOf(inCytosol(variables.get(name) ?? ""));
    return pool < 0 ? undefined : concentrationOf(pool);
  });
  const kcat = constants.get("kcat");
  return { kcats: kcat === undefined ? assay.kcats : [Math.max(0, kcat)], laws: law ? [law] : [] };
}
