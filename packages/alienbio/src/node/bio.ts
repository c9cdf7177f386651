import { availableParallelism } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "@wc/units";
import { writeFileAtomic } from "@wc/units/node";
import { type DataMap, isMap, own } from "../data.js";
import { checkCount, unknownName } from "../errors.js";
import { GENERATOR_KEYS } from "../generator/generate.js";
import { catalogUrl } from "../locations.js";
import type { Factories, Registry } from "../registry/registry.js";
import { standardRegistry } from "../registry/standard.js";
import { SeveralTargets, scenarioData } from "../scenario/build.js";
import { Scenario } from "../scenario/scenario.js";
import { type SpecOptions, finish } from "../spec/expand.js";
import { unquote } from "../spec/tags.js";
import { toYaml } from "../spec/yaml.js";
import { addAgents } from "./agents/register.js";
import { type Config, defaultConfigFolder, readConfig, readDefaults } from "./config.js";
import { parseCommands } from "./dat/commands.js";
import { INDEX_FILE, commandsSchema, readDatSpec } from "./dat/layout.js";
import { scenarioScope } from "./dat/recipe.js";
import { type RunOptions, type RunResult, defined, loadBuiltModules, runDat } from "./dat/run.js";
import { Plan } from "./experiment/plan.js";
import { type Pool, localPool, threadPool } from "./experiment/pool.js";
import { experimentRows, runExperimentDat } from "./experiment/run.js";
import { type GroupSummary, Summary } from "./experiment/summary.js";
import { statOf } from "./files.js";
import { type PlayOptions, play, playAll, prepareSession, scenariosOf } from "./play.js";
import { type ReportOptions, rowsOf, writeReport } from "./report.js";
import { Sources } from "./sources.js";
import {
  type Resolved,
  type Target,
  chooseFolder,
  draftDat,
  nameOf,
  resolveTarget,
} from "./targets.js";

export interface BioOptions {
  /** Where relative paths start, and DATs are built. It is a source root too. */
  cwd?: string;
  /** More source roots, searched first. */
  roots?: readonly string[];
  /** Whether specs may run `shell:` commands and JavaScript modules. */
  allowCode?: boolean;
  /** The folder of `config.yaml` and `defaults.yaml`, by default `~/.config/alienbio`. */
  configFolder?: string;
}

type SeedOptions = Omit<SpecOptions, "registry" | "seed"> & { seed?: number };

/** Finds, builds and runs specs. All that the `bio` command does is a method here. */
export class Bio {
  readonly registry: Registry = standardRegistry();
  readonly config: Config;
  /** The folder that `.` and `./` mean. */
  currentDat: string | undefined;
  private readonly options: Required<BioOptions>;
  private readonly standardChanges: number;

  constructor({
    cwd = ".",
    roots = [],
    allowCode = false,
    configFolder = defaultConfigFolder(),
  }: BioOptions = {}) {
    this.options = {
      cwd: resolve(cwd),
      roots: roots.map((root) => resolve(cwd, root)),
      allowCode,
      configFolder,
    };
    const missing = this.options.roots.find((root) => !statOf(root)?.isDirectory());
    if (missing !== undefined)
      throw new InputError("A source root must be a folder.", { file: missing });
    this.config = readConfig(configFolder);
    this.registry.defaults = {
      ...readDefaults(configFolder),
      ...(this.config.agent && { Agent: this.config.agent }),
    };
    addAgents(this.registry, this.config);
    this.standardChanges = this.registry.changes;
  }

  /** The implementation of that name, else the one in `defaults.yaml`, else an error. */
  create<Kind extends keyof Factories>(
    kind: Kind,
    options: { name?: string; spec: Factories[Kind]["spec"] },
  ): Factories[Kind]["made"] {
    return this.registry.create(kind, options);
  }

  /** Makes a DAT the current one, and returns its folder. */
  cd(path: string): string {
    const { dat } = this.sandbox().locate(path);
    if (dat === undefined)
      throw new InputError("This is not a DAT: it has no _spec_.yaml.", { file: path });
    return (this.currentDat = dat);
  }

  /** A spec with typed keys, `extends`, `!ref`, `!ev` and defaults resolved. With `raw`, only includes and typed keys. */
  expand(name: string, options: SeedOptions & { raw?: boolean } = {}): Promise<unknown> {
    const sources = this.sandbox();
    return sources.withModules(() => expandIn(sources, name, options));
  }

  /** A spec evaluated, with each map of a registered `_type` as its entity. */
  fetch(name: string, options: SeedOptions = {}): Promise<unknown> {
    const sources = this.sandbox();
    return sources.withModules(() =>
      sources.registry.hydrate(unquote(expandIn(sources, name, options))),
    );
  }

  /** As `fetch`, but plain data again: the entities are checked, and written in full. */
  hydrate(name: string, options: SeedOptions = {}): Promise<unknown> {
    const sources = this.sandbox();
    const { registry } = sources;
    return sources.withModules(() =>
      registry.dehydrate(registry.hydrate(unquote(expandIn(sources, name, options)))),
    );
  }

  /** Saves data or an entity where `fetch(name)` finds it, and returns the file. */
  async store(name: string, value: unknown, { force = false } = {}): Promise<string> {
    const { cwd, roots } = this.options;
    const isPath = /[/\\]|\.ya?ml$|^\.$/.test(name);
    if (!isPath && name.split(".").includes(""))
      throw new InputError(`"${name}" is no dotted name and no path.`);
    const base = /^\.([/\\]|$)/.test(name) ? (this.currentDat ?? cwd) : cwd;
    const path = isPath ? resolve(base, name) : `${join(roots[0] ?? cwd, ...name.split("."))}.yaml`;
    const file = /\.ya?ml$/.test(path) ? path : join(path, INDEX_FILE);
    if (!force && statOf(file))
      throw new InputError("This already exists. Use --force to replace it.", { file });
    await writeFileAtomic(file, toYaml(this.registry.dehydrate(value)));
    return file;
  }

  /** The scenario of a target, built in memory. */
  async scenario(
    target: Target,
    options: SeedOptions & { steps?: number } = {},
  ): Promise<Scenario> {
    const { sources, found } = await this.resolve(target);
    return sources.withModules(() => compileScenario(found, options, sources));
  }

  /** Makes the DAT of a recipe or an experiment, or of anything given `output`. Otherwise gives the built spec. */
  async build(
    target: Target,
    options: RunOptions = {},
  ): Promise<{ dat: string } | { spec: unknown }> {
    const { sources, found } = await this.resolve(target, true);
    if (
      !found ||
      (found.kind !== "recipe" && found.kind !== "experiment" && options.output === undefined)
    ) {
      const { seed = 0 } = options;
      const spec = await sources.withModules(() => {
        const scope = found?.open({ seed });
        if (scope && GENERATOR_KEYS.some((key) => key in scope.data))
          return scenarioData(scope, seed, sources.registry);
        return typeof target === "string"
          ? expandIn(sources, target, { seed })
          : scope && finish(scope.all(), scope);
      });
      return { spec };
    }
    const draft = await sources.withModules(() => draftDat(found, options, sources));
    await draft.write(draft.next);
    return { dat: draft.next };
  }

  /**
   * Runs a DAT, or builds and runs a dotted name. A plain file or plain data runs in memory, unless
   * `output` names a folder.
   */
  async run(target: Target, options: RunOptions = {}): Promise<RunResult> {
    const { sources, found } = await this.resolve(target);
    if (found.kind === "dat" && options.output === undefined)
      return this.runFolder(found.location?.dat as string, options, sources);
    const inMemory =
      found.kind === "spec" && (found.location?.isPath ?? true) && options.output === undefined;
    const draft = inMemory
      ? undefined
      : await sources.withModules(() => draftDat(found, options, sources));
    const chosen = draft && chooseFolder(draft);
    if (chosen?.exists)
      return this.runFolder(
        chosen.folder,
        draft?.experiment ? experimentOptions(options) : options,
        this.sandbox(),
      );
    draft?.experiment?.checkRunnable();
    const scenarios = draft?.experiment
      ? undefined
      : await sources.withModules(() => checkedScenarios(found, options, sources));
    const warnings = [
      ...new Set(
        [...(scenarios?.scenarios.values() ?? [])].flatMap((scenario) => scenario.warnings),
      ),
    ];
    if (options.dryRun) {
      return {
        dat: chosen?.folder,
        dry_run: true,
        status: "completed",
        success: null,
        runs: draft?.experiment?.plan.size,
        warnings,
      };
    }
    if (!draft || !chosen)
      return {
        ...(await playAll(scenarios as NonNullable<typeof scenarios>, options)).metadata,
        warnings,
      };
    await draft.write(chosen.folder);
    const result = await this.runFolder(
      chosen.folder,
      draft.experiment ? experimentOptions(options) : options,
      this.sandbox(),
    );
    return { ...result, created: true };
  }

  /** Runs a target if it has no result yet, and writes CSV with a row for each run. */
  async report(target: Target, options: RunOptions & ReportOptions = {}): Promise<RunResult> {
    const result = await this.run(target, options);
    const { dat } = result;
    const spec = dat === undefined ? undefined : readDatSpec(dat);
    const rows =
      dat && spec?.experiment
        ? experimentRows(dat, new Plan(spec.experiment as DataMap, spec._built_with?.seed ?? 0))
        : rowsOf(result);
    const base =
      options.folder === undefined
        ? (dat ?? join(this.options.cwd, "data/reports"))
        : resolve(this.options.cwd, options.folder);
    const name = typeof target === "string" ? nameOf(resolve(target)) : "report";
    const title = options.title ?? (dat === undefined ? name : undefined);
    return {
      ...result,
      reports: await writeReport(rows, base, { ...options, title, folder: undefined }),
    };
  }

  /** Plays each agent on seeds 0 to `runs` − 1, in memory. */
  async compare(
    target: Target,
    {
      agents = ["random", "oracle"],
      runs = 5,
      onProgress,
      ...options
    }: RunOptions & { agents?: readonly string[]; runs?: number } = {},
  ): Promise<GroupSummary[]> {
    const { sources, found } = await this.resolve(target);
    const summary = new Summary();
    for (let seed = 0; seed < checkCount(runs, "The number of runs", 1); seed++) {
      const scenario = await sources.withModules(() =>
        compileScenario(found, { seed, steps: options.steps }, sources),
      );
      if (seed === 0) for (const agent of agents) prepareSession(scenario, { ...options, agent });
      for (const agent of agents)
        summary.add({ agent }, (await play(scenario, { ...options, agent })).metadata);
      onProgress?.({
        stage: "running",
        done: (seed + 1) * agents.length,
        total: runs * agents.length,
      });
    }
    return summary.finish();
  }

  /** A view of the sources with a registry of its own, so that what one run loads reaches no other. */
  private sandbox(): Sources {
    const { cwd, roots, allowCode } = this.options;
    const all = [...roots, cwd, ...(this.config.source_roots ?? []), fileURLToPath(catalogUrl())];
    return new Sources(
      { cwd, roots: all, allowCode, currentDat: this.currentDat },
      this.registry.copy(),
    );
  }

  private resolve(target: Target): Promise<{ sources: Sources; found: Resolved }>;
  private resolve(target: Target, lenient: true): Promise<{ sources: Sources; found?: Resolved }>;
  private async resolve(
    target: Target,
    lenient = false,
  ): Promise<{ sources: Sources; found?: Resolved }> {
    const sources = this.sandbox();
    try {
      const found = await sources.withModules(() => resolveTarget(target, sources));
      const dat = found.kind === "dat" ? found.location?.dat : undefined;
      if (dat !== undefined) await loadBuiltModules(dat, readDatSpec(dat), sources);
      return { sources, found };
    } catch (error) {
      // What cannot be run, such as a file of several scenarios, can still be shown.
      if (lenient && error instanceof SeveralTargets) return { sources };
      throw error;
    }
  }

  private async runFolder(
    folder: string,
    options: RunOptions,
    sources: Sources,
  ): Promise<RunResult> {
    const spec = readDatSpec(folder);
    if (spec.experiment === undefined) return runDat(folder, options, sources);
    const fixed = (["agent", "model", "seed", "steps", "script"] as const).find(
      (key) => options[key] !== undefined,
    );
    if (fixed)
      throw new InputError(
        `A built experiment has its own ${fixed}. Give it to the recipe instead.`,
        { file: folder },
      );
    return runExperimentDat(
      folder,
      spec,
      { ...options, allowCode: this.options.allowCode },
      (plan) => this.pool(plan, options),
    );
  }

  private pool(plan: Plan, { workers, force }: RunOptions): Pool {
    // A thread takes as long to start as several runs take.
    const wanted = checkCount(
      workers ?? Math.min(availableParallelism(), Math.ceil(plan.size / 10)),
      "The number of workers",
      1,
    );
    const size = plan.axes.agent?.includes("human") ? 1 : Math.min(wanted, plan.size);
    // A function that was registered from code cannot be sent to a thread.
    const isPortable = this.registry.changes === this.standardChanges;
    return size > 1 && isPortable
      ? threadPool(size, { options: this.options, force })
      : localPool(size, this, force);
  }
}

/** Building has put the other options into the runs. */
function experimentOptions({ dryRun, force, workers, onProgress }: RunOptions): RunOptions {
  return { dryRun, force, workers, onProgress };
}

function expandIn(
  sources: Sources,
  name: string,
  options: SeedOptions & { raw?: boolean },
): unknown {
  const { scope, rest } = sources.open(sources.locate(name), options);
  const [key, ...keys] = rest;
  if (key !== undefined && !Object.hasOwn(scope.data, key))
    throw unknownName("key", key, Object.keys(scope.data), name);
  const start =
    key === undefined
      ? options.raw
        ? scope.data
        : scope.all()
      : options.raw
        ? scope.data[key]
        : scope.value(key);
  const value = keys.reduce((node, part) => {
    const entries = isMap(node) ? node : {};
    if (own(entries, part) === undefined)
      throw unknownName("key", part, Object.keys(entries), name);
    return entries[part];
  }, start);
  return finish(value, scope);
}

function compileScenario(
  found: Resolved,
  options: SeedOptions & { steps?: number },
  { registry }: Sources,
): Scenario {
  const { seed, steps } = options;
  return new Scenario(scenarioData(scenarioScope(found.open(options)), seed ?? 0, registry), {
    registry,
    seed,
    steps,
  });
}

/** Finds a wrong agent, a missing key or a refused command before a folder is made. */
function checkedScenarios(
  found: Resolved,
  options: PlayOptions,
  sources: Sources,
): ReturnType<typeof scenariosOf> {
  const scope = found.open({ seed: options.seed });
  const list = found.kind === "recipe" ? commandsSchema.parse(scope.value("run") ?? []) : [];
  const runs = parseCommands(list, sources.settings.allowCode, scope.data, ["run"]).filter(
    (command) => command.type === "run",
  );
  const scenarios = scenariosOf(scenarioScope(scope), options, sources.registry);
  for (const scenario of scenarios.scenarios.values()) {
    for (const run of runs.length > 0 ? runs : [{ options: {} }])
      prepareSession(scenario, { ...run.options, ...defined(options) });
  }
  return scenarios;
}
