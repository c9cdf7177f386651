import type { Placement, Wires } from "../composite.js";
import { ModelError, checkKeys } from "../errors.js";
import type { Path } from "../path.js";
import { isPlainObject, show } from "../plain.js";
import type { Ports } from "../ports/port.js";
import { type Definition, HOOK_KEYS, type Hooks } from "../process.js";
import type { Random } from "../random/random.js";
import type { OutputStore } from "../stores/output.js";
import { type Group, bind } from "../tree/bind.js";
import type { Builder } from "../tree/builder.js";
import { type Branch, GONE } from "../tree/node.js";
import type { Joint } from "../tree/wiring.js";
import { Actor } from "./actor.js";
import type { Cohort } from "./cohort.js";
import { InstanceContext } from "./context.js";
import { charge } from "./profiler.js";
import type { World } from "./world.js";

export type AnyHooks = Hooks<Ports, object, unknown>;

/** A process or step at one place in the tree. */
export class Instance extends Actor {
  readonly definition: Definition;
  readonly wires: Wires | undefined;
  readonly after: readonly Path[] | undefined;
  readonly context: InstanceContext;
  /** Its place in the order of arrival, in which simultaneous updates apply. */
  order = 0;
  /** A step's layer; −1 before the flow's layers. */
  depth = 0;
  /** When it arrived: minus infinity if it was there from the start. */
  born = -Infinity;
  /** The path that it was born at, once it has moved. Its random stream derives from that. */
  birthplace: Path | undefined;
  stream: Random | undefined;
  hooks!: AnyHooks;
  timeStep: AnyHooks["timeStep"];
  cohort: Cohort | undefined;
  group!: Group;
  outputs: readonly OutputStore[] | undefined;
  /** When its wires were last seen to be in place. */
  epoch = 0;

  constructor(
    world: World,
    readonly parent: Branch,
    readonly key: string,
    like: Omit<Placement, "path">,
  ) {
    super(world);
    const { definition } = like;
    this.definition = definition;
    this.wires = like.wires;
    this.after = like.after;
    this.order = world.arrivals++;
    this.depth = like.depth ?? -1;
    if (world.started) this.born = world.time;
    this.epoch = world.epoch;
    this.context = new InstanceContext(this, definition.params as object, world.flow);
  }

  get path(): Path {
    return [...this.parent.path, this.key];
  }

  override get id(): string {
    return this.path.join("/");
  }

  override get priority(): number {
    return this.definition.settings.priority ?? this.definition.spec.priority ?? 0;
  }

  get random(): Random {
    const { world, birthplace, born } = this;
    return (this.stream ??= world.random.fork(
      ...(birthplace ?? this.path),
      ...(born > -Infinity ? [born] : []),
    ));
  }

  /** Its time step, if nothing can put it out of step with others that have the same. */
  get pace(): number | undefined {
    return typeof this.timeStep === "number" && this.hooks.when === undefined
      ? this.timeStep
      : undefined;
  }

  join(cohort: Cohort): void {
    cohort.members.push(this);
    this.context.timing = this.cohort = cohort;
  }

  declare(builder: Builder): Joint {
    return builder.connect(this.definition.ports as Ports, this.parent, this.wires, this.id);
  }

  bind(joint: Joint): void {
    for (const store of this.outputs ?? []) store.reporter = undefined;
    this.outputs = undefined;
    this.group = bind(joint, this, [], this.group) as Group;
    this.epoch = this.world.epoch;
  }

  setUp(): void {
    const { world } = this;
    const { spec, settings } = this.definition;
    const plain =
      spec.setup === undefined && settings.enabledBy === undefined && world.profiler === undefined;
    const hooks = (this.hooks = plain ? spec : this.makeHooks());
    this.timeStep = settings.timeStep ?? hooks.timeStep ?? 1;
    this.requests = hooks.request !== undefined;
    if (this.requests || hooks.dispatch !== undefined) world.prepares = true;
    if (this.outputs !== undefined && hooks.report === undefined)
      this.refuse("it has output() ports but no report().");
  }

  /** What its hooks are handed. From here on, whatever is thrown is laid at this instance's door. */
  state(): Record<string, unknown> {
    this.world.current = this;
    if (this.epoch !== this.world.epoch) this.checkWires();
    return this.group.read();
  }

  report(): unknown {
    const { context, world } = this;
    const { timing } = context;
    const { current, phase } = world;
    world.phase = "report";
    context.timing = world.flow;
    try {
      const report = this.hooks.report?.(this.state(), context);
      this.group.checkReport(report);
      world.current = current;
      return report;
    } finally {
      context.timing = timing;
      world.phase = phase;
    }
  }

  checkWires(): void {
    const node = this.group.displacedSince(this.epoch);
    this.epoch = this.world.epoch;
    if (node === undefined) return;
    const fate = node.displaced === GONE ? "has been removed" : "was moved there without it";
    throw this.fault(
      `it is wired to ${node.name}, which ${fate}. Use each() for stores that come and go.`,
      node.path,
    );
  }

  private makeHooks(): AnyHooks {
    const { spec, settings, role } = this.definition;
    const { profiler, time } = this.world;
    let hooks: AnyHooks = spec;
    if (spec.setup) {
      const made = charge(profiler?.account(this), "setupSeconds", () =>
        spec.setup?.(this.state(), this.context),
      );
      if (!isHooks(made)) {
        this.refuse(`its setup() must return a plain object of hooks, not ${show(made)}.`);
      }
      const valid = role === "process" ? HOOK_KEYS : HOOK_KEYS.filter((key) => key !== "timeStep");
      checkKeys(made, valid, "a hook", { process: this.id, time });
      hooks = { ...spec, ...made };
    }
    const { enabledBy } = settings;
    if (enabledBy) {
      const inner = hooks;
      hooks = {
        ...hooks,
        when: (state, ctx) => state[enabledBy] === true && (inner.when?.(state, ctx) ?? true),
      };
    }
    return profiler?.instrument(this, hooks) ?? hooks;
  }

  private refuse(problem: string): never {
    throw new ModelError(problem, { process: this.id, time: this.world.time });
  }
}

/** The methods of a class lie on its prototype, and would be lost when the hooks are merged. */
function isHooks(made: AnyHooks | undefined): made is AnyHooks {
  return isPlainObject(made);
}
