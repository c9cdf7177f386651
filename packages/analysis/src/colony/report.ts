import { InputError, didYouMean } from "@wc/units";
import { z } from "zod";
import { type Drawing, type Figure, defineAnalysis } from "../analysis.js";
import { type Axis, lineChart } from "../plots/charts.js";
import type { Row } from "../query/table.js";
import { quoteName } from "../sql/quote.js";
import { unitFor } from "./concentration.js";
import { type Frame, film } from "./film.js";
import { type StoredColony, readColony } from "./read.js";
import { lineageTree } from "./tree.js";

/** An animation has fewer frames if it would draw more rods than this. */
const MAX_RODS = 40_000;

export const colony = defineAnalysis({
  name: "colony",
  title: "Colony",
  description: "Growth curves, the lineage tree, and the colony over its medium.",
  scopes: ["multigeneration", "multiseed", "multivariant"],
  params: z.strictObject({
    /** Those to animate. By default, each that is ever present, up to four. */
    molecules: z.array(z.string()).optional(),
    frames: z.int().min(2).max(600).default(60),
  }),
  async run({ data, experiment, scope, params }) {
    const colonies = [];
    for (const group of data.groups("multigeneration")) {
      const [{ variant, lineage_seed }] = group.data.cells;
      const stored = await readColony(group.data, experiment);
      const levels = stored.molecules.map((name) => quoteName(`concentrations__${name}`));
      const columns = ["time", "living", "dry_mass", ...levels].join(", ");
      const rows = (
        await stored.data.query(`SELECT ${columns} FROM environment ORDER BY time`)
      ).rows();
      colonies.push({ stored, rows: rows.map((row): Row => ({ variant, lineage_seed, ...row })) });
    }
    const rows = colonies.flatMap((one) => one.rows);
    const molecules = [...new Set(colonies.flatMap(({ stored }) => stored.molecules))];
    const unknown = params.molecules?.find((name) => !molecules.includes(name));
    if (unknown)
      throw new InputError(`The medium has no "${unknown}".${didYouMean(unknown, molecules)}`);
    const isPresent = (column: string): boolean => rows.some((row) => Number(row[column]) > 0);
    const present = molecules.filter((name) => isPresent(`concentrations__${name}`));

    const label =
      scope === "multivariant" ? "variant" : scope === "multiseed" ? "lineage_seed" : undefined;
    const curves = [
      curve(rows, "living", "Living cells", { title: "Cells", zero: true, integer: true }, label),
      ...(isPresent("dry_mass")
        ? [curve(rows, "dry_mass", "Biomass", { title: "Dry mass (fg)", scale: "log" }, label)]
        : []),
      ...present.map((name) => {
        const column = `concentrations__${name}`;
        const most = rows.reduce((high, row) => Math.max(high, Number(row[column] ?? 0)), 0);
        const { unit, factor } = unitFor(most);
        const axis = { title: `Mean (${unit})`, zero: true };
        return curve(rows, column, `${name} in the medium`, axis, label, factor);
      }),
    ];
    if (label) return curves;
    const [{ stored }] = colonies;
    const animated = params.molecules ?? (present.length > 0 ? present : molecules).slice(0, 4);
    const films = await animations(stored, animated, rows, params.frames);
    return [...films, ...curves, lineageTree(stored.cells)];
  },
});

/** `factor` scales what is drawn. The CSV keeps the table's unit. */
function curve(
  rows: Row[],
  column: string,
  title: string,
  y: Axis,
  label?: string,
  factor = 1,
): Figure {
  const known = rows.filter((row) => column in row);
  const points = known.map((row) => ({
    x: Number(row.time) / 60,
    y: factor * Number(row[column]),
    series: label && `${label.replace("lineage_", "")} ${Number(row[label])}`,
    trace: `${Number(row.variant)} ${Number(row.lineage_seed)}`,
  }));
  return {
    kind: "figure",
    name: column.replace("concentrations__", "medium_"),
    title,
    spec: lineChart(points, {
      x: { title: "Time (min)" },
      y,
      height: 160,
      steps: column === "living",
    }),
    rows: known.map(({ variant, lineage_seed, time, ...rest }) => ({
      variant,
      lineage_seed,
      time,
      [column]: rest[column],
    })),
  };
}

async function animations(
  stored: StoredColony,
  molecules: readonly string[],
  rows: readonly Row[],
  wanted: number,
): Promise<Drawing[]> {
  const { lattice } = stored;
  if (!lattice || molecules.length === 0) return [];
  const meanCells = rows.reduce((sum, { living }) => sum + Number(living), 0) / rows.length;
  const count = Math.min(rows.length, wanted, Math.max(2, Math.floor(MAX_RODS / meanCells)));
  const times = Array.from({ length: count }, (_, i) =>
    Number(rows[Math.round((i * (rows.length - 1)) / Math.max(1, count - 1))].time),
  );
  const fields = molecules.map((name) => quoteName(`fields__${name}`));
  const chosen = await stored.data.query(
    `SELECT time, COLUMNS('^cells__'), ${fields.join(", ")} FROM environment
     WHERE time IN (${times.map((time) => `'${time}'::DOUBLE`).join(", ")}) ORDER BY time`,
  );
  const moments = chosen.rows().map((row) => {
    const [x, y, angle, length] = ["x", "y", "angle", "length"].map(
      (key) => row[`cells__${key}`] as Float64Array,
    );
    const alive = row.cells__alive as ArrayLike<boolean | number>;
    const rods = (row.cells__id as string[]).map((agent_id, i) => {
      return {
        agent_id,
        x: x[i],
        y: y[i],
        angle: angle[i],
        length: length[i],
        alive: Boolean(alive[i]),
      };
    });
    return { row, time: Number(row.time), rods };
  });
  return molecules.map((name) => {
    const frames = moments.map(({ row, ...moment }): Frame => ({
      ...moment,
      field: row[`fields__${name}`] as Float64Array,
    }));
    return {
      kind: "drawing",
      name: `animation_${name}`,
      title: `The colony over ${name}`,
      caption: "ChartPoint at it to pause. The CSV has the cells of each frame.",
      svg: film(frames, lattice, name),
      rows: moments.flatMap(({ time, rods }) => rods.map((rod) => ({ time, ...rod }))),
    };
  });
}
