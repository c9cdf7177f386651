import type { Model } from "../../model/model.js";
import { DEFAULT_BOUND } from "../../model/parts.js";

/**
 * A boundary species need not balance, so it gets an exchange, as in COBRApy. Returns the id of
 * each one's exchange.
 */
export function addExchanges(
  model: Model,
  metabolites: string[],
  reactions: Iterable<string>,
): Map<string, string> {
  const taken = new Set(reactions);
  const exchanges = new Map<string, string>();
  for (const metabolite of metabolites) {
    let id = `EX_${metabolite}`;
    while (taken.has(id) || model.reactions.has(id)) id += "_boundary";
    const annotation = { sbo: ["SBO:0000627"] };
    const stoichiometry = new Map([[metabolite, -1]]);
    model.addReaction({ id, name: id, annotation, stoichiometry, lower: -DEFAULT_BOUND });
    exchanges.set(metabolite, id);
  }
  return exchanges;
}

/**
 * SBML sets a boundary species no limit, so its exchange must carry what the file's own bounds
 * allow. An infinite one counts as the largest that is finite, which keeps COBRApy's ±1000 where
 * the file has nothing larger.
 */
export function widenExchanges(model: Model, exchanges: ReadonlyMap<string, string>): void {
  if (exchanges.size === 0) return;
  const added = new Set(exchanges.values());
  const own = [...model.reactions.values()].filter(({ id }) => !added.has(id));
  const sizes = own.flatMap(({ lower, upper }) => [Math.abs(lower), Math.abs(upper)]);
  const largest = sizes.filter(Number.isFinite).reduce((a, b) => Math.max(a, b), 0);
  const ranges = new Map(Array.from(exchanges.keys(), (id) => [id, { least: 0, most: 0 }]));
  for (const { stoichiometry, lower, upper } of own) {
    for (const [metabolite, coefficient] of stoichiometry) {
      const made = ranges.get(metabolite);
      if (!made) continue;
      const ends = [Math.max(lower, -largest), Math.min(upper, largest)].map(
        (v) => coefficient * v,
      );
      made.least += Math.min(...ends);
      made.most += Math.max(...ends);
    }
  }
  for (const [metabolite, { least, most }] of ranges) {
    const id = exchanges.get(metabolite) as string;
    model.setBounds(id, Math.min(least, -DEFAULT_BOUND), Math.max(most, DEFAULT_BOUND));
  }
}
