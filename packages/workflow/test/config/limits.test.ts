import { truncateSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { REPOSITORY, runSnippetCapped, scratchFolder } from "@wc/testing";
import { expect, test } from "vitest";
import { TOY, writeFiles } from "../support/toy.js";

const million = { arange: { stop: 1e6 } };
const sweep = (block) => ({ variants: { variant_test: block } });
const colony = (reaction_diffusion) => ({
  spatial_environment: true,
  spatial_environment_config: { reaction_diffusion },
});
const many = (length, make) => Object.fromEntries(Array.from({ length }, (_, i) => make(i)));

const CASES = {
  huge: ["", /16 MB/],
  deep: ["[".repeat(1e5), /100 levels/],
  values: [`{"save_times":[${"1,".repeat(1e6)}1]}`, /1,000,000 values/],
  chain: [{ inherit_from: ["0.json"] }, /200 parents/],
  product: [sweep({ a: million, b: million, op: "prod" }), /1000000000000 variants/],
  wide: [sweep({ ...many(1000, (i) => [`p${i}`, million]), op: "zip" }), /100 MB/],
  long: [sweep({ a: million, b: { value: ["x".repeat(1e5)] }, op: "prod" }), /100 MB/],
  vectors: [sweep({ a: { linspace: { start: Array(1e4).fill(0), stop: 1, num: 1e6 } } }), /100 MB/],
  cells: [{ generations: 3, ...sweep({ a: million }) }, /variants: makes 3.00e\+6 cells/],
  tree: [{ generations: 240, single_daughters: false }, /generations: makes .* cells/],
  generations: [{ generations: 241 }, /generations: .*240/],
  id: [{ experiment_id: "x".repeat(201) }, /experiment_id: may have 200 characters/],
  bins: [colony({ n_bins: [513, 1] }), /n_bins.*512/],
  molecules: [colony({ molecules: Object.keys(many(1001, (i) => [`m${i}`, 0])) }), /1,?000/],
  depth: [colony({ depth: 1e21 }), /reaction_diffusion.depth: .*at most 1e20/],
  steps: [{ time_step: 1e-9 }, /time_step: .*billion/],
};

test("a config past a limit is refused in little memory", async () => {
  const folder = writeFiles(scratchFolder(), {
    ...many(210, (i) => [`${i}.json`, { inherit_from: [`${i + 1}.json`] }]),
    ...Object.fromEntries(Object.entries(CASES).map(([name, [text]]) => [`${name}.json`, text])),
  });
  truncateSync(join(folder, "huge.json"), 3e9);
  const files = Object.keys(CASES).map((name) => join(folder, `${name}.json`));
  const workflow = pathToFileURL(join(REPOSITORY, "packages/workflow/dist/index.js"));
  const { stdout, stderr } = await runSnippetCapped(
    `import { loadConfig } from "${workflow}";
     for (const config of ${JSON.stringify(files)}) {
       const error = await loadConfig({ config, defaultModel: ${JSON.stringify(TOY)} }).catch((it) => it);
       console.log(error.name, error.message);
     }`,
    { megabytes: 200 },
  );
  expect(stdout.trim().split("\n"), stderr).toEqual(
    Object.values(CASES).map(([, { source }]) => expect.stringMatching(`^InputError .*${source}`)),
  );
});
