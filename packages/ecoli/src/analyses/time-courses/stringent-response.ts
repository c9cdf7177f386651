import { defineAnalysis, ratioSql, totalSql } from "@wc/analysis";
import { FG_PER_DALTON } from "../../numerics/conversions.js";
import { COLUMN } from "../columns.js";
import { TIME_COURSE_SCOPES, timeCourse, type Panel } from "./time-course.js";

export const stringentResponse = defineAnalysis({
  name: "stringent_response",
  title: "The control of growth",
  description:
    "Charged tRNA, ppGpp, the synthesis of rRNA and growth, as through a change of medium.",
  scopes: TIME_COURSE_SCOPES,
  async run({ data }) {
    const charged = COLUMN.chargedTrnas;
    const charging: Panel = {
      y: { title: "tRNA charged (%)", zero: true },
      series: { Mean: `100 * list_avg(${charged})`, Least: `100 * list_min(${charged})` },
      kind: "process",
    };
    const onRrna = ratioSql(totalSql(COLUMN.nascentRrnas), COLUMN.volume);
    const head = {
      name: "stringent_response",
      title: "Stringent response",
      caption:
        "Uncharged tRNA raises ppGpp, which turns polymerases away from rRNA and slows ribosomes.",
    };
    return [
      await timeCourse(data, head, [
        ...((await data.columns()).includes(charged) ? [charging] : []),
        { y: { title: "ppGpp (µM)", zero: true }, series: { "": COLUMN.ppgpp } },
        { y: { title: "Nascent rRNA (1/fL)", zero: true }, series: { "": onRrna } },
        {
          y: { title: "Protein synthesis (g/g/h)", zero: true },
          series: { "": `${RESIDUE_FG} * 3600 * ${COLUMN.peptideBonds} / ${COLUMN.proteinMass}` },
          kind: "events",
        },
        {
          y: { title: "RNA/protein (g/g)" },
          series: { "": `${COLUMN.rnaMass} / ${COLUMN.proteinMass}` },
        },
      ]),
    ];
  },
});

/** A residue of 110 g/mol, the mean. */
const RESIDUE_FG = 110 * FG_PER_DALTON;
