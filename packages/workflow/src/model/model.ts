import type { Analysis } from "@wc/analysis";
import type { Composite, Simulation } from "@wc/engine";
import type { EnzymeReaction } from "@wc/engine/colony";
import type { Kind } from "@wc/units";
import type { z } from "zod";
import type { CellState } from "../experiment/cell-state.js";
import type { Variant } from "./variant.js";

/**
 * An organism, as the workflow sees it. It is the default export of a module, which every worker
 * and cluster job loads for itself. `P` is its fitted parameters, and `C` its part of the config.
 */
export interface Model<P = unknown, C = unknown> {
  name: string;
  /**
   * The model's own keys, which stand beside the workflow's at the top of a config. Use
   * `z.strictObject`, so that a misspelt key is refused. The output must be JSON.
   */
  config: z.ZodType<C> & Pick<z.ZodObject, "shape">;
  /**
   * Rewrites a merged config before it is checked, to accept another tool's way of saying something.
   * `note` tells the user of anything that it leaves out.
   */
  adaptConfig?(
    config: Record<string, unknown>,
    note: (text: string) => void,
  ): Record<string, unknown>;
  /** Keys, such as `kb`, that name a file or folder. They are looked for beside the config too. */
  pathKeys?: readonly string[];
  /** Keys that act only through the fit. `Fit.key` stands for them when a run is resumed. */
  fitKeys?: readonly string[];
  /**
   * Keys whose faults show only when a cell is built. If a config gives one, a founder is grown for
   * one step by `--dry-run`, and before any job is queued.
   */
  trialKeys?: readonly string[];
  /** How the fitted parameters, which are plain data, are saved. */
  parameters: Kind<P>;
  /** Identifies the fit without doing it. */
  fit(config: C, context: FitContext): Fit<P> | Promise<Fit<P>>;
  /** What the parameters were fitted from, in a few words, for every summary and output. */
  fittedFrom(parameters: P): string;
  /**
   * Throws an `InputError`, with its `key`, for a name in the config that the parameters lack. It is
   * called before anything runs, so call `fitted`, which does the fit there and then, only if need be.
   */
  check?(config: C, fitted: () => Promise<P>): void | Promise<void>;
  variants?: Record<string, Variant<P, C>>;
  createCell(context: CellContext<P, C>): Cell | Promise<Cell>;
  /** What a colony's medium holds unless its config says otherwise. By default, 1 mM of GLC. */
  medium?(config: C): ModelMedium;
  /** Called only when an analysis is asked for, so import them here. */
  analyses?(): Promise<readonly Analysis[]>;
}

/** What a model puts in a colony's medium. */
export interface ModelMedium {
  /** mM, by molecule. */
  concentrations?: Record<string, number>;
  /** Those among them that the model's own keys ask for. The vessel may leave them out, or give 0. */
  dosed?: readonly string[];
  /** g/mol. With one, a concentration may be given as mass per volume. */
  molarMasses?: Record<string, number>;
  /** Each takes place if its substrate is in the medium, and brings its enzyme and its products. */
  reactions?: readonly EnzymeReaction[];
}

/** What a model's `fit` is given beside its config. */
export interface FitContext {
  /** `parca_options.cpus` */
  cpus: number;
  log: (message: string) => void;
}

/** A fit that has been identified, and not yet done. */
export interface Fit<P> {
  /** A hash of all that the fit depends on, the contents of its files included. */
  key: string;
  /**
   * The keys that the config left to the environment, with the values that they took here. A job
   * fits with these, since in a container it has neither the variables nor the cache of this machine.
   */
  resolved?: Record<string, unknown>;
  /** Fits, or reads the model's cache. */
  run(): FitOutput<P> | Promise<FitOutput<P>>;
}

/** The result of a fit. */
export interface FitOutput<P> {
  parameters: P;
  /** A portable file that decodes to exactly these, if the model keeps one. It is linked, not copied. */
  file?: string;
}

/** Which cell of an experiment this is. */
export interface CellName {
  /** 0 is the baseline. */
  variant: number;
  lineageSeed: number;
  /** Founders are generation 1. */
  generation: number;
  /** Daughters append `0` and `1` to their mother's id. */
  agentId: string;
}

/** What a model's `createCell` is given. */
export interface CellContext<P, C> {
  /** The same object serves every cell of a variant, so never change it. */
  parameters: P;
  config: C;
  cell: CellName;
  /** The seed that the engine is given. Derive a founder's initial state from it too. */
  seed: [lineageSeed: number, agentId: string];
  /** s */
  timeStep: number;
  /** The cell's share of her mother, from `sim.divide()`. A founder has none. */
  birth?: CellState;
  /** In a colony: the molecules of the medium, which label the stores under `boundary`. */
  molecules?: readonly string[];
  /** Imports a module that the config names, such as a user's process. */
  importModule: (path: string) => Promise<Record<string, unknown>>;
  log: (message: string) => void;
}

/**
 * One cell, ready to run. A process ends her life with the engine's `ctx.stop(DIVISION)`, or with any other text
 * as the reason why she died.
 */
export interface Cell {
  /** A daughter's `state` must be made from `birth`. If it is left out, it is `birth` itself. */
  composite: Composite;
  /** Called a few times a second. `fraction` is the share of the cell cycle that is done. */
  progress?(sim: Simulation): Progress;
  /** Called after each process's update is applied, from the first step on, as for an audit. */
  afterUpdate?(sim: Simulation, process: string): void;
  /** Called once, when the cell has divided, died or run out of time. */
  summarize?(sim: Simulation): CellSummary;
  /** Frees what the garbage collector cannot, such as a solver's memory. Always called. */
  dispose?(): void;
}

/** How far a cell or a run has come, for a progress bar. */
export interface Progress {
  fraction?: number;
  text: string;
}

/** A cell's row in the table that a run prints. */
export interface CellSummary {
  /** By snake_case name, in the order in which they are printed. */
  values: Record<string, { value: number; unit?: string }>;
  notes?: string[];
  /** True if a process stopped her because her fate was clear, and not because she died. */
  alive?: boolean;
}

/** Infers a model's types from its schema and its parameters. */
export function defineModel<P, C>(model: Model<P, C>): Model<P, C> {
  return model;
}
