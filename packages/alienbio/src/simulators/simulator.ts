import type { Random } from "@wc/engine";
import { InputError } from "@wc/units";
import type { Chemistry } from "../chemistry/chemistry.js";
import { rateConstant } from "../chemistry/rate.js";
import { KineticsError, checkCount, checkNonNegative, checkPositive } from "../errors.js";
import type { NameOrId } from "../names.js";
import type { GeneralFlow } from "../world/flows.js";
import type { State } from "../world/state.js";
import { Transport } from "../world/transport.js";
import { World } from "../world/world.js";
import { Kinetics } from "./kinetics.js";

/** What every simulator takes. */
export interface SimulatorOptions {
  /** The time that one step covers. */
  dt?: number;
  /** What a bare number means as a rate: a fixed flux, or a mass-action constant. */
  numericRate?: "flux" | "mass_action";
  /** The stream of a simulator that draws at random. */
  random?: Random;
}

/** No concentration is this high unless the model has run away. */
const DIVERGED = 1e100;
/** A check at every step would add a quarter to the time. Little can overflow from `DIVERGED` in between. */
const CHECK_EVERY = 16;

/** Compiled reactions hold no state, so the copies of a simulator share them. */
const COMPILED = {
  flux: new WeakMap<Chemistry, Kinetics[]>(),
  mass_action: new WeakMap<Chemistry, Kinetics[]>(),
};

/** Advances the states of one world. A new method needs only `integrate`. */
export abstract class Simulator {
  readonly world: World;
  readonly dt: number;
  /** @internal */
  protected readonly kinetics: readonly Kinetics[];
  /** @internal */
  protected readonly flows: readonly (Transport | GeneralFlow)[];
  /**
   * Each simulator has its own, so that changing a rate affects no other.
   * @internal
   */
  protected readonly constants: Float64Array;

  constructor(
    world: World | Chemistry,
    protected readonly options: SimulatorOptions = {},
  ) {
    const { dt = 1, numericRate = "mass_action" } = options;
    this.world = world instanceof World ? world : new World(world);
    this.dt = checkPositive(dt, "dt");
    const { chemistry } = this;
    const reactions = [...chemistry.reactions.values()];
    const kinetics =
      COMPILED[numericRate].get(chemistry) ??
      reactions.map((reaction) => new Kinetics(reaction, chemistry.moleculeNames, numericRate));
    COMPILED[numericRate].set(chemistry, kinetics);
    this.kinetics = kinetics;
    this.constants = Float64Array.from(reactions, ({ rate }) => rateConstant(rate));
    this.flows = this.world.flows.map((flow) =>
      flow.type === "general" ? flow : new Transport(flow, this.world),
    );
  }

  get chemistry(): Chemistry {
    return this.world.chemistry;
  }

  /** Moves the concentrations on by `dt`, in place. */
  protected abstract integrate(state: State, dt: number): void;

  /** The state one step later. */
  step(state: State): State {
    return this.advance(state.copy(), 1);
  }

  /** The states at steps 0, `sampleEvery`, 2 × `sampleEvery`, …, and always the last one. */
  run(state: State, steps: number, { sampleEvery = 1 }: { sampleEvery?: number } = {}): State[] {
    checkCount(steps, "The number of steps");
    checkCount(sampleEvery, "sampleEvery", 1);
    const current = this.advance(state.copy(), 0);
    const timeline = [current.copy()];
    for (let done = 0; done < steps; done += sampleEvery) {
      timeline.push(this.advance(current, Math.min(sampleEvery, steps - done)).copy());
    }
    return timeline;
  }

  /** Changes `state` itself and keeps no timeline, which `step` and `run` never do. */
  advance(state: State, steps: number, dt: number = this.dt): State {
    checkCount(steps, "The number of steps");
    const { chemistry, tree } = this.world;
    if (
      !state.chemistry.moleculeNames.equals(chemistry.moleculeNames) ||
      state.tree.size !== tree.size
    ) {
      throw new InputError(
        "This state has other molecules or compartments than the simulator's world.",
      );
    }
    const start = state.time;
    try {
      for (let step = 1; step <= steps; step++) {
        this.integrate(state, dt);
        state.time = start + step * dt;
        if (step % CHECK_EVERY === 0 || step === steps) checkState(state);
      }
    } catch (error) {
      // A rate that overflows between two checks is no fault of its law.
      if (error instanceof KineticsError && error.place.reaction !== undefined) checkState(state);
      throw error;
    }
    return state;
  }

  /** A reaction's flux in one compartment, or its mean by volume over all where it runs. */
  flux(reaction: string, state: State, compartment?: NameOrId): number {
    const id = this.chemistry.reactionNames.id(reaction);
    const within = (site: number): number =>
      this.kinetics[id].flux(this.constants[id], state.concentrations, site * state.numMolecules);
    if (compartment !== undefined) {
      const site = state.tree.id(compartment);
      return this.world.runsIn(reaction, site) ? within(site) : 0;
    }
    let [sum, volume] = [0, 0];
    for (const site of this.world.sites.get(reaction) ?? state.volumes.keys()) {
      sum += within(site) * state.totalVolume(site);
      volume += state.totalVolume(site);
    }
    return volume > 0 ? sum / volume : 0;
  }

  /** A reaction's k, vmax or fixed flux. For a formula or a function, a factor that starts at 1. */
  rateConstant(reaction: string): number {
    return this.constants[this.chemistry.reactionNames.id(reaction)];
  }

  setRateConstant(reaction: string, constant: number): this {
    const id = this.chemistry.reactionNames.id(reaction);
    this.constants[id] = checkNonNegative(constant, `The rate of reaction ${reaction}`);
    return this;
  }

  scaleRate(reaction: string, factor: number): this {
    checkNonNegative(factor, `The factor on reaction ${reaction}`);
    return this.setRateConstant(reaction, this.rateConstant(reaction) * factor);
  }

  /** An independent simulator with the same rates. One that draws at random takes `random` as its stream. */
  copy(random?: Random): this {
    const Kind = this.constructor as new (world: World, options: SimulatorOptions) => this;
    const copy = new Kind(this.world, { ...this.options, random: random ?? this.stream() });
    copy.constants.set(this.constants);
    return copy;
  }

  toString(): string {
    return `${String(this.chemistry)}, ${this.world.tree.size} compartments, dt ${this.dt}`;
  }

  /** The stream that a copy continues with. */
  protected stream(): Random | undefined {
    return undefined;
  }
}

function checkState(state: State): void {
  const c = state.concentrations;
  for (let i = 0; i < c.length; i++) {
    if (c[i] >= 0 && c[i] < DIVERGED) continue;
    const { compartment, molecule } = state.locate(i);
    const problem = c[i] < 0 ? "went negative" : "diverged";
    const remedy = c[i] < 0 ? "Check the general flows." : "Check the reactions that make it.";
    throw new KineticsError(
      `${molecule} in ${compartment} ${problem} by time ${state.time}: it is ${c[i]}. ${remedy}`,
      { time: state.time, compartment, molecule },
    );
  }
}
