import { InputError } from "@wc/units";
import type { Agent, AgentSettings } from "../agents/agent.js";
import type { Chemistry } from "../chemistry/chemistry.js";
import type { Rate } from "../chemistry/rate.js";
import { type DataMap, getPlace, at, isMap, omit, own } from "../data.js";
import { messageOf, unknownName } from "../errors.js";
import { type Environment, environment } from "../expression/evaluate.js";
import { ExpressionError } from "../expression/syntax.js";
import { Callable, type Value, type ValueMap } from "../expression/values.js";
import type { Guard } from "../generator/guards.js";
import type { OperationParam } from "../scenario/schema.js";
import type { Trace } from "../scenario/trace.js";
import type { Lab } from "../session/lab.js";
import type { Simulator } from "../simulators/simulator.js";
import type { StiffOptions } from "../simulators/stiff.js";
import type { StochasticOptions } from "../simulators/stochastic.js";
import { ELEMENT_TYPES, typeOf } from "../spec/elements.js";
import { mapEntries } from "../spec/tags.js";
import type { World } from "../world/world.js";
import { FunctionTable, type FunctionMeta } from "./functions.js";

/** What is known of a function that gives a number. */
export interface RangedMeta extends FunctionMeta {
  range: readonly [number, number];
}

/** What is known of a scoring function. */
export interface ScoringMeta extends RangedMeta {
  /** True unless it says otherwise. */
  higherIsBetter?: boolean;
}

/** What is known of an action or a measurement. */
export interface OperationMeta extends FunctionMeta {
  params?: Readonly<Record<string, OperationParam>>;
  /** What it costs where a scenario names no cost. */
  cost?: number;
  /** What it works on, such as "regions". */
  targets?: string;
  reversible?: boolean;
  /** What a measurement gives, in words. */
  returns?: string;
}

export type OperationParams = Readonly<Record<string, string | number | boolean>>;

/**
 * An action or a measurement. Annotate `params` with what its `meta.params` declares. An
 * `InputError` from it goes to the agent, word for word, as a failed request.
 */
export type OperationFunction = (lab: Lab, params: never) => unknown;

/** Makes a reaction's rate from the keys beside `law`. */
export type RateBuilder = (params: never, reaction: { reactants: readonly string[] }) => Rate;

/** A class whose instances are saved as, and loaded from, a map with `_type`. */
export interface EntityType<T extends object = object> {
  /** The class. */
  type: abstract new (...args: never[]) => T;
  fromData(data: DataMap): T;
  toData(entity: T): object;
}

/** What each kind of factory takes and makes. Add a kind by augmenting this interface. */
export interface Factories {
  Simulator: {
    spec: World | Chemistry | ({ world: World | Chemistry } & StiffOptions & StochasticOptions);
    made: Simulator;
  };
  Chemistry: { spec: unknown; made: Chemistry };
  Agent: { spec: AgentSettings; made: Agent };
}

/** Makes one implementation of a kind. */
export type Factory<Kind extends keyof Factories> = (
  spec: Factories[Kind]["spec"],
) => Factories[Kind]["made"];

const TABLES = ["functions", "scoring", "actions", "measurements", "rates", "guards"] as const;

/** Everything that a spec can name. Nothing is global: each `Bio`, and each DAT that it runs, has its own. */
export class Registry {
  /**
   * How many registrations there have been.
   * @internal
   */
  changes = 0;
  /** The implementation that `create` uses for a kind when none is named. */
  defaults: Readonly<Record<string, string>> = {};
  /**
   * The language model of each agent that has one by default.
   * @internal
   */
  models: Readonly<Record<string, string>> = {};
  private readonly changed = (): void => void this.changes++;
  /** For use in any expression. */
  readonly functions = new FunctionTable<(...args: never[]) => Value, RangedMeta>(
    "function",
    {},
    this.changed,
  );
  readonly scoring = new FunctionTable<(trace: Trace, ...args: never[]) => number, ScoringMeta>(
    "scoring function",
    { higherIsBetter: true },
    this.changed,
  );
  readonly actions = new FunctionTable<OperationFunction, OperationMeta>(
    "action",
    {},
    this.changed,
  );
  readonly measurements = new FunctionTable<OperationFunction, OperationMeta>(
    "measurement",
    {},
    this.changed,
  );
  readonly rates = new FunctionTable<RateBuilder, RangedMeta>("rate law", {}, this.changed);
  readonly guards = new FunctionTable<Guard>("guard", {}, this.changed);
  private entities = new Map<string, EntityType>();
  private factories = new Map<string, ReadonlyMap<string, unknown>>();

  /** If the class has a `run` method, `Bio.run` calls it. */
  registerEntity<T extends object>(name: string, type: EntityType<T>): void {
    this.entities.set(name, type);
    this.changed();
  }

  /** @internal */
  entityTypes(): string[] {
    return [...this.entities.keys()];
  }

  /** Turns each map whose `_type` is registered into its entity, the innermost first. */
  hydrate(data: unknown): unknown {
    const inner = mapEntries(data, (value, key) =>
      at({ ...getPlace(data as object, key), key }, () => this.hydrate(value)),
    );
    const name = typeOf(inner);
    if (name === undefined) return inner;
    const [, entity] =
      [...this.entities].find(([known]) => known.toLowerCase() === name.toLowerCase()) ?? [];
    if (entity) return entity.fromData(omit(inner as DataMap, ["_type", "constants"]));
    if (ELEMENT_TYPES.includes(name)) return inner;
    throw unknownName("type", name, [...this.entities.keys(), ...ELEMENT_TYPES]);
  }

  /** Plain data, in which each entity is a map with its `_type`. */
  dehydrate(value: unknown): unknown {
    if (typeof value !== "object" || value === null || Array.isArray(value) || isMap(value)) {
      return mapEntries(value, (item) => this.dehydrate(item));
    }
    const [name, entity] =
      [...this.entities].findLast(([, { type }]) => value instanceof type) ?? [];
    if (!entity)
      throw new InputError(`A ${value.constructor.name} cannot be saved. Register its type first.`);
    return { _type: name, ...(this.dehydrate(entity.toData(value)) as DataMap) };
  }

  registerFactory<Kind extends keyof Factories>(
    kind: Kind,
    name: string,
    make: Factory<Kind>,
  ): void {
    this.factories.set(kind, new Map(this.factories.get(kind)).set(name, make));
    this.changed();
  }

  /** The names of a kind's factories. */
  implementations(kind: keyof Factories): string[] {
    return [...(this.factories.get(kind)?.keys() ?? [])];
  }

  /** The implementation of that name, else the kind's default, else an error. */
  create<Kind extends keyof Factories>(
    kind: Kind,
    options: { name?: string; spec: Factories[Kind]["spec"] },
  ): Factories[Kind]["made"] {
    const names = this.implementations(kind);
    const name = options.name ?? own(this.defaults, kind);
    if (name === undefined) {
      throw new InputError(
        `No ${kind} was named, and defaults.yaml names none. Choose from: ${names.join(", ")}.`,
      );
    }
    const make = this.factories.get(kind)?.get(name) as Factory<Kind> | undefined;
    if (!make) throw unknownName(kind.toLowerCase(), name, names);
    return make(options.spec);
  }

  /**
   * The registered functions as expressions see them. A rate law gives its own `{law, …}`.
   * @internal
   */
  environment(): Environment {
    const callables: ValueMap = {};
    for (const name of this.rates.entries.keys()) {
      callables[name] = new Callable(name, (args, named) => {
        if (args.length > 0)
          throw new ExpressionError(`Give the parameters of ${name} by name, as in k=0.1.`);
        return { law: name, ...named };
      });
    }
    for (const [name, func] of [...this.functions.entries, ...this.scoring.entries]) {
      callables[name] = new Callable(name, (args, named, effort) => {
        if (Object.keys(named).length > 0)
          throw new ExpressionError(`Give the arguments of ${name} in order.`);
        effort.spend(1000);
        try {
          return (func as (...args: never[]) => Value)(...(args as never[]));
        } catch (error) {
          throw new ExpressionError(`${name} failed: ${messageOf(error)}`, { cause: error });
        }
      });
    }
    return environment(callables);
  }

  /** An independent registry with the same contents. */
  copy(): Registry {
    const copy = new Registry();
    for (const table of TABLES) {
      for (const [name, entry] of this[table].entries)
        (copy[table].entries as Map<string, unknown>).set(name, entry);
    }
    return Object.assign(copy, {
      changes: this.changes,
      defaults: this.defaults,
      models: this.models,
      entities: new Map(this.entities),
      factories: new Map(this.factories),
    });
  }
}
