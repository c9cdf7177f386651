import { conversionFactor, UnitError } from "@wc/units";

/** The factor from a unit as tables write it (`units.mmol / units.L`), or undefined if none fits. */
export function unitFactor(written: string, wanted = "1"): number | undefined {
  try {
    return conversionFactor(written, wanted);
  } catch (error) {
    if (error instanceof UnitError) return undefined;
    throw error;
  }
}

export function unitProblem(written: string, wanted?: string): string {
  if (!wanted) return `This takes no unit, but has "${written}". Convert it, and remove that.`;
  return `Expected a unit that converts to ${wanted}, but found "${written}".`;
}
