import { mkdtempSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { URL } from "node:url";
import { importBuilt } from "./built.js";

/** Grows a colony of one compact cell for a second, and reads what only a run's files can tell. */
export async function sampleRun() {
  const out = mkdtempSync(join(tmpdir(), "wholecell-api-"));
  const { env } = process;
  process.env = { ...env, WC_CACHE: join(out, "cache") };
  try {
    const { runExperiment } = await importBuilt("workflow");
    const config = { kb: "compact", spatial_environment: true, max_duration: 1, workers: 1 };
    const { location } = await runExperiment({
      config: { ...config, emitter_arg: { out_dir: out } },
      defaultModel: new URL("../../packages/ecoli/dist/plugin.js", import.meta.url),
    });
    return await readRun(location);
  } finally {
    process.env = env;
    rmSync(out, { recursive: true });
  }
}

async function readRun(location) {
  const { withOutput } = await importBuilt("analysis/node");
  const { inspectPortable } = await importBuilt("units");
  const read = (file) => readFileSync(join(location, file));
  const describe = "SELECT column_name, column_type FROM (DESCRIBE environment)";
  return {
    environment: await withOutput(location, {}, async ({ data }) =>
      (await data.query(describe)).rows(),
    ),
    kinds: readdirSync(location, { recursive: true })
      .filter((file) => file.endsWith(".cbor"))
      .map((file) => inspectPortable(read(file)))
      .map(({ kind, version }) => ({ name: kind, version })),
    formatVersion: JSON.parse(read("format.json")).format_version,
  };
}
