import { didYouMean } from "@wc/units";
import { ModelError, checkKeys } from "./errors.js";
import type { Path } from "./path.js";
import { isPlainObject, mergeDeep, show } from "./plain.js";
import type { Ports, ReportOf, StateOf, StrayKeys, UpdateOf } from "./ports/port.js";
import { flag } from "./ports/ports.js";
import type { Random } from "./random/random.js";

/** The second argument of `report`, which has no clock of its own and no random numbers. */
export interface ReportContext<Params> {
  /** For a process, the start of its interval. */
  readonly time: number;
  readonly params: Params;
  /** Where this instance sits, its own name last. */
  readonly path: Path;
  /** The key of the branch that holds this instance: for a cell in a colony, its id. */
  readonly agentId: string;
}

/** The second argument of a hook. It is the same object in every call. */
export interface Context<Params> extends ReportContext<Params> {
  /** The length of a process's interval. For a step it is 0. */
  readonly dt: number;
  /** For a step, the time since the previous event: 0 in its first pass. For a process, `dt`. */
  readonly elapsed: number;
  /** This instance's own stream. */
  readonly random: Random;
  /** Ends the run once the event that applies this update is complete. */
  readonly stop: (reason?: unknown) => void;
}

/**
 * A function that returns nothing on some paths is inferred to return `void`.
 * @inline
 */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type
export type Nothing = undefined | void;

/** What a step or a process does. `state` is the same object in every call, and always current. */
export interface Behaviour<P, Params, Update = UpdateOf<P> | Nothing> {
  /** The update condition. While it is false, neither `request` nor `update` is called. */
  when?(state: StateOf<P>, ctx: Context<Params>): boolean;
  /** Asks for molecules. All who start together ask before any is served. */
  request?(state: StateOf<P>, ctx: Context<Params>): void;
  /** Starts work elsewhere that `update` collects. All who start together do so before any update. */
  dispatch?(state: StateOf<P>, ctx: Context<Params>): void;
  update?(state: StateOf<P>, ctx: Context<Params>): Update;
  /** The values of the `output()` ports. It must change nothing, since rows may be skipped. */
  report?(state: StateOf<P>, ctx: ReportContext<Params>): ReportOf<P>;
}

/** The length of an interval, or a function that is asked at the start of each. */
export type TimeStep<P, Params> = number | ((state: StateOf<P>, ctx: Context<Params>) => number);

/** What `setup` returns. */
export interface Hooks<P, Params, Update = UpdateOf<P> | Nothing> extends Behaviour<
  P,
  Params,
  Update
> {
  /** Processes only. */
  timeStep?: TimeStep<P, Params>;
  /** Private state, as plain data, for checkpoints and for daughters that inherit the process. */
  save?(): unknown;
  /** Takes what `save` returned, after `setup`. */
  restore?(saved: unknown): void;
  /** Called when the instance is removed, or the simulation ends. */
  dispose?(): void;
}

/** What `defineStep` takes. */
export interface StepSpec<P, Params, Update = UpdateOf<P> | Nothing> extends Behaviour<
  P,
  Params,
  Update
> {
  name: string;
  /** For readers of `topology()`. */
  description?: string;
  /** Every parameter, with its default. */
  params?: Params;
  /** Or a function that makes them from the parameters. */
  ports: P | ((params: Params) => P);
  /** Higher priorities are served first when molecules are short. 0 by default. */
  priority?: number;
  /** Runs once for each instance, when the initial state is in place. */
  setup?(state: StateOf<P>, ctx: Context<Params>): Hooks<P, Params, Update>;
}

/** What `defineProcess` takes. */
export interface ProcessSpec<P, Params, Update = UpdateOf<P> | Nothing> extends StepSpec<
  P,
  Params,
  Update
> {
  /** 1 by default. A function is asked at the start of each interval. */
  timeStep?: TimeStep<P, Params>;
}

/** What can be changed about any definition, beside its parameters. */
export interface ProcessSettings {
  name?: string;
  timeStep?: number;
  priority?: number;
  /** The name of a new `flag` port, true by default. The instance runs only while it is true. */
  enabledBy?: string;
}

/** A process has a clock of its own. A step takes no time. */
export type ProcessRole = "process" | "step";
export type AnySpec = ProcessSpec<Ports, object, unknown>;

const DEFINITION = Symbol.for("@wc/engine/definition");
const BEHAVIOUR_KEYS = ["when", "request", "dispatch", "update", "report"];
const STEP_KEYS = [
  "name",
  "description",
  "params",
  "ports",
  "priority",
  "setup",
  ...BEHAVIOUR_KEYS,
];
export const HOOK_KEYS = [...BEHAVIOUR_KEYS, "timeStep", "save", "restore", "dispose"];

/** A process or step with its parameters. It holds no state, so it can be used any number of times. */
export class Definition<R extends ProcessRole = ProcessRole, P = unknown, Params = unknown> {
  /** @internal */
  readonly [DEFINITION] = true;
  readonly name: string;
  /** With the flag of `enabledBy`, if there is one. */
  readonly ports: P;

  readonly role: R;
  /** As it was defined, for a process that wraps this one. */
  readonly spec: ProcessSpec<Ports, object, unknown>;
  readonly params: Params;
  /** What `with` and `configure` have changed, beside the parameters. */
  readonly settings: ProcessSettings;

  /** @internal */
  constructor(role: R, spec: AnySpec, params: Params, settings: ProcessSettings = {}) {
    this.role = role;
    this.spec = spec;
    this.params = params;
    this.settings = settings;
    this.name = settings.name ?? spec.name;
    const ports = typeof spec.ports === "function" ? spec.ports(params as object) : spec.ports;
    if (!isPlainObject(ports)) {
      throw new ModelError(`its ports must be an object, not ${show(ports)}.`, {
        process: this.name,
      });
    }
    const { enabledBy } = settings;
    this.ports = (enabledBy ? { [enabledBy]: flag({ default: true }), ...ports } : ports) as P;
  }

  /** A copy with some parameters, or a process's `timeStep`, replaced. */
  with(changes: Partial<Params> & { timeStep?: number }): Definition<R, P, Params> {
    const params = { ...this.params } as Record<string, unknown>;
    let { settings } = this;
    for (const [key, value] of Object.entries(changes)) {
      const timing = key === "timeStep" && this.role === "process";
      if (timing && value !== undefined) settings = { ...settings, timeStep: value };
      if (Object.hasOwn(params, key)) {
        if (value !== undefined) params[key] = value;
      } else if (!timing) {
        const hint = didYouMean(key, Object.keys(params));
        throw new ModelError(`it has no parameter "${key}".${hint}`, { process: this.name });
      }
    }
    return new Definition(this.role, this.spec, params as Params, settings);
  }

  /** A copy with other settings. */
  configure(settings: ProcessSettings): Definition<R, P, Params> {
    const valid = [
      "name",
      "priority",
      "enabledBy",
      ...(this.role === "process" ? ["timeStep"] : []),
    ];
    checkKeys(settings, valid, `a setting of a ${this.role}`, { process: this.name });
    return new Definition(
      this.role,
      this.spec,
      this.params,
      mergeDeep(this.settings, settings) as ProcessSettings,
    );
  }
}

/** A definition with its own clock, from `defineProcess`. */
export type Process<P = unknown, Params = unknown> = Definition<"process", P, Params>;

/** A definition that takes no time, from `defineStep`. */
export type Step<P = unknown, Params = unknown> = Definition<"step", P, Params>;

/** Whether a value is a process or a step, even one made by another copy of the engine. */
export function isDefinition(value: unknown): value is Definition {
  return typeof value === "object" && value !== null && DEFINITION in value;
}

/**
 * Makes a call fail to compile, with the key in the message, if an update names what is no port.
 * @inline
 */
type OnlyPorts<U, P> = [StrayKeys<U, P>] extends [never]
  ? unknown
  : { "the update has no such port": StrayKeys<U, P> };

/** A process has its own clock. It reads the state when an interval starts and writes when it ends. */
export function defineProcess<
  P extends Ports,
  Params extends object = object,
  U extends UpdateOf<P> | Nothing = UpdateOf<P> | Nothing,
>(spec: ProcessSpec<P, Params, U> & NoInfer<OnlyPorts<U, P>>): Process<P, Params> {
  return define("process", spec as unknown as AnySpec, [...STEP_KEYS, "timeStep"]);
}

/** A step takes no time. It runs after every event, once the steps that it waits for have. */
export function defineStep<
  P extends Ports,
  Params extends object = object,
  U extends UpdateOf<P> | Nothing = UpdateOf<P> | Nothing,
>(spec: StepSpec<P, Params, U> & NoInfer<OnlyPorts<U, P>>): Step<P, Params> {
  return define("step", spec as unknown as AnySpec, STEP_KEYS);
}

function define<R extends ProcessRole, P, Params>(
  role: R,
  spec: AnySpec,
  keys: readonly string[],
): Definition<R, P, Params> {
  if (typeof spec.name !== "string" || spec.name === "") {
    throw new ModelError(`A ${role} needs a name.`);
  }
  checkKeys(spec, keys, `part of a ${role}`, { process: spec.name });
  return new Definition(role, spec, (spec.params ?? {}) as Params);
}
