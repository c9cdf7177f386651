import type { MeasuredComposition, Measurements } from "./measurements.js";
import type { Quantity } from "./physiology.js";

/** A measured value that one simulated quantity is set beside. */
export interface Reference {
  quantity: Quantity;
  label: string;
  unit: string;
  measured: number;
  /** The largest relative error that counts as a hit. */
  tolerance: number;
  source: string;
  /** The fit was given this quantity, or what fixes it, so a hit is no prediction. */
  fitted: boolean;
}

/** The same for every quantity but the doubling time, so that none is chosen to suit the model. */
const TOLERANCE = 0.2;
const DOUBLING_TOLERANCE = 0.1;

const FG_PER_UG = 1e9;

// The knowledge base holds masses, speeds and active fractions much like these, so all count as fitted.
// prettier-ignore
const COMPOSITION: [Quantity, label: string, unit: string, (row: MeasuredComposition) => number][] = [
  ["dry_mass_fg", "Dry mass per cell", "fg", (c) => c.mass_per_cell * FG_PER_UG],
  ["protein_fg", "Protein per cell", "fg", (c) => c.protein_per_cell_ug * FG_PER_UG],
  ["rna_fg", "RNA per cell", "fg", (c) => c.RNA_per_cell_ug * FG_PER_UG],
  ["dna_fg", "DNA per cell", "fg", (c) => c.DNA_per_cell_ug * FG_PER_UG],
  ["rna_per_protein", "RNA/protein", "g/g", (c) => c.RNA_per_cell_ug / c.protein_per_cell_ug],
  ["origins", "Origins per cell", "count", (c) => c.origins_per_cell],
  ["forks", "Forks per cell", "count", (c) => c.replication_forks_per_cell],
  ["ribosomes", "Ribosomes per cell", "count", (c) => c.ribosomes_per_cell],
  ["active_ribosome_fraction", "Active ribosomes", "share", (c) => c.fraction_active_ribosome],
  ["ribosome_speed", "Peptide elongation", "aa/s", (c) => c.peptide_elongation_rate],
  ["rnaps", "RNAPs per cell", "count", (c) => c.RNAP_per_cell],
  ["active_rnap_fraction", "Active RNAPs", "share", (c) => c.RNAP_active_fraction],
  ["ppgpp", "ppGpp", "pmol/µg", (c) => c.ppGpp_concn_per_mass],
];

/** NaN for a quantity that the table of composition lacks. */
export function measuredValue(quantity: Quantity, row: MeasuredComposition): number {
  return COMPOSITION.find(([name]) => name === quantity)?.[3](row) ?? NaN;
}

/** The highest aerobic rates of strain W3110 on glucose, in mmol/g/h. */
const UPTAKE_ON_GLUCOSE: [Quantity, label: string, measured: number][] = [
  ["glucose_uptake", "Glucose uptake", 10.5],
  ["oxygen_uptake", "O₂ uptake", 15],
];

/** The measurements that apply to a condition, whose measured doubling time is given in minutes. */
export function referencesFor(
  condition: string,
  doublingTime: number,
  measurements: Measurements | undefined,
): Reference[] {
  const growth: Reference = {
    quantity: "doubling_time_min",
    label: "Doubling time",
    unit: "min",
    measured: doublingTime,
    tolerance: DOUBLING_TOLERANCE,
    source: "knowledge base",
    fitted: true,
  };
  const uptake = UPTAKE_ON_GLUCOSE.map(([quantity, label, measured]): Reference => {
    const source = "Varma and Palsson 1994";
    return {
      quantity,
      label,
      unit: "mmol/g/h",
      measured,
      tolerance: TOLERANCE,
      source,
      fitted: false,
    };
  });
  const row = measurements && compositionAt(measurements, doublingTime);
  const composition = COMPOSITION.flatMap(([quantity, label, unit, value]): Reference | [] => {
    if (!row) return [];
    const source = "Bremer and Dennis 2008";
    return {
      quantity,
      label,
      unit,
      measured: value(row),
      tolerance: TOLERANCE,
      source,
      fitted: true,
    };
  });
  return [growth, ...composition, ...(condition === "basal" ? uptake : [])];
}

/** Interpolates in growth rate. Beyond the measured rates there is nothing to compare with. */
function compositionAt(
  { composition }: Measurements,
  doublingTime: number,
): MeasuredComposition | undefined {
  const rate = 1 / doublingTime;
  const rateOf = (row: MeasuredComposition): number => 1 / row.doubling_time;
  const rows = composition.toSorted((a, b) => rateOf(a) - rateOf(b));
  const above = rows.findIndex((row, i) => i > 0 && rateOf(row) >= rate);
  if (above < 0 || rate < rateOf(rows[0])) return undefined;
  const [low, high] = [rows[above - 1], rows[above]];
  const share = (rate - rateOf(low)) / (rateOf(high) - rateOf(low));
  const names = Object.keys(low) as (keyof MeasuredComposition)[];
  return Object.fromEntries(
    names.map((n) => [n, low[n] + share * (high[n] - low[n])]),
  ) as MeasuredComposition;
}
