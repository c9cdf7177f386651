import { Random, type Seed } from "@wc/engine";
import type { Chemistry } from "../chemistry/chemistry.js";
import { checkNonNegative } from "../errors.js";
import { ReferenceSimulator } from "../simulators/reference.js";
import type { Simulator } from "../simulators/simulator.js";
import { State } from "../world/state.js";

/** A state and the simulator that moves it on. It may have one compartment or many. */
export class BioSystem {
  state: State;

  /** The system works on its own copy of `state`. */
  constructor(
    state: State,
    readonly simulator: Simulator = new ReferenceSimulator(state.chemistry),
  ) {
    this.state = simulator.advance(state.copy(), 0);
  }

  /** One compartment on the reference simulator, with concentrations uniform from `min` to `max`. */
  static random(
    chemistry: Chemistry,
    {
      seed = 0,
      min = 0,
      max = 10,
      dt = 1,
    }: { seed?: Seed; min?: number; max?: number; dt?: number } = {},
  ): BioSystem {
    checkNonNegative(max - checkNonNegative(min, "min"), "max - min");
    const random = new Random(seed).fork("state");
    const state = new State(chemistry);
    state.concentrations.set(state.concentrations.map(() => min + (max - min) * random.uniform()));
    return new BioSystem(state, new ReferenceSimulator(chemistry, { dt }));
  }

  get chemistry(): Chemistry {
    return this.simulator.chemistry;
  }

  /** Moves on without keeping a timeline. A state that was read earlier stays as it was. */
  step(steps = 1): State {
    return (this.state = this.simulator.advance(this.state.copy(), steps));
  }

  /** Moves on, and returns the timeline from the present state to the last. */
  run(steps: number, options?: { sampleEvery?: number }): State[] {
    const timeline = this.simulator.run(this.state, steps, options);
    this.state = timeline[timeline.length - 1].copy();
    return timeline;
  }

  /** An independent system with the same state and rates. */
  copy(): BioSystem {
    return new BioSystem(this.state, this.simulator.copy());
  }
}
