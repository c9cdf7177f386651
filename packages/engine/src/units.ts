import { conversionFactor } from "@wc/units";

/**
 * A quantity, as `@wc/units` makes them.
 * @inline
 */
export type Measured = { in(unit: never): unknown };

const factors = new Map<string, number>();

/** What a number in `from` is multiplied by to be in `to`. A side with no unit takes the other's. */
export function factorBetween(from: string | undefined, to: string | undefined): number {
  if (from === undefined || to === undefined || from === to) return 1;
  const key = `${from}\n${to}`;
  let factor = factors.get(key);
  if (factor === undefined) factors.set(key, (factor = conversionFactor(from, to)));
  return factor;
}

/** A quantity's magnitude in a store's unit. Any other value is returned as it is. */
export function inUnit(value: unknown, unit: string | undefined): unknown {
  if (typeof (value as Partial<Measured> | null | undefined)?.in !== "function") return value;
  if (unit === undefined)
    throw new TypeError("It is given a quantity, but no port names its unit.");
  return (value as Measured).in(unit as never);
}
