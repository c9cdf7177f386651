import { DIVISION } from "@wc/engine";
import type { Wires } from "@wc/engine";
import { InputError, isPlainObject, lineInJson, parseJson } from "@wc/units";
import { readTextFile } from "@wc/units/node";
import { type Cell, type CellContext, type CellSummary, readBirthState } from "@wc/workflow";
import { MassAudit } from "../cell/audit.js";
import { type DivisionRule, ecoliCell } from "../cell/composite.js";
import { type CellState, checkOverrides } from "../cell/initial-state/overrides.js";
import { InterventionSchedule } from "../cell/interventions.js";
import { describePools } from "../cell/pools.js";
import type { CellReader } from "../cell/read-cell.js";
import { summarizeCell } from "../cell/summary.js";
import { describeUnavailable, resolveSwitches } from "../cell/switches.js";
import type { FittedParameters } from "../parameters.js";
import { GROWING } from "../processes/early-verdict.js";
import { scaleGenes } from "../variants/scale-gene.js";
import { type EcoliConfig, switchesOf, timelineOf } from "./config.js";
import { rinsed, surroundingsOf } from "./surroundings.js";
import { checkListed, processChanges } from "./user-processes.js";
import { withoutVecoliDefaults } from "./vecoli-defaults.js";

export async function createCell(given: CellContext<FittedParameters, EcoliConfig>): Promise<Cell> {
  const { seed, timeStep } = given;
  const config = withoutVecoliDefaults(given.config);
  const parameters = knockedOut(given.parameters, config.knockout);
  const isFounder = given.birth === undefined;
  const saved =
    isFounder && config.initial_state_file
      ? rinsed(parameters, await readBirthState(config.initial_state_file))
      : undefined;
  const composite = await ecoliCell(parameters, {
    ...(await processChanges({ ...given, config, parameters })),
    seed,
    timeStep,
    condition: config.condition,
    timeline: timelineOf(parameters, config),
    switches: switchesOf(config),
    surroundings: surroundingsOf(given),
    varySize: config.vary_founder_size,
    birth: given.birth ?? saved,
    overrides: isFounder ? founderOverrides(parameters, config) : [],
    interventions: scheduleOf(parameters, config),
    stopWhenClear: config.stop_when_clear,
    division: divisionRule(config),
    topology: config.topology as Wires,
    emitUnique: config.emit_unique,
    emitDetail: config.emit_detail,
  });
  checkListed(config, composite);
  const audit = config.audit_mass ? new MassAudit(parameters) : undefined;
  return {
    composite,
    afterUpdate: audit && ((sim, process) => audit.check(sim, process)),
    progress(sim) {
      const dryMass = sim.get<number>("listeners/mass/dry_mass");
      const fraction = Math.log2(dryMass / sim.get<number>("process_state/mass/birth_dry_mass"));
      return { fraction: Math.max(0, Math.min(1, fraction)), text: `${dryMass.toFixed(0)} fg dry` };
    },
    summarize: (sim) => summaryOf(parameters, config, sim),
  };
}

const latestKnockout = new WeakMap<
  FittedParameters,
  { genes: string; changed: FittedParameters }
>();

/** The cells of a colony get the same object, and so share the tables that are built from it. */
function knockedOut(parameters: FittedParameters, knockout: readonly string[]): FittedParameters {
  if (knockout.length === 0) return parameters;
  const genes = JSON.stringify(knockout);
  let latest = latestKnockout.get(parameters);
  if (latest?.genes !== genes) latest = { genes, changed: scaleGenes(parameters, knockout, 0) };
  latestKnockout.set(parameters, latest);
  return latest.changed;
}

function founderOverrides(parameters: FittedParameters, config: EcoliConfig): CellState[] {
  const overrides: CellState[] = [config.initial_state];
  for (const file of config.initial_state_overrides) {
    const text = readTextFile(file);
    const value = parseJson(text, { file });
    if (!isPlainObject(value)) {
      throw new InputError('expected an object, such as {"bulk": {"ATP[c]": 0}}.', { file });
    }
    checkOverrides(parameters, value, (path) => ({ file, line: lineInJson(text, path) }));
    overrides.push(value);
  }
  return overrides;
}

export function scheduleOf(
  parameters: FittedParameters,
  config: EcoliConfig,
): InterventionSchedule | undefined {
  const interventions = config.interventions.map(({ new_genes: level, ...rest }) => ({
    ...rest,
    newGenes: level && { expression: level.exp, translationEfficiency: level.trl_eff },
  }));
  return interventions.length > 0 ? new InterventionSchedule(parameters, interventions) : undefined;
}

function divisionRule(config: EcoliConfig): DivisionRule {
  const { divide, d_period, division_threshold: threshold, division_variable: path } = config;
  const variable = path.join() === "divide" ? undefined : path;
  if (!divide) return "never";
  if (typeof threshold === "number") return { threshold, variable };
  if (variable && (threshold === true || variable.at(-1) !== "dry_mass")) {
    throw new InputError("it needs a number as its division_threshold.", {
      key: "division_variable",
    });
  }
  return threshold === true && d_period ? "d_period" : "added_mass";
}

function summaryOf(
  parameters: FittedParameters,
  config: EcoliConfig,
  sim: CellReader,
): CellSummary {
  const summary = summarizeCell(parameters, sim);
  // The reason for a death already names the pools.
  const isAlive = sim.stopped === undefined || sim.stopped === DIVISION || sim.stopped === GROWING;
  const depletedPools = isAlive ? summary.depletedPools : [];
  const { unavailable } = resolveSwitches(parameters, switchesOf(config));
  const medium = sim.get<string>("environment/media_id");
  const notes = [
    depletedPools.length > 0 && `below target: ${describePools(depletedPools)}`,
    unavailable.length > 0 && describeUnavailable(unavailable),
    medium in parameters.media && `no condition has ${medium}, so it keeps the basal growth laws`,
  ];
  const seconds =
    sim.stopped === GROWING && sim.get<number>("process_state/early_verdict/doubling_time");
  return {
    alive: isAlive,
    values: {
      ...(seconds && { doubling_time: { value: seconds / 60, unit: "min" } }),
      birth_dry_mass: { value: summary.birthDryMass, unit: "fg" },
      final_dry_mass: { value: summary.dryMass, unit: "fg" },
      rna_per_protein: { value: summary.rnaToProtein },
      glucose_uptake: { value: summary.glucoseUptake, unit: "mmol/g/h" },
      oxygen_uptake: { value: summary.oxygenUptake, unit: "mmol/g/h" },
    },
    notes: notes.filter((note) => note !== false),
  };
}
