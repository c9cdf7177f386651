import { InvalidArgumentError } from "commander";

/** A parser for an option that takes a whole number of at least `least`. */
export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    const value = Number(text);
    if (/^\d+$/.test(text) && Number.isSafeInteger(value) && value >= least) return value;
    throw new InvalidArgumentError(`Give a whole number, ${least} or more.`);
  };
}

/** A parser for an option that may be given several times. */
export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

/** A parser for `--emitter`. As in a config, one format is a name and several are a list. */
export function formats(text: string, earlier: string | string[] = []): string | string[] {
  const names = commaList(text, [earlier].flat());
  return names.length === 1 ? names[0] : names;
}

/** A parser for an option that takes `a,b,c`, and may be given several times. */
export function commaList(text: string, earlier: string[] = []): string[] {
  const items = text.split(",").map((item) => item.trim());
  if (items.includes("")) throw new InvalidArgumentError("Separate names by single commas.");
  return [...earlier, ...items];
}
