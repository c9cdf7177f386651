// Writes docs/api/, which is both the API reference and the snapshot that a break shows up in.
// `--check` only shows what is stale. It reads the built declarations and runs the built commands.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { ROOT, entriesOf, fail, libraries, say } from "../workspace.js";
import { importBuilt } from "./built.js";
import { columnsPage } from "./columns-page.js";
import { commandPage } from "./command-page.js";
import { reportGaps } from "./gaps.js";
import { table } from "./markdown.js";
import { namesPage } from "./names-page.js";
import { packagePage } from "./package-page.js";
import { withPlaceholders } from "./placeholders.js";
import { sampleRun } from "./sample-run.js";
import { readSurface } from "./surface.js";

const FOLDER = join(ROOT, "docs/api");
const NOTICE = "<!-- Written by `npm run api` from the source. Do not edit. -->";

const packages = libraries();
const entries = packages.flatMap(entriesOf);
const surface = readSurface(entries);
const pages = new Map();
const rows = [];

function add(file, title, body) {
  pages.set(file, `${NOTICE}\n\n# ${title}\n\n${body}\n`);
}

for (const { name, manifest } of packages) {
  const guide = `[Its README](../../packages/${name}/README.md) shows it in use.`;
  const body = await packagePage(manifest.name, surface);
  add(`${name}.md`, `API of \`${manifest.name}\``, `${manifest.description}. ${guide}\n\n${body}`);
  rows.push([`[\`${manifest.name}\`](${name}.md)`, manifest.description]);
}
for (const { folder, manifest } of packages) {
  for (const [name, script] of Object.entries(manifest.bin ?? {})) {
    add(`${name}.md`, `The \`${name}\` command`, await commandPage(name, join(folder, script)));
    rows.push([`[\`${name}\`](${name}.md)`, "The command's subcommands, arguments and flags"]);
  }
}

const { loadParameters } = await importBuilt("ecoli/node");
const parameters = withPlaceholders(await loadParameters({ kb: "compact", cache: false }));
const run = await sampleRun();
add("columns.md", "Output columns", await columnsPage(parameters, run));
add("names.md", "Names and formats", await namesPage(parameters, run, entries));
rows.push(
  ["[Output columns](columns.md)", "Each column's name, type, unit and labels"],
  ["[Names and formats](names.md)", "Analyses, variants, processes, and stored formats' versions"],
  ["[`config.schema.json`](../../packages/cli/config.schema.json)", "Every key of a config"],
);
add(
  "README.md",
  "API reference",
  `All that is public, and so all that [later releases keep](../../CONTRIBUTING.md#two-promises).
What a package holds beyond these pages is for its siblings, and may change in any release: an entry
point under \`internal/\`, and any export or member that has no type.

${table(["Page", "Holds"], rows)}`,
);

if (process.argv.includes("--check")) {
  const read = (file) => existsSync(join(FOLDER, file)) && readFileSync(join(FOLDER, file), "utf8");
  const files = new Set([...pages.keys(), ...readdirSync(FOLDER)]);
  const stale = [...files].filter((file) => read(file) !== pages.get(file));
  for (const file of stale) {
    const words = ["diff", "--no-index", "--", `docs/api/${file}`, "-"];
    const { stdout } = spawnSync("git", words, { cwd: ROOT, input: pages.get(file) ?? "" });
    say(String(stdout ?? ""));
  }
  if (stale.length > 0) {
    fail(
      `The public API differs from docs/api/ in ${stale.join(", ")}. If every program written ` +
        'against the last release still works, run "npm run api", and commit the result.',
    );
  }
} else {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  for (const [file, text] of pages) writeFileSync(join(FOLDER, file), text);
}
if (reportGaps(packages, surface)) process.exitCode = 1;
