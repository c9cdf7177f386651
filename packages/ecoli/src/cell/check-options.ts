import { InputError, didYouMean } from "@wc/units";
import type { SurroundingsOptions } from "../surroundings/options.js";
import type { CellOptions } from "./composite.js";

/**
 * Written out in full, so that a new option does not compile until it is listed here. One that brings
 * columns or processes also belongs in `featuresOf`, in tools/api/cell-columns.js.
 */
type Names<Options> = Record<keyof Options, 1>;

// prettier-ignore
const OF_A_CELL: Names<CellOptions> = {
  condition: 1, timeline: 1, switches: 1, surroundings: 1, seed: 1, varySize: 1, birth: 1,
  overrides: 1, interventions: 1, timeStep: 1, stopWhenClear: 1, division: 1, topology: 1,
  emitUnique: 1, emitDetail: 1, addProcesses: 1, excludeProcesses: 1, swapProcesses: 1,
  processConfigs: 1, flow: 1,
};

// prettier-ignore
const OF_SURROUNDINGS: Names<SurroundingsOptions> = {
  molecules: 1, antibiotics: 1, marRegulon: 1, ampLysis: 1,
};

/** Refuses a misspelt option, which a script without types would otherwise never hear of. */
export function checkNames(given: object, valid: readonly string[], what: string): void {
  const stray = Object.keys(given).find((name) => !valid.includes(name));
  if (stray !== undefined)
    throw new InputError(`"${stray}" is not ${what}.${didYouMean(stray, valid)}`);
}

/** `others` are those that the caller takes for itself. */
export function checkCellOptions(options: CellOptions, others: readonly string[] = []): void {
  const { surroundings = {} } = options;
  checkNames(options, [...Object.keys(OF_A_CELL), ...others], "an option of the cell");
  checkNames(surroundings, Object.keys(OF_SURROUNDINGS), "part of a cell's surroundings");
}
