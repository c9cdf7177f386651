// `npm start`: from a fresh clone to a report on one cell. Arguments go on to `wholecell run`.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import process from "node:process";
import { parseArgs } from "node:util";
import { checkWritable, ready } from "./ready.js";
import { ROOT } from "./workspace.js";

const args = process.argv.slice(2);
const text = { type: "string" };
const options = { out: text, "experiment-id": text, kb: text };
const { values: given } = parseArgs({ args, options, strict: false });
const out = String(given.out ?? "out");
const id = String(given["experiment-id"] ?? unusedId());

checkWritable(resolve(out));
await ready();
wholecell("run", "--out", out, "--experiment-id", id, ...args);
const { encodeExperimentId, isUri } = await import("../packages/emitters/dist/index.js");
const experiment = `${out.replace(/\/$/, "")}/${encodeExperimentId(id)}`;
// Plots need Parquet, and their summary would spoil what --json prints.
const printsOnly = given.help || given.h || given["dry-run"] || given.json;
if (printsOnly || !(isUri(out) || existsSync(join(experiment, "history")))) process.exit();
wholecell("analyze", experiment, "--no-png");

const { locateKnowledgeBase } = await import("../packages/ecoli/dist/node.js");
process.stdout.write(
  locateKnowledgeBase(given.kb).path === undefined
    ? "\nThat was the compact model. For the genome-scale one, run: npx wholecell kb fetch && npm start\n"
    : "\nTo follow a lineage, run: npm start -- --generations 4\n",
);

function unusedId() {
  let number = 1;
  while (existsSync(join(out, `cell-${number}`))) number++;
  return `cell-${number}`;
}

function wholecell(...words) {
  const bin = join(ROOT, "packages/cli/bin/wholecell.js");
  const { status } = spawnSync(process.execPath, [bin, ...words], { stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}
