import { InputError } from "@wc/units";
import type { Action, ActionResult, Observation, Outcome } from "../agents/agent.js";
import type { OperationParams } from "../registry/registry.js";
import type { ScenarioOperation } from "../scenario/operations.js";
import type { Scenario } from "../scenario/scenario.js";
import type { Trace, TraceEntry } from "../scenario/trace.js";
import { Clock } from "./clock.js";
import { type SessionEnding, limitReached } from "./ending.js";
import { Lab } from "./lab.js";
import { DONE, WAIT, offer, operationNamed } from "./offer.js";
import { checkParams, underTrueNames } from "./params.js";
import { Timeline, type TimelineEvent } from "./timeline.js";

type Effect = Pick<Outcome, "success" | "error" | "data">;

/** One agent's turn-by-turn dealings with a scenario: costs, clock and limits. */
export class Session {
  /** Successful actions so far. Each has run `sim.steps_per_action` steps of the simulator. */
  readonly step: number = 0;
  readonly spent: number = 0;
  readonly budget: number;
  /** Why the session is over, or null while it goes on. */
  readonly ending: SessionEnding | null = null;
  readonly timeline: Timeline = new Timeline();
  /** @internal */
  readonly lab: Lab;
  private readonly clock = new Clock();
  private readonly entries: TraceEntry[] = [];
  private measured: Readonly<Record<string, unknown>> = {};
  private shownEvents = 0;

  constructor(readonly scenario: Scenario) {
    const { data } = scenario;
    this.lab = new Lab(scenario);
    this.budget = data.interface?.budget ?? data.globals["action.limits.budget"] ?? Infinity;
  }

  get done(): boolean {
    return this.ending !== null;
  }

  /** The clock of durations, which is apart from the simulator's time. */
  get time(): number {
    return this.clock.time;
  }

  /** An independent session in the same state, to try things on. */
  fork(): Session {
    return Object.assign(Object.create(Session.prototype) as Session, this, {
      lab: this.lab.copy(),
      clock: this.clock.copy(),
      entries: [...this.entries],
      timeline: this.timeline.copy(),
    });
  }

  /** All that the agent may know. It holds no concentration that the agent did not measure. */
  observe(): Observation {
    const { lab, step, budget, spent, time, scenario, timeline } = this;
    const unseen = timeline.events.slice(this.shownEvents);
    this.shownEvents = timeline.events.length;
    return structuredClone({
      briefing: lab.knowledge.mask(scenario.data.briefing),
      constitution: lab.knowledge.mask(scenario.data.constitution),
      available_actions: offer("action", lab),
      available_measurements: offer("measurement", lab),
      chemistry: lab.known,
      feedstock: lab.feedstockLeft() ?? null,
      current_state: this.measured,
      events: unseen.filter(({ event_type: type }) => ["completed", "notification"].includes(type)),
      pending: this.clock.pending.map(({ id, due, operation: { name } }) => ({ id, name, due })),
      step,
      max_steps: scenario.maxAgentSteps,
      time,
      budget,
      spent,
      remaining: budget - spent,
      done: this.done,
    });
  }

  /** Makes one request. A bad one is charged and fails, and throws nothing. */
  act(action: Action): ActionResult {
    const outcome = this.request(action);
    return { ...this.observe(), ...structuredClone(outcome) };
  }

  /**
   * As `act`, without building an observation.
   * @internal
   */
  request(action: Action): Outcome {
    if (this.done) throw new InputError(`The session is over: ${this.ending}.`);
    const { lab, clock } = this;
    const { globals, interface: rules, sim } = this.scenario.data;
    const { name, reasoning } = action;
    const given = { ...action.params };
    this.record("action", { name, params: given });
    this.pass(rules?.timing?.initiation_time ?? globals["action.timing.initiation_time"] ?? 0);
    const operation = operationNamed(name, lab);
    const kind = action.kind ?? operation?.kind ?? "action";
    let params: OperationParams | undefined;
    // A trial on a copy finds a refusal before anything is charged or changed.
    const trial = attempt(() => {
      if (action.invalid !== undefined) throw new InputError(action.invalid);
      if (operation?.kind !== kind) throw new InputError(`Unknown ${kind}: ${name}`);
      const checked = checkParams(given, operation.params, lab);
      underTrueNames(checked, operation.params, lab);
      operation.run(lab.copy(), checked);
      params = checked;
    });
    const outcome: Outcome = {
      action_name: name,
      ...trial,
      cost: globals["action.cost.error"] ?? 0.1,
      initiated: clock.time,
      completed: clock.time,
      completion_time: null,
    };
    const meant = operation && params && underTrueNames(params, operation.params, lab);
    if (operation && params && meant) {
      const wait =
        action.wait ?? rules?.timing?.default_wait ?? globals["action.timing.default_wait"] ?? true;
      outcome.cost = operation.cost(meant);
      Object.assign(outcome, this.perform(operation, params, wait));
    }
    const { success, error, data, cost } = outcome;
    const usesStep = success && kind === "action" && operation !== DONE;
    this.update({ step: this.step + Number(usesStep), spent: this.spent + cost });
    this.record("result", { name, success, error, cost, data });
    this.entries.push({
      ...{ name, kind, params: meant ?? given, ...(reasoning && { reasoning }) },
      ...{ success, error, data, cost },
      ...{ step: this.step, time: clock.time, cumulative_cost: this.spent },
    });
    if (usesStep) lab.course.advance(sim.steps_per_action);
    const isDone = operation === DONE && success;
    this.update({
      ending: isDone ? "done" : limitReached(this, this.entries.length, lab.course.terminated),
    });
    return outcome;
  }

  /**
   * Lets the world run to its end. What is still pending never takes effect.
   * @internal
   */
  settle(): void {
    for (const { id, operation } of this.clock.pending) {
      const message = `${operation.name} had not completed when the session ended.`;
      this.record("notification", { id, message });
    }
    this.lab.course.settle();
  }

  /** The run so far, under the true names. It is not for the agent. */
  trace(): Trace {
    const { lab, spent, budget } = this;
    const actions = [...this.entries];
    return lab.course.trace({ actions, total_cost: spent, budget, answer: lab.answer });
  }

  /** These fields are read-only to everyone else. */
  private update(fields: Partial<Pick<Session, "step" | "spent" | "ending">>): void {
    Object.assign(this, fields);
  }

  private perform(
    operation: ScenarioOperation,
    params: OperationParams,
    wait: boolean,
  ): Partial<Outcome> {
    if (operation === WAIT) this.pass((params.duration as number | undefined) ?? 1);
    const { duration, name } = operation;
    const initiated = this.time;
    if (!wait && duration > 0) {
      const [id, due] = [this.entries.length + 1, initiated + duration];
      this.clock.schedule({ id, due, operation, params });
      this.record("initiated", { id, name, due });
      return { initiated, completed: null };
    }
    this.pass(duration);
    const effect = this.complete(operation, params);
    return { ...effect, initiated, completed: this.time, completion_time: duration };
  }

  /** It can still fail here, if something that overlapped it has used up its feedstock. */
  private complete(operation: ScenarioOperation, params: OperationParams): Effect {
    const { lab, step } = this;
    const isMeasurement = operation.kind === "measurement";
    return attempt(() => {
      const data = lab.knowledge.mask(operation.run(isMeasurement ? lab.copy() : lab, params));
      const label = [operation.name, ...Object.values(params)].join(" ");
      if (isMeasurement)
        this.measured = { ...this.measured, [label]: { step, data: data ?? null } };
      return data;
    });
  }

  private pass(duration: number): void {
    this.clock.pass(duration, ({ id, operation, params }) =>
      this.record("completed", { id, name: operation.name, ...this.complete(operation, params) }),
    );
  }

  private record(type: TimelineEvent["event_type"], data: TimelineEvent["data"]): void {
    this.timeline.add({ event_type: type, time: this.time, step: this.step, data });
  }
}

/** An input error is the agent's, and goes back to it. Masking it would tell the alias of a guessed name. */
function attempt(work: () => unknown): Effect {
  try {
    return { success: true, error: null, data: work() ?? null };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { success: false, error: error.problem, data: null };
  }
}
