import { existsSync } from "node:fs";
import { type ScreenOptions, planScreen, screenKnockouts } from "@wc/ecoli/plugin";
import { InputError } from "@wc/units";
import { type Command, Option } from "commander";
import { commaList, formats, repeated, wholeNumber } from "../arguments.js";
import { defaultModel } from "../default-model.js";
import { printNote, printResult } from "../output.js";
import { shortPath } from "../paths.js";
import { type RunFlags, addRunOptions, conclude, overridesOf } from "../run-flags.js";
import { screenText } from "../screen-text.js";
import { attended } from "../session.js";

interface Flags extends RunFlags, Pick<ScreenOptions, "sample" | "sampleSeed" | "data"> {
  genes?: string[];
  all?: boolean;
  metabolic?: boolean;
}

const EXAMPLES = `
Examples:
  wholecell screen argG lacZ pfkA+pfkB
  wholecell screen --genes candidates.csv --condition with_aa
  wholecell screen --sample 100 --experiment-id keio
  wholecell screen --metabolic --experiment-id keio --resume --executor slurm`;

export function define(command: Command): void {
  command
    .argument("[genes...]", "symbols, EcoCyc ids or b-numbers; A+B lacks both (default: all)")
    .option("--genes <FILE>", "a list of genes, or a table with a column of them", repeated)
    .option("--sample <N>", "N essential and N other metabolic genes", wholeNumber(1))
    .option("--sample-seed <N>", "chooses the sample (default: 0)", wholeNumber(0))
    .option("--metabolic", "every gene of an enzyme in the metabolic network")
    .addOption(new Option("--all", "every gene that makes a protein").conflicts("metabolic"))
    .option("--data <PATH>", "essential_genes.tsv or its folder (default: as for validate)")
    .option("--config <FILE>", "a JSON config for every cell; flags win over it")
    .option("--seeds <N>", "lineages for each knockout (default: 1)", wholeNumber(1))
    .option("--generations <N>", "the greatest length of a lineage", wholeNumber(1))
    .option("--knockout <GENE,…>", "genes that every strain lacks, the control too", commaList)
    .option("--emitter <NAME,…>", "parquet, zarr, csv, jsonl or none (default: none)", formats)
    .option("--resume", "do only what is missing or changed; further genes are added")
    .option("--force", "replace the experiment; with --resume, drop the genes left out")
    .option("--dry-run", "list the knockouts, and run nothing");
  addRunOptions(command).addHelpText("after", EXAMPLES).action(screen);
}

async function screen(words: string[], flags: Flags): Promise<void> {
  const { config, resume, force, keepFinished, sample, sampleSeed, data } = flags;
  // No gene's name has a dot or a slash, so such a word is a list that lacks its flag.
  const files = words.filter((word) => /[./\\]/.test(word));
  const misplaced = flags.genes?.find((file) => !/[./\\]/.test(file) && !existsSync(file));
  if (misplaced !== undefined) {
    const problem = `there is no file "${misplaced}". Name genes without a flag: wholecell screen ${misplaced}`;
    throw new InputError(problem, { key: "--genes" });
  }
  const options: ScreenOptions = {
    genes: words.flatMap((word) => (files.includes(word) ? [] : word.split(",").filter(Boolean))),
    geneFiles: [...files, ...(flags.genes ?? [])],
    group: flags.all ? "all" : flags.metabolic ? "metabolic" : undefined,
    overrides: overridesOf(flags),
    defaultModel: defaultModel(),
    ...{ config, resume, force, keepFinished, sample, sampleSeed, data },
  };
  if (flags.dryRun) {
    const planned = await attended(flags, (hooks) => planScreen({ ...options, ...hooks }));
    const { location, tasks, obstacle } = planned.plan;
    printNote(`Cells to grow in ${shortPath(location)}: at most ${tasks.cell.to_run}.`);
    if (obstacle) printNote(`This run would be refused: ${obstacle}`);
    return printResult(flags, planned, () => planned.genes.join("\n"));
  }
  const report = await attended(flags, (hooks) => screenKnockouts({ ...options, ...hooks }));
  printResult(flags, report, () => screenText(report));
  conclude(report.run);
}
