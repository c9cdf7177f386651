import { type Storage, cellOutputFolders, tableFolder, cellFolders } from "@wc/emitters";
import { createEmitter } from "@wc/emitters/node";
import {
  DIVISION,
  type Emitter,
  type Simulation,
  type SimulationSettings,
  isDefinition,
  simulate,
} from "@wc/engine";
import { writesZarr } from "../config/rules.js";
import { CELL_STATE, type CellState, type SavedCell } from "../experiment/cell-state.js";
import { birthFile, savedStateFile } from "../experiment/layout.js";
import { type Manifest, recordedConfig } from "../experiment/manifest.js";
import type { CellResult, TaskResult } from "../experiment/records.js";
import { removeCell } from "../experiment/survey.js";
import { sizesIn, storageOf } from "../files.js";
import { type JsonObject, hashJson, hashOf, without } from "../json.js";
import { type AnyModel, findModule, importFile } from "../model/load.js";
import type { Cell } from "../model/model.js";
import { generationsOf } from "../plan/graph.js";
import type { CellPlace } from "../plan/task.js";
import { type Parameters, readExisting } from "./parameters.js";
import type { TaskHooks } from "./runner.js";
import { UpdateColumns, updatePaths } from "./update-columns.js";
import { UpdateLog } from "./update-log.js";

export interface Habitat {
  /** The experiment that the cell writes. */
  storage: Storage;
  /** The experiment that holds her birth state, which is another one in a replay. */
  births: Storage;
  manifest: Manifest;
  model: AnyModel;
  parameters: Parameters;
}

/** Grows one cell from her birth to her fate, and stores her output and her daughters. */
export async function growCell(
  habitat: Habitat,
  place: CellPlace,
  hooks: TaskHooks,
): Promise<TaskResult> {
  const { storage, manifest, model } = habitat;
  const { settings, experiment_id: experimentId } = manifest;
  const { variant, lineageSeed, agentId } = place;
  const name = { variant, lineageSeed, generation: agentId.length, agentId };
  const identity = { experimentId, variant, lineageSeed, agentId };
  // An attempt that was killed may have left files.
  const [birth, { parameters, config }] = await Promise.all([
    readBirth(habitat.births, place),
    habitat.parameters.forCell(name),
    removeCell(storage, experimentId, place),
  ]);
  const birthTime = birth?.timeSeconds ?? settings.initial_global_time;

  const started = performance.now();
  const configuration = configurationOf(habitat, parameters, config, birthTime);
  // Made first, so that the writer's thread starts while the cell is built.
  const out = storageOf(storage.location)[0].location;
  const emitter = createEmitter(settings, { cell: identity, out, configuration });
  const updates = settings.log_updates
    ? new UpdateLog(storage.at(cellFolders(place).updates))
    : undefined;
  const seed: [number, string] = [lineageSeed, agentId];
  let cell: Cell | undefined;
  let sim: Simulation | undefined;
  try {
    cell = await model.createCell({
      parameters,
      config,
      cell: name,
      seed,
      timeStep: settings.time_step,
      birth: birth?.state,
      importModule: (path) => importFile(findModule(path, manifest.folders)),
      log: hooks.log,
    });
    configuration.processes = processNames(cell);
    const paths = writesZarr(settings) ? updatePaths(settings) : [];
    const columns = paths.length > 0 ? new UpdateColumns(paths) : undefined;
    sim = start(cell, manifest, { seed, birth, birthTime, emitter, updates, columns });
    columns?.check(sim);
    const built = performance.now();
    await live(sim, cell, habitat, place, hooks);
    const lived = performance.now();

    const { alive, ...summary } = cell.summarize?.(sim) ?? { values: {} };
    const fate = fateOf(sim, settings.max_duration, alive);
    // Daughters are made first, so a cell whose division fails is not marked as a success.
    const daughters = fate.fate === "divided" ? sim.divide() : [];
    const flushed = Promise.all([sim.end({ lastRow: true }), updates?.end()]).then(() =>
      performance.now(),
    );
    const [ended, hash] = await Promise.all([
      flushed,
      saveDaughters(habitat, place, sim.time, daughters),
    ]);
    const folders = [...cellOutputFolders(settings, identity), tableFolder("success", identity)];
    return {
      files: await sizesIn(storage, [...folders, ...Object.values(cellFolders(place))]),
      cell: {
        ...fate,
        birth_time: birthTime,
        end_time: sim.time,
        steps: sim.step,
        ...summary,
        timing: {
          build: (built - started) / 1000,
          simulate: (lived - built) / 1000,
          flush: (ended - lived) / 1000,
        },
        process_seconds: settings.profile ? processSeconds(sim) : undefined,
        daughters: hash,
      },
    };
  } catch (error) {
    // The rows so far are kept. A second fault, in flushing them, must not hide the first.
    const flush = async (): Promise<void> => {
      await (sim ? sim.resume().end({ lastRow: true }) : emitter.end({ time: birthTime, error }));
    };
    await Promise.allSettled([flush(), updates?.end()]);
    throw error;
  } finally {
    cell?.dispose?.();
  }
}

export function processNames({ composite }: Cell): string[] {
  return [composite.processes, composite.steps].flatMap(namesIn);
}

/** The paths of the processes in a tree. */
function namesIn(tree: object = {}): string[] {
  return Object.entries(tree).flatMap(([name, branch]: [string, object]) =>
    isDefinition(branch) ? name : namesIn(branch).map((inner) => `${name}/${inner}`),
  );
}

async function readBirth(births: Storage, place: CellPlace): Promise<SavedCell | undefined> {
  if (place.agentId.length === 1) return undefined;
  return CELL_STATE.decode(...(await readExisting(births, birthFile(place))));
}

interface Beginning {
  seed: [number, string];
  birth?: SavedCell;
  birthTime: number;
  emitter: Emitter;
  updates?: UpdateLog;
  columns?: UpdateColumns;
}

function start(cell: Cell, manifest: Manifest, beginning: Beginning): Simulation {
  const { seed, birth, birthTime, emitter, updates, columns } = beginning;
  const listeners = [updates?.add ?? [], columns?.needsUpdates ? columns.add : []].flat();
  const built: { sim?: Simulation } = {};
  return (built.sim = simulate({
    ...cell.composite,
    ...engineSettings(cell, manifest, () => built.sim),
    state: cell.composite.state ?? birth?.state,
    seed,
    initialTime: birthTime,
    emitter: columns?.wrap(emitter) ?? emitter,
    logUpdates:
      listeners.length > 0 ? (update) => listeners.forEach((hear) => hear(update)) : undefined,
  }));
}

/** What the config asks of the engine. `running` gives the simulation once it exists. */
export function engineSettings(
  cell: Cell,
  { settings, experiment_id }: Manifest,
  running: () => Simulation | undefined,
): SimulationSettings {
  const check = (process: string): void => {
    const sim = running();
    if (sim) cell.afterUpdate?.(sim, process);
  };
  return {
    emitStep: settings.emit_step,
    experimentId: experiment_id,
    emitTopology: settings.emit_topology,
    emitProcesses: settings.emit_processes,
    emitConfig: settings.emit_config,
    profile: settings.profile,
    afterUpdate: cell.afterUpdate && check,
  };
}

/** A cell's row of the table `configuration`, but for her processes. */
export function configurationOf(
  { manifest, model }: Habitat,
  parameters: unknown,
  config: JsonObject,
  birthTime: number,
): JsonObject {
  return {
    // The wiring that the engine records includes the config's changes to it.
    ...without(
      recordedConfig({ ...manifest, model_config: config }),
      manifest.settings.emit_topology ? ["topology"] : [],
    ),
    initial_global_time: birthTime,
    provenance: { model: model.name, fitted_from: model.fittedFrom(parameters) },
  };
}

/** Runs until a process stops the cell or her time is up, pausing at each of `save_times`. */
async function live(
  sim: Simulation,
  cell: Cell,
  { storage, manifest }: Habitat,
  place: CellPlace,
  { signal, progress }: TaskHooks,
): Promise<void> {
  const { save_times, max_duration } = manifest.settings;
  const birthTime = sim.time;
  const report = (): void => {
    const age = sim.time - birthTime;
    const { fraction = age / max_duration, text = "" } = cell.progress?.(sim) ?? {};
    progress?.({
      fraction,
      text: `generation ${place.agentId.length}, ${(age / 60).toFixed(1)} min  ${text}`,
    });
  };
  const runTo = (age: number): Promise<unknown> =>
    sim.runAsync(Math.max(0, birthTime + age - sim.time), {
      signal,
      onProgress: progress && report,
    });
  for (const age of save_times.toSorted((a, b) => a - b)) {
    await runTo(age);
    if (sim.stopped !== undefined && sim.time < birthTime + age) return;
    const saved = CELL_STATE.encode({ timeSeconds: sim.time, state: sim.state() });
    await storage.write(savedStateFile(place, age), saved);
  }
  await runTo(max_duration);
}

function fateOf(
  { stopped }: Simulation,
  maxDuration: number,
  alive = false,
): Pick<CellResult, "fate" | "reason"> {
  if (stopped === DIVISION) return { fate: "divided" };
  if (stopped === undefined) {
    return {
      fate: "max_duration",
      reason: `it did not divide within max_duration, ${maxDuration} s`,
    };
  }
  return {
    fate: alive ? "stopped" : "died",
    reason: typeof stopped === "string" ? stopped : JSON.stringify(stopped),
  };
}

/** Those that are not followed are saved too by default, so that a resumed run can follow them. */
export async function saveDaughters(
  { storage, manifest: { settings } }: Habitat,
  mother: CellPlace,
  timeSeconds: number,
  states: readonly CellState[],
): Promise<string | undefined> {
  const files = states.map((state) => CELL_STATE.encode({ timeSeconds, state }));
  const isLast = mother.agentId.length >= generationsOf(settings);
  const followed = isLast ? 0 : settings.single_daughters ? 1 : files.length;
  await Promise.all(
    (settings.save_all_daughters ? files : files.slice(0, followed)).map((bytes, i) =>
      storage.write(birthFile({ ...mother, agentId: `${mother.agentId}${i}` }), bytes),
    ),
  );
  return files.length > 0 ? hashJson(files.map(hashOf)) : undefined;
}

export function processSeconds(sim: Simulation): Record<string, number> {
  const { processes, engineSeconds, emitterSeconds } = sim.profile();
  const own = processes.map(
    ({ path, seconds, reportSeconds, setupSeconds }) =>
      [path, seconds + reportSeconds + setupSeconds] as const,
  );
  return { ...Object.fromEntries(own), "(engine)": engineSeconds, "(emitter)": emitterSeconds };
}
