import {
  defineAnalysis,
  lineChart,
  panels,
  type LinePoint,
  type AnalysisResult,
} from "@wc/analysis";
import { z } from "zod";
import { conditionOf, fittedParameters } from "../fitted.js";
import { findMeasurements, NO_MEASUREMENTS } from "./find-measurements.js";
import { measurePhysiology, type Physiology, type Quantity } from "./physiology.js";
import { measuredValue } from "./references.js";

const LAWS: [Quantity, title: string][] = [
  ["rna_per_protein", "RNA/protein (g/g)"],
  ["dry_mass_fg", "Dry mass (fg)"],
  ["ppgpp", "ppGpp (pmol/µg)"],
  ["ribosome_speed", "Elongation (aa/s)"],
];

interface Variant {
  variant: number | null;
  condition: string;
  cells: number;
  overall: Physiology["overall"];
}

const GROWTH_RATE = "Growth rate (doublings/h)";

export const growthLaws = defineAnalysis({
  name: "growth_laws",
  title: "Growth laws",
  description: "Composition, size and ppGpp against growth rate, for each variant and as measured.",
  scopes: ["multivariant", "multiexperiment"],
  params: z.strictObject({ ignore_first_n_gens: z.int().nonnegative().default(0) }),
  async run({ data, experiment, experiments, params, validationData }): Promise<AnalysisResult[]> {
    const cells = data.skipGenerations(params.ignore_first_n_gens).successful();
    const variants: Variant[] = [];
    for (const { keys, data: own } of cells.groups("multiseed")) {
      const source = experiments.find(({ id }) => id === keys.experiment_id) ?? experiment;
      const { overall } = await measurePhysiology(own, await fittedParameters(source));
      const condition = await conditionOf(own, source);
      variants.push({ variant: keys.variant ?? null, condition, cells: own.cells.length, overall });
    }
    variants.sort((a, b) => b.overall.doubling_time_min.mean - a.overall.doubling_time_min.mean);
    const measurements = await findMeasurements(validationData, cells);
    const measured = measurements?.composition.toSorted(
      (a, b) => b.doubling_time - a.doubling_time,
    );

    const charts = LAWS.map(([quantity, title]) => {
      const points: LinePoint[] = [
        ...variants.map(({ overall }) => ({
          x: 60 / overall.doubling_time_min.mean,
          y: overall[quantity].mean,
          series: "Simulated",
        })),
        ...(measured ?? []).map((row) => ({
          x: 60 / row.doubling_time,
          y: measuredValue(quantity, row),
          series: "Measured",
        })),
      ];
      const axes = { x: { title: GROWTH_RATE, zero: true }, y: { title, zero: true } };
      return lineChart(points, { ...axes, dots: true, width: 260, height: 180 });
    });
    const rows = variants.map(({ overall, ...keys }) => ({
      ...keys,
      "Doubling time (min)": overall.doubling_time_min.mean,
      "Its SD (min)": overall.doubling_time_min.std,
      ...Object.fromEntries(LAWS.map(([quantity, title]) => [title, overall[quantity].mean])),
    }));
    const head = { name: "growth_laws", title: "Growth laws" };
    const caption = "Each simulated point is one variant. Measured: Bremer and Dennis 2008.";
    return [
      ...(measurements ? [] : [{ kind: "note", text: NO_MEASUREMENTS } as const]),
      { kind: "figure", ...head, caption, spec: panels(charts, { columns: 2 }), rows },
    ];
  },
});
