import type {
  CellOutcome,
  CellReport,
  ExperimentReport,
  LineageReport,
  PlanReport,
} from "@wc/workflow";
import { coloniesText } from "./colony-text.js";
import { formatTable } from "./output.js";
import { shortPath } from "./paths.js";

/** A longer table is cut short unless all of it is asked for. */
const ROWS = 40;

const OUTCOMES: Record<CellOutcome | "complete", string> = {
  complete: "complete",
  divided: "divided",
  died: "died",
  stopped: "stopped alive",
  max_duration: "out of time",
  failed: "failed",
  pending: "not yet run",
  blocked: "held up by a failure",
  unborn: "never born",
};

export function experimentText(report: ExperimentReport, all = false): string {
  const { cells, lineages, counts, analyses } = report;
  const source = report.fitted_from === undefined ? "" : `, fitted from: ${report.fitted_from}`;
  const sections = [`${report.experiment_id}: model ${report.model}${source}`];
  if (cells.length > 0 && (all || cells.length <= ROWS)) sections.push(cellsText(cells));
  if (lineages.length > 1) sections.push(lineagesText(report, all));
  const tally = (entries: [string, number][]): string =>
    entries.flatMap(([name, count]) => (count > 0 ? `${count} ${name}` : [])).join(", ");
  if (report.colonies) sections.push(coloniesText(report.colonies));
  const totals = report.colonies
    ? []
    : [
        `Cells: ${tally(Object.entries(counts).map(([state, count]) => [OUTCOMES[state as CellOutcome], count]))}.`,
      ];
  if (analyses.length > 0) {
    const states = [...new Set(analyses.map(({ state }) => state))];
    totals.push(
      `Analyses: ${tally(states.map((state) => [state, analyses.filter((one) => one.state === state).length]))}.`,
    );
  }
  if (report.code_versions.length > 1) {
    totals.push(
      `${report.code_versions.length} versions of the code have worked on it. Each cell's configuration has her code_version.`,
    );
  }
  const failures = report.failures.map(({ task, message }) => `Failed: ${task}: ${message}`);
  return [...sections, [...totals, ...cut(failures, all, 10)].join("\n")]
    .filter(Boolean)
    .join("\n\n");
}

export function cellsText(cells: readonly CellReport[]): string {
  const units = new Map(
    cells.flatMap(({ values = {} }) =>
      Object.entries(values).map(([name, { unit }]) => [name, unit]),
    ),
  );
  const varied = cells.some(({ variant }) => variant !== 0);
  const keys = (cell: CellReport): string[] =>
    [...(varied ? [cell.variant] : []), cell.lineage_seed, cell.generation].map(String);
  const header = [
    ...(varied ? ["variant"] : []),
    "seed",
    "gen",
    "cell",
    "fate",
    "age",
    ...units.keys(),
  ];
  const unitRow = [
    ...keys(cells[0]).map(() => ""),
    "",
    "",
    "min",
    ...[...units.values()].map((unit) => unit ?? ""),
  ];
  const rows = cells.map((cell) => [
    ...keys(cell),
    cell.agent_id,
    OUTCOMES[cell.fate],
    cell.end_time === undefined ? "-" : ((cell.end_time - (cell.birth_time ?? 0)) / 60).toFixed(1),
    ...[...units.keys()].map((name) => figure(cell.values?.[name]?.value)),
  ]);
  const ofAll = (cells.length > 1 ? (cells[0].notes ?? []) : []).filter((note) =>
    cells.every(({ notes, values }) => values === undefined || notes?.includes(note)),
  );
  const remarks = cells.flatMap((cell) => {
    const where = `${varied ? `variant ${cell.variant}, ` : ""}seed ${cell.lineage_seed}, cell ${cell.agent_id}`;
    const reason = cell.fate === "failed" ? [] : (cell.reason ?? []);
    const own = cell.notes?.filter((note) => !ofAll.includes(note)) ?? [];
    return [reason, own].flat().map((remark) => `${where}: ${remark}`);
  });
  const common = ofAll.map((note) => `every cell: ${note}`);
  return [formatTable(header, rows, unitRow), ...common, ...remarks].join("\n");
}

/** JSON has no NaN, so a stored value may be null. */
function figure(value: number | null | undefined): string {
  if (typeof value !== "number" || !Number.isFinite(value)) return "-";
  return Number.isInteger(value) || Math.abs(value) >= 100
    ? value.toFixed(0)
    : value.toPrecision(3);
}

function lineagesText({ lineages, generations, variants }: ExperimentReport, all: boolean): string {
  // When there are too many to list, those that went wrong matter most.
  const rank = ({ outcome }: LineageReport): number => ["complete", "pending"].indexOf(outcome);
  const ordered =
    all || lineages.length <= ROWS ? lineages : lineages.toSorted((a, b) => rank(a) - rank(b));
  const rows = ordered
    .slice(0, all ? undefined : ROWS)
    .map(({ variant, lineage_seed, generations_done, outcome, agent_id, reason }) => [
      [variant, variants.labels?.[variant - 1] ?? []].flat().join(" "),
      String(lineage_seed),
      `${generations_done} of ${generations}`,
      `${agent_id ? `cell ${agent_id} ` : ""}${OUTCOMES[outcome]}${reason ? `: ${reason.split("\n")[0]}` : ""}`,
    ]);
  const table = formatTable(["variant", "seed", "generations", "outcome"], rows);
  return rows.length < lineages.length ? `${table}\n${more(lineages.length - rows.length)}` : table;
}

function cut(lines: readonly string[], all: boolean, limit: number): readonly string[] {
  return all || lines.length <= limit
    ? lines
    : [...lines.slice(0, limit), more(lines.length - limit)];
}

function more(count: number): string {
  return `… and ${count} more, which \`wholecell status --all\` lists.`;
}

export function planText(plan: PlanReport): string {
  const { name, sets } = plan.variants;
  const tasks = Object.entries(plan.tasks).map(([kind, { planned, to_run }]) => [
    kind,
    String(planned),
    String(to_run),
  ]);
  const variants = sets.slice(0, ROWS).map((set, i) => `  ${i + 1}: ${JSON.stringify(set)}`);
  const stages = plan.stages?.map(({ name: stage, jobs, tasks: count }) => [
    stage,
    String(jobs),
    String(count),
  ]);
  return [
    JSON.stringify(plan.config, null, 2),
    `Output: ${shortPath(plan.location)}\n${plan.config.spatial_environment ? `Colonies: ${plan.lineages}` : `Lineages: ${plan.lineages}\nGenerations: ${plan.generations}`}`,
    name !== null &&
      [
        `Variants of ${name}:`,
        ...variants,
        ...(sets.length > ROWS ? [`  … ${sets.length} in all`] : []),
      ].join("\n"),
    formatTable(["task", "planned", "to run"], tasks),
    `Executor: ${plan.executor}${plan.workers ? `, workers: ${plan.workers}` : ""}`,
    stages && formatTable(["stage", "jobs", "tasks"], stages),
    plan.cells_replaced !== 0 && `Finished cells that would be replaced: ${plan.cells_replaced}`,
    plan.obstacle && `This run would be refused: ${plan.obstacle}`,
  ]
    .filter(Boolean)
    .join("\n\n");
}
