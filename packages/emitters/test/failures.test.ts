import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { listFiles, openLineage } from "@wc/emitters";
import { openStorage } from "@wc/emitters/node";
import { scratchFolder } from "@wc/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { sql, table, times, useS3 } from "./support.js";

const s3 = useS3();
const ARG = {
  parquet: { batch_size: 20 },
  zarr: { transducer: { buffer: { size: 10 } }, compression: "lz4" },
};

/** Runs `programs/endless-cell.js`, whose rows are 400 kB each. */
function start(
  emitter: "parquet" | "zarr",
  out: string,
  { mode = "async", fileLimitKb = "unlimited" } = {},
) {
  const config = JSON.stringify({ emitter, emitter_arg: { out_uri: out, ...ARG[emitter] } });
  const command = [
    process.execPath,
    `${import.meta.dirname}/programs/endless-cell.js`,
    config,
    mode,
  ];
  const env = { ...process.env, WC_STORAGE_ATTEMPTS: "2" };
  const child = spawn("bash", ["-c", 'ulimit -f "$0" && exec "$@"', fileLimitKb, ...command], {
    env,
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const cell = { child, time: 0, errors: "", ended: once(child, "close") };
  child.stdout.on("data", (text) => (cell.time = Number(String(text).trim().split("\n").at(-1))));
  child.stderr.on("data", (text) => (cell.errors += text));
  return cell;
}

/** The times of the stored rows, each of which is read in full, and whether the cell is marked a success. */
async function stored(emitter: string, out: string) {
  const experiment = openStorage(`${out}/e`);
  if (emitter === "zarr") {
    const lineage = await openLineage(experiment);
    const { values, time } = await lineage.read("noise");
    expect(times(time.length, (row) => values[row * 50_000])).toEqual([...time]);
    return { times: [...time], success: lineage.generations[0].divided };
  }
  const rows = await sql(
    `SELECT time, noise[1] AS first, len(noise) AS width FROM ${table(`${out}/e`)} ORDER BY time`,
  );
  for (const row of rows) expect(row).toEqual({ time: row.time, first: row.time, width: 50_000 });
  return {
    times: rows.map(({ time }) => time),
    success: (await listFiles(experiment, "success")).length > 0,
  };
}

const until = (value: () => unknown) => expect.poll(value, { timeout: 60_000, interval: 10 });

describe.each(["parquet", "zarr"] as const)("%s", (emitter) => {
  test("Ctrl-C flushes every row", async () => {
    const out = scratchFolder();
    const cell = start(emitter, out);
    await until(() => cell.time).toBeGreaterThan(20);
    cell.child.kill("SIGINT");
    await cell.ended;
    const last = Number(/^AbortError at (\d+)/.exec(cell.errors)![1]);
    expect(await stored(emitter, out)).toEqual({
      times: times(last + 1, (i) => i),
      success: false,
    });
  });

  test("after kill -9 what is visible is whole, and no success", async () => {
    const out = scratchFolder();
    const cell = start(emitter, out);
    // The simulation is at most 56 parcels of two rows ahead of the writer.
    await until(() => cell.time).toBeGreaterThan(170);
    cell.child.kill("SIGKILL");
    await cell.ended;
    const found = await stored(emitter, out);
    expect(found.times.length).toBeGreaterThan(0);
    expect(found).toEqual({ times: times(found.times.length, (i) => i), success: false });
  });

  test("a file that cannot grow stops the run with the cause, and leaves nothing half written", async () => {
    const out = scratchFolder();
    const cell = start(emitter, out, { fileLimitKb: "100" });
    expect((await cell.ended)[0]).toBe(1);
    expect(cell.errors).toMatch(
      /^StorageError at \d{1,3}: Could not write .*: the file is larger than this system allows \(EFBIG\)\.$/,
    );
    expect(
      readdirSync(out, { recursive: true }).filter((name) => /\.tmp$|s\.pq$/.test(name)),
    ).toEqual([]);
  });

  test("a failed upload stops the run with the cause", async () => {
    await s3.disturb({
      faults: [
        {
          method: "PUT",
          path: emitter === "zarr" ? "/c/1/0" : "/40.pq",
          answer: 403,
          code: "AccessDenied",
        },
      ],
    });
    const out = s3.folder();
    const cell = start(emitter, out);
    expect((await cell.ended)[0]).toBe(1);
    expect(cell.errors).toMatch(
      /^StorageError at \d{1,3}: Could not write s3:\/\/.*: HTTP 403, AccessDenied/,
    );
  });
});

test.each(["async", "sync"])(
  "a stalled writer holds back a simulation that runs %s",
  async (mode) => {
    await s3.disturb({ latencyMs: 30_000 });
    const cell = start("parquet", s3.folder(), { mode });
    await until(() => cell.time).toBeGreaterThan(70);
    await sleep(700);
    expect(cell.time).toBeLessThan(120);
    expect(cell.child.exitCode).toBeNull();
  },
);
