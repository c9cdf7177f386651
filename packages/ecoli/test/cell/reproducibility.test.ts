import { CHECKPOINT, memoryEmitter, restore, simulate } from "@wc/engine";
import { ecoliCell, runCell } from "@wc/ecoli";
import { expect, test } from "vitest";
import { compact, knowledgeBases, sum } from "./support.js";

async function record(options) {
  const emitter = memoryEmitter();
  const { sim } = await runCell(compact, { maxDuration: 60, emitter, ...options });
  return { rows: emitter.rows(), state: sim.state() };
}

test("the same seed gives identical rows, and another seed does not", async () => {
  const { rows } = await record({ seed: 5 });
  expect((await record({ seed: 5 })).rows).toEqual(rows);
  expect((await record({ seed: 6 })).rows.at(-1).state.bulk).not.toEqual(rows.at(-1).state.bulk);
});

test("the interval between rows changes neither the cell nor its totals of events", async () => {
  const [dense, sparse] = [await record({ emitStep: 1 }), await record({ emitStep: 25 })];
  expect(sparse.rows.map(({ time }) => time)).toEqual([0, 25, 50, 60]);
  expect(sparse.state.bulk).toEqual(dense.state.bulk);
  expect(sparse.state.unique).toEqual(dense.state.unique);
  const bonds = ({ rows }) =>
    sum(rows.map(({ state }) => state.listeners.ribosome_data.actual_elongations));
  expect(bonds(sparse)).toBe(bonds(dense));
  expect(dense.rows[0].state.listeners.ribosome_data.actual_elongations).toBe(0);
});

test("cells born alike but named differently go their own ways", async () => {
  const { state: birth } = await record({ seed: 1, maxDuration: 1 });
  const seeds = [
    [0, "00"],
    [0, "01"],
    [1, "0"],
    [0, "001"],
    [0, "010"],
  ];
  const ends = [];
  for (const seed of seeds)
    ends.push(String((await record({ seed, birth, maxDuration: 2 })).state.bulk));
  expect(new Set(ends).size).toBe(seeds.length);
});

test.each(knowledgeBases)(
  "a %s cell goes on from a checkpoint exactly as without one",
  async (_, load) => {
    const options = { ...(await ecoliCell(await load(), { seed: 4 })), seed: 4, emitStep: 10 };
    const [unbroken, resumed] = [memoryEmitter(), memoryEmitter()];
    const first = simulate({ ...options, emitter: unbroken }).run(25);
    const saved = CHECKPOINT.decode(CHECKPOINT.encode(first.checkpoint()));
    const second = restore(saved, { ...options, emitter: resumed });
    expect(second.run(25).state()).toEqual(first.run(25).state());
    expect(resumed.rows().slice(-3)).toEqual(unbroken.rows().slice(-3));
  },
);
