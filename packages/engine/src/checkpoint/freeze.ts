import { Quantity } from "@wc/units";
import { isNumberArray } from "../dtype.js";
import { ModelError } from "../errors.js";
import { type PlainObject, isPlainObject } from "../plain.js";
import { Port, type Spec, isPort } from "../ports/port.js";
import { Definition, type ProcessSettings, isDefinition } from "../process.js";
import type { Catalog } from "./catalog.js";
import type { SavedSimulation, Frozen, SavedDefinition, Shared } from "./format.js";

/** Every object in frozen data is one of these. */
type Wrapped =
  | { keys: string[]; values: Frozen[] }
  | { map: Frozen }
  | { set: Frozen }
  | { port: Frozen }
  | { definition: number }
  | { code: number }
  | { shared: Shared };

const REMEDY = "List it in the simulation's `definitions`, here and when restoring.";

export class Freezer {
  readonly definitions: SavedDefinition[] = [];
  readonly shared: Frozen[] = [];
  private readonly positions = new Map<unknown, number>();

  constructor(private readonly catalog: Catalog) {}

  /** `owner` is what the value belongs to, for error messages. */
  freeze(value: unknown, owner: string): Frozen {
    if (typeof value === "function") {
      const code = this.catalog.find(value);
      if (code !== undefined) return { code };
      throw new ModelError(
        `A checkpoint cannot hold the function ${value.name || "(unnamed)"} of ${owner}. ${REMEDY}`,
      );
    }
    if (typeof value !== "object" || value === null || value instanceof Quantity) return value;
    if (isNumberArray(value)) return value.slice();
    if (Array.isArray(value)) return value.map((item) => this.freeze(item, owner));
    if (value instanceof Map) return { map: this.freeze([...value], owner) };
    if (value instanceof Set) return { set: this.freeze([...value], owner) };
    if (isPort(value)) return { port: this.freeze(value.spec, owner) };
    if (isDefinition(value)) return { definition: this.definition(value, owner) };
    if (!isPlainObject(value)) {
      throw new ModelError(
        `A checkpoint cannot hold the ${value.constructor.name} in ${owner}. Only plain data can be saved.`,
      );
    }
    const keys = Object.keys(value).filter((key) => value[key] !== undefined);
    // Every cell of a colony has the same long lists of labels.
    const part = (key: string): Frozen =>
      key === "labels" && "kind" in value
        ? { shared: this.share(value[key], owner) }
        : this.freeze(value[key], owner);
    return { keys, values: keys.map(part) };
  }

  /** Freezes a value once, however many refer to it. */
  share(value: unknown, owner: string): Shared {
    return this.once(value, this.shared, () => this.freeze(value, owner));
  }

  definition(definition: Definition, owner: string): number {
    return this.once(definition, this.definitions, () => {
      const { catalog } = this;
      const base = catalog.find(definition) ?? catalog.find(definition.spec);
      if (base === undefined) {
        throw new ModelError(
          `A checkpoint cannot hold ${owner}, whose definition "${definition.name}" the model did not start with. ${REMEDY}`,
        );
      }
      const known = catalog.definitions[base];
      const changed = Object.entries(definition.params as PlainObject).filter(
        ([key, value]) => value !== (known.params as PlainObject)[key],
      );
      const params = this.freeze(Object.fromEntries(changed), `the parameters of ${owner}`);
      catalog.addFunctions(definition.ports);
      return {
        base,
        params,
        settings: known === definition ? null : this.freeze(definition.settings, owner),
      };
    });
  }

  private once<T>(value: unknown, list: T[], make: () => T): number {
    let position = this.positions.get(value);
    if (position === undefined) this.positions.set(value, (position = list.push(make()) - 1));
    return position;
  }
}

/** By frozen list. Cells that are restored from one list then share it, and so its index. */
const thawedLabels = new WeakMap<object, unknown>();

export class Thawer {
  readonly definitions: Definition[] = [];
  private readonly thawed = new Map<Shared, unknown>();

  constructor(
    private readonly checkpoint: SavedSimulation,
    private readonly catalog: Catalog,
  ) {
    for (const { base, params, settings } of checkpoint.definitions) {
      let definition = catalog.definitions[base];
      if (settings !== null) {
        const merged = {
          ...(definition.params as PlainObject),
          ...(this.thaw(params) as PlainObject),
        };
        definition = new Definition(
          definition.role,
          definition.spec,
          merged,
          this.thaw(settings) as ProcessSettings,
        );
      }
      catalog.addFunctions(definition.ports);
      this.definitions.push(definition);
    }
  }

  thaw(frozen: Frozen): unknown {
    if (isNumberArray(frozen)) return frozen.slice();
    if (Array.isArray(frozen)) return frozen.map((item) => this.thaw(item));
    if (!isPlainObject(frozen)) return frozen;
    const wrapped = frozen as Wrapped;
    if ("keys" in wrapped)
      return Object.fromEntries(wrapped.keys.map((key, i) => [key, this.thaw(wrapped.values[i])]));
    if ("map" in wrapped) return new Map(this.thaw(wrapped.map) as [unknown, unknown][]);
    if ("set" in wrapped) return new Set(this.thaw(wrapped.set) as unknown[]);
    if ("port" in wrapped) return new Port(this.thaw(wrapped.port) as Spec);
    if ("definition" in wrapped) return this.definitions[wrapped.definition];
    if ("shared" in wrapped) return this.labels(wrapped.shared);
    const code = this.catalog.functions[wrapped.code];
    if (code) return code;
    throw new ModelError(
      "The checkpoint refers to a custom updater or divider that this model lacks.",
    );
  }

  shared(position: Shared | undefined): unknown {
    if (position === undefined) return undefined;
    if (!this.thawed.has(position))
      this.thawed.set(position, this.thaw(this.checkpoint.shared[position]));
    return this.thawed.get(position);
  }

  private labels(position: Shared): unknown {
    const frozen = this.checkpoint.shared[position];
    if (!Array.isArray(frozen)) return this.shared(position);
    if (!thawedLabels.has(frozen)) thawedLabels.set(frozen, this.thaw(frozen));
    return thawedLabels.get(frozen);
  }
}
