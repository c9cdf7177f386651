import {
  type CheckReport,
  KNOWLEDGE_BASE,
  KnowledgeBaseError,
  summarizeParameters,
} from "@wc/ecoli";
import {
  checkInputs,
  DownloadError,
  exportCompact,
  fetchData,
  locateKnowledgeBase,
  openKnowledgeBase,
} from "@wc/ecoli/node";
import { InputError } from "@wc/units";
import { writePortable } from "@wc/units/node";
import type { Command } from "commander";
import {
  contentsJson,
  counted,
  describeContents,
  KB_HELP,
  megabytes,
  newGenesOption,
} from "../knowledge-base.js";
import { jsonOption, printNote, printResult, RunFailure } from "../output.js";
import { checkReplaceable } from "../paths.js";
import { ProgressBar } from "../progress.js";

interface Options {
  newGenes?: string;
  json?: boolean;
}

export function define(command: Command): void {
  command
    .command("fetch")
    .description("download the genome-scale knowledge base and the validation tables")
    .option("--from <URL|DIR>", "a mirror or checkout of vEcoli, or a copy of a fetched folder")
    .addOption(jsonOption())
    .action(fetch);
  command
    .command("check")
    .description("list every problem in a knowledge base")
    .argument("[dir]", KB_HELP)
    .addOption(newGenesOption())
    .addOption(jsonOption())
    .action(check);
  command
    .command("export")
    .description("write the compact knowledge base as flat files, to read or to edit")
    .argument("<dir>", "a new folder")
    .addOption(jsonOption())
    .action(async (folder: string, options: Options) => {
      const files = await exportCompact(folder);
      printResult(
        options,
        { folder, files },
        () => `Wrote ${counted(files, "file")} to ${folder}.`,
      );
    });
  command
    .command("pack")
    .description("save a parsed knowledge base as one portable file, which --kb reads")
    .argument("[dir]", KB_HELP)
    .requiredOption("--out <FILE>", "where to write")
    .addOption(newGenesOption())
    .addOption(jsonOption())
    .action(async (kb: string | undefined, options: Options & { out: string }) => {
      await checkReplaceable(options.out, KNOWLEDGE_BASE);
      const inputs = { kb, newGenes: options.newGenes };
      // The packed file keeps no line numbers, so faults must come out now.
      const { problems } = await checkInputs(inputs);
      if (problems.length > 0) throw new KnowledgeBaseError(problems);
      const parsed = await openKnowledgeBase(inputs);
      await writePortable(KNOWLEDGE_BASE, options.out, parsed);
      const { name, hash } = parsed.source;
      const result = { file: options.out, knowledge_base: name, hash };
      printResult(options, result, () => `Wrote knowledge base "${name}" to ${options.out}.`);
    });
}

async function fetch(options: Options & { from?: string }): Promise<void> {
  printNote("Getting vEcoli's data (Covert Lab, MIT licence; largely from EcoCyc 29.1).");
  const bar = new ProgressBar();
  const result = await fetchData({
    from: options.from,
    onProgress: ({ bytes, totalBytes, file }) =>
      bar.update(bytes / totalBytes, `${megabytes(bytes)} of ${megabytes(totalBytes)}  ${file}`),
  })
    .catch((error: unknown) => {
      throw error instanceof DownloadError ? new RunFailure(error.message) : error;
    })
    .finally(() => bar.clear());
  const { folder, files, fetched, bytes, licence } = result;
  const { chosenBy } = locateKnowledgeBase();
  printResult(options, result, () =>
    [
      `\n${licence.trim()}\n`,
      `${counted(files, "file")} (${megabytes(bytes)}) are ${fetched > 0 ? "now" : "already"} in ${folder}, each checked.`,
      chosenBy === "fetch"
        ? "Runs are now genome scale. Use --kb compact for the embedded model."
        : "$WC_KB names another knowledge base. Unset it to use this one.",
    ].join("\n"),
  );
}

async function check(kb: string | undefined, options: Options): Promise<void> {
  const report = await checkInputs({ kb, newGenes: options.newGenes });
  const { problems, warnings, reached, parameters } = report;
  const plain = ({ problem, place }: InputError): object => ({ ...place, problem });
  const result = {
    ok: problems.length === 0,
    reached,
    problems: problems.map(plain),
    warnings: warnings.map(plain),
    contents: parameters ? contentsJson(summarizeParameters(parameters)) : null,
  };
  printResult(options, result, () => describeCheck(report));
  if (problems.length > 0) {
    throw new InputError(`The knowledge base has ${counted(problems.length, "problem")}.`);
  }
}

const NOT_REACHED = {
  tables: "References between the tables are checked once every file can be read.",
  references: "The fit is tried once these are mended.",
  fit: "The tables agree with each other, but cannot be fitted.",
};

function describeCheck({ problems, warnings, reached, parameters }: CheckReport): string {
  return [
    ...warnings.map(({ message }) => `warning: ${message}`),
    ...problems.map(({ message }) => `problem: ${message}`),
    parameters
      ? `${describeContents(summarizeParameters(parameters))}\nNo problems; it loads and fits.`
      : NOT_REACHED[reached],
  ].join("\n");
}
