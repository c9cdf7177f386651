import { availableParallelism } from "node:os";
import { join } from "node:path";
import {
  MAX_MODEL_BYTES,
  type Model,
  type Report,
  SolverError,
  type SolverName,
  reportOn,
} from "@wc/fba";
import { createPool, readModel, writeModel } from "@wc/fba/node";
import { InputError, numberAdvice, toNumber } from "@wc/units";
import { writeFileAtomic } from "@wc/units/node";
import { type Command, InvalidArgumentError, Option } from "commander";
import { commaList, wholeNumber } from "../arguments.js";
import { RunFailure, jsonOption, printNote, printResult } from "../output.js";
import { ProgressBar } from "../progress.js";

type Bound = [reaction: string, lower: number, upper?: number];

interface Flags {
  pfba?: boolean;
  loopless?: boolean;
  fva?: number;
  deletions?: boolean;
  knockout?: string[];
  bound?: Bound[];
  objective?: string;
  solver?: SolverName;
  workers: number;
  maxSize: number;
  dropBrokenRules?: boolean;
  save?: string;
  out?: string;
  csv?: boolean;
  json?: boolean;
}

const EXAMPLES = `
Examples:
  wholecell fba iJO1366.xml.gz --pfba
  wholecell fba iJO1366.xml.gz --bound EX_o2_e=0 --knockout b2296 --fva 0.9 --csv > fluxes.csv
  wholecell fba iJO1366.xml.gz --deletions --workers 2 --out results`;

function fraction(text: string): number {
  const value = toNumber(text) ?? NaN;
  if (value >= 0 && value <= 1) return value;
  const advice = numberAdvice(text);
  throw new InvalidArgumentError(
    `Give a fraction of the optimum from 0 to 1, such as 0.9.${advice}`,
  );
}

function bound(text: string, earlier: Bound[] = []): Bound[] {
  const split = text.lastIndexOf("=");
  const written = text.slice(split + 1).split(":");
  const values = written.map((one) => toNumber(one) ?? NaN);
  if (split < 1 || values.length > 2 || values.some(Number.isNaN)) {
    const advice = written.map(numberAdvice).find(Boolean) ?? "";
    throw new InvalidArgumentError(`Write it like EX_o2_e=-5 or PFK=0:10.${advice}`);
  }
  return [...earlier, [text.slice(0, split).trim(), values[0], values.at(1)]];
}

export function define(command: Command): void {
  command
    .argument("<model>", "an SBML, COBRA JSON or COBRA YAML file, plain or gzipped")
    .option("--pfba", "report the least total flux that reaches the optimum")
    .option("--loopless", "take internal loops out of the fluxes")
    .option("--fva <FRACTION>", "each flux's range within this fraction of the optimum", fraction)
    .option("--deletions", "the optimum without each gene")
    .option("--knockout <GENE,…>", "delete these genes first, by id or name", commaList)
    .option(
      "--bound <REACTION=LOWER[:UPPER]>",
      "change a reaction's bounds first; may be repeated",
      bound,
    )
    .option("--objective <REACTION>", "maximise this reaction instead")
    .option("--solver <NAME>", "highs (default), highs-only, simplex or javascript-lp-solver")
    .option("--workers <N>", "threads for --fva and --deletions", wholeNumber(1), 1)
    .option(
      "--max-size <MB>",
      "refuse a model that unpacks to more, up to 512",
      wholeNumber(1),
      MAX_MODEL_BYTES / 1e6,
    )
    .option("--drop-broken-rules", "warn of gene rules that cannot be read, and leave them out")
    .option("--save <FILE>", "write the changed model; the ending picks the format")
    .option("--out <DIR>", "write reactions.csv and, with --deletions, genes.csv")
    .addOption(
      new Option("--csv", "print the reactions or, with --deletions, the genes as CSV").conflicts(
        "json",
      ),
    )
    .addOption(jsonOption())
    .addHelpText("after", EXAMPLES)
    .action(run);
}

async function run(path: string, flags: Flags): Promise<void> {
  if (flags.csv && flags.deletions && (flags.fva !== undefined || flags.pfba || flags.loopless)) {
    throw new InputError("That makes two tables, and --csv prints one. Use --out DIR.");
  }
  const workers = Math.min(flags.workers, Math.max(2, availableParallelism()));
  // Started first, so that the threads get ready while the model loads.
  const parallel = workers > 1 && (flags.fva !== undefined || flags.deletions);
  const pool = parallel ? createPool(workers) : undefined;
  const bar = new ProgressBar();
  let report: Report;
  try {
    const model = await changedModel(path, flags);
    report = await reportOn(model, {
      ...flags,
      pool,
      onProgress: (done, what) => bar.update(done, what),
    });
  } catch (error) {
    throw error instanceof SolverError ? new RunFailure(error.message) : error;
  } finally {
    bar.clear();
    await pool?.close();
  }
  await print(report, flags);
  if (report.status !== "optimal") throw new RunFailure(`${path} is ${report.status}.`);
}

async function changedModel(path: string, flags: Flags): Promise<Model> {
  const model = await readModel(path, {
    maxBytes: flags.maxSize * 1e6,
    dropBrokenRules: flags.dropBrokenRules,
    onWarning: ({ message }) => printNote(message),
  });
  for (const change of flags.bound ?? []) model.setBounds(...change);
  if (flags.knockout) model.knockOutGenes(...flags.knockout);
  if (flags.objective !== undefined) model.setObjective(flags.objective);
  if (model.objective.coefficients.size === 0) {
    printNote(`${path}: It has no objective. Set --objective.`);
  }
  if (flags.save !== undefined) await writeModel(model, flags.save);
  return model;
}

async function print({ json, text, tables }: Report, flags: Flags): Promise<void> {
  if (!flags.csv) printResult(flags, json, () => text);
  else if (!tables.reactions) printNote(text);
  if (!flags.csv && flags.out === undefined) return;
  const { toCsv } = await import("@wc/analysis");
  const printed = tables.genes ?? tables.reactions;
  if (flags.csv && printed) process.stdout.write(toCsv(printed));
  if (flags.out === undefined) return;
  for (const [name, rows] of Object.entries(tables)) {
    const file = join(flags.out, `${name}.csv`);
    await writeFileAtomic(file, toCsv(rows));
    printNote(`Wrote ${file}`);
  }
}
