import { InputError, type Place, didYouMean, isPlainObject } from "@wc/units";
import type { FittedParameters } from "../../parameters.js";
import { mediumNames } from "../media.js";

/** A cell's stores, or some of them, as plain data. */
export type CellState = Readonly<Record<string, unknown>>;

/**
 * Lays `changes` over a state. Under `bulk` and `environment.uptake_limits` an object gives single
 * values by molecule id; anything else replaces what was there.
 */
export function overrideState(
  parameters: FittedParameters,
  state: CellState,
  changes: CellState,
): CellState {
  checkOverrides(parameters, changes);
  const labelsAt = new Map(labelled(parameters).map(([path, labels]) => [path.join("."), labels]));

  function lay(under: unknown, over: unknown, path: string[]): unknown {
    if (!isPlainObject(over)) return over;
    const labels = labelsAt.get(path.join("."));
    if (labels && !isPlainObject(under)) {
      const values = Float64Array.from(under as ArrayLike<number>);
      for (const [id, value] of Object.entries(over)) values[labels.indexOf(id)] = value as number;
      return values;
    }
    // A table's columns belong together, so one is replaced whole.
    if (!isPlainObject(under) || "columns" in over) return over;
    const laid = Object.entries(over).map(([name, value]) => [
      name,
      lay(under[name], value, [...path, name]),
    ]);
    return { ...under, ...(Object.fromEntries(laid) as CellState) };
  }
  return lay(state, changes, []) as CellState;
}

/** The stores whose values go by molecule id. */
function labelled({ species, metabolism }: FittedParameters): [string[], readonly string[]][] {
  return [
    [["bulk"], species.ids],
    [["environment", "uptake_limits"], metabolism.exchanges.ids],
  ];
}

/** Refuses a molecule or a medium that the cell lacks. `placeOf` finds a value in its file. */
export function checkOverrides(
  parameters: FittedParameters,
  changes: CellState,
  placeOf: (path: string[]) => Place = () => ({}),
): void {
  const at = (path: string[]): unknown =>
    path.reduce<unknown>((value, key) => (isPlainObject(value) ? value[key] : undefined), changes);
  const refuse = (path: string[], last: string, problem: string): never => {
    throw new InputError(problem, { ...placeOf([...path, last]), key: path.join(".") });
  };
  for (const [path, labels] of labelled(parameters)) {
    const values = at(path);
    for (const [id, value] of Object.entries(isPlainObject(values) ? values : {})) {
      if (!labels.includes(id)) {
        refuse(path, id, `there is no molecule "${id}".${didYouMean(id, labels)}`);
      }
      const kind = path[0] === "bulk" ? "a whole number" : "a number";
      const fits = typeof value === "number" && (path[0] !== "bulk" || Number.isInteger(value));
      if (!fits || !(value >= 0)) {
        refuse(path, id, `${id} must be ${kind} of at least 0, not ${JSON.stringify(value)}.`);
      }
    }
  }
  const medium = at(["environment", "media_id"]);
  const media = mediumNames(parameters);
  if (typeof medium === "string" && !media.includes(medium)) {
    const problem = `there is no medium "${medium}".${didYouMean(medium, media)}`;
    refuse(["environment"], "media_id", problem);
  }
}
