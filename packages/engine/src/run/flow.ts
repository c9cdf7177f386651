import { didYouMean } from "@wc/units";
import { ModelError } from "../errors.js";
import type { Path } from "../path.js";
import { Branch, find } from "../tree/node.js";
import { type Timing, inOrderOfArrival, isAlive } from "./cohort.js";
import type { Instance } from "./instance.js";
import { tidy } from "./time.js";
import type { World } from "./world.js";

/** The steps, in layers. Adding one costs only its own dependencies, however many there are. */
export class Flow implements Timing {
  readonly dt = 0;
  /** When the previous pass was. */
  previous: number | undefined;
  /** The steps with no flow entry, then each layer of the flow. */
  private layers: Instance[][] = [[]];
  private readonly arrived: Instance[] = [];
  private conditional = false;
  private epoch = 0;

  constructor(private readonly world: World) {}

  get start(): number {
    return this.world.time;
  }

  /** The time since the previous pass, or since a step was born if that is later. */
  elapsedFor(born: number): number {
    const { time } = this.world;
    return tidy(time - Math.max(this.previous ?? time, born), time);
  }

  /** Works out the steps' layers. Steps that had one elsewhere may have lost what they waited for. */
  add(steps: readonly Instance[]): void {
    const open = new Set(steps);
    const trail: Instance[] = [];
    const place = (step: Instance): number => {
      if (trail.includes(step)) {
        const cycle = [...trail.slice(trail.indexOf(step)), step].map(({ id }) => id);
        this.fail(step, `the flow has a cycle: ${cycle.join(" waits for ")}.`);
      }
      if (!open.delete(step) || !step.after) return step.depth;
      const settled = step.depth >= 0;
      let depth = Math.max(0, step.depth);
      trail.push(step);
      for (const path of step.after) {
        const other = this.resolve(step, path, settled);
        if (other) depth = Math.max(depth, place(other) + 1);
      }
      trail.pop();
      return (step.depth = depth);
    };
    for (const step of steps) {
      place(step);
      this.admit(step);
    }
  }

  /** Takes in a step whose layer is known. A listener has a layer, but no turn in it. */
  admit(step: Instance): void {
    if (step.hooks.update !== undefined || step.requests) this.arrived.push(step);
    if (step.hooks.when !== undefined) this.conditional = true;
  }

  /** Runs every step once. Those that arrive meanwhile wait for the next pass. */
  run(): void {
    const { world } = this;
    if (this.arrived.length > 0 || this.epoch !== world.epoch) this.arrange();
    const { layers } = this;
    for (let i = 0; i < layers[0].length; i++) this.runLayer([layers[0][i]]);
    for (let depth = 1; depth < layers.length; depth++) this.runLayer(layers[depth]);
    this.previous = world.time;
    world.redirect();
  }

  private runLayer(steps: readonly Instance[]): void {
    const { world } = this;
    const running = this.conditional || this.epoch !== world.epoch ? steps.filter(isReady) : steps;
    world.invoke(running);
    world.commit(running);
  }

  private arrange(): void {
    const layers = this.layers.map((layer) => layer.filter(isAlive));
    const sizes = layers.map((layer) => layer.length);
    // Each move puts a step among the arrivals again, and leaves it in its old layer too.
    let arrived = this.arrived.splice(0);
    if (arrived.some(hasMoved)) {
      const moved = new Set(arrived);
      layers.forEach(
        (layer, at) => (sizes[at] = (layers[at] = layer.filter((step) => !moved.has(step))).length),
      );
      arrived = [...moved];
    }
    arrived.filter(isAlive).forEach((step) => {
      while (layers.length < step.depth + 2) layers.push([]);
      layers[step.depth + 1].push(step);
    });
    inOrderOfArrival(layers[0]);
    for (let at = 1; at < layers.length; at++)
      if (layers[at].length !== sizes[at]) layers[at].sort(byPath);
    this.layers = layers;

    this.epoch = this.world.epoch;
  }

  private resolve(step: Instance, path: Path, optional: boolean): Instance | undefined {
    const parent = find(step.parent, path.slice(0, -1));
    const siblings = parent instanceof Branch ? parent.instances : [];
    const key = path.at(-1) ?? "";
    const other = parent instanceof Branch ? parent.instance(key) : undefined;
    if (other?.definition.role === "step") return other;
    if (optional) return undefined;
    const steps = siblings.filter((one) => one.definition.role === "step" && one !== step);
    const why = other
      ? "a process. A step can wait only for steps."
      : `no step.${didYouMean(
          key,
          steps.map((one) => one.key),
        )}`;
    this.fail(step, `it waits for ${path.join("/")}, which is ${why}`);
  }

  private fail(step: Instance, problem: string): never {
    throw new ModelError(problem, { process: step.id, path: step.path, time: this.world.time });
  }
}

function isReady(step: Instance): boolean {
  return (
    step.alive && (step.hooks.when === undefined || step.hooks.when(step.state(), step.context))
  );
}

function hasMoved(step: Instance): boolean {
  return step.birthplace !== undefined;
}

function byPath(a: Instance, b: Instance): number {
  // Most steps of a layer sit in one branch, or in sibling agents.
  if (a.parent === b.parent) return a.key < b.key ? -1 : 1;
  if (a.parent.parent === b.parent.parent) return a.parent.key < b.parent.key ? -1 : 1;
  return comparePaths(a.path, b.path);
}

function comparePaths(a: Path, b: Path): number {
  const at = a.findIndex((key, i) => key !== b[i]);
  return at < 0 || (at < b.length && a[at] < b[at]) ? -1 : 1;
}
