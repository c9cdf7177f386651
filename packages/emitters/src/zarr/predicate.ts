export type StepTest =
  { subsample: { interval: number } } | { fixed: { steps: readonly number[] } };

/** In conjunctive normal form: a step is recorded when every inner list has a test that it passes. */
export type Predicate = readonly (readonly StepTest[])[];

export function compilePredicate(predicate: Predicate): (step: number) => boolean {
  const clauses = predicate.map((tests) =>
    tests.map((test): ((step: number) => boolean) => {
      if ("subsample" in test) return (step) => step % test.subsample.interval === 0;
      const steps = new Set(test.fixed.steps);
      return (step) => steps.has(step);
    }),
  );
  return (step) => clauses.every((tests) => tests.some((passes) => passes(step)));
}
