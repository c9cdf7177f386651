import { join } from "node:path";
import { openLineage } from "@wc/emitters";
import { openStorage } from "@wc/emitters/node";
import { scratchFolder } from "@wc/testing";
import { outputOverrides, runExperiment } from "@wc/workflow";
import { expect, test } from "vitest";
import { runToy, toyConfig, writeFiles } from "./support/toy.js";

const leaf = (path, dtype = "<i8") => [{ path, dtype }];
const run = (variables, keys = {}) =>
  runToy(scratchFolder(), {
    ...{ model: join(import.meta.dirname, "fixtures/exchange.js"), emitter: "zarr" },
    ...{ max_duration: 7, emit_step: 3, ...keys },
    emitter_arg: { view: [{ root: [], variables }] },
  });

test("a view holds what each process changed since the previous row, and that adds up", async () => {
  const { location } = await run({
    bulk: leaf("bulk"),
    log_update: {
      supply: { bulk: leaf("made"), listeners: { rate: leaf("rate", "<f8") } },
      synthesis: { bulk: leaf("used") },
    },
  });
  const lineage = await openLineage(openStorage(location));
  const read = async (path) => [...(await lineage.read(path)).values];
  expect(await lineage.labels("used")).toEqual(["ATP[c]", "β-lactam"]);
  expect(await read("made")).toEqual([0, 0, 15, 0, 15, 0, 5, 0]);
  expect(await read("used")).toEqual([0, 0, -6, 3, -6, 3, -2, 1]);
  expect(await read("bulk")).toEqual([10, 0, 19, 3, 28, 6, 31, 7]);
  expect((await read("rate")).at(-1)).toBe(5);
});

test.each([
  [{ suply: { bulk: leaf("x") } }, 'there is no process "suply". Did you mean "supply"?'],
  [{ supply: { blk: leaf("x") } }, "matches no emitted variable"],
  [{ synthesis: { listeners: { rate: leaf("x") } } }, "synthesis has no port on listeners/rate"],
  [{ supply: { age: leaf("x") } }, "age is neither"],
])("%j is refused", async (log_update, message) => {
  await expect(run({ log_update })).rejects.toThrow(message);
});

test("a slip in a view is blamed on its line, and not on a flag beside it", async () => {
  const emitter_arg = { view: [{ root: [], variables: { ribosome: leaf("x") } }] };
  const out = writeFiles(scratchFolder(), {
    "c.json": toyConfig("out", { emitter: "zarr", emitter_arg }),
  });
  await expect(
    runExperiment({ config: join(out, "c.json"), overrides: outputOverrides(out) }),
  ).rejects.toThrow(/c\.json, line \d+, emitter_arg.view\[0\].variables.ribosome/);
});
