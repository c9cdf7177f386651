import { join } from "node:path";
import { own } from "../../data.js";
import { type Cell, escapeMarkdown, formatInterval, markdownTable } from "../../text.js";
import { writeChunks } from "../files.js";
import type { GroupSummary } from "./summary.js";

const MAX_BARS = 40;

function scoreNames(groups: readonly GroupSummary[]): string[] {
  const names = [...new Set(groups.flatMap(({ scores }) => Object.keys(scores)))];
  return names.sort((a, b) => Number(b === "score") - Number(a === "score"));
}

export function summaryTable(groups: readonly GroupSummary[]): string {
  const columns: [string, (group: GroupSummary) => Cell][] = [];
  const add = (...column: (typeof columns)[number]): number => columns.push(column);
  for (const axis of new Set(groups.flatMap(({ keys }) => Object.keys(keys))))
    add(axis, ({ keys }) => own(keys, axis)?.toString());
  add("runs", ({ runs }) => runs);
  if (groups.some(({ incomplete }) => incomplete > 0))
    add("incomplete", ({ incomplete }) => incomplete);
  add("pass rate", (group) => formatInterval(group.pass_rate ?? NaN, group.pass_interval));
  add("mean cost", (group) => group.mean_cost);
  for (const name of scoreNames(groups)) {
    add(name, (group) => {
      const score = own(group.scores, name);
      if (!score) return null;
      const isPartial = score.count < group.runs - group.incomplete;
      return formatInterval(score.mean, score.interval) + (isPartial ? ` of ${score.count}` : "");
    });
  }
  if (groups.some(({ usage }) => usage)) {
    add("tokens in", ({ usage }) => usage?.input_tokens);
    add("tokens out", ({ usage }) => usage?.output_tokens);
  }
  return markdownTable(
    columns.map(([title]) => title),
    groups.map((group) => columns.map(([, cell]) => cell(group))),
  );
}

/** Writes `summary.md` and `comparison.png` into `folder`, and returns their paths. */
export async function writeSummary(
  folder: string,
  title: string,
  groups: readonly GroupSummary[],
  faults: readonly string[],
): Promise<string[]> {
  const [{ barChart, panels, renderSvg }, { renderPng }] = await Promise.all([
    import("@wc/analysis"),
    import("@wc/analysis/node"),
  ]);
  const [main] = scoreNames(groups);
  const meanOf = (group: GroupSummary): number => group.scores[main]?.mean ?? -Infinity;
  const shown =
    groups.length > MAX_BARS
      ? groups.toSorted((a, b) => meanOf(b) - meanOf(a)).slice(0, MAX_BARS)
      : groups;
  const label = ({ keys, runs, incomplete }: GroupSummary): string => {
    const values = Object.entries(keys).map(([axis, value]) =>
      typeof value === "string" ? value : `${axis} ${value}`,
    );
    const note = incomplete > 0 ? ` (${runs - incomplete} of ${runs} runs)` : "";
    return (values.join(", ") || title) + note;
  };
  const scores = shown.flatMap((group) => {
    const { mean, interval } = group.scores[main] ?? {};
    return mean === undefined
      ? []
      : { label: label(group), value: mean, error: interval ? mean - interval[0] : 0 };
  });
  const rates = shown.map((group) => ({ label: label(group), value: group.pass_rate ?? NaN }));
  const chart = panels([
    ...(main === undefined
      ? []
      : [barChart(scores, { title, x: { title: `Mean ${main}, with its 95% interval` } })]),
    barChart(rates, { x: { title: "Pass rate", domain: [0, 1] } }),
  ]);
  const total = groups.reduce((sum, { runs }) => sum + runs, 0);
  const text = [
    `# ${escapeMarkdown(title)}`,
    `${total} runs. In brackets are 95% intervals: Wilson's for a pass rate, and Student's for a mean.`,
    summaryTable(groups),
    `![Mean score and pass rate${shown.length < groups.length ? ` of the best ${MAX_BARS}` : ""}](comparison.png)`,
    ...(faults.length > 0
      ? ["## Incomplete runs", faults.map((fault) => `- ${escapeMarkdown(fault)}`).join("\n")]
      : []),
  ];
  const files = ["summary.md", "comparison.png"].map((name) => join(folder, name));
  await writeChunks(files[0], [`${text.join("\n\n")}\n`]);
  await writeChunks(files[1], [await renderPng(await renderSvg(chart))]);
  return files;
}
