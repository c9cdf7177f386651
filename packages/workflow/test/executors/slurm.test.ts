import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { experimentStatus } from "@wc/workflow";
import { WHOLECELL } from "@wc/testing";
import { afterAll, beforeAll, describe, test, vi } from "vitest";
import { needsSlurm, startSlurm } from "../support/slurm.js";
import {
  ADDITIONS,
  AWKWARD,
  appears,
  outputOf,
  standIns,
  toyConfig,
  wholecell,
  writeFiles,
} from "../support/toy.js";

/** In a user's profile. sbatch lets them win over a script's header. */
const USER_DEFAULTS = { SBATCH_PARTITION: "main", SBATCH_MEM_PER_CPU: "7", SBATCH_WAIT: "1" };

describe.runIf(needsSlurm()).concurrent("on a real SLURM", { timeout: 240_000 }, () => {
  let slurm;
  let root;
  const started = [];
  beforeAll(async () => {
    root = mkdtempSync(join(tmpdir(), "wc-test-"));
    slurm = await startSlurm();
  });
  afterAll(async () => {
    for (const { child } of started) child.kill("SIGKILL");
    await slurm?.stop();
    rmSync(root, { recursive: true, force: true });
  });

  /** A folder with a config, in which experiment `id` is run. */
  function project(id, keys, faults = [], out = "out") {
    const cwd = join(root, id);
    const config = toyConfig(out, {
      ...{ experiment_id: id, executor: "slurm", workers: undefined, ...keys },
      slurm: { poll_seconds: 0.3, ...keys.slurm },
    });
    writeFiles(cwd, {
      "config.json": config,
      ...Object.fromEntries(faults.map((name) => [name, ""])),
    });
    const env = { ...slurm.env, TOY_FAULTS: cwd };
    const command = (args, more = {}) => {
      started.push(wholecell(args, { cwd, env: { ...env, ...more } }));
      return started.at(-1);
    };
    const jobs = async (format, states = "all") => {
      const lines = await slurm.run(
        "squeue",
        "-h",
        "-r",
        `--states=${states}`,
        "-o",
        `%j ${format}`,
      );
      const own = lines.split("\n").filter((line) => line.startsWith(`wc-${id}-`));
      return own.map((line) => line.slice(line.indexOf(" ") + 1));
    };
    return {
      cwd,
      experiment: join(cwd, out, id),
      command,
      run: (flags = [], more = {}) => command(["run", "config.json", "--json", ...flags], more),
      jobs,
      live: () => jobs("%i", "PENDING,RUNNING,COMPLETING"),
    };
  }

  test("the output equals a local run's, though a job is cancelled and the paths are awkward", async ({
    expect,
  }) => {
    const keys = {
      n_init_sims: 2,
      generations: 2,
      variants: { faster: { factor: { value: [2] } } },
      analysis_modules: [ADDITIONS],
      analysis_options: { multivariant: { census: {} }, memory_gb: 3 },
      cells_per_job: 4,
      SIM_MEM: 1,
    };
    const comment = `${AWKWARD.replace("\n", "\\").replace("{x}", "{{x}}")} {lab}`;
    const options = { env_vars: { lab: "LAB" }, options: { comment }, cell: { partition: "lab" } };
    const { cwd, experiment, run, jobs } = project(
      "same",
      { ...keys, slurm: options },
      ["hold-1-00"],
      AWKWARD,
    );
    const { ended, printed } = run([], { LAB: "the lab", ...USER_DEFAULTS });

    await Promise.race([appears(join(cwd, "held-1-00")), ended]);
    expect(printed.stderr).not.toMatch(/error|ended as/);
    await vi.waitUntil(() => printed.stderr.includes("seed 1, cell 0: divided"), {
      timeout: 60_000,
    });
    await slurm.run(
      "scancel",
      await vi.waitUntil(() => readFileSync(join(cwd, "held-1-00"), "utf8")),
    );
    await vi.waitUntil(async () => (await jobs("%T")).includes("CANCELLED"), {
      timeout: 60_000,
      interval: 200,
    });
    rmSync(join(cwd, "hold-1-00"));
    const { status, stderr } = await ended;
    expect(status, stderr).toBe(0);
    expect(stderr).toMatch(/Submitted cells-1 as job \d+, an array of 2/);
    expect(stderr).toMatch(/ended as CANCELLED. Its unfinished tasks are tried again/);

    await run(["--executor", "local", "--workers", "1", "--out", "local"]).ended;
    expect(outputOf(experiment)).toEqual(outputOf(join(cwd, "local/same")));
    expect(new Set(await jobs("%P %m"))).toEqual(new Set(["main 4G", "lab 1G", "main 3G"]));
    expect(new Set(await jobs("%k"))).toEqual(new Set([`${AWKWARD.replace("\n", "\\")} the lab`]));
    expect(readdirSync(cwd, { recursive: true }).filter((file) => file.endsWith("pwned"))).toEqual(
      [],
    );
  });

  test("a killed job is given more memory, and one that always dies costs only its own lineage", async ({
    expect,
  }) => {
    const keys = { n_init_sims: 3, SIM_MEM: 0.1, max_retries: 1, emitter: "none" };
    const { run, jobs } = project("memory", keys, ["hungry-0-0", "exit-1-0"]);
    const { status, stdout } = await run().ended;
    expect(status).toBe(1);
    const { lineages, failures } = JSON.parse(stdout);
    expect(lineages.map(({ outcome }) => outcome)).toEqual(["complete", "failed", "complete"]);
    expect(failures).toMatchObject([
      { kind: "machine", message: expect.stringContaining("ended as FAILED") },
    ]);
    expect(await jobs("%m")).toEqual(expect.arrayContaining(["103M", "205M"]));
  });

  test("Ctrl-C cancels the jobs, and after kill -9 a resumed run cancels them before it writes", async ({
    expect,
  }) => {
    const { cwd, experiment, run, live } = project(
      "stop",
      { generations: 2, n_init_sims: 2, cells_per_job: 1, emitter: "none" },
      ["hold-0-00", "hold-1-00"],
    );
    const held = ["held-0-00", "held-1-00"].map((name) => join(cwd, name));
    const first = run();
    await Promise.all(held.map(appears));
    first.child.kill("SIGINT");
    expect(await first.ended).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("--resume"),
    });
    expect(await live()).toEqual([]);

    for (const file of held) rmSync(file);
    const second = run(["--resume"]);
    await Promise.all(held.map(appears));
    second.child.kill("SIGKILL");
    await second.ended;
    expect(await live()).toHaveLength(2);

    const { status, stdout } = await run(["--resume", "--executor", "local"], { TOY_FAULTS: root })
      .ended;
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({ tasks_run: 2, tasks_kept: 3 });
    expect(await live()).toEqual([]);
    expect((await experimentStatus(experiment)).status).toBe("finished");
  });

  test("a detached run is steered by a job, holds the lock, and can be cancelled", async ({
    expect,
  }) => {
    const { cwd, experiment, run, command, live } = project(
      "detached",
      { generations: 2, emitter: "none" },
      ["hold-0-00"],
    );
    const { status, stdout } = await run(["--detach"]).ended;
    expect(status).toBe(0);
    expect(JSON.parse(stdout).handed_on).toMatch(/SLURM job \d+ steers the run/);
    expect(await run(["--resume"]).ended).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("is being written by"),
    });
    await appears(join(cwd, "held-0-00"));
    expect((await command(["cancel", experiment]).ended).stdout).toContain("Stopped");
    await vi.waitUntil(async () => (await live()).length === 0, { timeout: 30_000, interval: 200 });
    expect(await experimentStatus(experiment)).toMatchObject({
      status: "incomplete",
      counts: { divided: 1, pending: 1 },
    });
  });

  test("an image is built in a job, and the cells run in it", async ({ expect }) => {
    const container = { image: "an image.sif", build: true };
    const { cwd, run } = project("image", { container, emitter: "none" });
    const { PATH, calls } = standIns(cwd, {
      apptainer: `[ "$1" = build ] && { test -f "$4" && echo "$SLURM_JOB_ID" > "$3"; exit; }
        while [ "$1" != wholecell ]; do shift; done; shift; exec '${process.execPath}' '${WHOLECELL}' "$@"`,
    });
    const { status, stderr } = await run([], { PATH }).ended;
    expect(status, stderr).toBe(0);
    expect(readFileSync(join(cwd, "an image.sif"), "utf8")).toMatch(/^\d+\n$/);
    expect(calls().map((call) => call[1])).toEqual(["build", "exec", "exec"]);
    expect(calls()[2]).toEqual(
      expect.arrayContaining([
        join(cwd, "an image.sif"),
        `type=bind,source=${cwd},destination=${cwd}`,
      ]),
    );
  });

  test("a remote image is pulled once, and the cells run in the file", async ({ expect }) => {
    const { cwd, run } = project("pull", {
      container: { image: "docker://cells" },
      emitter: "none",
    });
    const { PATH, calls } = standIns(cwd, {
      apptainer: `[ "$1" = pull ] && { touch "$3"; exit; }
        while [ "$2" != wholecell ]; do shift; done; test -f "$1" || exit 2
        shift 2; exec '${process.execPath}' '${WHOLECELL}' "$@"`,
    });
    const { status, stderr } = await run([], { PATH }).ended;
    expect(status, stderr).toBe(0);
    expect(calls().map((call) => call[1])).toEqual(["pull", "exec", "exec"]);
    expect(calls()[0][4]).toBe("docker://cells");
  });

  test("an array is kept within the cluster's MaxArraySize", async ({ expect }) => {
    const { run } = project("array", { n_init_sims: 5, cells_per_job: 1, emitter: "none" });
    const { status, stderr } = await run().ended;
    expect(status, stderr).toBe(0);
    expect(stderr).toMatch(/Submitted cells-1 as job \d+, an array of 3/);
  });

  test("what sbatch refuses is passed on, and leaves no job behind", async ({ expect }) => {
    const { experiment, run, live } = project("refused", {
      slurm: { cell: { partition: "nowhere" } },
    });
    const { status, stderr } = await run().ended;
    expect(status).toBe(1);
    expect(stderr).toMatch(/sbatch refused .*cells-1.sh:\n.*invalid partition/i);
    expect(stderr).not.toContain("    at ");
    expect(await live()).toEqual([]);
    expect(existsSync(join(experiment, "history"))).toBe(false);
  });
});
