import { accessSync, constants } from "node:fs";
import { join, resolve } from "node:path";
import { messageOf } from "../../errors.js";
import {
  type PlayOptions,
  type Played,
  type RunMetadata,
  playAll,
  prepareSession,
  scenariosOf,
} from "../play.js";
import { rowsOf, writeReport } from "../report.js";
import type { Sources } from "../sources.js";
import { parseCommands, runShell } from "./commands.js";
import {
  type DatSpec,
  INDEX_FILE,
  SPEC_FILE,
  fingerprint,
  isComplete,
  readDatSpec,
  readResult,
  saveResult,
  saveRun,
} from "./layout.js";

export interface RunOptions extends PlayOptions {
  /** Check everything, and run and write nothing. */
  dryRun?: boolean;
  /** Run again although there is a result. The earlier one is kept under `previous/`. */
  force?: boolean;
  /** The folder to build in, in place of the recipe's. */
  output?: string;
  /** For an experiment: how many runs at once. */
  workers?: number;
  onProgress?: (progress: { stage: "building" | "running"; done: number; total: number }) => void;
}

/** The keys of `run_metadata`, and where the run is kept. */
export interface RunResult extends RunMetadata {
  dat?: string;
  cached?: boolean;
  dry_run?: boolean;
  /** The reports that were written. */
  reports?: string[];
  warnings?: string[];
}

export async function loadBuiltModules(
  folder: string,
  spec: DatSpec,
  sources: Sources,
): Promise<void> {
  for (const module of spec._built_with?.modules ?? []) {
    await sources.loadModule(resolve(folder, module), {
      file: join(folder, SPEC_FILE),
      key: "_built_with.modules",
    });
  }
}

export function defined<T extends object>(options: T): T {
  return Object.fromEntries(
    Object.entries(options).filter(([, value]) => value !== undefined),
  ) as T;
}

/** The options that decide a result. An agent that is an object has no name to be known again by. */
function requestOf({
  agent,
  model,
  temperature,
  top_p,
  seed,
  steps,
  script,
}: PlayOptions): Record<string, unknown> {
  return defined({
    agent: typeof agent === "object" ? null : agent,
    model,
    temperature,
    top_p,
    seed,
    steps,
    script: script && fingerprint(script),
  });
}

/** Runs a DAT's `run:` list, unless it holds a result for what is asked. `sources` is its sandbox. */
export async function runDat(
  folder: string,
  options: RunOptions,
  sources: Sources,
): Promise<RunResult> {
  const spec = readDatSpec(folder);
  const file = sources.trust({ file: join(folder, INDEX_FILE) }).file;
  await loadBuiltModules(folder, spec, sources);
  const index = fingerprint(await sources.withModules(() => sources.document(file).data));
  const stored = readResult(folder);
  const asked = Object.entries({ ...requestOf(options), index });
  if (
    !options.force &&
    !options.dryRun &&
    isComplete(stored) &&
    asked.every(([key, value]) => value !== null && stored.request?.[key] === value)
  ) {
    return { dat: folder, cached: true, ...stored.run_metadata };
  }

  const commands = parseCommands(spec.run ?? [], sources.settings.allowCode, spec.raw, ["run"]);
  if (!commands.some(({ type }) => type === "run"))
    commands.unshift({ type: "run", text: "run .", options: {} });
  const warnings = new Set<string>();
  const steps = await sources.withModules(() =>
    commands.map((command) => {
      if (command.type !== "run") return command;
      const chosen = {
        seed: spec._built_with?.seed ?? 0,
        ...spec.dat?.kwargs,
        ...command.options,
        ...(options.script && { agent: "scripted" }),
        ...defined(options),
      };
      const found = scenariosOf(
        sources.scope({ file, keys: [] }, chosen),
        chosen,
        sources.registry,
      );
      for (const scenario of found.scenarios.values()) {
        prepareSession(scenario, chosen);
        for (const warning of scenario.warnings) warnings.add(warning);
      }
      return { ...command, options: chosen, found };
    }),
  );
  if (options.dryRun)
    return {
      dat: folder,
      dry_run: true,
      status: "completed",
      success: null,
      warnings: [...warnings],
    };

  const keeps = isWritable(folder);
  if (!keeps) warnings.add(`${folder} cannot be written to, so the result is not kept.`);
  let played: Played | undefined;
  const reports: string[] = [];
  try {
    for (const step of steps) {
      if (step.type === "shell") await runShell(step.text, folder);
      if (step.type === "report" && played && keeps)
        reports.push(...(await writeReport(rowsOf(played.metadata), folder, step.options)));
      if (step.type !== "run") continue;
      const started = new Date();
      played = await playAll(step.found, step.options);
      const { agent_type: agent, model, steps: ran } = played.metadata;
      const request = {
        ...defined({ agent, model: model ?? undefined, steps: ran }),
        ...requestOf(step.options),
        index,
      };
      if (keeps) await saveRun(folder, played, started, request);
      if (played.metadata.status === "incomplete") break;
    }
  } catch (error) {
    // The run's own result stands, but the list must not count as done.
    const saved = played && readResult(folder);
    if (saved) await saveResult(folder, { ...saved, success: false, error: messageOf(error) });
    throw error;
  }
  return {
    dat: folder,
    cached: false,
    ...(played as Played).metadata,
    reports,
    warnings: [...warnings],
  };
}

function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
