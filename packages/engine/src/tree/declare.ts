import { messageOf } from "../errors.js";
import { alike, isList, isPlainObject, mapValues, own, show } from "../plain.js";
import type { Spec } from "../ports/port.js";
import { factorBetween } from "../units.js";
import type { Declarer, Leaf } from "./node.js";

/** Two ports disagree. It is an error unless a schema settles `field`. */
export interface Conflict {
  leaf: Leaf;
  field?: keyof Spec;
  by: Declarer;
  problem: string;
}

type Draft = { -readonly [K in keyof Spec]: Spec[K] } & Record<string, unknown>;

/** These fix a store's memory, so nothing overrules them. */
const STRUCTURAL = ["labels", "length", "dtype", "shape"];
/** The last word on these is simply taken. */
const COSMETIC = ["emit", "description"];
const CONVERTIBLE = ["scalar", "vector", "tally"];

export function describeDeclarer({ process, port }: Declarer): string {
  return process === undefined ? `"${port}" in the schema` : `port "${port}" of ${process}`;
}

/** Adds one more port's declaration to a leaf's. With `lastWins`, only defaults can conflict. */
export function declare(leaf: Leaf, spec: Spec, by: Declarer, lastWins: boolean): Conflict[] {
  const conflicts: Conflict[] = [];
  const final = by.process === undefined;
  const built = leaf.store !== undefined;
  const merged = { ...leaf.spec } as Draft;
  let changed = false;
  const take = (field: keyof Spec, value: unknown): void => {
    (merged as Record<string, unknown>)[field] = value;
    leaf.sources = { ...leaf.sources, [field]: by };
    changed = true;
  };
  const clash = (field: keyof Spec, mine: string, theirs: string, settles = false): void => {
    const other = describeDeclarer(leaf.sources?.[field] ?? leaf.declarer);
    const remedy = settles ? " Leave one out, or settle it in the schema." : "";
    const problem = `${describeDeclarer(by)} declares ${leaf.name} ${mine}, but ${other} declares it ${theirs}.${remedy}`;
    conflicts.push({ leaf, field: settles ? field : undefined, by, problem });
  };

  if (spec.kind !== merged.kind && spec.kind !== "override") {
    if (![spec.kind, merged.kind].every((kind) => kind === "count" || kind === "scalar")) {
      clash("kind", `a ${spec.kind}()`, `a ${merged.kind}()`);
      return conflicts;
    }
    if (spec.kind === "count") take("kind", "count");
  }

  let factor = 1;
  if (spec.unit !== undefined && merged.unit === undefined) take("unit", spec.unit);
  else if (spec.unit !== merged.unit) {
    try {
      factor = factorBetween(spec.unit, merged.unit);
      if (factor !== 1 && !(CONVERTIBLE.includes(merged.kind) && merged.kind !== "count")) {
        throw new TypeError(`A ${merged.kind}() is not converted`);
      }
    } catch (error) {
      clash(
        "unit",
        `in ${spec.unit}`,
        `in ${merged.unit} (${messageOf(error).replace(/\.$/, "")})`,
      );
      return conflicts;
    }
    if (final && !built && spec.unit !== undefined) {
      if (merged.default !== undefined) merged.default = scale(merged.default, 1 / factor);
      take("unit", spec.unit);
      factor = 1;
    }
  }

  for (const field of Object.keys(spec) as (keyof Spec)[]) {
    if (field === "kind" || field === "unit") continue;
    const value = field === "default" && factor !== 1 ? scale(spec.default, factor) : spec[field];
    const current: unknown = merged[field];
    const structural = STRUCTURAL.includes(field);
    if (final) leaf.pinned = [...new Set([...(leaf.pinned ?? []), field])];
    if (value === current || (!final && !structural && leaf.pinned?.includes(field))) continue;
    if (field === "attributes") {
      for (const [name, dtype] of Object.entries(spec.attributes ?? {})) {
        const known = own(merged.attributes, name);
        if (known === undefined && !built) take(field, { ...merged.attributes, [name]: dtype });
        else if (known !== dtype)
          clash(field, `with "${name}" as ${dtype}`, known ? `as ${known}` : "without");
      }
    } else if (current === undefined) {
      take(field, value);
    } else if (alike(value, current) || (factor !== 1 && close(value, current))) {
      if (typeof value === "function") take(field, value);
    } else if (structural) {
      clash(field, `with the ${field} ${show(value)}`, `with ${show(current)}`);
    } else if (
      final ||
      leaf.inherited ||
      COSMETIC.includes(field) ||
      (lastWins && field !== "default")
    ) {
      take(field, value);
    } else {
      clash(field, `with the ${field} ${show(value)}`, `with ${show(current)}`, true);
    }
  }
  if (merged.labels && merged.length !== undefined && merged.labels.length !== merged.length) {
    const [labelled, sized] = [
      `with ${merged.labels.length} labels`,
      `with the length ${merged.length}`,
    ];
    if (spec.labels) clash("length", labelled, sized);
    else clash("labels", sized, labelled);
  }
  if (changed) {
    leaf.spec = merged;
    leaf.columns = undefined;
  }
  return conflicts;
}

function scale(value: unknown, factor: number): unknown {
  if (typeof value === "number") return value * factor;
  if (isList(value)) return Array.from(value, (item) => scale(item, factor));
  return isPlainObject(value) ? mapValues(value, (item) => scale(item, factor)) : value;
}

/** Equal but for the rounding of a change of unit. */
function close(a: unknown, b: unknown): boolean {
  if (typeof a === "number" && typeof b === "number") return Math.abs(a - b) <= 1e-12 * Math.abs(a);
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  const others = new Map(Object.entries(b));
  const entries = Object.entries(a);
  return entries.length === others.size && entries.every(([key, x]) => close(x, others.get(key)));
}
