/** Passes every `interval`th step, or those that are listed. Steps count from 0 at birth. */
export type ZarrStepTest =
  { subsample: { interval: number } } | { fixed: { steps: readonly number[] } };

/** In conjunctive normal form: a step is recorded when every inner list has a test that it passes. */
export type ZarrPredicate = readonly (readonly ZarrStepTest[])[];

export function compilePredicate(predicate: ZarrPredicate): (step: number) => boolean {
  const clauses = predicate.map((tests) =>
    tests.map((test): ((step: number) => boolean) => {
      if ("subsample" in test) return (step) => step % test.subsample.interval === 0;
      const steps = new Set(test.fixed.steps);
      return (step) => steps.has(step);
    }),
  );
  return (step) => clauses.every((tests) => tests.some((passes) => passes(step)));
}
