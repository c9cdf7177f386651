import { defineAnalysis, lineChart, mean, panels, type LinePoint } from "@wc/analysis";
import { COLUMN } from "../columns.js";
import {
  divisionMarks,
  readTimed,
  rowHead,
  TIME_AXIS,
  TIME_COURSE_SCOPES,
  traceOf,
  type TimedRow,
} from "./time-course.js";

const DRY = "Dry mass";

/** Dry mass comes seventh, which the palette draws in black. */
const MASSES = {
  Protein: COLUMN.proteinMass,
  "Small molecules": COLUMN.smallMoleculeMass,
  rRNA: COLUMN.rrnaMass,
  tRNA: COLUMN.trnaMass,
  mRNA: COLUMN.mrnaMass,
  DNA: COLUMN.dnaMass,
  [DRY]: COLUMN.dryMass,
};

export const massFractionSummary = defineAnalysis({
  name: "mass_fraction_summary",
  title: "Mass fractions",
  description: "The parts of the dry mass through the cell cycle. In balanced growth all double.",
  scopes: TIME_COURSE_SCOPES,
  byDefault: true,
  async run({ data }) {
    const rows = await readTimed(data, MASSES);
    const births = new Map(rows.filter(({ dt }) => dt === null).map((row) => [traceOf(row), row]));
    const names = Object.keys(MASSES);
    const mass = (row: TimedRow | undefined, name: string): number => Number(row?.[name]);
    const legend = names.map((name) => {
      const share = mean(rows.map((row) => mass(row, name) / mass(row, DRY)));
      return name === DRY ? name : `${name} (${(100 * share).toFixed(1)}%)`;
    });
    const points = (y: (row: TimedRow, name: string) => number): LinePoint[] =>
      names.flatMap((name, i) =>
        rows.map((row) => {
          return { x: row.time / 60, y: y(row, name), series: legend[i], trace: traceOf(row) };
        }),
      );
    const frame = { x: TIME_AXIS, marks: divisionMarks(data, rows) };
    const fold = points((row, name) => mass(row, name) / mass(births.get(traceOf(row)), name));
    return [
      {
        kind: "figure",
        name: "mass_fraction_summary",
        title: "Mass fractions",
        caption: "The legend gives each part's average share of the dry mass.",
        spec: panels([
          lineChart(points(mass), { ...frame, y: { title: "Mass (fg)", zero: true } }),
          lineChart(fold, { ...frame, y: { title: "Mass over mass at birth (fold)" } }),
        ]),
        rows: rows.map((row) => ({
          ...rowHead(row),
          ...Object.fromEntries(names.map((name) => [`${name} (fg)`, row[name]])),
        })),
      },
    ];
  },
});
