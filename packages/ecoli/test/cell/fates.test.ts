import { defineStep, memoryEmitter } from "@wc/engine";
import { afterBirth, bulkOf, runCell, scaleGenes } from "@wc/ecoli";
import { describe, expect, test } from "vitest";
import { compact, indexOf, knowledgeBases } from "./support.js";

const impatient = { "ecoli-viability": { starvation_time: 60, stall_time: 200 } };

describe.each(knowledgeBases)("a %s cell", (_, load) => {
  test("stops growing without glucose, says so, and keeps its rows", async () => {
    const emitter = memoryEmitter();
    const overrides = [{ environment: { uptake_limits: { "GLC[p]": 0 } } }];
    const result = await runCell(await load(), {
      overrides,
      emitter,
      emitStep: 100,
      processConfigs: impatient,
    });
    expect(result).toMatchObject({
      fate: "died",
      reason: expect.stringMatching(/^stalled/),
    });
    expect(emitter.rows().at(-1).time).toBe(result.age);
    expect(result.summary.dryMass).toBeLessThan(1.01 * result.summary.birthDryMass);
  });

  test("stalls without argG, and names the pool that ran out", async () => {
    const result = await runCell(scaleGenes(await load(), ["argG"], 0), {
      processConfigs: impatient,
    });
    expect(result).toMatchObject({
      fate: "died",
      reason: expect.stringMatching(/^stalled.*ARG\[c\]/),
    });
  });
});

test("a cell that is not given the time to divide says so", async () => {
  expect(await runCell(compact, { maxDuration: 30 })).toMatchObject({
    fate: "max_duration",
    age: 30,
  });
});

function meddler(change) {
  const atp = indexOf(compact, "ATP[c]");
  return defineStep({
    name: "meddler",
    ports: { bulk: bulkOf(compact) },
    when: afterBirth,
    update: ({ bulk }, { time }) => bulk.add(atp, time === 3 ? change : 0),
  });
}

test("a count that would go negative names the process, the molecule, the time and the amount", async () => {
  const error = await runCell(compact, { addProcesses: [meddler(-1e12)] }).catch((error) => error);
  for (const part of ["meddler", "ATP[c]", "3", "1000000000000"])
    expect(error.message).toContain(part);
});

test("the audit blames a process that makes one molecule from nothing", async () => {
  const run = runCell(compact, { addProcesses: [meddler(1)], audit: true, maxDuration: 5 });
  await expect(run).rejects.toThrow(/meddler made 503\.\d Da at 3 s/);
});
