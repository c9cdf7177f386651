import type { Random } from "@wc/engine";
import { builtin, numbersOf, total } from "./arguments.js";
import { checkResult } from "./operators.js";
import { ExpressionError } from "./syntax.js";
import { Callable, type Effort, toItems, toNumber } from "./values.js";

function stream(name: string, effort: Effort): Random {
  if (effort.random) return effort.random;
  throw new ExpressionError(`${name} draws at random, so it can be used only in !ev.`);
}

function distribution(
  name: string,
  signature: string,
  valid: (...args: number[]) => boolean,
  draw: (random: Random, ...args: number[]) => number,
): [string, Callable] {
  return builtin(name, signature, (args, effort) => {
    const numbers = args.map((arg) => toNumber(arg, name));
    const call = (): string => `${name}(${numbers.join(", ")})`;
    if (!numbers.every(Number.isFinite) || !valid(...numbers)) {
      throw new ExpressionError(
        `${call()} is no distribution. Check ${signature.replace(" ", " and ")}.`,
      );
    }
    return checkResult(draw(stream(name, effort), ...numbers), numbers, call);
  });
}

function drawIndex(weights: number[], random: Random): number {
  const sum = total(weights);
  if (weights.some((weight) => weight < 0) || !(sum > 0 && sum < Infinity)) {
    throw new ExpressionError("discrete needs weights of at least 0, with a sum above 0.");
  }
  return random.multinomial(1, weights).indexOf(1);
}

/** The built-in functions that draw at random. */
export function createDraws(): [string, Callable][] {
  return [
    distribution(
      "normal",
      "mean sd",
      (_, sd) => sd >= 0,
      (r, mean, sd) => r.normal(mean, sd),
    ),
    distribution(
      "uniform",
      "lo hi",
      (lo, hi) => lo <= hi,
      (r, lo, hi) => lo + (hi - lo) * r.uniform(),
    ),
    distribution(
      "lognormal",
      "mu sigma",
      (_, s) => s >= 0,
      (r, mu, s) => Math.exp(r.normal(mu, s)),
    ),
    distribution(
      "poisson",
      "lam",
      (lam) => lam >= 0 && lam < 1e15,
      (r, lam) => r.poisson(lam),
    ),
    distribution(
      "exponential",
      "scale",
      (scale) => scale >= 0,
      (r, scale) => scale * r.exponential(),
    ),
    [
      "choice",
      new Callable("choice", (args, _named, effort) => {
        const items = args.length === 1 ? toItems(args[0], "choice", effort) : args;
        if (items.length === 0) throw new ExpressionError("choice needs at least one value.");
        return items[stream("choice", effort).integer(items.length)];
      }),
    ],
    // With one list it gives an index. With two it gives one of the first, weighted by the second.
    builtin("discrete", "values? weights?", ([values, given], effort) => {
      const weights = numbersOf(given ?? values, "discrete", effort);
      const index = drawIndex(weights, stream("discrete", effort));
      if (values === undefined || given === undefined) return index;
      const items = toItems(values, "discrete", effort);
      if (items.length === weights.length) return items[index];
      throw new ExpressionError("discrete needs one weight for each value.");
    }),
  ];
}
