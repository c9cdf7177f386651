import { InputError } from "@wc/units";
import type { Reconstruction } from "../knowledge-base/reconstruction/reconstruction.js";
import { STRUCTURAL_CLASSES } from "../knowledge-base/reconstruction/references.js";
import type { Row } from "../knowledge-base/tables/tables.js";
import { cubicSpline, regressionLine } from "../numerics/curves.js";
import { FG_PER_DALTON, MINUTE, rateOf } from "../numerics/conversions.js";
import { sum } from "../numerics/vectors.js";

/** Wet mass per origin at which fast-growing cells start replication, in fg. */
const CRITICAL_MASS = 975;

/** Slow-growing cells start it at this multiple of their average mass. */
const SLOW_INITIATION = 1.2;

const COMPONENTS = ["protein", "rna", ...STRUCTURAL_CLASSES] as const;

/** What measurements of whole populations say about a cell with a given doubling time. */
export interface Physiology {
  /** min */
  doublingTime: number;
  /** 1/s */
  growthRate: number;
  /** fg, of the average cell. */
  averageDryMass: number;
  /** Shares of dry mass. */
  fractions: Record<(typeof COMPONENTS)[number] | "dna", number>;
  /** fg, in a newborn. */
  birthMass: { protein: number; rna: number; dna: number };
  /** aa/s */
  ribosomeSpeed: number;
  /** nt/s */
  rnapSpeed: number;
  activeRnapFraction: number;
  activeRibosomeFraction: number;
  /** mM */
  ppgpp: number;
  /** fg of wet mass per origin. */
  initiationMass: number;
  /** The average number of copies of a locus. */
  dosageAt: (coordinate: number) => number;
}

/** @param minutes The doubling time. */
export function physiologyAt(cell: Reconstruction, minutes: number): Physiology {
  const { parameters, tables, genome } = cell.kb;
  const { composition, growthRates } = tables;
  const dryFraction = 1 - parameters.waterFraction;

  const inverseMass = regressionLine(composition.map((row) => [row.doublingTime, 1 / row.dryMass]));
  const averageDryMass = 1 / inverseMass(minutes);
  if (!(averageDryMass > 0)) {
    const problem = `These masses extrapolate to no cell that doubles in ${minutes} min.`;
    throw new InputError(problem, { file: composition[0].file, column: "averageDryMass" });
  }

  // Cooper and Helmstetter: the C period copies the chromosome, and division follows D later.
  const [c, d] = [genome.length / 2 / parameters.forkSpeed / MINUTE, parameters.dPeriod];
  const newStrands = sum(
    [1, 2, 4].map((forks) => (forks * Math.max(0, c + d - forks * minutes)) / c),
  );
  const dna = (cell.chromosomeMass * FG_PER_DALTON * (1 + newStrands)) / averageDryMass;

  const times = composition.map((row) => row.doublingTime);
  const tabulated = Math.min(Math.max(minutes, Math.min(...times)), Math.max(...times));
  const raw = COMPONENTS.map((name) => {
    const points = composition.map((row) => [row.doublingTime, row[name]] as const);
    return cubicSpline(points, "not-a-knot")(tabulated);
  });
  const shares = COMPONENTS.map((name, i) => [name, raw[i] / (sum(raw) + dna)]);
  const fractions = { ...Object.fromEntries(shares), dna } as Physiology["fractions"];
  const newborn = averageDryMass / 2 ** parameters.averageAge;

  const interpolate = (name: Exclude<keyof Row<"growthRates">, "file" | "rnapCount">): number => {
    const points = growthRates.map((row) => [row.doublingTime, row[name]] as const);
    return cubicSpline(points, "natural")(minutes);
  };
  // Of the simple transforms of the two axes, this pair makes the table straightest.
  const dryDensity = parameters.density * dryFraction;
  const inversePpgpp = regressionLine(
    growthRates.map((row) => [row.doublingTime ** -2, 1 / (row.ppgpp * dryDensity)]),
  );
  const { rightLength, leftLength } = cell.chromosome;
  return {
    doublingTime: minutes,
    growthRate: rateOf(minutes),
    averageDryMass,
    fractions,
    birthMass: {
      protein: fractions.protein * newborn,
      rna: fractions.rna * newborn,
      dna: dna * newborn,
    },
    ribosomeSpeed: interpolate("ribosomeSpeed"),
    rnapSpeed: interpolate("rnapSpeed"),
    activeRnapFraction: interpolate("activeRnapFraction"),
    activeRibosomeFraction: interpolate("activeRibosomeFraction"),
    ppgpp: 1 / inversePpgpp(minutes ** -2),
    initiationMass: Math.min(CRITICAL_MASS, (SLOW_INITIATION * averageDryMass) / dryFraction),
    dosageAt(coordinate) {
      const along = coordinate >= 0 ? coordinate / rightLength : -coordinate / leftLength;
      return 2 ** (((1 - along) * c + d) / minutes);
    },
  };
}
