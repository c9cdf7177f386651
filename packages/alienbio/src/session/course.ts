import { isTruthy } from "../expression/values.js";
import type { Scenario } from "../scenario/scenario.js";
import type { Trace } from "../scenario/trace.js";
import type { BioSystem } from "../systems/system.js";
import type { Readings, State } from "../world/state.js";

/** A scenario's world as it runs, and the states that it has been through. */
export class Course {
  system: BioSystem;
  /** The simulator's steps so far. */
  steps = 0;
  /** Whether `sim.terminate` has held. */
  terminated = false;
  /** None is ever the system's own, which an action may change in place. */
  private states: State[];

  constructor(private readonly scenario: Scenario) {
    this.system = scenario.start();
    this.states = [this.system.state.copy()];
  }

  copy(): Course {
    const copy = Object.assign(Object.create(Course.prototype) as Course, this) as Course;
    copy.system = this.system.copy();
    copy.states = [...this.states];
    return copy;
  }

  /** Runs the simulator, unless the scenario has terminated. */
  advance(steps: number): void {
    const { scenario, system } = this;
    const { terminate } = scenario;
    const every = scenario.data.sim.sample_every;
    for (const end = this.steps + steps; this.steps < end && !this.terminated;) {
      const stride = terminate ? 1 : Math.min(end - this.steps, every - (this.steps % every));
      const state = system.step(stride);
      if ((this.steps += stride) % every === 0) this.states.push(state);
      if (!terminate) continue;
      const values = { state: scenario.readings(state), step: this.steps, time: state.time };
      this.terminated = isTruthy(terminate(values));
    }
    system.state = system.state.copy();
  }

  /** Runs on to `sim.steps`, and then for `sim.settle_steps`, so that late acts count too. */
  settle(): void {
    const { steps, data } = this.scenario;
    this.advance(Math.max(0, steps - this.steps) + data.sim.settle_steps);
  }

  trace(agent: Partial<Pick<Trace, "actions" | "total_cost" | "budget" | "answer">> = {}): Trace {
    const { scenario, steps } = this;
    const state = this.system.state.copy();
    const isSampled = steps % scenario.data.sim.sample_every === 0;
    const earlier = isSampled ? this.states.slice(0, -1) : [...this.states];
    let timeline: Readings[] | undefined;
    return {
      initial: scenario.readings(this.states[0]),
      final: scenario.readings(state),
      // Most scores never look at it.
      get timeline() {
        return (timeline ??= [...earlier, state].map((each) => scenario.readings(each)));
      },
      initial_populations: scenario.populations(this.states[0]),
      populations: scenario.populations(state),
      steps,
      answer: null,
      actions: [],
      total_cost: 0,
      budget: Infinity,
      ...agent,
    };
  }
}
