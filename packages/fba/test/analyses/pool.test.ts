import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { doubleGeneDeletions, fluxVariability, sampleFluxes } from "@wc/fba";
import { createPool } from "@wc/fba/node";
import { describe, expect, it, onTestFinished } from "vitest";
import { hasModels, published, twoPaths } from "../support.js";

function poolOf(size) {
  const pool = createPool(size);
  onTestFinished(() => pool.close());
  return pool;
}

describe.runIf(hasModels)("a pool", () => {
  it("gives exactly the results of one thread, to analyses that share it", async () => {
    const model = await published("textbook.xml.gz");
    const all = (options) =>
      Promise.all([
        fluxVariability(model, { fraction: 0.9, ...options }),
        doubleGeneDeletions(model, options),
        sampleFluxes(model, { samples: 40, seed: 3, ...options }),
      ]);
    expect(await all({ pool: poolOf(3) })).toEqual(await all({}));
  });

  it.each([0, 2])(
    "of %i reports progress, stops on a signal, and can be used again",
    async (size) => {
      const model = await published("textbook.xml.gz");
      const pool = size ? poolOf(size) : undefined;
      const stop = new AbortController();
      const stopped = fluxVariability(model, {
        pool,
        signal: stop.signal,
        onProgress: () => stop.abort(),
      });
      await expect(stopped).rejects.toThrow(/abort/);
      const progress: number[] = [];
      await fluxVariability(model, {
        pool,
        onProgress: (done, total) => progress.push(done / total),
      });
      expect(progress).toEqual([1 / 3, 2 / 3, 1]);
    },
  );
});

it("a closed pool fails an analysis rather than leave it waiting", async () => {
  const pool = createPool(1);
  await pool.close();
  await expect(fluxVariability(twoPaths(), { pool })).rejects.toThrow("The pool was closed.");
});

it("a pool that is left open lets the program end", () => {
  const script = `import { Model, fluxVariability } from "@wc/fba"; import { createPool } from "@wc/fba/node";
    const model = Model.fromEquations({ a: "-> x", b: "x ->" });
    console.log((await fluxVariability(model, { pool: createPool(2) })).get("b").join());`;
  const cwd = join(import.meta.dirname, "../..");
  expect(
    execFileSync(process.execPath, ["--input-type=module", "-e", script], {
      cwd,
      encoding: "utf8",
    }),
  ).toBe("0,1000\n");
});
