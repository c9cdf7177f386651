import { CELL_KEYS_SQL } from "./dataset.js";
import { quoteName } from "./quote.js";

// A row stands for the time since the row before it, so a cell's first row, which precedes every
// process, weighs nothing. Averages and rates then do not depend on how often rows were emitted.

/** Seconds since the cell's previous row, and NULL in its first. */
const INTERVAL_SQL = `(time - lag(time) OVER (PARTITION BY ${CELL_KEYS_SQL} ORDER BY time))`;

/** Some expressions for every row, with the five keys, `time` and the interval `dt`. */
export function timedRowsSql(historySql: string, expressions: Record<string, string>): string {
  // The window sees only what the inner SELECT kept of the wide lists.
  const inner = `SELECT ${[CELL_KEYS_SQL, "time", ...aliased(expressions)].join(", ")}`;
  return `SELECT *, ${INTERVAL_SQL} AS dt FROM (${inner} FROM (${historySql}))`;
}

/**
 * Builds one query with a row for each cell, from any number of summaries of its life. Each method
 * takes an expression over one row and returns an aggregate, to use in arithmetic or in `sql`.
 *
 * @example
 * const cell = new CellSummaryQuery();
 * cell.sql("FROM history", { minutes: `${cell.duration} / 60`, mass: cell.mean("dry_mass") });
 */
export class CellSummaryQuery {
  /** Seconds from the first row to the last. */
  readonly duration = "(max(time) - min(time))";
  readonly #aliases = new Map<string, string>();

  /** The average over time. */
  mean(expression: string): string {
    return weightedMeanSql(this.#alias(expression), "dt");
  }

  /**
   * The average over a steadily growing culture of such cells, which is what a measurement per cell
   * reports. A culture holds twice as many newborn cells as dividing ones.
   */
  cultureMean(expression: string): string {
    return weightedMeanSql(this.#alias(expression), "dt * pow(2, -phase)");
  }

  /** Events per second, of a column that counts them since the previous row. */
  rate(expression: string): string {
    const events = this.#alias(expression);
    return `(sum(CASE WHEN dt IS NOT NULL THEN ${events} END) / ${knownWeightSql(events, "dt")})`;
  }

  /** The value in the first row that has one. */
  first(expression: string): string {
    return `arg_min(${this.#alias(expression)}, time)`;
  }

  /** The value in the last row that has one. */
  last(expression: string): string {
    return `arg_max(${this.#alias(expression)}, time)`;
  }

  /** Reads the history once, and only the columns that the summaries name. */
  sql(historySql: string, summaries: Record<string, string>): string {
    const expressions = [...this.#aliases].map(([sql, alias]) => [alias, `(${sql})::DOUBLE`]);
    const rows = timedRowsSql(
      historySql,
      Object.fromEntries(expressions) as Record<string, string>,
    );
    const columns = [CELL_KEYS_SQL, ...aliased(summaries)].join(", ");
    const phased = `SELECT *, (time - dt / 2 - min(time) OVER cell) / sum(dt) OVER cell AS phase
      FROM (${rows}) WINDOW cell AS (PARTITION BY ${CELL_KEYS_SQL})`;
    return `SELECT ${columns} FROM (${phased}) GROUP BY ${CELL_KEYS_SQL} ORDER BY ${CELL_KEYS_SQL}`;
  }

  #alias(expression: string): string {
    const alias = this.#aliases.get(expression) ?? `value_${this.#aliases.size}`;
    this.#aliases.set(expression, alias);
    return alias;
  }
}

/** The scale of a variant's mean and standard deviation. */
export interface VariantMeanOptions {
  /** Give log₁₀(mean + 1) and log₁₀(std + 1), as suits counts. */
  log?: boolean;
}

/** `mean` and `std` over each variant's cells, of the time average of an expression. */
export function variantMeanSql(
  historySql: string,
  expression: string,
  options: VariantMeanOptions = {},
): string {
  const cell = new CellSummaryQuery();
  return overVariants(cell.sql(historySql, { value: cell.mean(expression) }), options);
}

/** Like {@link variantMeanSql} for a list, element by element: `mean` and `std` are lists. */
export function variantListMeanSql(
  historySql: string,
  list: string,
  options: VariantMeanOptions = {},
): string {
  const statistics = overVariants(elementMeansSql(historySql, { value: list }), options, "element");
  return `SELECT experiment_id, variant,
      list(mean ORDER BY element) AS mean, list(std ORDER BY element) AS std
    FROM (${statistics}) GROUP BY ALL ORDER BY experiment_id, variant`;
}

/** A target counts as missed only by more than rounding could explain. */
export const CROWDING_TOLERANCE = 1e-6;

/** `mean` and `std` of the number of elements whose average target exceeds their average actual. */
export function overcrowdingSql(historySql: string, target: string, actual: string): string {
  const means = elementMeansSql(historySql, {
    target: quoteName(target),
    actual: quoteName(actual),
  });
  const crowded = `count(*) FILTER (WHERE target > actual * (1 + ${CROWDING_TOLERANCE}::DOUBLE))`;
  return overVariants(`SELECT ${CELL_KEYS_SQL}, ${crowded} AS value FROM (${means}) GROUP BY ALL`);
}

/** A row for each cell and element of some equally long lists, with their time averages. */
function elementMeansSql(historySql: string, lists: Record<string, string>): string {
  const names = Object.keys(lists);
  const elements = `SELECT ${CELL_KEYS_SQL}, dt, generate_subscripts(${names[0]}, 1) AS element,
      ${names.map((name) => `unnest(${name}) AS ${name}`).join(", ")}
    FROM (${timedRowsSql(historySql, lists)})`;
  const means = names.map((name) => `${weightedMeanSql(name, "dt")} AS ${name}`).join(", ");
  return `SELECT ${CELL_KEYS_SQL}, element, ${means} FROM (${elements})
    GROUP BY ${CELL_KEYS_SQL}, element`;
}

function overVariants(cellsSql: string, { log }: VariantMeanOptions = {}, also?: string): string {
  const keys = ["experiment_id", "variant", ...(also ? [also] : [])].join(", ");
  const scaled = (sql: string): string => (log ? `log10(${sql} + 1)` : sql);
  return `SELECT ${keys}, ${scaled("avg(value)")} AS mean, ${scaled("stddev_samp(value)")} AS std
    FROM (${cellsSql}) GROUP BY ${keys} ORDER BY ${keys}`;
}

function weightedMeanSql(value: string, weight: string): string {
  return `(sum(${value} * ${weight}) / ${knownWeightSql(value, weight)})`;
}

/** A row without the value, as before its variable appeared, weighs nothing. It is not a zero. */
function knownWeightSql(value: string, weight: string): string {
  return `sum(CASE WHEN ${value} IS NOT NULL THEN ${weight} END)`;
}

function aliased(expressions: Record<string, string>): string[] {
  return Object.entries(expressions).map(([name, sql]) => `${sql} AS ${quoteName(name)}`);
}
