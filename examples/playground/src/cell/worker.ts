// The thread in which the cells live. The page asks it for frames, and never waits on a step.
import { type ParameterSummary, summarizeParameters } from "@wc/ecoli";
import {
  Catalog,
  type CatalogEntry,
  type CentralStep,
  type LiveChange,
  LiveExperiment,
  type LiveSetup,
  type MediumChoice,
  commonName,
  mediaOf,
} from "@wc/ecoli/live";
import { expose } from "comlink";
import { messageOf } from "../ui/format.js";
import { type LineageFrame, frameOf } from "./frame.js";
import { type LoadedModel, type ModelSource, loadModel } from "./models.js";
import type { Recording } from "./recorder.js";
import { RunRecording } from "./recording.js";

/** ms of stepping between looks at the page's requests. */
const SLICE = 25;

export interface ModelInfo extends ParameterSummary {
  warnings: string[];
  media: MediumChoice[];
  steps: readonly CentralStep[];
  exchanges: string[];
  /** bp of the left and right replichores. */
  arms: [number, number];
}

export interface Frame {
  cell: LineageFrame;
  twin?: LineageFrame;
  watched: CatalogEntry;
  setup: Required<LiveSetup>;
  config: Record<string, unknown>;
  isRunning: boolean;
  /** Simulated seconds for each real one, lately. */
  pace: number;
  recording: Recording;
  /** What stopped the simulation, if it threw. */
  failure?: string;
}

let model: LoadedModel & { catalog: Catalog };
let experiment: LiveExperiment;
let recording: RunRecording;
let failure: string | undefined;
/** Replaced to stop the loop that holds it. */
let drive: { pace: number } | undefined;

let queue: Promise<unknown> = Promise.resolve();

/** A division awaits several things, and nothing may look at the cell in between. */
function inTurn<Result>(action: () => Result | Promise<Result>): Promise<Result> {
  const result = queue.then(action);
  queue = result.catch(() => undefined);
  return result;
}

/** Lets messages in. A timer would idle for 4 ms each time, and far longer in a hidden tab. */
const channel = new MessageChannel();
const yielded: (() => void)[] = [];
channel.port1.onmessage = () => yielded.shift()?.();
const breathe = (): Promise<void> =>
  new Promise((resolve) => channel.port2.postMessage(yielded.push(resolve)));

async function run(speed: number, until: number): Promise<void> {
  const own = (drive = { pace: 0 });
  const canGoOn = (): boolean =>
    drive === own && experiment.cell.isAlive && experiment.time < until;
  let previous = performance.now();
  let lately = { real: previous, time: experiment.time };
  let owed = 0;
  while (canGoOn()) {
    const now = performance.now();
    // A cell that cannot keep up does not run up a debt.
    owed = speed === Infinity ? speed : Math.min(owed + (speed * (now - previous)) / 1000, speed);
    previous = now;
    await inTurn(async () => {
      for (; owed >= 1 && canGoOn() && performance.now() < now + SLICE; owed--)
        await experiment.advance(1);
    }).catch((error: unknown) => {
      failure = messageOf(error);
      drive = undefined;
    });
    if (now > lately.real + 1000) {
      own.pace = (1000 * (experiment.time - lately.time)) / (performance.now() - lately.real);
      lately = { real: performance.now(), time: experiment.time };
    }
    await (owed >= 1 ? breathe() : new Promise((resolve) => setTimeout(resolve, 15)));
  }
  if (drive === own) drive = undefined;
}

function configOf(setup: object): Record<string, unknown> {
  const hasGfp = model.parameters.newGeneBaselines !== null;
  return { kb: model.kb, ...(hasGfp && { parca_options: { new_genes: "gfp" } }), ...setup };
}

const api = {
  /** With a source, on another model. What it refuses leaves the present run as it is. */
  start: (
    setup: LiveSetup & { watch?: string },
    source?: ModelSource,
    onProgress?: (stage: string) => void,
  ) =>
    inTurn(async (): Promise<ModelInfo> => {
      const loaded = source && (await loadModel(source, (stage) => onProgress?.(stage)));
      const next = loaded ? { ...loaded, catalog: new Catalog(loaded.parameters) } : model;
      const { parameters } = next;
      if (setup.watch !== undefined) next.catalog.find(setup.watch);
      const files = new RunRecording();
      const started = await LiveExperiment.start(parameters, setup, {
        emitterFor: (experimentId, agentId) =>
          files.emitter({
            cell: { experimentId, lineageSeed: setup.seed, agentId },
            configuration: {
              condition: setup.condition,
              provenance: { model: "ecoli", fitted_from: parameters.source.name },
            },
          }),
      });
      await (experiment as LiveExperiment | undefined)?.close().catch(() => undefined);
      await (recording as RunRecording | undefined)?.forget();
      [model, experiment, recording, failure, drive] = [next, started, files, undefined, undefined];
      return {
        ...summarizeParameters(parameters),
        warnings: next.warnings,
        media: mediaOf(parameters),
        steps: started.centralSteps,
        exchanges: parameters.metabolism.exchanges.ids.map(commonName),
        arms: [parameters.chromosome.leftLength, parameters.chromosome.rightLength],
      };
    }),

  run(speed: number, until = Infinity): void {
    if (!failure) void run(speed, until);
  },
  pause: (): void => (drive = undefined),
  change: (change: Omit<LiveChange, "time">) => inTurn(() => experiment.change(change)),
  search: (text: string, kinds?: CatalogEntry["kind"][]) => model.catalog.search(text, { kinds }),
  files: () => inTurn(() => recording.files()),

  frame: (watch?: string) =>
    inTurn((): Frame => {
      const { symbols, geneIds } = model.parameters.cistrons;
      const watched = model.catalog.find(watch ?? (symbols.includes("pgi") ? "pgi" : geneIds[0]));
      return {
        cell: frameOf(experiment.cell, watched),
        twin: experiment.twin && frameOf(experiment.twin, watched),
        ...{ watched, failure, setup: experiment.setup, config: configOf(experiment.config()) },
        isRunning: drive !== undefined,
        pace: drive?.pace ?? 0,
        recording: recording.size,
      };
    }),
};

export type CellWorker = typeof api;
expose(api);
