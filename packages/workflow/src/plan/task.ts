import type { CellKeys, Scope } from "@wc/analysis";
import { type VariantList, parametersOwner } from "../config/variants.js";

/** Where a cell stands in an experiment. Its generation is the length of `agentId`. */
export interface CellPlace {
  variant: number;
  lineageSeed: number;
  agentId: string;
  /** Her variant's, for logs. */
  label?: string;
}

export type FitId = { kind: "fit" };
export type VariantId = { kind: "variant"; variant: number };
/** A whole colony is one task, which stands where its seed's founder would. */
export type CellId = { kind: "cell"; colony?: true } & CellPlace;
export type AnalysisId = { kind: "analysis"; scope: Scope; name: string; keys: Partial<CellKeys> };

/** Which piece of work is meant. It is plain data, so it can be sent to a worker or a job. */
export type TaskId = FitId | VariantId | CellId | AnalysisId;
/** The kinds of work that an experiment is made of. */
export type TaskKind = "fit" | "variant" | "cell" | "analysis";

/** `key` is a hash of the task's inputs and code. A result with the same key can be kept. */
export type Task<Id extends TaskId = TaskId> = Id & { key: string };

/** The task that makes a variant's parameters. */
function parametersOf(variant: number): FitId | VariantId {
  return variant === 0 ? { kind: "fit" } : { kind: "variant", variant };
}

function motherOf({ variant, lineageSeed, agentId }: CellPlace): CellId | undefined {
  if (agentId.length === 1) return undefined;
  return { kind: "cell", variant, lineageSeed, agentId: agentId.slice(0, -1) };
}

/** The tasks that must have succeeded, and a mother that must have divided, before this one runs. */
export function prerequisites(task: TaskId, variants: VariantList): TaskId[] {
  if (task.kind === "fit") return [];
  if (task.kind !== "cell") return [{ kind: "fit" }];
  const mother = motherOf(task);
  return [parametersOf(parametersOwner(variants, task.variant)), ...(mother ? [mother] : [])];
}

/** A relative path that no other task of the experiment has. */
export function taskPath(task: TaskId): string {
  switch (task.kind) {
    case "fit":
      return "fit";
    case "variant":
      return `variant=${task.variant}/variant`;
    case "cell":
      return `variant=${task.variant}/seed=${task.lineageSeed}/${task.agentId}`;
    case "analysis":
      return ["analyses", task.scope, ...groupOf(task), task.name].join("/");
  }
}

export function describeTask(task: TaskId): string {
  switch (task.kind) {
    case "fit":
      return "fit";
    case "variant":
      return `variant ${task.variant}`;
    case "cell":
      return `variant ${task.variant}${task.label ? ` (${task.label})` : ""}, seed ${task.lineageSeed}, ${task.colony ? "colony" : `cell ${task.agentId}`}`;
    case "analysis":
      return `${task.name} (${[task.scope, ...groupOf(task)].join(", ")})`;
  }
}

function groupOf({ keys }: AnalysisId): string[] {
  return Object.entries(keys).flatMap(([key, value]) =>
    key === "experiment_id" ? [] : `${key}=${value}`,
  );
}
