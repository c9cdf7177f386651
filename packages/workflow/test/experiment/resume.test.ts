import { cpSync, existsSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { scratchFolder } from "@wc/testing";
import {
  cancelExperiment,
  experimentStatus,
  parseAssignment,
  replay,
  runExperiment,
} from "@wc/workflow";
import { describe, expect, test, vi } from "vitest";
import {
  ADDITIONS,
  appears,
  faultFolder,
  outputOf,
  runToy,
  toyConfig,
  wholecell,
  writeFiles,
} from "../support/toy.js";

/** The configuration table records the seeds and generations that were asked for at the time. */
const dataOf = (location) => outputOf(location, ["workflow", "configuration"]);

/** Resumes, and returns the tasks that ran. */
async function resume(out, keys, options = {}) {
  const ran = [];
  const log = (line) =>
    ran.push(...(/^(.*): (?:done|divided|died|stopped|failed)/.exec(line)?.slice(1) ?? []));
  await runToy(out, keys, { resume: true, log, ...options });
  return ran.sort();
}

describe("--resume", () => {
  const faster = (...value) => ({ faster: { factor: { value } } });

  test("does nothing if nothing but resources has changed", async () => {
    const out = scratchFolder();
    await runToy(out, { generations: 2 });
    const resources = {
      workers: 2,
      SIM_MEM: 9,
      parca_options: { cpus: 3 },
      description: "again",
      emitter_arg: { threaded: false },
    };
    expect(await resume(out, { generations: 2, ...resources })).toEqual([]);
  });

  test.each(["parquet", "zarr"])(
    "extends %s output to what a single run would have written",
    async (emitter) => {
      const out = scratchFolder();
      await runToy(out, { emitter, generations: 2 });
      expect(await resume(out, { emitter, generations: 3, n_init_sims: 2 })).toEqual([
        "variant 0, seed 0, cell 000",
        ...["0", "00", "000"].map((cell) => `variant 0, seed 1, cell ${cell}`),
      ]);
      const whole = await runToy(scratchFolder(), { emitter, generations: 3, n_init_sims: 2 });
      // Zarr keeps the config in a lineage's attributes.
      const values = (location) =>
        Object.entries(dataOf(location)).filter(([file]) => !file.endsWith("zarr.json"));
      expect(values(join(out, "e"))).toEqual(values(whole.location));
    },
  );

  test("redoes only the variant whose parameters changed, and everything after a new fit", async () => {
    const out = scratchFolder();
    await runToy(out, { variants: faster(2, 3) });
    expect(await resume(out, { variants: faster(2, 4) })).toEqual([
      "variant 2",
      "variant 2, seed 0, cell 0",
    ]);
    expect(await resume(out, { variants: faster(2, 4), doubling_time: 30 })).toHaveLength(6);
    const fresh = await runToy(scratchFolder(), { variants: faster(2, 4), doubling_time: 30 });
    expect(outputOf(join(out, "e"))).toEqual(outputOf(fresh.location));
  });

  test("notices a change in a user's code or in a file that the config names", async () => {
    const out = writeFiles(scratchFolder(), {
      "mine.mjs": "export const mine = { apply() {} };",
      "t.tsv": "1",
    });
    const keys = {
      emitter: "none",
      variant_modules: [join(out, "mine.mjs")],
      variants: { mine: {} },
      table: join(out, "t.tsv"),
    };
    await runToy(out, keys);
    writeFileSync(join(out, "mine.mjs"), "export const mine = { apply() { return; } };");
    expect(await resume(out, keys)).toEqual(["variant 1", "variant 1, seed 0, cell 0"]);
    writeFileSync(join(out, "t.tsv"), "2");
    expect(await resume(out, keys)).toContain("variant 0, seed 0, cell 0");
  });

  test("removes the old descendants of a cell that now dies", async () => {
    const out = scratchFolder();
    await runToy(out, { generations: 3 });
    await resume(out, { generations: 3, starve: ["0/00"] });
    const fresh = await runToy(scratchFolder(), { generations: 3, starve: ["0/00"] });
    expect(outputOf(join(out, "e"))).toEqual(outputOf(fresh.location));
  });

  test("redoes a cell that failed or has lost a file, and the analyses that read her", async () => {
    const out = scratchFolder();
    const keys = {
      generations: 3,
      n_init_sims: 3,
      analysis_modules: [ADDITIONS],
      analysis_options: { multigeneration: { census: {} } },
    };
    const faults = faultFolder("throw-1-000");
    await runToy(out, keys);
    rmSync(join(faults, "throw-1-000"));
    rmSync(join(out, "e/history/experiment_id=e/variant=0/lineage_seed=0/generation=2"), {
      recursive: true,
    });
    truncateSync(join(out, "e/parca/kb/parameters.cbor"), 10);
    expect(await resume(out, keys)).toEqual([
      "census (multigeneration, variant=0, lineage_seed=0)",
      "census (multigeneration, variant=0, lineage_seed=1)",
      "fit",
      "variant 0, seed 0, cell 00",
      "variant 0, seed 1, cell 000",
    ]);
    expect(outputOf(join(out, "e"))).toEqual(
      outputOf((await runToy(scratchFolder(), keys)).location),
    );
  });

  test("without a config, goes on from the stored one, even in another folder", async () => {
    const [out, moved] = [scratchFolder(), scratchFolder()];
    const { experiment_id } = await runToy(out, { medium: "poor", suffix_time: true });
    cpSync(out, moved, { recursive: true });
    const overrides = ["generations=2", `emitter_arg.out_dir=${moved}`].map((text) =>
      parseAssignment(text),
    );
    expect(await runExperiment({ overrides, resume: true })).toMatchObject({
      location: join(moved, experiment_id),
      tasks_run: 1,
      tasks_kept: 2,
    });
  });

  test("gives the same bytes after kill -9 at random moments", async () => {
    const keys = {
      n_init_sims: 3,
      generations: 4,
      variants: faster(2),
      emitter_arg: { batch_size: 2 },
    };
    const cwd = writeFiles(scratchFolder(), { "config.json": toyConfig("out", keys) });
    const run = (workers) =>
      wholecell(["run", "config.json", "--resume", "--workers", workers], {
        cwd,
        env: { TOY_PAUSE_MS: "1" },
      });
    const delays = Array.from({ length: 4 }, () => Math.round(Math.random() * 120));
    for (const [i, delay] of delays.entries()) {
      const { child, printed, ended } = run(String(1 + (i % 2)));
      // The first is killed as it sets the experiment up, and the others among their cells.
      const begun = () =>
        i === 0 ? existsSync(join(cwd, "out/e")) : printed.stderr.includes("divided");
      await vi.waitUntil(() => begun() || child.exitCode !== null, {
        timeout: 100_000,
        interval: 2,
      });
      await sleep(i === 0 ? delay / 10 : delay);
      child.kill("SIGKILL");
      expect((await ended).stderr).not.toContain("error");
    }
    expect((await run("2").ended).status).toBe(0);
    await wholecell(["run", "config.json", "--out", "whole"], { cwd }).ended;
    expect(outputOf(join(cwd, "out/e")), `killed after ${delays} ms`).toEqual(
      outputOf(join(cwd, "whole/e")),
    );
  });
});

describe("finished cells are never lost by a slip", () => {
  test.each([
    [{}, {}, "already exists"],
    [{ generations: 1 }, { resume: true }, "holds 1 finished cell that this config leaves out"],
    [{ medium: "soup" }, { resume: true }, "left as it was"],
    [{ medium: "soup" }, { force: true }, "left as it was"],
    [{ emit_paths: [["ribosome"]] }, { force: true }, "left as it was"],
  ])("%j with %j is refused", async (keys, options, message) => {
    const out = scratchFolder();
    const { location } = await runToy(out, { generations: 2 });
    const before = outputOf(location);
    await expect(runToy(out, { generations: 2, ...keys }, options)).rejects.toThrow(message);
    expect(outputOf(location)).toEqual(before);
    expect((await experimentStatus(location)).status).toBe("finished");
  });

  test.each([{ force: true }, { force: true, resume: true }])(
    "%j deletes them, and none of the user's files",
    async (options) => {
      const out = scratchFolder();
      const { location } = await runToy(out, { generations: 2, n_init_sims: 2 });
      writeFiles(location, { "notes/mine.txt": "keep" });
      await runToy(out, {}, options);
      const fresh = writeFiles((await runToy(scratchFolder(), {})).location, {
        "notes/mine.txt": "keep",
      });
      expect(dataOf(location)).toEqual(dataOf(fresh));
    },
  );
});

describe("one run at a time", () => {
  test("a second run is refused, status sees the first, and cancel stops it", async () => {
    const out = scratchFolder();
    const faults = faultFolder("hold-0-00");
    const first = runToy(out, { generations: 3 });
    await appears(join(faults, "held-0-00"));
    for (const options of [{ resume: true }, { force: true }]) {
      await expect(runToy(out, { generations: 3 }, options)).rejects.toThrow(
        `is being written by process ${process.pid}`,
      );
    }
    expect(await experimentStatus(join(out, "e"))).toMatchObject({
      status: "running",
      counts: { divided: 1, pending: 2 },
    });
    const cancelled = cancelExperiment(join(out, "e"));
    await sleep(1200);
    rmSync(join(faults, "hold-0-00"));
    expect(await first).toMatchObject({ status: "incomplete", stopped: "it was cancelled" });
    expect(await cancelled).toBe(true);
    expect(await resume(out, { generations: 3 })).toHaveLength(2);
  });

  test("of several that find a dead run's lock, one takes it over", async () => {
    const out = scratchFolder();
    const { location } = await runToy(out, { emitter: "none" });
    const lock = (heartbeat) => ({
      format_version: 1,
      run: 1,
      state: "running",
      processes: [{ host: "elsewhere", pid: 1 }],
      heartbeat,
    });
    writeFiles(location, { "workflow/locks/1.json": lock(new Date()) });
    await expect(resume(out, { emitter: "none" })).rejects.toThrow("process 1 on elsewhere");

    writeFiles(location, { "workflow/locks/1.json": lock(new Date(Date.now() - 600_000)) });
    const faults = faultFolder("hold-0-00");
    const refused = [];
    const runs = [1, 2, 3].map(() =>
      resume(out, { emitter: "none", generations: 2 }).catch((error) =>
        refused.push(error.message),
      ),
    );
    await vi.waitUntil(() => refused.length === 2, { timeout: 60_000 });
    rmSync(join(faults, "hold-0-00"));
    await Promise.all(runs);
    expect(refused).toEqual(Array(2).fill(expect.stringContaining("is being written by")));
  });
});

describe("replay", () => {
  test("grows one cell alone to the same bytes, and leaves the experiment as it is", async () => {
    const keys = {
      generations: 3,
      single_daughters: false,
      variants: { shift: { generation: { value: [3] } } },
    };
    const { location } = await runToy(scratchFolder(), keys);
    const before = outputOf(location, []);
    const cell = { variant: 1, agentId: "010" };
    const again = await replay(location, cell);
    expect(again.identical).toBe(true);
    const history = (folder) =>
      Object.entries(outputOf(folder))
        .filter(([file]) => /^history.*variant=1.*agent_id=010/.test(file))
        .map(([, hash]) => hash);
    expect(history(again.location)).toEqual(history(location));
    expect(history(location)).toHaveLength(1);

    const changed = (text) => replay(location, { ...cell, overrides: [parseAssignment(text)] });
    expect((await changed("emit_step=1")).identical).toBe(true);
    expect((await changed("medium=poor")).identical).toBe(false);
    await expect(changed("doubling_time=3")).rejects.toThrow("cannot be changed in a replay");
    expect(outputOf(location, [])).toEqual(before);
  });

  test("says why a cell was never born", async () => {
    const { location } = await runToy(scratchFolder(), {
      emitter: "none",
      generations: 2,
      starve: ["0/0"],
    });
    await expect(replay(location, { agentId: "00" })).rejects.toThrow("it ran out of sugar");
    await expect(replay(location, { agentId: "01" })).rejects.toThrow(
      "has no variant 0, seed 0, cell 01",
    );
  });
});
