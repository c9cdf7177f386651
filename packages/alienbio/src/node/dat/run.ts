import { join, resolve } from "node:path";
import { messageOf } from "../../errors.js";
import { type PlayOptions, overlay } from "../agents/choose.js";
import type { GroupSummary } from "../experiment/summary.js";
import { isWritable } from "../files.js";
import {
  type Played,
  type Playlist,
  type RunMetadata,
  playAll,
  prepareSession,
  scenariosOf,
} from "../play.js";
import { rowsOf, writeReport } from "../report.js";
import type { Sources } from "../sources.js";
import { type Command, parseCommands, runShell } from "./commands.js";
import { type DatSpec, INDEX_FILE, SPEC_FILE, fingerprint, readDatSpec } from "./layout.js";
import { answers, hasSamePlayers, requestOf } from "./request.js";
import { readResult, saveResult, saveRun } from "./result.js";

/** How to build and run a target. */
export interface RunOptions extends PlayOptions {
  /** Check everything, and run and write nothing. */
  dryRun?: boolean;
  /** Run again although there is a result. The earlier one is kept under `previous/`. */
  force?: boolean;
  /** The folder to build in, in place of the recipe's. */
  output?: string;
  /** For an experiment: how many runs at once. */
  workers?: number;
  /** Gets each of the result's `warnings` as soon as it is known. */
  onWarning?: (text: string) => void;
  onProgress?: (progress: { stage: "building" | "running"; done: number; total: number }) => void;
}

/** The keys of `run_metadata`, and where the run is kept. */
export interface RunResult extends RunMetadata {
  /** The folder, unless it ran in memory. */
  dat?: string;
  /** Whether the folder was built now. */
  created?: boolean;
  /** Whether this is a saved result, and nothing was run. */
  cached?: boolean;
  /** Where the result that this one replaced was moved to. */
  previous?: string;
  dry_run?: boolean;
  /** The reports that were written. */
  reports?: string[];
  warnings?: string[];
  /** For an experiment: how many runs were run now. The others had results already. */
  executed?: number;
  /** For an experiment: the runs that differ only in their seed, summed up. */
  groups?: GroupSummary[];
  /** For a registered entity: what its `run` method gave. */
  value?: unknown;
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

/**
 * Runs a DAT's `run:` list, unless it holds a result for what is asked. `sources` is its sandbox.
 * With `exactly`, a result that was got with options that are not asked for now does not count.
 */
export async function runDat(
  folder: string,
  options: RunOptions,
  sources: Sources,
  exactly = false,
): Promise<RunResult> {
  const spec = readDatSpec(folder);
  const file = sources.trust({ file: join(folder, INDEX_FILE) }).file;
  await loadBuiltModules(folder, spec, sources);
  const { data } = await sources.withModules(() => sources.document(file));
  // A module may hold the scoring, so an edit to it outdates a result as one to the scenario does.
  const index = fingerprint(sources.modules.size > 0 ? [data, ...sources.modules.values()] : data);
  const commandsOf = (allowCode: boolean): Command[] => {
    const list = parseCommands(spec.run ?? [], allowCode, spec.raw, ["run"]);
    return list.some(({ type }) => type === "run") ? list : [{ type: "run", options: {} }, ...list];
  };
  const choose = (written: PlayOptions = {}): PlayOptions =>
    overlay({ seed: spec._built_with?.seed ?? 0, ...spec.dat?.kwargs, ...written }, options);
  const compile = (chosen: PlayOptions): Playlist =>
    scenariosOf(sources.scope({ file, keys: [] }, chosen), chosen, sources.registry);
  // Reading a saved result runs nothing, so it needs no leave to run code.
  const last = commandsOf(true).findLast((command) => command.type === "run");
  const asked = requestOf(exactly ? choose(last?.options) : options, index);
  const stored = readResult(folder);
  // A person who asks to play has not played this game yet.
  const isFresh = options.force || options.dryRun || asked.agent === "human";
  if (!isFresh && answers(stored, asked, exactly)) {
    const chosen = choose(last?.options);
    const isSame = (): boolean => hasSamePlayers(stored, compile(chosen), chosen);
    if (!exactly || (await sources.withModules(isSame)))
      return { dat: folder, cached: true, ...stored.run_metadata };
  }

  const commands = commandsOf(sources.settings.allowCode);
  const warn = (text: string): void => options.onWarning?.(text);
  const built = spec._built_with?.seed;
  if (built !== undefined && (options.seed ?? built) !== built) {
    warn(
      `This world was drawn with seed ${built}, and stays so. Another seed changes only the run's own draws. For a new world, run the recipe with it.`,
    );
  }
  const steps = await sources.withModules(() =>
    commands.map((command) => {
      if (command.type !== "run") return command;
      const chosen = choose(command.options);
      const found = compile(chosen);
      for (const scenario of found.scenarios.values()) {
        prepareSession(scenario, chosen);
        scenario.warnings.forEach(warn);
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
    };

  const keeps = isWritable(folder);
  if (!keeps) warn(`${folder} cannot be written to, so the result is not kept.`);
  let played: Played | undefined;
  let previous: string | undefined;
  const reports: string[] = [];
  try {
    for (const step of steps) {
      if (step.type === "shell") await runShell(step.text, folder);
      if (step.type === "report" && played && keeps)
        reports.push(...(await writeReport(rowsOf(played.metadata), folder, step.options)));
      if (step.type !== "run") continue;
      const started = new Date();
      played = await playAll(step.found, step.options);
      if (keeps) previous = await saveRun(folder, played, started, requestOf(step.options, index));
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
    ...(previous !== undefined && { previous }),
    ...(played as Played).metadata,
    reports,
  };
}
