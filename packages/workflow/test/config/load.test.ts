import { homedir } from "node:os";
import { join } from "node:path";
import { scratchFolder } from "@wc/testing";
import { InputError } from "@wc/units";
import { loadConfig, parseAssignment } from "@wc/workflow";
import { describe, expect, test } from "vitest";
import { ADDITIONS, TOY, writeFiles } from "../support/toy.js";

function load(files, ...assignments) {
  const config = join(writeFiles(scratchFolder(), files), Object.keys(files)[0]);
  const overrides = assignments.map((assignment) => parseAssignment(assignment));
  return loadConfig({ config, overrides, defaultModel: TOY });
}

async function refusal(files, ...assignments) {
  const error = await load(files, ...assignments).then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(InputError);
  return error.message;
}

describe("inheritance", () => {
  test("a file wins, then its parents from first to last, each with its own ancestors", async () => {
    const { settings } = await load({
      "a.json": { inherit_from: ["b.json", "d.json"], time_step: 1.5 },
      "b.json": {
        inherit_from: ["c.json"],
        time_step: 2,
        emit_step: 2,
        emitter_arg: { batch_size: 2 },
      },
      "c.json": { time_step: 3, emit_step: 3, generations: 3 },
      "d.json": {
        time_step: 4,
        emit_step: 4,
        generations: 4,
        n_init_sims: 4,
        emitter_arg: { threaded: false },
      },
    });
    expect(settings).toMatchObject({
      time_step: 1.5,
      emit_step: 2,
      generations: 3,
      n_init_sims: 4,
      max_duration: 10800,
    });
    expect(settings.emitter_arg).toEqual({ batch_size: 2, threaded: false });
  });

  test("a shared ancestor is no cycle, and counts where it is first reached", async () => {
    const { settings } = await load({
      "a.json": { inherit_from: ["b.json", "d.json"] },
      "b.json": { inherit_from: ["c.json"] },
      "c.json": { emit_step: 3 },
      "d.json": { inherit_from: ["c.json"], emit_step: 4 },
    });
    expect(settings.emit_step).toBe(3);
  });

  test("the merged lists are united and sorted, and other lists are replaced", async () => {
    const { settings, modelConfig } = await load({
      "a.json": {
        inherit_from: ["b.json"],
        save_times: [100, 9],
        add_processes: ["z", "a"],
        starve: ["x"],
      },
      "b.json": { save: true, save_times: [9, 20], add_processes: ["m", "z"], starve: ["y"] },
    });
    expect(settings.save_times).toEqual([9, 20, 100]);
    expect(modelConfig).toMatchObject({ add_processes: ["a", "m", "z"], starve: ["x"] });
  });

  test("parents are looked for in an enclosing configs folder before the file's own", async () => {
    const { settings } = await load({
      "configs/mine/a.json": { inherit_from: ["b.json", "c.json"] },
      "configs/mine/b.json": { emit_step: 1 },
      "configs/mine/c.json": { generations: 5 },
      "configs/b.json": { emit_step: 2 },
    });
    expect(settings).toMatchObject({ emit_step: 2, generations: 5 });
  });

  test("a path is relative to the file that gives it", async () => {
    const { modelConfig } = await load({
      "a.json": { inherit_from: ["lab/b.json"] },
      "lab/b.json": { table: "t.tsv" },
      "lab/t.tsv": "",
    });
    expect(modelConfig.table).toMatch(/^\/.*\/lab\/t\.tsv$/);
  });

  test("~/ is the home folder", async () => {
    const { settings } = await load({ "a.json": { emitter_arg: { out_dir: "~/cells" } } });
    expect(settings.emitter_arg.out_dir).toBe(join(homedir(), "cells"));
  });

  test("a cycle is refused with its files and key", async () => {
    const files = {
      "a.json": { inherit_from: ["b.json"] },
      "b.json": { inherit_from: ["a.json"] },
    };
    expect(await refusal(files)).toMatch(
      /b\.json, line 3, inherit_from\[0\]: .*a\.json → .*b\.json → .*a\.json/,
    );
  });
});

describe("--set", () => {
  test("wins over the file, reaches into objects, and takes bare text", async () => {
    const file = { medium: "rich", emitter_arg: { batch_size: 5 }, save: true, save_times: [1] };
    const { settings, modelConfig } = await load(
      { "a.json": file },
      "medium=poor",
      "emitter_arg.threaded=false",
      "save_times=[2]",
      "emit_step=3",
      "emit_step=4",
    );
    expect(modelConfig.medium).toBe("poor");
    expect(settings).toMatchObject({
      emitter_arg: { batch_size: 5, threaded: false },
      save_times: [2],
      emit_step: 4,
    });
  });

  test.each([
    ["emit_stpe=1", '--set, emit_stpe: unknown key. Did you mean "emit_step"?'],
    ["total_time=1", '--set, total_time: unknown key. Did you mean "max_duration"?'],
    ["emit_step=ten", '--set, emit_step: expected a number, not "ten".'],
    ["emit_step=0,5", "decimal comma"],
    ["save=True", "Write it in lower case"],
    ["constructor.prototype.x=1", "--set, constructor: unknown key."],
  ])("%s is refused", async (assignment, message) => {
    expect(await refusal({ "a.json": {} }, assignment)).toContain(message);
    expect({}.x).toBeUndefined();
  });

  test.each(["emit_step", "=1", "a..b=1", "__proto__.x=1", "starve=[a]"])(
    "%s cannot be parsed",
    (text) => {
      expect(() => parseAssignment(text)).toThrow(InputError);
    },
  );
});

describe("a fault names its file and key", () => {
  test("a misspelt key is blamed on the ancestor that has it", async () => {
    const files = {
      "a.json": { inherit_from: ["b.json"] },
      "b.json": { time_step: 1, generatoins: 2 },
    };
    expect(await refusal(files)).toMatch(
      /b\.json, line 3, generatoins: unknown key. Did you mean "generations"\?$/,
    );
  });

  const two = { value: [1, 2] };
  test.each([
    [
      { emitter_arg: { batch_sise: 1 } },
      'emitter_arg.batch_sise: unknown key. Did you mean "batch_size"?',
    ],
    [{ doubling_tme: 1 }, 'doubling_tme: unknown key. Did you mean "doubling_time"?'],
    [{ generations: "2" }, "Write it without quotes"],
    [{ generations: 0 }, "generations: must be more than 0, not 0."],
    [{ generations: 1.5 }, "generations: expected a whole number, not 1.5."],
    [{ executor: "slrum" }, 'executor: "slrum" is not allowed. Did you mean "slurm"?'],
    [{ emitter: "timeseries" }, "emitter: "],
    [{ experiment_id: "../up" }, "experiment_id: use only ASCII letters"],
    [{ experiment_id: ".." }, "experiment_id: use only ASCII letters"],
    [{ parallel: true }, "parallel: only false is supported."],
    [{ sim_data_path: "out/kb/simData.cPickle" }, "sim_data_path: Python pickles cannot be read."],
    [{ save_times: [5] }, 'save_times: needs "save": true.'],
    [{ skip_baseline: true }, "skip_baseline: leaves no cells"],
    [{ single_daughters: false, generations: 40 }, "generations: makes 1.10e+12 cells."],
    [{ single_daughters: false, emitter: "zarr" }, "single_daughters: "],
    [{ model: "./nothing.js" }, 'model: there is no module "./nothing.js"'],
    [{ model: ADDITIONS }, "has no default export"],
    [
      { variants: { fastr: {} } },
      'variants.fastr: there is no such variant. Did you mean "faster"?',
    ],
    [
      { variants: { faster: { factor: two }, shift: {} } },
      "variants.shift: an experiment has one variant",
    ],
    [
      { variants: { faster: { factor: { value: [1, -1] } } } },
      'variants.faster.factor: in variant 2, {"factor":-1}: must be more than 0',
    ],
    [{ variants: { medium: { name: { value: [7] } } } }, "medium: expected text in quotes, not 7."],
    [
      { variants: { shift: { a: two, b: { value: [1] }, op: "zip" } } },
      'variants.shift.b: "zip" needs lists of equal length, but a has 2 and b has 1.',
    ],
    [
      { analysis_options: { singel: {} } },
      'analysis_options.singel: unknown key. Did you mean "single"?',
    ],
    [
      { analysis_modules: [ADDITIONS], analysis_options: { single: { censsus: {} } } },
      'analysis_options.single.censsus: There is no analysis "censsus". Did you mean "census"?',
    ],
    [
      { analysis_modules: [ADDITIONS], analysis_options: { single: { broken: {} } } },
      "does not run at scope single",
    ],
    [
      {
        analysis_modules: [ADDITIONS],
        analysis_options: { single: { census: {} } },
        emitter: "none",
      },
      "analyses read Parquet",
    ],
    [
      { slurm: { options: { comment: "a\nb" } } },
      "slurm.options.comment: cannot hold a line break",
    ],
    [{ sherlock: {}, aws: {} }, "aws: an experiment runs in one place"],
    [{ aws: { container_image: "x" } }, "emitter_arg.out_uri: cloud jobs share no disk"],
    [
      { aws: { container_image: "x" }, emitter_arg: { out_uri: "gs://bucket/out" } },
      "nextflow.work_dir: on aws, Nextflow keeps its own files in a bucket",
    ],
  ])("%j", async (config, message) => {
    const said = await refusal({ "a.json": config });
    expect(said).toMatch(/^\S*a\.json, /);
    expect(said).toContain(message);
  });

  test.each([
    ['{\n "seed": 1,\n}', "a.json, line 3, column 1: A comma may not"],
    ['{\n"seed": 1,\n"seed": 2}', "seed: This key is given twice"],
    ["[]", "a config is one JSON object"],
  ])("malformed JSON %#", async (text, message) => {
    expect(await refusal({ "a.json": text })).toContain(message);
  });
});

test("a config reads the same with a byte-order mark, CRLF or UTF-16", async () => {
  const text = '\ufeff{\r\n"description": "5 µM"\r\n}\r\n';
  for (const encoding of ["utf8", "utf16le"]) {
    expect((await load({ "a.json": Buffer.from(text, encoding) })).settings.description).toBe(
      "5 µM",
    );
  }
});

test.each([
  [{}, { executor: "local" }],
  [{ carina: {} }, { executor: "slurm", preset: "carina", detach: true }],
  [{ carina: { jenkins: true } }, { executor: "slurm", detach: false }],
  [
    { sherlock: { build_image: true, container_image: "image", hyperqueue: true } },
    { executor: "nextflow", profile: "slurm_hq", container: { runtime: "apptainer", build: true } },
  ],
  [
    { gcloud: { container_image: "image" }, emitter_arg: { out_uri: "gs://bucket/out" } },
    { executor: "nextflow", profile: "gcloud", container: { runtime: "docker" } },
  ],
])("vEcoli's keys %j choose where to run", async (config, placement) => {
  expect((await load({ "a.json": config })).placement).toMatchObject(placement);
});
