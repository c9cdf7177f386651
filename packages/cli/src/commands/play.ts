import { once } from "node:events";
import { existsSync, readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { FITTED_PARAMETERS, summarizeParameters } from "@wc/ecoli";
import { loadParameters, locateKnowledgeBase } from "@wc/ecoli/node";
import { InputError } from "@wc/units";
import { writeFileAtomic } from "@wc/units/node";
import { type Command, Option } from "commander";
import { wholeNumber } from "../arguments.js";
import { KB_HELP, describeContents } from "../knowledge-base.js";
import { jsonOption, printNote, printResult } from "../output.js";
import { type Site, serveSite, siteIn } from "../site-server.js";

const DEFAULT_PORT = 4640;

interface Options {
  kb?: string;
  port?: number;
  export?: string;
  json?: boolean;
}

export function define(command: Command): void {
  command
    .option("--kb <DIR>", KB_HELP)
    .option(
      "--port <N>",
      `0 takes any free one (default: ${DEFAULT_PORT} if it is free)`,
      wholeNumber(0),
    )
    .addOption(
      new Option(
        "--export <DIR>",
        "write the site for a static host instead, with a knowledge base only if --kb names one",
      ).conflicts("port"),
    )
    .addOption(jsonOption())
    .action((options: Options) =>
      options.export === undefined ? serve(options) : write(options.export, options),
    );
}

async function serve(options: Options): Promise<void> {
  const { port = DEFAULT_PORT } = options;
  if (port > 65_535) throw new InputError("ports go up to 65535.", { key: "--port" });
  const { path } = locateKnowledgeBase(options.kb);
  const site = await playground(path, path && resolve(path));
  const { server, url } = await serveSite(site, port).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "EADDRINUSE" && error.code !== "EACCES") throw error;
    if (options.port === undefined) return serveSite(site, 0);
    throw new InputError(`${port} is taken or not allowed. Choose another, or 0 for any.`, {
      key: "--port",
    });
  });
  printResult(options, { url }, () => url);
  printNote("Open it in a browser. Ctrl-C stops the server.");
  await Promise.race(["SIGINT", "SIGTERM"].map((signal) => once(process, signal)));
  server.close().closeAllConnections();
}

async function write(folder: string, options: Options): Promise<void> {
  if (existsSync(folder) && (!statSync(folder).isDirectory() || readdirSync(folder).length > 0)) {
    throw new InputError("Something is there already. Name a new or empty folder.", {
      file: folder,
    });
  }
  // Third-party data is published only on request, and without the path that it had here.
  const site = await playground(options.kb && locateKnowledgeBase(options.kb).path);
  for (const [name, read] of site) await writeFileAtomic(join(folder, name), await read());
  printResult(
    options,
    { folder, files: site.size },
    () => `Wrote ${site.size} files to ${folder}.`,
  );
}

/** The built site, with the fit of a knowledge base. Without one the page fits the compact one itself. */
async function playground(path: string | undefined, pathShown?: string): Promise<Site> {
  const site = siteIn(fileURLToPath(new URL("playground", import.meta.url)));
  if (!path) return site;
  const newGenes = existsSync(join(path, "new_gene_data/gfp")) ? "gfp" : undefined;
  const parameters = await loadParameters({ kb: path, newGenes, onProgress: printNote });
  printNote(describeContents(summarizeParameters(parameters)));
  const { name } = parameters.source;
  const kb = pathShown ?? name.replace(/ \+ gfp$/, "");
  const index = JSON.stringify({ version: 1, offer: { name, kb, parameters: "parameters.cbor" } });
  const bytes = FITTED_PARAMETERS.encode(parameters);
  return site
    .set("knowledge-base.json", () => Promise.resolve(index))
    .set("parameters.cbor", () => Promise.resolve(bytes));
}
