import { didYouMean } from "@wc/units";
import { ModelError } from "../errors.js";
import type { Path } from "../path.js";
import { Branch, find } from "../tree/node.js";
import { inOrderOfArrival, isAlive } from "./agenda.js";
import type { Instance } from "./instance.js";
import type { World } from "./world.js";

/** The steps, in layers. Adding one costs only its own dependencies, however many there are. */
export class Flow {
  /** The steps with no flow entry, then each layer of the flow. */
  private layers: Instance[][] = [[]];
  private readonly arrived = new Set<Instance>();
  private epoch = 0;

  constructor(private readonly world: World) {}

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
    if (step.hooks.update !== undefined || step.requests) this.arrived.add(step);
  }

  /** Runs every step once. Those that arrive meanwhile wait for the next pass. */
  run(): void {
    if (this.arrived.size > 0 || this.epoch !== this.world.epoch) this.arrange();
    const { layers } = this;
    for (let i = 0; i < layers[0].length; i++) this.runLayer([layers[0][i]]);
    for (let depth = 1; depth < layers.length; depth++) this.runLayer(layers[depth]);
  }

  private runLayer(steps: readonly Instance[]): void {
    const { world } = this;
    const { time } = world;
    const running: Instance[] = [];
    for (let i = 0; i < steps.length; i++) {
      const step = steps[i];
      if (!step.alive) continue;
      const { context, hooks } = step;
      context.time = time;
      context.elapsed = step.clock === time ? 0 : world.since(step.clock);
      step.clock = time;
      if (hooks.when === undefined || hooks.when(step.state(), context)) running.push(step);
    }
    world.invoke(running);
    world.commit(running);
  }

  private arrange(): void {
    const { arrived } = this;
    // A step that has moved is both in its old layer and among the arrivals.
    const layers = this.layers.map((layer) =>
      layer.filter((step) => step.alive && !arrived.has(step)),
    );
    const grown = new Set<number>();
    for (const step of [...arrived].filter(isAlive)) {
      while (layers.length < step.depth + 2) layers.push([]);
      layers[step.depth + 1].push(step);
      grown.add(step.depth + 1);
    }
    for (const at of grown)
      layers[at] = at === 0 ? inOrderOfArrival(layers[0]) : layers[at].sort(byPath);
    this.layers = layers;
    arrived.clear();
    this.epoch = this.world.epoch;
  }

  private resolve(step: Instance, path: Path, optional: boolean): Instance | undefined {
    const parent = find(step.parent, path.slice(0, -1));
    const siblings = parent instanceof Branch ? parent.instances : [];
    const key = path.at(-1) ?? "";
    const other = siblings.find((instance) => instance.key === key);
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

function byPath({ path: a }: Instance, { path: b }: Instance): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    if (a[i] !== b[i]) return a[i] < b[i] ? -1 : 1;
  }
  return a.length - b.length;
}
