import { Random } from "@wc/engine";
import { InputError } from "@wc/units";
import { z } from "zod";
import { type DataMap, at, own, parseData, placeOf, versionSchema } from "../../data.js";
import type { Value, ValueMap } from "../../expression/values.js";
import { SPEC_LIMITS } from "../../limits.js";
import { deferred } from "../../scenario/schema.js";
import { type Command, parseCommands } from "../dat/commands.js";
import { commandsSchema } from "../dat/layout.js";
import { fillPattern } from "../dat/patterns.js";
import { reportSchema } from "../report.js";

const { runs: MAX_RUNS } = SPEC_LIMITS;

const experimentSchema = z.strictObject({
  _type: z.string().optional(),
  version: versionSchema.optional(),
  description: z.string().optional(),
  constants: z.unknown().optional(),
  scenario: z.unknown().optional(),
  path: z.string().optional(),
  name: z.string().optional(),
  axes: z.record(
    z.string(),
    z.union([z.array(z.unknown()).min(1, "An axis needs a value."), z.int().min(1).max(MAX_RUNS)]),
  ),
  mode: z.enum(["iterate", "sample"]).default("iterate"),
  samples: z.int().min(1).max(MAX_RUNS).optional(),
  metrics: z.record(z.string(), deferred).default({}),
  post_actions: commandsSchema.default([]),
  report: reportSchema.optional(),
  reports: z.array(reportSchema).default([]),
});
type ExperimentData = z.infer<typeof experimentSchema>;

const SINGULAR: Record<string, string> = {
  agents: "agent",
  seeds: "seed",
  scenarios: "scenario",
  models: "model",
};
const AXIS_TYPES: Record<string, z.ZodType> = {
  agent: z.string(),
  scenario: z.string(),
  model: z.string(),
  seed: z.int().min(0),
};

/** The runs of an experiment. Each is worked out from its number, so the plan takes no room. */
export class Plan {
  readonly data: ExperimentData;
  /** By their singular names. */
  readonly axes: Record<string, Value[]> = {};
  readonly size: number;
  private readonly sampled?: Float64Array;

  /** `seed` picks the sample, and is the first of a count of seeds. */
  constructor(
    private readonly raw: DataMap,
    seed: number,
  ) {
    const data = (this.data = parseData(experimentSchema, raw));
    for (const [written, given] of Object.entries(data.axes)) {
      at(placeOf(raw, ["axes", written]), () => {
        const name = own(SINGULAR, written) ?? written;
        if (own(this.axes, name)) throw new InputError(`The axis ${name} is given twice.`);
        if (typeof given === "number" && name !== "seed")
          throw new InputError("Only seeds can be a count. Give a list.");
        const values =
          typeof given === "number" ? Array.from({ length: given }, (_, i) => seed + i) : given;
        this.axes[name] = parseData(
          z.array(own(AXIS_TYPES, name) ?? z.unknown()),
          values,
        ) as Value[];
      });
    }
    const total = Object.values(this.axes).reduce((product, { length }) => product * length, 1);
    const { mode, samples } = data;
    at(placeOf(raw, [mode === "sample" || samples !== undefined ? "samples" : "axes"]), () => {
      if ((mode === "sample") !== (samples !== undefined))
        throw new InputError("mode: sample and samples go together.");
      if ((samples ?? 0) > total)
        throw new InputError(`There are only ${total} combinations to sample from.`);
      if (total > (samples ? Number.MAX_SAFE_INTEGER : MAX_RUNS)) {
        throw new InputError(
          `The axes cross to ${total} runs, and the limit is ${MAX_RUNS}. Use mode: sample, or fewer values.`,
        );
      }
    });
    this.size = samples ?? total;
    if (samples === undefined) return;
    // Floyd's method draws without repeats, however many combinations there are.
    const random = new Random(seed).fork("samples");
    const chosen = new Set<number>();
    for (let top = total - samples; top < total; top++) {
      const draw = random.integer(top + 1);
      chosen.add(chosen.has(draw) ? top : draw);
    }
    this.sampled = Float64Array.from(chosen).sort();
  }

  /** The commands that follow the runs. */
  postActions(allowCode: boolean): Command[] {
    const commands = parseCommands(this.data.post_actions, allowCode, this.raw, ["post_actions"]);
    if (commands.every(({ type }) => type !== "run")) return commands;
    throw new InputError(
      "post_actions may report or run a shell command.",
      placeOf(this.raw, ["post_actions"]),
    );
  }

  /** The axis values of a run. The last axis changes fastest. */
  point(run: number): ValueMap {
    let rest = this.sampled?.[run] ?? run;
    const picked = Object.entries(this.axes)
      .reverse()
      .map(([name, values]) => {
        const value = values[rest % values.length];
        rest = Math.floor(rest / values.length);
        return [name, value] as const;
      });
    return Object.fromEntries(picked.reverse());
  }

  /** The name of a run's folder. */
  name(run: number): string {
    const part = (axis: string): string =>
      axis === "seed"
        ? "s{seed}"
        : Object.hasOwn(AXIS_TYPES, axis)
          ? `{${axis}}`
          : `${axis}-{${axis}}`;
    const pattern = this.data.name ?? (Object.keys(this.axes).map(part).join("_") || "run");
    return fillPattern("{name}", { name: fillPattern(pattern, { run, ...this.point(run) }) });
  }
}
