import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "@wc/units";
import { writeFileAtomic } from "@wc/units/node";
import type { DataMap } from "../data.js";
import { checkCount } from "../errors.js";
import { catalogUrl } from "../locations.js";
import type { Factories, Registry } from "../registry/registry.js";
import { standardRegistry } from "../registry/standard.js";
import { SeveralTargets } from "../scenario/build.js";
import type { Scenario } from "../scenario/scenario.js";
import { nameOf } from "../spec/load.js";
import { unquote } from "../spec/tags.js";
import { toYaml } from "../spec/yaml.js";
import { type ServeOptions, serveSession } from "./agents/mcp.js";
import { addAgents } from "./agents/register.js";
import { type CompareOptions, compareOnSeeds } from "./compare.js";
import {
  type Config,
  defaultConfigFolder,
  readConfig,
  readDefaults,
  sourceRoots,
} from "./config.js";
import { readDatSpec } from "./dat/layout.js";
import { type RunOptions, type RunResult, loadBuiltModules } from "./dat/run.js";
import { Plan } from "./experiment/plan.js";
import { type Pool, localPool, threadPool } from "./experiment/pool.js";
import { experimentRows } from "./experiment/run.js";
import type { GroupSummary } from "./experiment/summary.js";
import { isWritable, statOf } from "./files.js";
import { launch } from "./launch.js";
import { type ReportOptions, rowsOf, writeReport } from "./report.js";
import { fileToStore } from "./search.js";
import { Sources } from "./sources.js";
import { type Resolved, type Target, draftDat, resolveTarget } from "./targets.js";
import { type ViewOptions, builtSpec, compileScenario, expandName } from "./views.js";

/** Where a `Bio` works, and what it may do. */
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

/** Finds, builds and runs specs. Each command of `bio` is a method here, but for `config`, which is `saveSetting`. */
export class Bio {
  /** What specs can name. Each run works on a copy of it. */
  readonly registry: Registry = standardRegistry();
  /** The settings as they were when it was made. */
  readonly config: Readonly<Config>;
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
      configFolder: resolve(configFolder),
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
  expand(name: string, options: ViewOptions & { raw?: boolean } = {}): Promise<unknown> {
    const sources = this.sandbox();
    return sources.withModules(() => expandName(sources, name, options));
  }

  /** A spec evaluated, with each map of a registered `_type` as its entity. */
  fetch(name: string, options: ViewOptions = {}): Promise<unknown> {
    const sources = this.sandbox();
    return sources.withModules(() =>
      sources.registry.hydrate(unquote(expandName(sources, name, options))),
    );
  }

  /** As `fetch`, but plain data again: the entities are checked, and written in full. */
  hydrate(name: string, options: ViewOptions = {}): Promise<unknown> {
    const sources = this.sandbox();
    const { registry } = sources;
    return sources.withModules(() =>
      registry.dehydrate(registry.hydrate(unquote(expandName(sources, name, options)))),
    );
  }

  /** Saves data or an entity where `fetch(name)` finds it, and returns the file. */
  async store(name: string, value: unknown, { force }: { force?: boolean } = {}): Promise<string> {
    const file = fileToStore(name, { ...this.options, currentDat: this.currentDat });
    if (!force && statOf(file))
      throw new InputError("This already exists. Use --force to replace it.", { file });
    await writeFileAtomic(file, toYaml(this.registry.dehydrate(value)));
    return file;
  }

  /** The scenario of a target, built in memory. */
  async scenario(
    target: Target,
    options: ViewOptions & { steps?: number } = {},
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
      return { spec: await sources.withModules(() => builtSpec(target, found, seed, sources)) };
    }
    const draft = await sources.withModules(() => draftDat(found, options, sources));
    await draft.write(draft.next);
    return { dat: draft.next };
  }

  /**
   * Runs a DAT, or builds and runs a dotted name. A plain file or plain data runs in memory, unless
   * `output` names a folder.
   */
  run(target: Target, options: RunOptions = {}): Promise<RunResult> {
    return this.launch(target, options, false);
  }

  /** Runs a target if it has no result yet, and writes CSV with a row for each run. */
  async report(target: Target, options: RunOptions & ReportOptions = {}): Promise<RunResult> {
    const result = await this.launch(target, options, true);
    const { dat } = result;
    const spec = dat === undefined ? undefined : readDatSpec(dat);
    const rows =
      dat && spec?.experiment
        ? experimentRows(dat, new Plan(spec.experiment as DataMap, spec._built_with?.seed ?? 0))
        : rowsOf(result);
    const { cwd } = this.options;
    const home = dat !== undefined && isWritable(dat) ? dat : undefined;
    const base = resolve(cwd, options.folder ?? home ?? "data/reports");
    const name = typeof target === "string" ? nameOf(resolve(cwd, target)) : "report";
    const title = options.title ?? (home === undefined ? name : undefined);
    return {
      ...result,
      reports: await writeReport(rows, base, { ...options, title, folder: undefined }),
    };
  }

  /** Plays each agent on the same seeds, in memory. To keep the runs, write an experiment. */
  async compare(target: Target, options: CompareOptions = {}): Promise<GroupSummary[]> {
    const { sources, found } = await this.resolve(target);
    const { steps } = options;
    return compareOnSeeds(
      (seed) => sources.withModules(() => compileScenario(found, { seed, steps }, sources)),
      options,
    );
  }

  /**
   * Offers one session over the Model Context Protocol, with each action and measurement as a tool.
   * It resolves when the session is over, or the client has left.
   */
  serve(target: Target, { transport, ...options }: ServeOptions = {}): Promise<RunResult> {
    return serveSession((agent) => this.run(target, { ...options, agent }), transport);
  }

  /** A view of the sources with a registry of its own, so that what one run loads reaches no other. */
  private sandbox(): Sources {
    const { cwd, roots, allowCode, configFolder } = this.options;
    const all = [
      ...roots,
      cwd,
      ...sourceRoots(this.config, configFolder),
      fileURLToPath(catalogUrl()),
    ];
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

  private async launch(target: Target, options: RunOptions, reuse: boolean): Promise<RunResult> {
    const { sources, found } = await this.resolve(target);
    const host = {
      sandbox: () => this.sandbox(),
      pool: (plan: Plan) => this.pool(plan, options),
      reuse,
    };
    // Each is told once, as soon as it is known, which is before a run that may cost money.
    const warnings = new Set<string>();
    const onWarning = (text: string): void => {
      if (warnings.size < warnings.add(text).size) options.onWarning?.(text);
    };
    const result = await launch(found, sources, { ...options, onWarning }, host);
    return { ...result, warnings: [...warnings] };
  }

  private pool(plan: Plan, { workers }: RunOptions): Pool {
    // A thread takes as long to start as several runs take.
    const wanted = checkCount(
      workers ?? Math.min(availableParallelism(), Math.ceil(plan.size / 10)),
      "The number of workers",
      1,
    );
    const size = plan.axes.agent?.includes("human") ? 1 : Math.min(wanted, plan.size);
    // A function that was registered from code cannot be sent to a thread.
    const isPortable = this.registry.changes === this.standardChanges;
    return size > 1 && isPortable ? threadPool(size, this.options) : localPool(size, this);
  }
}
