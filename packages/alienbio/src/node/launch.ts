import { InputError } from "@wc/units";
import { parseData } from "../data.js";
import { ELEMENT_TYPES } from "../spec/elements.js";
import { finish } from "../spec/expand.js";
import { unquote } from "../spec/tags.js";
import { MODEL_OPTIONS, overlay } from "./agents/choose.js";
import { parseCommands } from "./dat/commands.js";
import { commandsSchema, readDatSpec } from "./dat/layout.js";
import { scenarioScope } from "./dat/recipe.js";
import { type RunOptions, type RunResult, runDat } from "./dat/run.js";
import type { Plan } from "./experiment/plan.js";
import type { Pool } from "./experiment/pool.js";
import { runExperimentDat } from "./experiment/run.js";
import { type Playlist, playAll, prepareSession, scenariosOf } from "./play.js";
import type { Sources } from "./sources.js";
import { type Resolved, chooseFolder, draftDat } from "./targets.js";

/** What running a target needs of its `Bio`. */
export interface Host {
  sandbox(): Sources;
  pool(plan: Plan): Pool;
  /** Whether the last result will do, whatever options it was got with, as for a report. */
  reuse: boolean;
}

/** Runs a target where it belongs: in its DAT, in one that is built now, or in memory. */
export async function launch(
  found: Resolved,
  sources: Sources,
  options: RunOptions,
  host: Host,
): Promise<RunResult> {
  const { kind, location } = found;
  const entity = await sources.withModules(() => runnableEntity(found, options, sources));
  if (entity) {
    if (options.dryRun) return DRY_RUN;
    return { status: "completed", success: null, value: await entity.run() };
  }
  if (options.output === undefined) {
    if (kind === "dat") return runFolder(location?.dat as string, options, sources, host);
    if (kind === "spec" && (location?.isPath ?? true)) {
      const playlist = await sources.withModules(() => checkedScenarios(found, options, sources));
      return options.dryRun ? DRY_RUN : (await playAll(playlist, options)).metadata;
    }
  }
  const draft = await sources.withModules(() => draftDat(found, options, sources));
  const { experiment } = draft;
  const { folder, exists } = chooseFolder(draft, host.reuse);
  if (!exists) {
    if (experiment) experiment.checkRunnable();
    else await sources.withModules(() => checkedScenarios(found, options, sources));
    if (options.dryRun) return { dat: folder, ...DRY_RUN, runs: experiment?.plan.size };
    await draft.write(folder);
  }
  // Building an experiment has put the other options into its runs.
  const { dryRun, force, onProgress, onWarning } = options;
  const left = experiment ? { dryRun, force, onProgress, onWarning } : options;
  const result = await runFolder(folder, left, host.sandbox(), host, !host.reuse);
  return exists ? result : { ...result, created: true };
}

const DRY_RUN = { dry_run: true, status: "completed", success: null } as const;
const FIXED_BY_BUILDING = ["agent", ...MODEL_OPTIONS, "seed", "steps", "script"] as const;

/** The target as an entity of a registered type, if that has a `run` method. */
function runnableEntity(
  found: Resolved,
  { seed }: RunOptions,
  { registry }: Sources,
): { run(): unknown } | undefined {
  const scope = found.kind === "spec" ? found.open({ seed }) : undefined;
  if (scope?.type === undefined || ELEMENT_TYPES.includes(scope.type)) return undefined;
  const entity = registry.hydrate(unquote(finish(scope.all(), scope))) as { run?: unknown };
  return typeof entity.run === "function" ? (entity as { run(): unknown }) : undefined;
}

function runFolder(
  folder: string,
  options: RunOptions,
  sources: Sources,
  host: Host,
  exactly = false,
): Promise<RunResult> {
  const spec = readDatSpec(folder);
  if (spec.experiment === undefined) return runDat(folder, options, sources, exactly);
  const fixed = FIXED_BY_BUILDING.find((key) => options[key] !== undefined);
  if (fixed) {
    const problem = `A built experiment has its own ${fixed}. Give it to the recipe instead.`;
    throw new InputError(problem, { file: folder });
  }
  const { allowCode } = sources.settings;
  return runExperimentDat(folder, spec, { ...options, allowCode }, (plan) => host.pool(plan));
}

/** Finds a wrong agent, a missing key or a refused command before a folder is made. */
function checkedScenarios(found: Resolved, options: RunOptions, sources: Sources): Playlist {
  const scope = found.open({ seed: options.seed });
  const list = found.kind === "recipe" ? parseData(commandsSchema, scope.value("run") ?? []) : [];
  const runs = parseCommands(list, sources.settings.allowCode, scope.data, ["run"]).filter(
    (command) => command.type === "run",
  );
  const playlist = scenariosOf(scenarioScope(scope), options, sources.registry);
  for (const scenario of playlist.scenarios.values()) {
    for (const text of scenario.warnings) options.onWarning?.(text);
    for (const run of runs.length > 0 ? runs : [{ options: {} }]) {
      prepareSession(scenario, overlay(run.options, options));
    }
  }
  return playlist;
}
