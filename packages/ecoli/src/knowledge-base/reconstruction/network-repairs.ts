import type { Row } from "../tables/tables.js";

/** These export protons at no cost, so that ATP synthase could make ATP from nothing. */
const FREE_PROTON_PUMPS = ["TRANS-RXN-218", "TRANS-RXN-300"];

/**
 * Backwards, these make H₂ from ferredoxin and pyruvate from acetyl-CoA, CO₂ and flavodoxin. Either
 * would let a cell unload all its NADH as H₂, far uphill, so that it needed no ethanol to ferment.
 */
const UPHILL_IN_REVERSE = ["HYDROG-RXN", "PYFLAVOXRE-RXN"];

/**
 * Each modifies a signalling protein or an enzyme, in a cycle that as written makes or loses mass.
 * Through `NRIIPHOS-RXN`, for one, a cell with phosphate to spare could make it vanish.
 */
const LEAKING_CYCLES = [
  "BARA-RXN",
  "BASS-RXN",
  "CHERTAPM-RXN",
  "CHERTARM-RXN",
  "CHERTRGM-RXN",
  "CHERTSRM-RXN",
  "NARX-RXN",
  "NRIIPHOS-RXN",
  "PHOSICITDEHASE-RXN",
  "RXN0-6542",
  "RXN0-7336",
  "RXN0-7378",
  "URITRANS-RXN",
];

/** Whether one direction of a reaction is fixed at zero. */
export function isClosed(base: string, isReverse: boolean): boolean {
  if (FREE_PROTON_PUMPS.includes(base) || LEAKING_CYCLES.includes(base)) return true;
  return isReverse && UPHILL_IN_REVERSE.includes(base);
}

/** The last step to pyridoxal phosphate. The table gives it oxygen as its only electron acceptor. */
const PYRIDOXINE_OXIDASE = "PNPOXI-RXN";

/**
 * The table's reactions, and one that it lacks. E. coli needs no vitamin B6 without oxygen, so that
 * step has another acceptor. It is unknown; NAD stands in for it, as in the model iJO1366.
 */
export function withMissingReactions(rows: Row<"reactions">[]): Row<"reactions">[] {
  const id = `${PYRIDOXINE_OXIDASE}-ANAEROBIC`;
  const oxidase = rows.find((row) => row.id === PYRIDOXINE_OXIDASE);
  if (!oxidase || rows.some((row) => row.id === id)) return rows;
  const terms = { "PYRIDOXINE-5P": -1, NAD: -1, PYRIDOXAL_PHOSPHATE: 1, NADH: 1, PROTON: 1 };
  const stoichiometry = Object.entries(terms).map(([name, n]): [string, number] => [
    `${name}[CCO-CYTOSOL]`,
    n,
  ]);
  return [...rows, { ...oxidase, id, direction: "L2R", stoichiometry }];
}
