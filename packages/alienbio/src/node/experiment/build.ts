import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@wc/units";
import { type DataMap, at, defined, keepPlaces, mapValues, omit, parseData } from "../../data.js";
import type { Value, ValueMap } from "../../expression/values.js";
import { Scenario } from "../../scenario/scenario.js";
import { finish } from "../../spec/expand.js";
import type { Scope } from "../../spec/scope.js";
import { readTag } from "../../spec/tags.js";

import { type PlayOptions, checkShared, chooseAgent, shareOf } from "../agents/choose.js";
import { INDEX_FILE, createDat, datSchema, fingerprint } from "../dat/layout.js";
import { type Blueprint, buildIndex, scenarioScope, writeBlueprint } from "../dat/recipe.js";
import type { RunOptions } from "../dat/run.js";
import { statOf } from "../files.js";
import { prepareSession } from "../play.js";
import type { Sources } from "../sources.js";
import { Plan } from "./plan.js";

/** Opens the experiment afresh, for a run's seed and parameters. */
type Opener = (options: { seed: number; overrides?: ValueMap }) => Scope;

/** An experiment that has been checked, and not yet written. */
export class ExperimentBuild {
  readonly name: string;
  readonly plan: Plan;
  readonly definition: DataMap;
  /** Tells whether an existing folder is this same experiment. */
  readonly fingerprint: string;
  private readonly seed: number;

  constructor(
    private readonly open: Opener,
    private readonly options: RunOptions,
    private readonly sources: Sources,
  ) {
    this.seed = options.seed ?? 0;
    const scope = open({ seed: this.seed });
    const written = omit(scope.data, ["_type", "scenario", "constants"]);
    this.name = scope.path.at(-1) ?? "experiment";
    this.definition = finish(
      keepPlaces(
        mapValues(written, (_, key) => scope.value(key)),
        written,
      ),
      scope,
    ) as DataMap;
    if (typeof options.agent === "object")
      throw new InputError("An experiment takes agents by name. Register this one.");
    const agent = options.agent ?? (options.script && "scripted");
    if (agent !== undefined) {
      this.definition.axes = {
        agents: [agent],
        ...omit((this.definition.axes ?? {}) as DataMap, ["agent", "agents"]),
      };
    }
    this.plan = at(scope.place(), () => new Plan(this.definition, this.seed));
    checkShared(options, (this.plan.axes.agent ?? []) as string[]);
    at(scope.place("name"), () => this.plan.name(0));
    // Trying each value of each axis once finds a wrong name or a missing key before anything is written.
    const first = this.plan.point(0);
    const points = Object.entries(omit(this.plan.axes, ["seed"]) as Plan["axes"]).flatMap(
      ([axis, values]) => values.slice(1, 20).map((value) => ({ ...first, [axis]: value })),
    );
    const blueprints = [first, ...points].map((point) =>
      at(scope.place("axes"), () => this.blueprint(point)),
    );
    this.fingerprint = fingerprint([this.definition, this.seed, blueprints]);
    this.checkRunnable = () => {
      this.plan.postActions(sources.settings.allowCode);
      for (const { files, spec } of blueprints) {
        const scenario = new Scenario(files[INDEX_FILE] as DataMap, { registry: sources.registry });
        for (const text of scenario.warnings) options.onWarning?.(text);
        at(scope.place("axes"), () =>
          prepareSession(scenario, (spec.dat as { kwargs: object }).kwargs),
        );
      }
    };
  }

  /** Checks the agents and the commands, which building alone does not need. */
  readonly checkRunnable: () => void;

  /** Writes the experiment and a DAT for each run, so that it needs its sources no more. */
  async write(folder: string, source: string): Promise<void> {
    const { plan, sources, seed } = this;
    await createDat(folder, async (draft) => {
      for (let run = 0; run < plan.size; run++) {
        const [point, path] = [plan.point(run), join("runs", plan.name(run))];
        if (statOf(join(draft, path))) {
          const problem = `Two runs would both be named ${plan.name(run)}. Put every axis in name, with no value twice.`;
          throw new InputError(problem, this.open({ seed }).place("name"));
        }
        mkdirSync(join(draft, path), { recursive: true });
        const blueprint = await sources.withModules(() => this.blueprint(point));
        writeBlueprint(
          blueprint,
          join(draft, path),
          join(folder, path),
          { seed: point.seed ?? seed, source },
          sources,
        );
        this.options.onProgress?.({ stage: "building", done: run + 1, total: plan.size });
      }
      const spec = {
        dat: { kind: "Dat", do: "alienbio.run" },
        experiment: this.definition,
        title: this.name,
      };
      writeBlueprint(
        { spec, files: {} },
        draft,
        folder,
        { seed, source, fingerprint: this.fingerprint },
        sources,
      );
    });
  }

  private blueprint(point: ValueMap): Blueprint {
    const {
      agent,
      model = this.options.model,
      scenario: name,
      seed = this.seed,
      ...params
    } = point;
    const locate = (overrides?: ValueMap): Scope => {
      const experiment = this.open({ seed: seed as number, overrides });
      const given = name ?? readTag(experiment.data.scenario)?.text ?? experiment.data.scenario;
      const inline = name === undefined ? experiment.child("scenario") : undefined;
      if (inline) return scenarioScope(inline);
      if (typeof given !== "string")
        throw new InputError("Give a scenario, or an axis of scenarios.", experiment.place());
      return scenarioScope(at(experiment.place("scenario"), () => experiment.element(given)));
    };
    // These are the language model's, unless the scenario has a constant of that name.
    const sampling = ["effort", "temperature", "top_p"].filter(
      (key) => key in params && locate().environment().get(key) === undefined,
    );
    const { script, steps, effort, temperature, top_p } = this.options;
    const metrics = Object.entries(this.plan.data.metrics).map(
      ([key, text]) => [`scoring.${key}`, { "!_": text }] as const,
    );
    const overrides = {
      ...(omit(params, sampling) as ValueMap),
      ...Object.fromEntries(metrics),
      ...(script && { script: script as unknown as Value }),
    };
    const settings = Object.fromEntries(sampling.map((key) => [key, params[key]]));
    if (sampling.length > 0 && agent === undefined && model === undefined) {
      throw new InputError(
        `The scenario has no constant "${sampling[0]}", and there is no agent for it to apply to.`,
      );
    }
    const index = buildIndex(locate(overrides), seed as number, this.sources);
    const asked = { agent, model, effort, temperature, top_p, ...settings, steps } as PlayOptions;
    const share = shareOf(asked);
    // Naming them keeps a change of settings from putting two models' runs under one label.
    const choice = chooseAgent(
      {
        agent: index.agent as string | undefined,
        isInteractive: "interface" in index,
        registry: this.sources.registry,
      },
      share,
    );
    const kwargs = defined({ ...share, agent: choice?.name, model: choice?.model });
    return {
      spec: { dat: parseData(datSchema, { kind: "Dat", do: "alienbio.run", kwargs }) },
      files: { [INDEX_FILE]: index },
    };
  }
}
