import { defineAnalysis, ratioSql, totalSql } from "@wc/analysis";
import { COLUMN } from "../columns.js";
import { sharedParameters } from "../fitted.js";
import { ribosomesSql, rnapsSql, type MachineSql } from "../machines.js";
import { TIME_COURSE_SCOPES, timeCourse, type Panel } from "./time-course.js";

export const ribosomeUsage = defineAnalysis({
  name: "ribosome_usage",
  title: "Ribosomes",
  description: "How many ribosomes there are, how many are translating, and how fast.",
  scopes: TIME_COURSE_SCOPES,
  byDefault: true,
  async run(context) {
    const { data } = context;
    const ribosomes = ribosomesSql(await sharedParameters(context));
    const caption = "A free ribosome is a pair of free 30S and 50S subunits.";
    return [
      await timeCourse(data, { name: "ribosome_usage", title: "Ribosome usage", caption }, [
        ...numbers("Ribosomes", ribosomes),
        events(COLUMN.ribosomeInitiations, COLUMN.ribosomeTerminations),
        {
          y: { title: "Elongation (aa/s)", zero: true },
          series: { "": COLUMN.ribosomeSpeed },
          kind: "process",
        },
      ]),
    ];
  },
});

export const rnapUsage = defineAnalysis({
  name: "rnap_usage",
  title: "RNA polymerases",
  description: "How many RNA polymerases there are, how many are transcribing, and what.",
  scopes: TIME_COURSE_SCOPES,
  byDefault: true,
  async run(context) {
    const { data } = context;
    const rnaps = rnapsSql(await sharedParameters(context));
    const share = (column: string): string => `100 * ${ratioSql(totalSql(column), rnaps.active)}`;
    return [
      await timeCourse(data, { name: "rnap_usage", title: "RNA polymerase usage" }, [
        ...numbers("Polymerases", rnaps),
        events(COLUMN.rnapInitiations, COLUMN.rnapTerminations),
        {
          y: { title: "Share of the active (%)", zero: true },
          series: { "On mRNA": share(COLUMN.nascentMrnas), "On rRNA": share(COLUMN.nascentRrnas) },
        },
      ]),
    ];
  },
});

function numbers(noun: string, { active, free, total }: MachineSql): Panel[] {
  return [
    {
      y: { title: `${noun} (count)`, zero: true },
      series: { Total: total, Active: active, Free: free },
    },
    {
      y: { title: "Active (% of total)", zero: true },
      series: { "": `100 * ${ratioSql(active, total)}` },
    },
  ];
}

function events(initiations: string, terminations: string): Panel {
  return {
    y: { title: "Events (1/s)", zero: true },
    series: { Initiations: initiations, Terminations: terminations },
    kind: "events",
  };
}
