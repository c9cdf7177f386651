import { settleSignalling } from "../../mechanisms/signalling/settle.js";
import type { Binding, Signalling, TwoComponentSystem } from "../../regulation/signalling.js";
import type { AverageCell } from "./average-cell.js";

/** The most by which a constant departs from the table, either way. */
const MOST_CHANGE = 32;

/** The most that a supplied ligand's pool exceeds the basal one, unless its default already does. */
const MOST_LIGAND_RISE = 10;

/** Of the search, in the constant and in the ligand. */
const STEPS_PER_DOUBLING = 4;

/**
 * The weight of a squared logarithmic departure from the tables, against the mean squared logarithmic
 * error of the fold changes: a departure of tenfold costs as much as an error of 1.7-fold.
 */
const PRIOR_WEIGHT = 0.05;

/**
 * A factor can repress or activate only as far as its occupancy swings. The searches here let it give
 * the measured fold changes while staying near the tables, and leave what they find in place.
 */
export interface Response {
  signalling: Signalling;
  /** Those in which the factor's occupancy matters. */
  cells: AverageCell[];
  /** Of its fold changes, with `cells` as they are now. */
  misfit: () => number;
}

/** The cell whose medium supplies a ligand, and that ligand's concentration on glucose in mM. */
export interface Supply {
  cell: AverageCell;
  basalConcentration: number;
}

/** Sets the dissociation constant, and the ligand's count where it is supplied. */
export function fitAffinity(response: Response, binding: Binding, supply?: Supply): void {
  const bindings = response.signalling.bindings.filter((one) => one.protein === binding.protein);
  const tabulated = binding.dissociationConstant;
  const usual = supply?.cell.bulk[binding.ligand] ?? 0;
  const mostRise = supply
    ? (MOST_LIGAND_RISE * supply.basalConcentration) / (usual * supply.cell.perMolecule)
    : 1;
  const trials = constantChanges().flatMap((change) =>
    factorsBetween(1, mostRise > 1 ? mostRise : 1).map((rise) => [change, rise]),
  );
  search(response, { bindings, systems: [] }, trials, ([change, rise]) => {
    binding.dissociationConstant = tabulated * change;
    if (supply) supply.cell.bulk[binding.ligand] = usual * rise;
  });
}

/** Sets how fast a regulator loses its phosphate. The table gives one constant for all of them. */
export function fitHydrolysis(response: Response, system: TwoComponentSystem): void {
  const bindings = response.signalling.bindings.filter(({ protein }) =>
    system.kinases.some(
      ({ plain, phosphorylated }) => protein === plain || protein === phosphorylated,
    ),
  );
  const tabulated = system.regulator.hydrolysis;
  const trials = constantChanges().map((change) => [change]);
  search(response, { bindings, systems: [system] }, trials, ([change]) => {
    system.regulator.hydrolysis = tabulated * change;
  });
}

/** Each trial holds factors on tabulated values. The best is applied last. */
function search(
  { signalling, cells, misfit }: Response,
  affected: Pick<Signalling, "bindings" | "systems">,
  trials: number[][],
  apply: (trial: number[]) => void,
): void {
  function costOf(trial: number[]): number {
    apply(trial);
    for (const cell of cells) settleSignalling({ ...signalling, ...affected }, cell);
    return trial.reduce((cost, factor) => cost + PRIOR_WEIGHT * Math.log(factor) ** 2, misfit());
  }
  const costs = trials.map(costOf);
  costOf(trials[costs.indexOf(Math.min(...costs))]);
}

const constantChanges = (): number[] => factorsBetween(1 / MOST_CHANGE, MOST_CHANGE);

function factorsBetween(least: number, most: number): number[] {
  const length = 1 + Math.floor(STEPS_PER_DOUBLING * Math.log2(most / least));
  return Array.from({ length }, (_, step) => least * 2 ** (step / STEPS_PER_DOUBLING));
}
