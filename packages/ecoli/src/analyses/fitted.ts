import type { Dataset, Experiment } from "@wc/analysis";
import { InputError } from "@wc/units";
import { z } from "zod";
import { conditionNameFor } from "../cell/media.js";
import { readTimeline } from "../cell/timeline.js";
import { FITTED_PARAMETERS } from "../fit/parameters-file.js";
import { FG_PER_DALTON } from "../numerics/conversions.js";
import { ROLES } from "../knowledge-base/roles.js";
import { MASS_CLASSES } from "../parameters.js";
import type { FittedParameters, MassClass, SparseLists } from "../parameters.js";

const decoded = new WeakMap<Experiment, FittedParameters>();

/** An experiment's fit, read once. No variant changes its ids, masses or sequences. */
export async function fittedParameters(experiment: Experiment): Promise<FittedParameters> {
  const file = `${experiment.storage.location}/parca/kb`;
  const parameters =
    decoded.get(experiment) ??
    FITTED_PARAMETERS.decode(await experiment.readParameters(), { file });
  decoded.set(experiment, parameters);
  return parameters;
}

/** The fit that some cells share. Positions in a list mean the same only under one fit. */
export async function sharedParameters(context: {
  data: Dataset;
  experiment: Experiment;
  experiments: readonly Experiment[];
}): Promise<FittedParameters> {
  if (context.experiments.length > 1) await context.data.indexes("bulk", []);
  return fittedParameters(context.experiment);
}

/** What a reader must know of results that rest on the compact knowledge base. */
export function compactCaveat({ source, cistrons }: FittedParameters): string[] {
  if (source.name.split(" + ")[0] !== "compact") return [];
  return [
    `This is the compact model: ${cistrons.ids.length} genes with generated sequences, and lumped ` +
      "biosynthesis. For the genome-scale one, run `wholecell kb fetch`.",
  ];
}

export function entriesOf(lists: SparseLists, item: number): { index: number; value: number }[] {
  const start = lists.starts[item];
  return Array.from(lists.indexes.subarray(start, lists.starts[item + 1]), (index, k) => {
    return { index, value: lists.values[start + k] };
  });
}

/** Of one molecule, or of its part in one class. */
export function massFg({ species }: FittedParameters, index: number, only?: MassClass): number {
  const parts = entriesOf(species.masses, index).filter(
    (part) => !only || MASS_CLASSES[part.index] === only,
  );
  return FG_PER_DALTON * parts.reduce((sum, { value }) => sum + value, 0);
}

/** The monomers of the inserted genes. Throws if there are none. */
export function newMonomers({ monomers, cistrons }: FittedParameters): number[] {
  const found = [...monomers.ids.keys()].filter((i) => cistrons.isNew[monomers.cistrons[i]]);
  if (found.length > 0) return found;
  throw new InputError("This experiment has no new gene. Set parca_options.new_genes.");
}

/** The condition of the first cell's founder: its variant's, else its config's or its first medium's. */
export async function conditionOf(data: Dataset, experiment: Experiment): Promise<string> {
  const variant = experiment.variants.get(data.cells[0].variant);
  const own = z.object({ condition: z.string() }).safeParse(variant).data?.condition;
  if (own !== undefined) return own;
  const condition = await configuredText(data, "condition");
  if (condition !== undefined) return condition;
  const parameters = await fittedParameters(experiment);
  return conditionNameFor(parameters, (await configuredMedia(data, parameters)).at(0) ?? "");
}

/** The media that the first cell's config names, in order. None if it leaves that to its condition. */
export async function configuredMedia(
  data: Dataset,
  parameters: FittedParameters,
): Promise<string[]> {
  const timeline = await configuredText(data, "timeline");
  const shifts = timeline === undefined ? [] : readTimeline(parameters, timeline);
  // Until a timeline begins, the medium is the fixed one, or else the basal condition's.
  const basal = shifts.length > 0 ? parameters.conditions[ROLES.basalCondition].medium : [];
  const first = shifts[0]?.[0] === 0 ? [] : ((await configuredText(data, "fixed_media")) ?? basal);
  return [first, shifts.map(([, medium]) => medium)].flat();
}

async function configuredText(data: Dataset, key: string): Promise<string | undefined> {
  const value =
    (await data.columns("configuration")).includes(key) && (await data.configValue(key));
  return typeof value === "string" ? value : undefined;
}
