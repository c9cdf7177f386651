import type { Placement, Wires } from "../composite.js";
import { ModelError, checkKeys } from "../errors.js";
import type { Path } from "../path.js";
import { show } from "../plain.js";
import type { Ports } from "../ports/port.js";
import { type Definition, HOOK_KEYS, type Hooks } from "../process.js";
import type { Random } from "../random/random.js";
import { type Group, bind } from "../tree/bind.js";
import type { Builder, Joint } from "../tree/builder.js";
import { type Branch, GONE, type Node } from "../tree/node.js";
import { Actor } from "./actor.js";
import { InstanceContext } from "./context.js";
import { charge } from "./profiler.js";
import type { World } from "./world.js";

export type AnyHooks = Hooks<Ports, object, unknown>;

/** A process or step at one place in the tree. */
export class Instance extends Actor {
  readonly key: string;
  readonly definition: Definition;
  readonly wires: Wires | undefined;
  readonly after: readonly Path[] | undefined;
  readonly context: InstanceContext;
  path: Path;
  /** Its place in the order of arrival, in which simultaneous updates apply. */
  order: number;
  /** A step's layer; −1 before the flow's layers. */
  depth: number;
  /** What its random stream derives from, beside the seed. Moving does not change it. */
  identity: readonly (string | number)[];
  stream: Random | undefined = undefined;
  hooks!: AnyHooks;
  hasOutputs = false;

  /** For a process, where its next interval starts; for a step, when it last had its turn. */
  clock = NaN;
  /** The end of the interval under way. */
  finish = NaN;
  /** Equal intervals end at `anchor + ticks × interval`, so rounding errors do not add up. */
  anchor = NaN;
  ticks = 0;
  interval = NaN;
  timeStep: AnyHooks["timeStep"] = undefined;

  private group!: Group;
  /** The nodes that its ports are wired to, and when they were last seen to be in place. */
  private nodes: Node[] = [];
  private epoch = 0;

  constructor(
    world: World,
    readonly parent: Branch,
    { path, definition, wires, after, depth }: Placement,
  ) {
    const key = path[path.length - 1];
    const full = [...parent.path, key];
    super(world, full.join("/"));
    this.key = key;
    this.path = full;
    this.definition = definition;
    this.wires = wires;
    this.after = after;
    this.order = world.arrivals++;
    this.depth = depth ?? -1;
    this.identity = world.started ? [...full, world.time] : full;
    this.priority = definition.settings.priority ?? definition.spec.priority ?? 0;
    this.clock = world.time;
    this.context = new InstanceContext(this);
  }

  get random(): Random {
    return (this.stream ??= this.world.random.fork(...this.identity));
  }

  declare(builder: Builder): Joint {
    return builder.connect(this.definition.ports as Ports, this.parent, this.wires, this.id);
  }

  bind(joint: Joint): void {
    this.group = bind(joint, this, [], this.group) as Group;
    this.nodes = [];
    const collect = ({ node, members }: Joint): void => {
      if (members) for (const [, member] of members) collect(member);
      else this.nodes.push(node);
    };
    collect(joint);
    this.epoch = this.world.epoch;
  }

  setUp(): void {
    const { spec, settings, role } = this.definition;
    let hooks = spec as AnyHooks;
    if (spec.setup) {
      const account = this.world.profiler?.account(this);
      const made = charge(account, "setupSeconds", () => spec.setup?.(this.state(), this.context));
      const site = { process: this.id, time: this.world.time };
      if (typeof made !== "object" || made === null || made instanceof Promise) {
        throw new ModelError(
          `its setup() must return an object of hooks, not ${show(made)}.`,
          site,
        );
      }
      checkKeys(
        made,
        role === "process" ? HOOK_KEYS : HOOK_KEYS.filter((key) => key !== "timeStep"),
        "a hook",
        site,
      );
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
    this.hooks = this.world.profiler?.instrument(this, hooks) ?? hooks;
    this.timeStep = settings.timeStep ?? this.hooks.timeStep ?? 1;
    this.requests = hooks.request !== undefined;
    if (this.hasOutputs && !hooks.report) {
      throw new ModelError("it has output() ports but no report().", {
        process: this.id,
        time: this.world.time,
      });
    }
  }

  /** What its hooks are handed. From here on, whatever is thrown is laid at this instance's door. */
  state(): Record<string, unknown> {
    const { world } = this;
    world.current = this;
    if (this.epoch !== world.epoch) this.checkWires();
    return this.group.read();
  }

  update(): void {
    const { hooks } = this;
    if (hooks.update === undefined) return;
    const state = this.state();
    this.phase = "update";
    const update = hooks.update(state, this.context);
    if (update !== undefined) this.group.stage(update);
    this.seal();
  }

  report(): unknown {
    const { context, world, phase } = this;
    const { time } = context;
    const caller = world.current;
    const state = this.state();
    this.phase = "report";
    context.time = world.time;
    const report = this.hooks.report?.(state, context);
    this.group.checkReport(report);
    context.time = time;
    this.phase = phase;
    world.current = caller;
    return report;
  }

  private checkWires(): void {
    for (const node of this.nodes) {
      if (node.displaced <= this.epoch) continue;
      const fate = node.displaced === GONE ? "has been removed" : "was moved there without it";
      throw this.fault(
        `it is wired to ${node.name}, which ${fate}. Use each() for stores that come and go.`,
        node.path,
      );
    }
    this.epoch = this.world.epoch;
  }
}
