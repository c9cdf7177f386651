import { type Kind, defineKind, field } from "@wc/units";
import type { Checkpoint } from "../checkpoint/format.js";
import type { SavedMedium } from "./medium.js";
import type { Rod } from "./rods.js";

/** How a cell's life has ended, if it has. */
export type CellFate = "alive" | "divided" | "died" | "lysed" | "washed_out";

/** One cell's life. Daughters append 0 and 1 to their mother's id. */
export interface CellRecord {
  id: string;
  birthTime: number;
  /** Absent while she lives. */
  endTime?: number;
  fate: CellFate;
  /** Why she died or lysed. */
  reason?: string;
  /** What her `finish` hook returned. */
  summary?: unknown;
}

/** A cell that is in the vessel. One that has stopped without lysing stays there, and does nothing. */
export interface Body extends Rod {
  id: string;
  alive: boolean;
  /** fL */
  volume: number;
  /** fg */
  dryMass: number;
  /** When the outflow will carry her off; infinite in a closed vessel. */
  washoutTime: number;
}

/** A living cell, as her host saves her. */
export interface SavedCell {
  checkpoint: Checkpoint;
  /** What her `pause` hook returned. */
  memo?: unknown;
}

/** A cell that has a body, but no simulation yet. */
export interface Newborn {
  id: string;
  time: number;
  /** Her share of her mother. A founder has none. */
  birth?: Record<string, unknown>;
}

/**
 * A colony between two steps. It is plain data, and the same however its cells were hosted. Its other
 * fields are not part of the API: keep it whole, and store it with `COLONY_CHECKPOINT`.
 */
export interface ColonyCheckpoint {
  startTime: number;
  timeStep: number;
  steps: number;
  molecules: string[];
  bodies: Body[];
  records: CellRecord[];
}

/** All that a colony's checkpoint holds. */
export interface SavedColony extends ColonyCheckpoint {
  medium: SavedMedium;
  /** Those for whom the cap on cells left no room. */
  waiting: Newborn[];
  cells: (SavedCell & { id: string })[];
  /** The lists of labels that the cells' checkpoints refer to. */
  labels: string[][];
}

/** The portable file of a colony's checkpoint. */
export const COLONY_CHECKPOINT: Kind<ColonyCheckpoint> = /* @__PURE__ */ (() =>
  defineKind<SavedColony>({
    name: "colony-checkpoint",
    version: 1,
    schema: {
      startTime: field.number,
      timeStep: field.number,
      steps: field.integer,
      molecules: field.strings,
      medium: field.any(),
      bodies: field.list(field.any<Body>()),
      records: field.list(field.any<CellRecord>()),
      waiting: field.list(field.any<Newborn>()),
      cells: field.list(field.any<SavedCell & { id: string }>()),
      labels: field.list(field.strings),
    },
  }))();
