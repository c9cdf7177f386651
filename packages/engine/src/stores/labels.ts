import { InputError, didYouMean } from "@wc/units";
import type { NumberArray } from "../dtype.js";
import { isList, isPlainObject, show } from "../plain.js";
import type { Spec } from "../ports/port.js";
import type { Leaf } from "../tree/node.js";

/** Many stores share one list of labels, such as the cells of a colony, and so one index. */
const indexes = new WeakMap<readonly string[], Map<string, number>>();

export function indexLabels(labels: readonly string[]): ReadonlyMap<string, number> {
  let index = indexes.get(labels);
  if (index) return index;
  index = new Map();
  for (let i = 0; i < labels.length; i++) {
    if (index.set(labels[i], i).size <= i)
      throw new RangeError(`It has two labels "${labels[i]}".`);
  }
  indexes.set(labels, index);
  return index;
}

export function indexOfLabel(leaf: Leaf, label: string): number {
  const { labels = [] } = leaf.spec;
  const index = indexLabels(labels).get(label);
  if (index !== undefined) return index;
  throw new InputError(`${leaf.name} has no ${show(label)}.${didYouMean(String(label), labels)}`);
}

/** The name of one element, such as `bulk[ATP[c]]` or `field[12]`. */
export function elementName({ spec, name }: Leaf, index: number): string {
  const label = spec.labels?.[index];
  return label === undefined ? `element ${index} of ${name}` : `${label} in ${name}`;
}

export function lengthOf(spec: Spec): number | undefined {
  return spec.labels?.length ?? spec.length;
}

/** Replaces the elements that `given` supplies, or none of them if `accept` throws. */
export function setGiven(
  leaf: Leaf,
  values: NumberArray,
  given: unknown,
  accept: (index: number, value: unknown) => number,
): void {
  const next = values.slice();
  forEachGiven(leaf, next.length, given, (index, value) => (next[index] = accept(index, value)));
  values.set(next);
}

/** Visits the elements that `given` supplies: one number for all, a full list, or some by label. */
export function forEachGiven(
  leaf: Leaf,
  length: number,
  given: unknown,
  visit: (index: number, value: unknown) => void,
): void {
  if (typeof given === "number") {
    for (let i = 0; i < length; i++) visit(i, given);
  } else if (isList(given) && given.length === length) {
    for (let i = 0; i < length; i++) visit(i, given[i]);
  } else if (isPlainObject(given)) {
    for (const label of Object.keys(given)) visit(indexOfLabel(leaf, label), given[label]);
  } else {
    const found = isList(given) ? given.length : show(given);
    throw new RangeError(`It holds ${length} numbers, not ${found}.`);
  }
}
