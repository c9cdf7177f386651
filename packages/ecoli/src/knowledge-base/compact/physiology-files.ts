import { ROLES } from "../roles.js";
import { MASS_PARAMETERS, PARAMETERS } from "../reading/scalars.js";
import { TABLES } from "../tables/tables.js";
import { type FlatFile, flatFile, scalarFile } from "./flat-file.js";
import { AMINO_ACIDS } from "./metabolites.js";

/** The average cell of E. coli B/r at 37 °C, after Bremer and Dennis. Masses are in fg. */
// prettier-ignore
const GROWTH = [
  // min  dry  protein RNA  DNA   aa/s nt/s  active RNAP  ppGpp (µM)
  [100,   148, 100,    20,  7.6,  12,  39,   0.17,        105],
  [60,    258, 156,    39,  9.0,  16,  45,   0.2,         72],
  [40,    433, 234,    77,  11.3, 18,  50,   0.21,        42],
  [30,    641, 340,    132, 14.4, 20,  52,   0.24,        29],
  [24,    865, 450,    211, 18.3, 21,  55,   0.3,         19],
];

/** How the rest of the dry mass divides. Most small molecules have concentrations instead. */
const REST = {
  lipid: 0.47,
  lps: 0.17,
  murein: 0.13,
  glycogen: 0.13,
  solublePool: 0.05,
  ions: 0.05,
};

const DENSITY = 1100;
const WATER_FRACTION = 0.7;

export function physiologyFiles(): FlatFile[] {
  const rounded = (value: number): number => Number(value.toPrecision(4));
  const composition = GROWTH.map(([doublingTime, dryMass, protein, rna, dna]) => {
    const rest = 1 - (protein + rna + dna) / dryMass;
    const shares = Object.entries(REST).map(
      ([name, share]) => [name, rounded(share * rest)] as const,
    );
    const fractions = { protein: rounded(protein / dryMass), rna: rounded(rna / dryMass) };
    return { doublingTime, dryMass, ...fractions, ...Object.fromEntries(shares) };
  });
  const growthRates = GROWTH.map((row) => {
    const [ribosomeSpeed, rnapSpeed, activeRnapFraction, micromolar] = row.slice(5);
    const ppgpp = rounded(micromolar / 1e3 / (DENSITY * (1 - WATER_FRACTION)));
    const fractions = { activeRnapFraction, activeRibosomeFraction: 0.8 };
    return { doublingTime: row[0], ribosomeSpeed, rnapSpeed, ppgpp, ...fractions };
  });
  return [
    flatFile(TABLES.composition, composition),
    flatFile(TABLES.growthRates, growthRates),
    scalarFile(PARAMETERS, {
      density: DENSITY,
      gtpPerPeptideBond: 4.2,
      growthMaintenance: 60,
      nonGrowthMaintenance: 8.4,
      maxRibosomeSpeed: 22,
      rrnaTranscriptionSpeed: 85,
      secretionCost: 0.001,
      pyrophosphate: 0.5,
      pH: 7.2,
      dPeriod: 20,
      forkSpeed: 967,
      stableRnaHalfLife: 48 * 60,
    }),
    scalarFile(MASS_PARAMETERS, {
      averageAge: 0.44,
      waterFraction: WATER_FRACTION,
      rrna23SShare: 0.52,
      rrna16SShare: 0.27,
      rrna5SShare: 0.02,
      trnaShare: 0.15,
      mrnaShare: 0.04,
    }),
    flatFile(TABLES.footprints, [
      { id: ROLES.rnap, size: 50 },
      { id: ROLES.ribosomeFootprint, size: 24 },
    ]),
    flatFile(
      TABLES.nEndRule,
      Object.keys(AMINO_ACIDS).map((code) => ({
        code,
        halfLife: "RKFLWY".includes(code) ? 2 : 600,
      })),
    ),
  ];
}
