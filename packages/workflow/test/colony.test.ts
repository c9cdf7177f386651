import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openOutput } from "@wc/analysis/node";
import { openLineage, readText } from "@wc/emitters";
import { openStorage } from "@wc/emitters/node";
import { Medium } from "@wc/engine/colony";
import { WHOLECELL, runCapped, runWholecell, scratchFolder } from "@wc/testing";
import { startS3Server } from "@wc/testing/s3";
import { InputError } from "@wc/units";
import { loadConfig, parseAssignment, readBirthState, replay, runExperiment } from "@wc/workflow";
import fc from "fast-check";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { readColony } from "../../analysis/src/colony/read.js";
import { SAVED_RUN } from "../src/colony/checkpoints.js";
import { checkpointFile } from "../src/colony/layout.js";
import { vesselSchema } from "../src/colony/schema.js";
import { vesselOf } from "../src/colony/vessel.js";
import { needsSlurm, startSlurm } from "./support/slurm.js";
import { toyConfig, wholecell, writeFiles } from "./support/toy.js";

const model = join(import.meta.dirname, "fixtures/colony.js");
const KEYS = { model, spatial_environment: true, time_step: 10, emit_step: 30, max_duration: 550 };
const run = (out, keys = {}, options = {}) =>
  runExperiment({ config: toyConfig(out, { ...KEYS, ...keys }), ...options });
const COLONY = "experiment_id=e/variant=0/lineage_seed=0";

/** All that an experiment has recorded. */
async function rowsOf(out, id = "e") {
  const { data, experiments, close } = await openOutput(`${out}/${id}`, { cpus: 1 });
  try {
    const colony = await readText(experiments[0].storage, "colonies/variant=0/seed=0/colony.json");
    return {
      history: (await data.query("FROM history ORDER BY agent_id, time")).rows(),
      births: (await data.query("SELECT agent_id, time FROM configuration ORDER BY 1")).rows(),
      divided: (await data.query("SELECT agent_id FROM success ORDER BY 1")).column("agent_id"),
      environment: (await data.query("FROM environment ORDER BY time")).rows(),
      cells: JSON.parse(colony).cells,
    };
  } finally {
    await close();
  }
}

let whole;
beforeAll(async () => {
  const out = mkdtempSync(join(tmpdir(), "wc-colony-"));
  try {
    await run(out);
    whole = await rowsOf(out);
  } finally {
    rmSync(out, { recursive: true });
  }
});

test("both daughters stay, and every cell is recorded to her last moment", () => {
  expect(whole.divided).toEqual(["0", "00", "01"]);
  expect(whole.cells.filter(({ fate }) => fate === "alive").length).toBe(4);
  for (const { agent_id, birth_time, end_time } of whole.cells) {
    const own = whole.history.filter((row) => row.agent_id === agent_id);
    expect([own[0].time, own.at(-1).time]).toEqual([birth_time, end_time]);
    expect(own.reduce((sum, { ticks }) => sum + ticks, 0)).toBe(end_time - birth_time);
  }
});

test("the glucose that the recorded field loses is in the recorded cells", () => {
  const [first, last] = [whole.environment[0], whole.environment.at(-1)];
  const grams = ((first.amounts__GLC - last.amounts__GLC) * 180.16) / 6.02214076e23;
  const final = whole.history.filter(({ time }) => time === 550);
  const grown = final.reduce((sum, row) => sum + row.boundary__dry_mass, -360);
  expect(grown / (grams * 1e15)).toBeCloseTo(0.45, 8);
  expect(last.cells__id).toEqual(["000", "001", "010", "011"]);
});

test("three threads share one copy of the parameters, and give the same rows", async () => {
  const out = scratchFolder();
  const { colonies } = await run(out, { workers: 3 });
  expect(colonies[0].cells.every(({ values }) => values.shared.value === 1)).toBe(true);
  expect(await rowsOf(out)).toEqual(whole);
});

test("a run that is extended, capped and interrupted gives the same rows", async () => {
  const out = scratchFolder();
  const resume = (keys, options) => run(out, keys, { resume: true, ...options });
  await run(out, { max_duration: 100 });
  const capped = await resume({ max_cells: 2, checkpoint_interval: 70 });
  expect(capped).toMatchObject({ status: "finished", colonies: [{ ended_by: "max_cells" }] });
  expect(capped.colonies[0].message).toMatch(/--resume --set max_cells=4/);
  expect((await resume({ max_cells: 2 })).tasks_run).toBe(0);

  const stop = new AbortController();
  const onProgress = ({ text }) => text.includes("alive") && stop.abort();
  expect((await resume({}, { signal: stop.signal, onProgress })).status).toBe("incomplete");
  expect((await resume({ max_duration: 50 })).failures[0].message).toMatch(/has already run for/);
  const log = [];
  await resume({}, { log: (line) => log.push(line) });
  expect(log.join()).toMatch(/going on from its checkpoint at [34]\d0 s/);
  expect(await rowsOf(out)).toEqual(whole);

  rmSync(join(out, `e/history/${COLONY}/generation=2`), { recursive: true });
  await resume({});
  expect(await rowsOf(out)).toEqual(whole);
});

test("a checkpoint of version 1 goes on to the same colony", async () => {
  const out = scratchFolder();
  await run(out, { emitter: "none", max_duration: 10 });
  const file = join(out, "e", checkpointFile({ experimentId: "e", variant: 0, lineageSeed: 0 }));
  const old = readFileSync(join(import.meta.dirname, "fixtures/colony-run-v1.cbor"));
  // The key holds the version of the code, and one of other code starts the colony over.
  const { key, files } = SAVED_RUN.decode(readFileSync(file));
  writeFileSync(file, SAVED_RUN.encode({ ...SAVED_RUN.decode(old), key, files }));
  const log = [];
  await run(out, { emitter: "none" }, { resume: true, log: (line) => log.push(line) });
  expect(log.join()).toMatch("going on from its checkpoint at 250 s");
  const colony = readFileSync(join(out, "e/colonies/variant=0/seed=0/colony.json"), "utf8");
  expect(JSON.parse(colony).cells).toEqual(whole.cells);
});

describe.each([
  [3, { transducer: { buffer: { size: 4 } } }],
  [2, {}],
])("in Zarr format %i", (format, arg) => {
  test("each cell has the rows that she has in Parquet, after a crash that outran its checkpoint", async () => {
    const out = scratchFolder();
    const keys = {
      emitter: "zarr",
      emitter_arg: { ...arg, writer: { backend_config: { format } } },
    };
    const resume = (more) => run(out, { ...keys, ...more }, { resume: true });
    const open = (agentId) => openLineage(openStorage(join(out, "e")), { agentId });
    await run(out, { ...keys, max_duration: 150 });
    const file = join(out, "e/colonies/variant=0/seed=0/checkpoint.cbor");
    const early = readFileSync(file);
    await resume({ max_duration: 300 });
    expect((await open("0")).generations[0].divided).toBe(true);

    writeFileSync(file, early);
    await resume({ max_duration: 150 });
    expect((await open("0")).generations).toEqual([{ generation: 1, rows: 6, divided: false }]);
    await expect(open("00")).rejects.toThrow('has no cell "00"');
    await expect(open()).rejects.toThrow(/is a colony. Give the agentId/);

    await resume({ checkpoint_interval: 200 });
    for (const { agent_id, fate } of whole.cells) {
      const cell = await open(agent_id);
      const rows = whole.history.filter((row) => row.agent_id === agent_id);
      const { time, values } = await cell.read("boundary/location");
      expect([...time]).toEqual(rows.map((row) => row.time));
      expect([...values]).toEqual(rows.flatMap((row) => [...row.boundary__location]));
      expect([...(await cell.read("ticks")).values]).toEqual(rows.map(({ ticks }) => ticks));
      expect(cell.generations[0].divided).toBe(fate === "divided");
    }
  });
});

test("a colony is replayed whole, to the same rows", async () => {
  const out = scratchFolder();
  const { location } = await run(out);
  const changed = (text) => replay(location, { overrides: [parseAssignment(text)] });
  expect((await changed("max_duration=100")).identical).toBe(false);
  expect((await changed("emit_step=10")).identical).toBe(true);
  const again = await replay(location);
  expect(again).toMatchObject({ identical: true, colony: { end_time: 550 } });
  const renamed = (rows) => rows.map((row) => ({ ...row, experiment_id: "e" }));
  const { history, environment } = await rowsOf(out, "e-replay");
  expect([history, environment].map(renamed)).toEqual([whole.history, whole.environment]);
  await expect(replay(location, { agentId: "00" })).rejects.toThrow("depend on each other");
});

test("a colony of version 1 can still be read", async () => {
  const experiment = join(import.meta.dirname, "fixtures/colony-v1");
  const cell = await openLineage(openStorage(experiment), { agentId: "0" });
  const masses = whole.history.slice(0, 3).map((row) => row.boundary__dry_mass);
  expect([...(await cell.read("mass")).values]).toEqual(masses);
  const { data, experiments, close } = await openOutput(experiment, { cpus: 1 });
  onTestFinished(close);
  const colony = await readColony(data, experiments[0]);
  expect(colony).toMatchObject({ lattice: { n_bins: [10, 10] }, cells: [{ end_time: 60 }] });
  const rows = await data.query("FROM environment ORDER BY time");
  expect(rows.rows()).toEqual(whole.environment.slice(0, 3));
});

test("a Zarr predicate chooses each cell's rows by her own steps", async () => {
  const out = scratchFolder();
  const emitter_arg = { transducer: { predicate: [[{ subsample: { interval: 4 } }]] } };
  await run(out, { emitter: "zarr", emitter_arg, max_duration: 100, checkpoint_interval: 50 });
  const cell = await openLineage(openStorage(join(out, "e")), { agentId: "0" });
  expect([...(await cell.read("ticks")).time]).toEqual([0, 40, 80, 100]);
});

test("a colony in a bucket goes on from its checkpoint to the same rows", async () => {
  const s3 = await startS3Server();
  onTestFinished(() => s3.stop());
  for (const [name, value] of Object.entries(s3.env)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
  // The writer's thread may have started before the credentials were set.
  const emitter_arg = { out_dir: undefined, out_uri: s3.uri, threaded: false };
  await run("", { emitter_arg, max_duration: 250 });
  await run("", { emitter_arg }, { resume: true });
  expect(await rowsOf(s3.uri)).toEqual(whole);
});

test.runIf(needsSlurm())(
  "on a real SLURM a colony is a job, with the same rows",
  async () => {
    const slurm = await startSlurm();
    onTestFinished(() => slurm.stop());
    const out = scratchFolder();
    const keys = { ...KEYS, workers: undefined, executor: "slurm", slurm: { poll_seconds: 0.3 } };
    const cwd = writeFiles(scratchFolder(), { "c.json": toyConfig(out, { ...keys, SIM_CPUS: 2 }) });
    const { status, stdout, stderr } = await wholecell(["run", "c.json", "--json"], {
      cwd,
      env: slurm.env,
    }).ended;
    expect(status, stderr).toBe(0);
    expect(JSON.parse(stdout).colonies[0].cells[0].values.shared.value).toBe(1);
    expect(await rowsOf(out)).toEqual(whole);
  },
  240_000,
);

test("seeds, saved states, text output and update logs work as for one cell", async () => {
  const out = scratchFolder();
  const keys = {
    n_init_sims: 2,
    emitter: "csv",
    emit_paths: [["boundary", "dry_mass"]],
    log_updates: true,
    save: true,
    save_times: [60],
    max_duration: 60,
    spatial_environment_config: { vessel: "flask", volume: "1 nL" },
  };
  await run(out, keys);
  const { colonies } = await run(out, { ...keys, max_duration: 120 }, { resume: true });
  expect(colonies.map(({ end_time }) => end_time)).toEqual([120, 120]);
  const cell = "generation=1/agent_id=0";
  const csv = join(out, `e/csv/${COLONY}/${cell}`);
  expect(readdirSync(csv).sort()).toEqual(["history-3.csv", "history.csv", "run.json"]);
  expect(readFileSync(join(csv, "history-3.csv"), "utf8")).toMatch(
    /^time,boundary__dry_mass\r?\n90,/,
  );
  expect(readdirSync(join(out, `e/update_logs/variant=0/seed=1/${cell}`))).toEqual([
    "1.jsonl",
    "2.jsonl",
  ]);
  const saved = await readBirthState(join(out, `e/saved_states/variant=0/seed=1/${cell}/60.cbor`));
  expect(saved.boundary.dry_mass).toBeCloseTo(360 * 2 ** (60 / 200 / 1.01), 1);
});

test("to the model, several founders are all generation 1", async () => {
  const keys = { emitter: "none", max_duration: 300, spatial_environment_config: { founders: 3 } };
  const [{ cells }] = (await run(scratchFolder(), keys)).colonies;
  const generations = cells.map(({ agent_id, values }) => [agent_id, values.generation.value]);
  expect(Object.fromEntries(generations)).toMatchObject({ "000": 1, "010": 1, "0001": 2 });
});

test("a fault on another thread names its cell, and the others' rows are kept", async () => {
  const out = scratchFolder();
  const { status, failures } = await run(out, { workers: 2, breaks: "01" });
  expect([status, failures[0].kind]).toEqual(["failed", "code"]);
  expect(failures[0].message).toMatch(/^cell 01: .*a fault in the model/);
  expect(existsSync(join(out, `e/history/${COLONY}/generation=2/agent_id=00`))).toBe(true);
});

test("the command prints a colony's end, and analyze draws it", () => {
  const cwd = writeFiles(scratchFolder(), { "c.json": { ...KEYS, max_cells: 2, workers: 1 } });
  const { status, stdout } = runWholecell(["run", "c.json", "--experiment-id", "e"], { cwd });
  expect([status, stdout]).toEqual([0, expect.stringMatching(/would outgrow max_cells, 2/)]);
  expect(runWholecell(["analyze", "out/e"], { cwd }).status).toBe(0);
  const page = readFileSync(join(cwd, "out/e/analyses/report.html"), "utf8");
  for (const part of ["@keyframes", "The colony over GLC", "Lineage tree", "Biomass"])
    expect(page).toContain(part);
});

describe("is refused up front", () => {
  const fields = (reaction_diffusion) => ({ reaction_diffusion });
  const start = (GLC, type) => fields({ gradient: { type, molecules: { GLC } } });
  test.each([
    [
      { founders: [{ location: ["0.06 mm", 1] }] },
      /founders\[0\].location: \(60, 1\) µm is outside/,
    ],
    [{ founders: 300 }, /more than max_cells/],
    [fields({ depth: "!units[3 second]" }), /reaction_diffusion.depth: /],
    [fields({ diffusion: "1 um/s" }), /reaction_diffusion.diffusion: /],
    [fields({ molecules: ["GLC"], diffusion: { Glc: 1 } }), /Did you mean "GLC"/],
    [start("2 um"), /molecules.GLC: /],
    [start("-1 g/L"), /molecules.GLC: /],
    [start({ center: [0, 0], peak: 1 }, "gaussian"), /just center, deviation and peak/],
    [{ multibody: { bounds: [9, 9] }, ...fields({ bounds: [9, 8] }) }, /must equal/],
    [{ field_timeline: { timeline: [["1 um", { GLC: 0 }]] } }, /timeline\[0\]\[0\]: /],
    [{ vessel: "chemostat" }, /dilution_rate: is required/],
    [{ vessel: "flask", ...fields({ depth: 2 }) }, /is for a lattice/],
    [{ volum: 1 }, /Did you mean "volume"/],
  ])("%j", async (spatial_environment_config, message) => {
    const config = { ...KEYS, spatial_environment_config };
    await expect(loadConfig({ config })).rejects.toThrow(message);
  });

  test.each([
    [{ max_cells: 1e6 }, /max_cells: /],
    [{ spatial_environment: false, spatial_environment_config: { founders: 2 } }, /needs "spatial/],
  ])("%j", async (keys, message) => {
    await expect(loadConfig({ config: { ...KEYS, ...keys } })).rejects.toThrow(message);
  });
});

test("a vessel past the limits is refused in little memory", async () => {
  const molecules = Array.from({ length: 900 }, (_, i) => `m${i}`);
  const spatial_environment_config = { reaction_diffusion: { molecules, n_bins: [512, 512] } };
  const cwd = writeFiles(scratchFolder(), { "c.json": { ...KEYS, spatial_environment_config } });
  const { status, stderr } = await runCapped([WHOLECELL, "run", "c.json"], { cwd });
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/c.json.*900 molecules in 262144 bins/),
  ]);
});

describe("a vessel", () => {
  const blame = (path, problem) => new InputError(problem, { key: path.join(".") });

  test("takes the model's dose in place of its own 0, and refuses two doses", () => {
    const medium = { concentrations: { drug: 2 }, dosed: ["drug"] };
    const withLevel = (drug) =>
      vesselOf({ reaction_diffusion: { gradient: { molecules: { drug } } } }, blame, medium);
    expect(withLevel("0 mM").environment.initial[0][0]).toBe(2);
    expect(() => withLevel("1 mM")).toThrow(/molecules.drug: has a dose elsewhere/);
  });

  test("is refused, or holds finite amounts, whatever values its config is given", () => {
    const reaction_diffusion = {
      bounds: ["!units[50 micrometer]", 40],
      n_bins: [4, 3],
      depth: "3 mm",
      diffusion: { GLC: "600 um^2/s" },
      gradient: {
        type: "gaussian",
        molecules: { GLC: { center: [0.5, 0], peak: 2, deviation: 9 }, e: 1 },
      },
      reactions: { r: { stoichiometry: { GLC: -1, b: 2 }, "catalyzed by": "e" } },
      kinetic_parameters: { r: { e: { kcat_f: 6.5, GLC: "1 uM" } } },
    };
    const samples = [
      { reaction_diffusion, founders: [{ location: [5, "4 um"], angle: 1 }] },
      {
        vessel: "chemostat",
        volume: 100,
        dilution_rate: "0.5 1/h",
        feed: { GLC: 2 },
        field_timeline: { timeline: [[0, { a: 3 }]] },
      },
    ].map((config) => JSON.stringify(config));
    const strangers = [
      0,
      -1,
      0.5,
      1e300,
      1e-300,
      600,
      "",
      "e",
      "1e999 um",
      "1,5 mM",
      "3 s",
      "1e-20 um",
      "constructor",
    ];
    const edit = fc.tuple(fc.noBias(fc.nat(40)), fc.constantFrom(...strangers));
    let built = 0;
    const property = fc.property(
      fc.constantFrom(...samples),
      fc.array(edit, { maxLength: 2 }),
      (text, edits) => {
        let token = 0;
        const changed = text.replace(/(?<=[:,[])(?:"[^"]*"|-?[\d.]+)(?=[,}\]])/g, (found) => {
          const [, value] = edits.find(([at]) => at === token) ?? [];
          return (token++, value === undefined ? found : JSON.stringify(value));
        });
        try {
          const { data } = vesselSchema.safeParse(JSON.parse(changed));
          if (!data) return true;
          const medium = new Medium(vesselOf(data, blame).environment);
          medium.followTimeline(1);
          medium.advance(1);
          built++;
          return medium.amounts.every((field) => field.every(Number.isFinite));
        } catch (error) {
          return error instanceof InputError;
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 400 * Number(process.env.WC_FUZZ ?? 1) });
    expect(built).toBeGreaterThan(50);
  });
});

test("gradients, mass concentrations and enzymes reach the medium", async () => {
  const out = scratchFolder();
  const reaction_diffusion = {
    n_bins: [5, 1],
    diffusion: 0,
    gradient: {
      type: "linear",
      molecules: {
        GLC: "0.36 g/L",
        a: { center: [0, 0.5], base: 1, slope: "100 mM/mm" },
        e: "1 uM",
      },
    },
    reactions: { decay: { stoichiometry: { a: -1, b: 1 }, "catalyzed by": "e" } },
    kinetic_parameters: { decay: { e: { kcat_f: "60 1/min", a: "1 nM" } } },
  };
  await run(out, { max_duration: 30, spatial_environment_config: { reaction_diffusion } });
  const [first, last] = (await rowsOf(out)).environment;
  expect(first.concentrations__GLC).toBeCloseTo(2, 9);
  expect([...first.fields__a]).toEqual([1.5, 2.5, 3.5, 4.5, 5.5]);
  expect(last.concentrations__b).toBeCloseTo(0.03, 6);
});
