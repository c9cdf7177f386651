import { existsSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@wc/testing";
import { planExperiment } from "@wc/workflow";
import { expect, test } from "vitest";
import { toyConfig } from "../support/toy.js";

async function stagesOf(keys) {
  const out = join(scratchFolder(), "out");
  const { stages } = await planExperiment({
    config: toyConfig(out, { executor: "slurm", ...keys }),
  });
  expect(existsSync(out)).toBe(false);
  return stages.map(({ name, jobs, tasks }) => `${name}: ${tasks} in ${jobs}`);
}

test("whole lineages are packed into jobs", async () => {
  expect(await stagesOf({ n_init_sims: 10, generations: 8 })).toEqual([
    "fit: 1 in 1",
    "cells-1: 80 in 3",
  ]);
});

test("jobs grow so that a large experiment does not flood the queue", async () => {
  const variants = { faster: { factor: { linspace: { start: 1, stop: 2, num: 99 } } } };
  expect(await stagesOf({ variants, n_init_sims: 25, generations: 8, max_jobs: 50 })).toEqual([
    "fit: 1 in 1",
    "variants: 99 in 4",
    "cells-1: 20000 in 50",
  ]);
});

test("a tree of both daughters is cut into subtrees that run side by side", async () => {
  expect(await stagesOf({ single_daughters: false, generations: 7, cells_per_job: 7 })).toEqual([
    "fit: 1 in 1",
    "cells-1: 7 in 1",
    "cells-2: 56 in 8",
    "cells-3: 64 in 10",
  ]);
});
