import type { Dataset } from "@wc/analysis";

/** Every variant is given the same number of seeds, so one that shows fewer has some yet to start. */
function seedsPerVariant(data: Dataset): number {
  const variants = data.groups("multiseed");
  return Math.max(...variants.map((variant) => variant.data.groups("multigeneration").length));
}

/** For each variant, a 1 for each seed that reached a generation and a 0 for each that did not. */
export function seedsReaching(data: Dataset, generation: number): Map<number, number[]> {
  const length = seedsPerVariant(data);
  return new Map(
    data.groups("multiseed").map(({ data: { cells } }) => {
      const reached = new Set(
        cells.filter((c) => c.generation >= generation).map((c) => c.lineage_seed),
      );
      return [cells[0].variant, Array.from({ length }, (_, i) => Number(i < reached.size))];
    }),
  );
}

/** The variants in which every seed's lineage divided all the way through a generation. */
export function completeVariants(data: Dataset, generation: number): Set<number> {
  const reached = seedsReaching(data, generation);
  const complete = new Set([...reached.keys()].filter((v) => reached.get(v)?.every(Boolean)));
  for (const cell of data.cells) {
    if (cell.generation <= generation && !cell.divided) complete.delete(cell.variant);
  }
  return complete;
}
