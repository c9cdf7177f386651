import { defineAnalysis, elementSql, listStatistics, PALETTE } from "@wc/analysis";
import { z } from "zod";
import { COLUMN } from "../columns.js";
import { TIME_COURSE_SCOPES, timeCourse } from "./time-course.js";

const UNIT = "mmol/g/h";

/** Smaller mean fluxes are the solver's rounding. */
const NEGLIGIBLE = 1e-9;

export const exchangeFluxes = defineAnalysis({
  name: "exchange_fluxes",
  title: "Exchange fluxes",
  description: "What the cell takes from the medium (below zero) and releases, per g of dry mass.",
  scopes: TIME_COURSE_SCOPES,
  byDefault: true,
  params: z.strictObject({
    /** Such as `GLC[p]`. By default the largest, apart from water and protons. */
    molecules: z.array(z.string()).min(1).optional(),
  }),
  async run({ data, params }) {
    const labels = await data.labels(COLUMN.exchanges);
    const { mean, std } = await listStatistics(data, COLUMN.exchanges);
    const ranked = [...labels.keys()]
      .filter((i) => Math.abs(mean[i]) > NEGLIGIBLE)
      .sort((a, b) => Math.abs(mean[b]) - Math.abs(mean[a]));
    const drawn = params.molecules
      ? await data.indexes(COLUMN.exchanges, params.molecules)
      : ranked.filter((i) => !/^(WATER|PROTON)\[/.test(labels[i])).slice(0, PALETTE.length - 2);
    const series = drawn.map((i) => [labels[i], elementSql(COLUMN.exchanges, i)] as const);
    return [
      await timeCourse(data, { name: "exchange_fluxes", title: "Exchange with the medium" }, [
        { y: { title: `Flux out (${UNIT})` }, series: Object.fromEntries(series), kind: "process" },
      ]),
      {
        kind: "table",
        name: "mean_exchange_fluxes",
        title: "Average exchange fluxes",
        shownRows: 10,
        rows: ranked.map((i) => ({
          molecule: labels[i],
          [`mean (${UNIT})`]: mean[i],
          [`std (${UNIT})`]: std[i],
        })),
      },
    ];
  },
});
