import {
  type Composite,
  type PathLike,
  Random,
  type Seed,
  type Step,
  type Wires,
  branch,
  clock,
} from "@wc/engine";
import { loadSolver } from "@wc/fba";
import { InputError, didYouMean } from "@wc/units";
import type { FittedParameters } from "../parameters.js";
import {
  divisionAfterAddedMass,
  divisionAfterDPeriod,
  divisionAtThreshold,
} from "../processes/division.js";
import { earlyVerdict } from "../processes/early-verdict.js";
import { mediaUpdate } from "../processes/media-update.js";
import type { SurroundingsOptions } from "../surroundings/options.js";
import { type ProcessChanges, arrange } from "./arrange.js";
import { checkCellOptions } from "./check-options.js";
import { divideUnique } from "./divide-unique.js";
import { withoutDormant } from "./initial-state/dormant.js";
import { drawFounder } from "./initial-state/founder.js";
import { type CellState, overrideState } from "./initial-state/overrides.js";
import { intervenedLayers } from "./intervened-layers.js";
import { type Intervention, InterventionSchedule } from "./interventions.js";
import { cellLayers } from "./layers.js";
import { conditionNameFor, conditionNamed, conditionOn } from "./media.js";
import { bulkOf, environmentOf, unique } from "./stores.js";
import { type SwitchOptions, type Switches, resolveSwitches } from "./switches.js";
import { type Timeline, mediumAt, readTimeline } from "./timeline.js";

/**
 * When a cell with two chromosomes divides: a D period after replication ends, after adding about a
 * newborn's dry mass, when a store (dry mass by default) reaches a threshold, or never.
 */
export type DivisionRule =
  "d_period" | "added_mass" | { threshold: number; variable?: PathLike } | "never";

/** Options of `ecoliCell`. With none, it is a founder on glucose. */
export interface CellOptions extends ProcessChanges {
  /** In which the founder has grown. By default that of the timeline's first medium, or `basal`. */
  condition?: string;
  /** Changes of medium. Without one the cell stays in the medium that it was born in. */
  timeline?: Timeline;
  /** The mechanisms of regulation. By default the cell has all that its knowledge base supports. */
  switches?: SwitchOptions;
  /** A colony's environment, and antibiotics. */
  surroundings?: SurroundingsOptions;
  /** From which a founder is drawn. */
  seed?: Seed;
  /** False gives a founder exactly a newborn's mean size. */
  varySize?: boolean;
  /** The state to start from in place of a founder, such as one of `sim.divide()`. */
  birth?: CellState;
  /** Laid over the starting state in turn, as in `{ bulk: { "ATP[c]": 0 } }`. */
  overrides?: readonly CellState[];
  /** Changes to the genes at given times. A schedule must have been made from the same parameters. */
  interventions?: readonly Intervention[] | InterventionSchedule;
  /** s; 1 by default. The smallest pools hold only a few seconds of demand. */
  timeStep?: number;
  /** True ends the cell, with `GROWING` or why it is doomed, as soon as its fate is clear. */
  stopWhenClear?: boolean;
  /** `d_period` by default. */
  division?: DivisionRule;
  /** For a process, where its ports are wired, if not to the stores of their own names. */
  topology?: Wires;
  /** True records every attribute of the individual molecules. */
  emitUnique?: boolean;
  /** True also records polysomes, polymerases' places, and events by RNA and by complex. */
  emitDetail?: boolean;
}

/** One E. coli cell, ready for the engine's `simulate`. It stops the run when it divides or dies. */
export async function ecoliCell(
  parameters: FittedParameters,
  options: CellOptions = {},
): Promise<Composite> {
  checkCellOptions(options);
  const { division = "d_period", timeStep = 1, overrides = [] } = options;
  const { switches } = resolveSwitches(parameters, options.switches);
  const shifts = options.timeline === undefined ? [] : readTimeline(parameters, options.timeline);
  const solver = await loadSolver("simplex");
  const layersOf = (given: FittedParameters): Step[][] =>
    cellLayers(given, switches, solver, options.emitDetail);
  const { surroundings } = options;
  const interventions = scheduleOf(parameters, options.interventions);
  const own = interventions ? intervenedLayers(layersOf, interventions) : layersOf(parameters);
  const surrounded =
    surroundings &&
    (await import("../surroundings/surround.js")).surround(parameters, own, surroundings);
  const lastEvent = Math.max(shifts.at(-1)?.[0] ?? 0, interventions?.lastTime ?? 0);
  const layers = [
    shifts.length > 0 ? [mediaUpdate(parameters, shifts)] : [],
    ...(surrounded?.layers ?? own),
    options.stopWhenClear ? [earlyVerdict(parameters, lastEvent)] : [],
    divisionSteps(parameters, division),
  ];
  const variable = typeof division === "object" && (division.variable ?? "listeners/mass/dry_mass");
  let start = options.birth ?? founderState(parameters, options, switches, mediumAt(shifts, 0));
  if (options.birth) {
    const variants = [true, false].map((regulation) => resolveSwitches(parameters, { regulation }));
    const possible = variants.flatMap((one) =>
      cellLayers(parameters, one.switches, solver, true).flat(),
    );
    start = withoutDormant(start, possible, layers.flat());
  }
  return {
    ...arrange(clock.configure({ name: "global_clock", timeStep }), layers, options),
    topology: { ...(variable && { division: { variable } }), ...options.topology },
    schema: {
      bulk: bulkOf(parameters),
      unique: branch(unique, {
        divider: (state, { random }) => divideUnique(state, random),
        emit: options.emitUnique,
      }),
      environment: environmentOf(parameters),
    },
    state: overrides.reduce((state, changes) => overrideState(parameters, state, changes), {
      ...start,
      ...surrounded?.state,
    }),
  };
}

function scheduleOf(
  parameters: FittedParameters,
  given: CellOptions["interventions"],
): InterventionSchedule | undefined {
  return given && !("add" in given) ? new InterventionSchedule(parameters, given) : given;
}

/** The founder has grown in its condition until now, when it may find itself in another medium. */
function founderState(
  parameters: FittedParameters,
  options: CellOptions,
  switches: Switches,
  firstMedium: string | undefined,
): CellState {
  const name = options.condition ?? conditionNameFor(parameters, firstMedium ?? "");
  const condition = conditionNamed(parameters, name);
  const { medium, uptakeLimits } = firstMedium ? conditionOn(parameters, firstMedium) : condition;
  const random = new Random(options.seed ?? 0).fork("founder");
  return {
    ...drawFounder(parameters, name, random, { ...options, switches }),
    environment: { media_id: medium, uptake_limits: uptakeLimits },
  };
}

function divisionSteps(parameters: FittedParameters, rule: DivisionRule): Step[] {
  if (typeof rule === "object") return [divisionAtThreshold(rule.threshold)];
  const steps = {
    d_period: [divisionAfterDPeriod()],
    added_mass: [divisionAfterAddedMass(parameters)],
    never: [],
  };
  if (Object.hasOwn(steps, rule)) return steps[rule];
  const hint = didYouMean(rule, Object.keys(steps));
  throw new InputError(`there is no rule "${rule}".${hint}`, { key: "division" });
}
