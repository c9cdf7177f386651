import { relative } from "node:path";
import { inspect } from "node:util";
import { formatCell, markdownTable } from "../../text.js";
import type { RunOptions, RunResult } from "../dat/run.js";
import { summaryTable } from "../experiment/summary-page.js";
import { isInside } from "../files.js";
import type { RunMetadata } from "../play.js";

const BAR_WIDTH = 24;

export function shortPath(path: string): string {
  return isInside(path, process.cwd()) ? relative(process.cwd(), path) || "." : path;
}

/** `value` under `--json`, else the text, which is only then built. */
export function print({ json }: { json?: boolean }, value: unknown, text: () => string): void {
  process.stdout.write(`${json ? JSON.stringify(value, null, 2) : text().trimEnd()}\n`);
}

export function note(text: string): void {
  process.stderr.write(`note: ${text}\n`);
}

/** A bar on standard error, if that is a terminal. It erases itself when a stage ends. */
export function progressBar(): RunOptions["onProgress"] {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return undefined;
  return ({ stage, done, total }) => {
    const bar = "█".repeat(Math.round((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, "░");
    process.stderr.write(`\r\x1b[2K${done < total ? `${bar} ${stage} ${done}/${total}` : ""}`);
  };
}

function verdict({ status, passed, ending, incomplete_reason: reason }: RunMetadata): string {
  if (status === "incomplete") return `incomplete${reason ? `: ${reason}` : ""}`;
  if (passed === null) return "completed, but not judged: there is no score and no verify";
  if (ending === "diverged") return "failed: what the agent did made a concentration run away";
  return passed ? "passed" : "failed";
}

export function describeRun(result: RunResult, { state = false } = {}): string {
  const { dat, cached, created, previous, reports = [] } = result;
  const note = cached ? " (cached result; bio run --force runs it again)" : "";
  return [
    ...(dat === undefined ? [] : [`${created ? "Created" : "DAT"}: ${shortPath(dat)}${note}`]),
    ...describeOutcome(result, state),
    ...(previous === undefined ? [] : [`Moved the earlier result to ${shortPath(previous)}`]),
    ...reports.map((file) => `Wrote ${shortPath(file)}`),
  ].join("\n");
}

function describeOutcome(result: RunResult, state: boolean): string[] {
  const { runs, executed, incomplete, groups, scenarios } = result;
  if (result.dry_run)
    return [`The spec is valid${runs ? `, with ${runs} runs` : ""}. Nothing was run or written.`];
  if ("value" in result) return [inspect(result.value, { depth: 10 })];
  if (groups) {
    const retry = incomplete ? ` ${incomplete} are incomplete: run it again to retry them.` : "";
    const count = `${runs} runs, of which ${executed} ran now.${retry} Intervals are 95%.`;
    return [count, "", summaryTable(groups), ""];
  }
  if (!scenarios) return describeScenario(result, state);
  const rows = Object.entries(scenarios).map(([name, run]) => [
    name,
    run.scores?.score,
    verdict(run),
  ]);
  return [markdownTable(["scenario", "score", "result"], rows), `Result: ${verdict(result)}`];
}

function describeScenario(run: RunMetadata, state: boolean): string[] {
  const { agent_type: agent, model, usage, trace_summary: summary, final_state: final = {} } = run;
  const lines = [`Scenario: ${run.scenario}, seed ${run.seed}`];
  if (summary) {
    const who = model && model !== agent ? `${agent} (${model})` : agent;
    const cost = formatCell(summary.total_cost);
    const failed = summary.failed_count > 0 ? ` (${summary.failed_count} failed)` : "";
    const ending = run.ending ? `; ended by: ${run.ending}` : "";
    lines.push(`Agent: ${who}; requests: ${summary.action_count}${failed}; cost: ${cost}${ending}`);
  }
  if (usage) {
    lines.push(
      `Tokens: ${usage.input_tokens} in (${usage.cached_input_tokens} cached), ` +
        `${usage.output_tokens} out (${usage.reasoning_tokens} reasoning)`,
    );
  }
  if (state || !summary)
    lines.push("", markdownTable(["molecule", "final"], Object.entries(final)), "");
  const { score, ...others } = run.scores ?? {};
  if (score !== undefined)
    lines.push(`score: ${score.toFixed(3)} (passing is ${run.passing_score})`);
  for (const [name, value] of Object.entries(others)) lines.push(`${name}: ${value.toFixed(3)}`);
  for (const { assert, passed, message } of run.verify_results ?? []) {
    const word = passed ? "holds" : passed === null ? "error" : "FAILS";
    lines.push(`${word}: ${assert}${message && ` (${message})`}`);
  }
  return [...lines, `Result: ${verdict(run)}`];
}
