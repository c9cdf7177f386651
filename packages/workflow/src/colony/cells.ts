import {
  type Storage,
  listFiles,
  outputFormats,
  rewindCell,
  forEachConcurrently,
  cellFolders,
} from "@wc/emitters";
import { createEmitter } from "@wc/emitters/node";
import type { Simulation } from "@wc/engine";
import { type CellRequest, type HostedCell, LocalHost } from "@wc/engine/colony";
import { writesZarr } from "../config/rules.js";
import { CELL_STATE } from "../experiment/cell-state.js";
import { savedStateFile } from "../experiment/layout.js";
import { storageOf } from "../files.js";
import { findModule, importFile } from "../model/load.js";
import type { CellPlace } from "../plan/task.js";
import {
  type Habitat,
  configurationOf,
  engineSettings,
  processNames,
  processSeconds,
  saveDaughters,
} from "../tasks/cell.js";
import { UpdateLog } from "../tasks/update-log.js";
import type { CellDetails } from "./result.js";
import { countFounders } from "./schema.js";
import { Segments } from "./segments.js";

export type ColonyPlace = Omit<CellPlace, "agentId">;

/** Runs a model's cells on this thread, and records each as a lone cell is recorded. */
export class ModelHost extends LocalHost {
  private readonly storage: Storage;

  constructor(
    habitat: Habitat,
    private readonly colony: ColonyPlace,
    log: (text: string) => void,
  ) {
    super((request) => hostedCell(habitat, { ...colony, agentId: request.id }, request, log));
    this.storage = habitat.storage;
  }

  /** Saves each living cell's state, under the colony's age in seconds. */
  saveStates(age: number): Promise<void> {
    return forEachConcurrently(this.simulations(), ([agentId, sim]) =>
      this.storage.write(
        savedStateFile({ ...this.colony, agentId }, age),
        CELL_STATE.encode({ timeSeconds: sim.time, state: sim.state() }),
      ),
    );
  }
}

async function hostedCell(
  habitat: Habitat,
  place: CellPlace,
  { seed, time, birth, molecules, resumed }: CellRequest,
  log: (text: string) => void,
): Promise<HostedCell> {
  const { storage, manifest, model } = habitat;
  const { settings, experiment_id: experimentId } = manifest;
  // Several founders need ids of several digits, but to the model they are generation 1.
  const founders = countFounders(settings.spatial_environment_config);
  const name = { ...place, generation: place.agentId.length - Math.ceil(Math.log2(founders)) };
  const { parameters, config } = await habitat.parameters.forCell(name);
  const cell = await model.createCell({
    parameters,
    config,
    cell: name,
    seed,
    timeStep: settings.time_step,
    birth,
    molecules,
    importModule: (path) => importFile(findModule(path, manifest.folders)),
    log,
  });

  let emitter: Segments | undefined;
  if (outputFormats(settings).length > 0) {
    const configuration = {
      ...configurationOf(habitat, parameters, config, time),
      processes: processNames(cell),
    };
    const output = {
      cell: { experimentId, ...place },
      out: storageOf(storage.location)[0].location,
      configuration,
    };
    const rows = resumed?.memo as number | undefined;
    if (rows && writesZarr(settings)) await rewindCell(storage, output.cell, rows);
    emitter = new Segments(
      (rowsBefore) => createEmitter(settings, { ...output, rowsBefore }),
      rows,
    );
  }
  let updates: UpdateLog | undefined;
  if (settings.log_updates) {
    const folder = storage.at(cellFolders(place).updates);
    updates = new UpdateLog(folder, resumed ? (await listFiles(folder)).length : 0);
  }

  let running: Simulation | undefined;
  return {
    model: {
      ...cell.composite,
      ...engineSettings(cell, manifest, () => running),
      emitter,
      logUpdates: updates?.add,
    },
    begin: (sim) => void (running = sim),
    async pause() {
      await Promise.all([emitter?.cut(), updates?.end()]);
      return emitter?.rows;
    },
    async finish(sim, daughters): Promise<CellDetails> {
      const summary = cell.summarize?.(sim) ?? { values: {} };
      const hash = await saveDaughters(
        habitat,
        place,
        sim.time,
        settings.save_all_daughters ? daughters : [],
      );
      return {
        ...summary,
        steps: sim.step,
        ...(hash && { daughters: hash }),
        ...(settings.profile && { process_seconds: processSeconds(sim) }),
      };
    },
    async dispose() {
      cell.dispose?.();
      await updates?.end();
    },
  };
}
