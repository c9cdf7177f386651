import { CELL_KEYS_SQL, lineChart, panels, timedRowsSql } from "@wc/analysis";
import type { Axis, CellKeys, Dataset, Figure, Row, Scope } from "@wc/analysis";
import { COLUMN } from "../columns.js";

/** A time course draws one line for each cell, so it suits any set of cells. */
export const TIME_COURSE_SCOPES: [Scope, ...Scope[]] = [
  "multigeneration",
  "single",
  "multidaughter",
  "multiseed",
  "multivariant",
  "multiexperiment",
];

export const TIME_AXIS: Axis = { title: "Time (min)" };

export interface Panel {
  y: Axis;
  /** An expression over one row for each line, by its label. */
  series: Record<string, string>;
  /**
   * `state` is known from birth. `process` is set by a process, so the first row is left out.
   * `events` are totals since the previous row, and are drawn per second.
   */
  kind?: "state" | "process" | "events";
  steps?: boolean;
}

export type TimedRow = CellKeys & Row & { time: number; dt: number | null };

/** Rows of some expressions, with the interval `dt`, in the order of cell and time. */
export async function readTimed(
  data: Dataset,
  expressions: Record<string, string>,
): Promise<TimedRow[]> {
  const rows = timedRowsSql("FROM history", expressions);
  return (await data.query(`${rows} ORDER BY ${CELL_KEYS_SQL}, time`)).rows<TimedRow>();
}

/** Tells one cell's line from another's. */
export function traceOf({ experiment_id, variant, lineage_seed, agent_id }: CellKeys): string {
  return [experiment_id, variant, lineage_seed, agent_id].join("/");
}

/** The columns that open each row of a time course's CSV. */
export function rowHead(row: TimedRow): Row {
  const { experiment_id, variant, lineage_seed, generation, agent_id, time } = row;
  return { experiment_id, variant, lineage_seed, generation, agent_id, "Time (min)": time / 60 };
}

/** The minutes at which cells divided, unless several lineages would crowd the plot with them. */
export function divisionMarks(data: Dataset, rows: readonly TimedRow[]): number[] {
  if (data.groups("multigeneration").length > 1) return [];
  const births = rows.filter(({ dt }) => dt === null).map(({ time }) => time / 60);
  return [...new Set(births)].slice(1);
}

const DIVISIONS = "Dotted lines are divisions.";

/** When one lineage's medium changed, which its curves would otherwise leave the reader to guess. */
async function describeShifts(data: Dataset): Promise<string | undefined> {
  const isOneLineage = data.groups("multigeneration").length === 1;
  if (!isOneLineage || !(await data.columns()).includes(COLUMN.medium)) return undefined;
  const shifts = await data.query(`
    SELECT medium, since / 60 AS minute FROM (
      SELECT medium, lag(medium) OVER rows_so_far AS before, lag(time) OVER rows_so_far AS since
      FROM (SELECT DISTINCT time, ${COLUMN.medium} AS medium FROM history)
      WINDOW rows_so_far AS (ORDER BY time)
    ) WHERE medium <> before ORDER BY since`);
  const told = shifts
    .rows<{ medium: string; minute: number }>()
    .map(({ medium, minute }) => `${medium} at ${Number(minute.toFixed(1))} min`);
  return told.length > 0 ? `The medium becomes ${told.join(", then ")}.` : undefined;
}

/** A figure of stacked panels over the lineage's clock. */
export async function timeCourse(
  data: Dataset,
  head: Pick<Figure, "name" | "title" | "caption">,
  stack: readonly Panel[],
): Promise<Figure> {
  const lines = stack.flatMap((panel, p) =>
    Object.entries(panel.series).map(([label, sql], s) => {
      return { panel, label, sql, alias: `line_${p}_${s}` };
    }),
  );
  const rows = await readTimed(
    data,
    Object.fromEntries(lines.map(({ alias, sql }) => [alias, `(${sql})::DOUBLE`])),
  );
  const value = (row: TimedRow, { panel, alias }: (typeof lines)[number]): number | null => {
    const { kind = "state" } = panel;
    const recorded = row[alias] as number | null;
    if (kind === "state" || recorded === null) return recorded;
    return row.dt === null ? null : recorded / (kind === "events" ? row.dt : 1);
  };
  const marks = divisionMarks(data, rows);
  const minutes = Float64Array.from(rows, ({ time }) => time / 60).sort();
  const x: Axis = { ...TIME_AXIS, domain: [minutes[0], minutes[minutes.length - 1]] };
  const charts = stack.map((panel) => {
    const own = lines.filter((line) => line.panel === panel);
    const points = own.flatMap((line) =>
      rows.map((row) => ({
        x: row.time / 60,
        y: value(row, line) ?? NaN,
        series: line.label || undefined,
        trace: traceOf(row),
      })),
    );
    const height = stack.length > 2 ? 130 : 210;
    return lineChart(points, { x, y: panel.y, marks, steps: panel.steps, height });
  });
  const heading = ({ panel, label }: (typeof lines)[number]): string =>
    label ? `${panel.y.title}: ${label}` : panel.y.title;
  const caption = [head.caption, marks.length > 0 && DIVISIONS, await describeShifts(data)];
  return {
    kind: "figure",
    ...head,
    caption: caption.filter(Boolean).join(" ") || undefined,
    spec: panels(charts),
    rows: rows.map((row) => ({
      ...rowHead(row),
      ...Object.fromEntries(lines.map((line) => [heading(line), value(row, line)])),
    })),
  };
}
