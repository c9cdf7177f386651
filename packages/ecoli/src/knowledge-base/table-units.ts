/** The units that tables may state, by dimension, each as a multiple of the first. */
const DIMENSIONS: Record<string, number>[] = [
  { s: 1, min: 60, h: 3600 },
  { "1/s": 1, "1/min": 1 / 60, "1/h": 1 / 3600 },
  { "mmol/L": 1, "mol/L": 1e3, "umol/L": 1e-3, mM: 1, uM: 1e-3 },
  { fg: 1, pg: 1e3, mg: 1e12, g: 1e15 },
  { L: 1, mL: 1e-3 },
  { "g/L": 1, "g/mL": 1e3 },
  { "mmol/g": 1, "pmol/ug": 1e-3, "umol/g": 1e-3 },
  { "mmol/g/h": 1 },
  { "g/mol": 1 },
  { nt: 1 },
  { "nt/s": 1, "nt/min": 1 / 60 },
  { "aa/s": 1, "aa/min": 1 / 60 },
];

/** The factor from a unit as tables write it (`units.mmol / units.L`), or undefined if none fits. */
export function unitFactor(written: string, wanted: string): number | undefined {
  const unit = written.replace(/units\.|\s/g, "");
  const dimension = DIMENSIONS.find((units) => wanted in units);
  if (!dimension || !Object.hasOwn(dimension, unit)) return undefined;
  return dimension[unit] / dimension[wanted];
}

export function unitProblem(written: string, wanted: string): string {
  const choices = Object.keys(DIMENSIONS.find((units) => wanted in units) ?? {});
  return `The unit "${written}" does not fit here. Use one of: ${choices.join(", ")}.`;
}
