import {
  COLONIES_FOLDER,
  listFiles,
  readText,
  forEachConcurrently,
  type Storage,
  type StoredFile,
} from "@wc/emitters";
import { InputError } from "@wc/units";
import { counted } from "../format.js";
import type { Output } from "../query/experiment.js";
import { RECORD_FILE, readRecord } from "../run/record.js";
import { plotMetadata } from "../query/metadata.js";
import { reportHtml, type Report, type ReportEntry } from "./page.js";

export const REPORT_FILE = "report.html";

/** An analysis of single cells may have run thousands of times. */
const RUNS_SHOWN = 6;

/** What `writeReport` puts on the page beside the results. */
export interface ReportOptions {
  /** Names of analyses, in the order of their sections. Others follow. */
  order?: readonly string[];
  /** Shown at the top, such as analyses that failed. */
  warnings?: readonly string[];
}

/** Gathers every result under a folder into one page there, and returns the page's location. */
export async function gatherReport(
  { experiments, data }: Output,
  folder: Storage,
  { order = [], warnings = [] }: ReportOptions = {},
): Promise<string> {
  const report: Report = {
    title: experiments.map(({ id }) => id).join(", "),
    facts: await describeOutput({ experiments, data }),
    warnings: [...warnings],
    sections: [],
  };
  const undivided = data.cells.filter(({ divided }) => !divided).length;
  // A colony ends with cells that are still growing.
  if (undivided > 0 && (await experiments[0].storage.folders(COLONIES_FOLDER)).length === 0) {
    const cells = `${undivided} of ${counted(data.cells.length, "cell")}`;
    report.warnings.push(`${cells} did not divide: the experiment is unfinished, or they died.`);
  }
  for (const folders of await resultFolders(folder, order)) {
    const entries: ReportEntry[] = [];
    for (const path of folders.slice(0, RUNS_SHOWN)) {
      try {
        const entry = await readEntry(folder, path);
        if (entry) entries.push(entry);
        else report.warnings.push(`${path} is damaged. Run it again.`);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        report.warnings.push(`${path} is left out. ${error.problem}`);
      }
    }
    const omitted = Math.max(0, folders.length - RUNS_SHOWN);
    if (entries.length > 0) report.sections.push({ entries, omitted });
  }
  await folder.write(REPORT_FILE, reportHtml(report));
  return `${folder.location}/${REPORT_FILE}`;
}

/** The folders of each analysis, the widest scope first. */
async function resultFolders(root: Storage, order: readonly string[]): Promise<string[][]> {
  const byName = new Map<string, string[]>(order.map((name) => [name, []]));
  // The user may have named a folder that holds much else.
  const partitions = (await root.folders()).filter((name) => name.includes("="));
  const listings: StoredFile[][] = [];
  await forEachConcurrently(
    partitions,
    async (name) => void listings.push(await listFiles(root, name)),
  );
  for (const { key } of listings.flat().sort((a, b) => (a.key < b.key ? -1 : 1))) {
    const [file, last, ...parents] = key.split("/").reverse();
    if (file !== RECORD_FILE || !last?.startsWith("analysis=")) continue;
    const name = last.slice("analysis=".length);
    if (!byName.has(name)) byName.set(name, []);
    byName.get(name)?.push([...parents.reverse(), last].join("/"));
  }
  const { compare } = new Intl.Collator("en", { numeric: true });
  const depth = (path: string): number => path.split("/").length;
  return [...byName.values()].map((paths) =>
    paths.sort((a, b) => depth(a) - depth(b) || compare(a, b)),
  );
}

async function readEntry(root: Storage, folder: string): Promise<ReportEntry | undefined> {
  const record = await readRecord(root.at(folder));
  if (!record) return undefined;
  const svgs = new Map<string, string>();
  for (const item of record.report) {
    if (item.kind !== "figure") continue;
    const svg = await readText(root, `${folder}/${item.name}.svg`);
    if (svg === undefined) return undefined;
    svgs.set(item.name, svg);
  }
  return { folder, record, svgs };
}

async function describeOutput({ data, experiments }: Output): Promise<Report["facts"]> {
  const { variants, seeds, generations, provenance } = await plotMetadata(data, experiments[0]);
  const size = [
    counted(variants.length, "variant"),
    counted(seeds.length, "seed"),
    counted(generations.length, "generation"),
  ];
  const facts: Report["facts"] = Object.entries(provenance);
  facts.push(["cells", `${data.cells.length} (${size.join(", ")})`]);
  return facts.map(([name, value]) => [name.replaceAll("_", " "), value]);
}
