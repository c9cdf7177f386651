import type { Metabolism, SparseLists } from "../../parameters.js";
import type { Kinetics } from "../../regulation/kinetics.js";

/** A network in which each measured enzyme has a reaction to itself. The copies follow the originals. */
export interface SplitReactions extends Pick<
  Metabolism,
  "reactions" | "stoichiometry" | "catalysts"
> {
  /** The reaction of each kinetic constraint. */
  constrained: Int32Array;
  /** The reaction that each copy was made from. */
  originals: Int32Array;
}

/** A kinetic target then holds for its enzyme alone, and leaves the flux through isozymes free. */
export function splitReactions(metabolism: Metabolism, kinetics: Kinetics | null): SplitReactions {
  const { reactions, stoichiometry, catalysts } = metabolism;
  const constrained = new Int32Array(kinetics?.ids.length ?? 0);
  if (!kinetics)
    return { reactions, stoichiometry, catalysts, constrained, originals: constrained };

  const ids = [...reactions];
  const originals: number[] = [];
  const changed = new Map<number, number[]>();
  const catalystsOf = (reaction: number): number[] =>
    changed.get(reaction) ?? [
      ...catalysts.indexes.subarray(catalysts.starts[reaction], catalysts.starts[reaction + 1]),
    ];
  kinetics.reactions.forEach((reaction, k) => {
    const others = catalystsOf(reaction).filter((enzyme) => enzyme !== kinetics.enzymes[k]);
    constrained[k] = others.length === 0 ? reaction : ids.push(kinetics.ids[k]) - 1;
    if (others.length === 0) return;
    originals.push(reaction);
    changed.set(reaction, others).set(constrained[k], [kinetics.enzymes[k]]);
  });
  const sourceOf = (reaction: number): number =>
    reaction < reactions.length ? reaction : originals[reaction - reactions.length];
  return {
    reactions: ids,
    stoichiometry: select(stoichiometry, ids.length, sourceOf, new Map()),
    catalysts: select(catalysts, ids.length, sourceOf, changed),
    constrained,
    originals: Int32Array.from(originals),
  };
}

/** Item i is the list `sourceOf(i)`, unless it is replaced by one that is no longer. */
function select(
  from: SparseLists,
  count: number,
  sourceOf: (item: number) => number,
  replaced: Map<number, number[]>,
): SparseLists {
  const starts = new Int32Array(count + 1);
  for (let item = 0; item < count; item++) {
    const source = sourceOf(item);
    const length = replaced.get(item)?.length ?? from.starts[source + 1] - from.starts[source];
    starts[item + 1] = starts[item] + length;
  }
  const indexes = new Int32Array(starts[count]);
  const values = new Float64Array(starts[count]);
  for (let item = 0; item < count; item++) {
    for (let k = starts[item], e = from.starts[sourceOf(item)]; k < starts[item + 1]; k++, e++) {
      indexes[k] = from.indexes[e];
      values[k] = from.values[e];
    }
  }
  for (const [item, list] of replaced) indexes.set(list, starts[item]);
  return { starts, indexes, values };
}
