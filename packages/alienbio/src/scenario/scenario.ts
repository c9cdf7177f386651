import { Random } from "@wc/engine";
import { InputError } from "@wc/units";
import { type DataMap, type Path, at, isMap, mapValues, parseData, placeOf } from "../data.js";
import { checkCount } from "../errors.js";
import { isTruthy, toNumber, type ValueMap } from "../expression/values.js";
import type { Environment } from "../expression/evaluate.js";
import type { Registry } from "../registry/registry.js";
import { standardRegistry } from "../registry/standard.js";
import { BioSystem } from "../systems/system.js";
import type { Readings, State } from "../world/state.js";
import type { World } from "../world/world.js";
import { checkTimeline, warningsOf } from "./checks.js";
import { type Deferred, compileDeferred, constantsEnvironment } from "./expressions.js";
import { type ScenarioOperation, compileOperations } from "./operations.js";
import { type ScenarioData, scenarioSchema } from "./schema.js";
import { type Setting, buildSetting } from "./setting.js";
import type { Trace } from "./trace.js";

/** What a built scenario runs with. */
export interface ScenarioOptions {
  registry?: Registry;
  /** For a stochastic simulator and for discovery. By default the seed that it was built with. */
  seed?: number;
  /** Replaces `sim.steps`. */
  steps?: number;
}

/** The scores and checks of a run, and whether it passed. */
export interface Verdict {
  scores: Record<string, number>;
  verify_results: { assert: string; passed: boolean | null; message: string }[];
  /** What could not be evaluated, and why. It has no score. */
  scoring_errors: Record<string, string>;
  /** Null if there is nothing to judge by, or if that failed. */
  passed: boolean | null;
}

/** A built scenario, checked and compiled. It never changes, so many runs can share it. */
export class Scenario {
  /** @internal */
  readonly data: ScenarioData;
  readonly name: string;
  readonly seed: number;
  /** The simulator's steps in a run, before `sim.settle_steps`. */
  readonly steps: number;
  /** @internal */
  readonly registry: Registry;
  /** @internal */
  readonly setting: Setting;
  /** @internal */
  readonly maxAgentSteps: number;
  /** @internal */
  readonly maxTurns: number;
  /** @internal */
  readonly operations: ReadonlyMap<string, ScenarioOperation>;
  /**
   * `sim.terminate`, over the state, and `action.limits.termination`, over the trace.
   * @internal
   */
  readonly terminate?: Deferred;
  /** @internal */
  readonly termination?: Deferred;
  private readonly scope: Environment;
  private readonly scoring: Record<string, Deferred>;
  private readonly checks: Deferred[];

  /** `raw` is plain data, as `index.yaml` holds it once built. */
  constructor(
    private readonly raw: DataMap,
    { registry = standardRegistry(), seed, steps }: ScenarioOptions = {},
  ) {
    const data = (this.data = parseData(scenarioSchema, raw));
    const { sim } = data;
    this.name = data.name ?? "scenario";
    this.seed = seed ?? data._seed ?? 0;
    this.steps = checkCount(steps ?? sim.steps, "The number of steps");
    this.registry = registry;
    if (sim.dt !== undefined && sim.time_step !== undefined) {
      throw new InputError(
        "Give dt or time_step, which are the same, not both.",
        placeOf(raw, ["sim", "time_step"]),
      );
    }
    this.setting = buildSetting(raw, data, registry);
    const { world } = this.setting;
    if (!data.interface && world.chemistry.molecules.size === 0) {
      const file = placeOf(raw, Object.keys(raw).slice(0, 1)).file;
      throw new InputError(
        "There is nothing to run: a scenario needs a chemistry or an interface.",
        { file },
      );
    }
    this.maxAgentSteps = sim.max_agent_steps ?? data.globals["action.limits.max_steps"] ?? 100;
    this.maxTurns = data.globals["action.limits.max_turns"] ?? 1000;
    at(placeOf(raw, ["sim", "steps"]), () => checkTimeline(this));
    for (const name of Object.keys(data.interface?.feedstock ?? {})) {
      at(placeOf(raw, ["interface", "feedstock", name]), () => world.chemistry.molecule(name));
    }
    at(placeOf(raw, ["sim", "simulator"]), () => this.start());
    const scope = (this.scope = at(placeOf(raw, ["constants"]), () =>
      constantsEnvironment(data.constants ?? {}, registry.environment()),
    ));
    this.operations = compileOperations({ raw, data, registry, scope, world });
    this.scoring = mapValues(data.scoring ?? {}, (text, name) =>
      this.compile(text, ["trace", "state"], ["scoring", name]),
    );
    this.checks = data.verify.map((check, i) =>
      this.compile(check.assert, ["state", "trace"], ["verify", i, "assert"]),
    );
    if (sim.terminate !== undefined)
      this.terminate = this.compile(sim.terminate, ["state", "step", "time"], ["sim", "terminate"]);
    const termination = data.globals["action.limits.termination"];
    if (termination) {
      this.termination = this.compile(
        termination,
        ["trace", "state", "step", "time", "spent"],
        ["globals", "action.limits.termination"],
      );
    }
  }

  /** The true chemistry, with its compartments and flows. */
  get world(): World {
    return this.setting.world;
  }

  /** The compartments that the scenario names. */
  get regions(): readonly string[] {
    return this.setting.regions;
  }

  /** What a user should know, though it is no error. */
  get warnings(): string[] {
    return warningsOf(this);
  }

  /** Whether it defines an interface, so that running it means a session with an agent. */
  get isInteractive(): boolean {
    return isMap(this.data.interface);
  }

  /**
   * Whether there is anything to pass or fail.
   * @internal
   */
  get isJudged(): boolean {
    return "score" in this.scoring || this.checks.length > 0;
  }

  /**
   * One hand-written compartment runs on the reference simulator.
   * @internal
   */
  get simulatorName(): string {
    const { sim, _ground_truth_: generated } = this.data;
    return sim.simulator ?? (generated || this.world.tree.size > 1 ? "world" : "reference");
  }

  /** A new system at the first state, on the scenario's simulator. */
  start(): BioSystem {
    const { sim } = this.data;
    const { world, initial } = this.setting;
    const random = new Random(this.seed).fork("simulator");
    const spec = {
      world,
      dt: sim.dt ?? sim.time_step,
      random,
      moleculesPerUnit: sim.molecules_per_unit,
    };
    return new BioSystem(
      initial,
      this.registry.create("Simulator", { name: this.simulatorName, spec }),
    );
  }

  /**
   * A molecule's concentration over some regions, as a mean by volume.
   * @internal
   */
  mean(state: State, molecule: string, regions: readonly string[] = this.regions): number {
    if (regions.length === 1) return state.get(molecule, regions[0]);
    const volume = regions.reduce((sum, region) => sum + state.totalVolume(region), 0);
    return (
      volume && regions.reduce((sum, region) => sum + state.amount(molecule, region), 0) / volume
    );
  }

  /** A state as expressions and result files show it. */
  readings(state: State): Readings {
    if (state.numCompartments === 1) return state.toReadings();
    const molecules = state.chemistry.moleculeNames.list;
    return Object.fromEntries([
      ...molecules.map((name) => [name, this.mean(state, name)] as const),
      ...this.regions.flatMap((region) =>
        molecules.map((name) => [`${region}/${name}`, state.get(name, region)] as const),
      ),
    ]);
  }

  /** The size of each species, in some regions or in all. */
  populations(state: State, regions: readonly string[] = this.regions): Readings {
    return mapValues(this.setting.species, (molecule) =>
      regions.reduce((sum, region) => sum + state.amount(molecule, region), 0),
    );
  }

  /** `score` against `passing_score` decides. Without it, every `verify` entry must hold. */
  judge(trace: Trace): Verdict {
    const values = { trace, state: trace.final } as unknown as ValueMap;
    const errors: Record<string, string> = {};
    const attempt = <T>(name: string, work: () => T): T | null => {
      try {
        return work();
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        errors[name] = error.message;
        return null;
      }
    };
    const scores = Object.entries(this.scoring).flatMap(([name, score]) => {
      const value = attempt(name, () =>
        at(placeOf(this.raw, ["scoring", name]), () => {
          const number = toNumber(score(values), "A score");
          if (!Number.isFinite(number))
            throw new InputError(`A score must be finite, not ${number}.`);
          return number;
        }),
      );
      return value === null ? [] : [[name, value] as const];
    });
    const checked = this.data.verify.map(({ assert, message }, i) => {
      return {
        assert,
        passed: attempt(`verify.${i}`, () => isTruthy(this.checks[i](values))),
        message,
      };
    });
    const named = Object.fromEntries(scores);
    const met =
      "score" in named
        ? named.score >= this.data.passing_score
        : checked.length > 0
          ? checked.every(({ passed }) => passed)
          : null;
    return {
      scores: named,
      verify_results: checked,
      scoring_errors: errors,
      passed: Object.keys(errors).length > 0 ? null : met,
    };
  }

  /** The plain data that it was made from. */
  toData(): DataMap {
    return { version: 1, ...structuredClone(this.raw) };
  }

  private compile(text: string, names: string[], path: Path): Deferred {
    const { moleculeNames } = this.world.chemistry;
    return compileDeferred(text, names, this.scope, placeOf(this.raw, path), moleculeNames);
  }
}
