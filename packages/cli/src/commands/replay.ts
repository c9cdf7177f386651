import { parseAssignment, replay } from "@wc/workflow";
import type { Command } from "commander";
import { repeated, wholeNumber } from "../arguments.js";
import { coloniesText } from "../colony-text.js";
import { defaultModel } from "../default-model.js";
import { cellsText } from "../experiment-text.js";
import { jsonOption, printResult } from "../output.js";
import { experimentFolder, shortPath } from "../paths.js";
import { attended } from "../session.js";

interface Flags {
  variant?: number;
  lineageSeed?: number;
  agentId?: string;
  set?: string[];
  out?: string;
  json?: boolean;
}

export function define(command: Command): void {
  command
    .argument("<experiment>", "the experiment's folder or URI; it is only read", experimentFolder)
    .option("--variant <N>", "default: the first", wholeNumber(0))
    .option("--seed, --lineage-seed <N>", "the lineage's seed (default: the first)", wholeNumber(0))
    .option(
      "--cell, --agent-id <ID>",
      "such as 000 (default: the founder, 0); a colony is replayed whole",
    )
    .option(
      "--set <KEY=JSON>",
      "change what is recorded, as with emit_step=1; may be repeated",
      repeated,
    )
    .option("--out <DIR>", "where ID-replay is written (default: beside the experiment)")
    .addOption(jsonOption())
    .action(action);
}

async function action(location: string, flags: Flags): Promise<void> {
  const options = {
    variant: flags.variant,
    lineageSeed: flags.lineageSeed,
    agentId: flags.agentId,
    overrides: flags.set?.map((assignment) => parseAssignment(assignment)),
    out: flags.out,
    defaultModel: defaultModel(),
  };
  const report = await attended({}, (hooks) => replay(location, { ...options, ...hooks }));
  const verdict = report.identical
    ? "exactly as in the experiment"
    : "differently from the experiment";
  printResult(flags, report, () =>
    [
      `Fitted from: ${report.fitted_from}`,
      report.cell ? cellsText([report.cell]) : coloniesText([report.colony ?? []].flat()),
      ...(report.identical === undefined
        ? []
        : [`The ${report.cell ? "cell" : "colony"} ended ${verdict}.`]),
      `Wrote ${shortPath(report.location)}.`,
    ].join("\n"),
  );
}
