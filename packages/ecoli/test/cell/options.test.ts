import { defineProcess, defineStep, memoryEmitter, scalar } from "@wc/engine";
import { ecoliCell, runCell } from "@wc/ecoli";
import { describe, expect, test } from "vitest";
import { compact, indexOf, sum } from "./support.js";

const ELONGATION = "ecoli-polypeptide-elongation";

async function bondsMade(options) {
  const emitter = memoryEmitter();
  await runCell(compact, { maxDuration: 100, emitter, ...options });
  return sum(emitter.rows().map(({ state }) => state.listeners.ribosome_data.actual_elongations));
}

describe("the list of processes", () => {
  const watcher = defineStep({
    name: "watcher",
    ports: { watched: scalar({ unit: "pg" }), seen: scalar({ updater: "set" }) },
    update: ({ watched }) => ({ seen: watched }),
  });

  test("takes new parameters for a process", async () => {
    const bonds = (supply_factor) =>
      bondsMade({ processConfigs: { [ELONGATION]: { supply_factor } } });
    expect((await bonds(0.25)) / (await bonds(0.5))).toBeCloseTo(0.5, 1);
  });

  test("takes a step with its own wiring and place in the flow", async () => {
    const { sim } = await runCell(compact, {
      maxDuration: 5,
      addProcesses: [watcher],
      topology: { watcher: { watched: ["listeners", "mass", "dry_mass"] } },
      flow: { watcher: [["ecoli-mass-listener"]] },
    });
    expect(sim.get("seen")).toBeCloseTo(sim.get("listeners/mass/dry_mass") / 1000, 12);
  });

  test("takes a process with its own clock", async () => {
    const ticker = defineProcess({
      name: "ticker",
      timeStep: 5,
      ports: { ticks: scalar() },
      update: () => ({ ticks: 1 }),
    });
    expect(
      (await runCell(compact, { maxDuration: 20, addProcesses: [ticker] })).sim.get("ticks"),
    ).toBe(4);
  });

  test("closes the gap that an excluded layer leaves", async () => {
    const { steps, flow } = await ecoliCell(compact, {
      excludeProcesses: ["ecoli-chromosome-structure"],
    });
    expect(steps).not.toHaveProperty("ecoli-chromosome-structure");
    expect(flow["ecoli-metabolism"]).toContain(ELONGATION);
  });

  test("puts a swapped step in the old one's place", async () => {
    const { steps, flow } = await ecoliCell(compact, {
      swapProcesses: { "ecoli-metabolism": watcher },
    });
    expect(steps["ecoli-metabolism"]).toBe(watcher);
    expect(flow["ecoli-metabolism"]).toEqual(["ecoli-chromosome-structure"]);
  });

  test.each([
    [
      { excludeProcesses: ["ecoli-metabolsm"] },
      /exclude_processes.*Did you mean "ecoli-metabolism"/,
    ],
    [{ processConfigs: { [ELONGATION]: { suply_factor: 1 } } }, /Did you mean "supply_factor"/],
    [{ addProcesses: [watcher, watcher] }, /already has a process "watcher"/],
    [{ overrides: [{ bulk: { ATP: 1 } }] }, /Did you mean "ATP\[c\]"/],
    [{ overrides: [{ bulk: { "ATP[c]": -1 } }] }, /at least 0/],
    [{ overrides: [{ bulk: { "ATP[c]": 1.5 } }] }, /whole number/],
    [{ overrides: [{ environment: { media_id: "Minimal" } }] }, /Did you mean "minimal"/],
    [{ condition: "bsal" }, /Did you mean "basal"/],
  ])("refuses %j", async (options, message) => {
    await expect(ecoliCell(compact, options)).rejects.toThrow(message);
  });
});

test("an override changes only the counts that it names", async () => {
  const { bulk } = (await ecoliCell(compact)).state;
  const changed = (await ecoliCell(compact, { overrides: [{ bulk: { "ATP[c]": 7 } }] })).state.bulk;
  expect(changed).toEqual(bulk.with(indexOf(compact, "ATP[c]"), 7));
});

describe("division", () => {
  // Replication is 30 s from its end, and the D period is cut to 20 s.
  const hurried = { ...compact, constants: { ...compact.constants, dPeriod: 20 } };
  const { rightLength, leftLength } = compact.chromosome;
  const ahead = 30 * compact.constants.forkSpeed;
  const columns = {
    coordinates: [rightLength - ahead, ahead - leftLength],
    right_replichore: [1, 0],
  };
  const grow = (division, changes = {}) =>
    runCell(hurried, {
      varySize: false,
      overrides: [{ unique: { active_replisome: { columns } } }, changes],
      division,
      maxDuration: 150,
    });

  test("comes a D period after replication, by default", async () => {
    expect(await grow()).toMatchObject({ fate: "divided", age: 50 });
  });

  test("waits for a second chromosome, however low the threshold", async () => {
    expect(await grow({ threshold: 1 })).toMatchObject({ fate: "divided", age: 30 });
  });

  test("waits for a threshold of dry mass", async () => {
    const { summary } = await runCell(hurried, { varySize: false, maxDuration: 1 });
    const threshold = summary.birthDryMass + 12;
    const result = await grow({ threshold });
    expect(result.fate).toBe("divided");
    expect(result.summary.dryMass - threshold).toBeGreaterThanOrEqual(0);
    expect(result.summary.dryMass - threshold).toBeLessThan(0.3);
  });

  test("can wait for the cell to add about a newborn's mass", async () => {
    const { fate, sim } = await grow("added_mass");
    const wanted = sim.get("process_state/division/mass_to_add");
    expect(fate).toBe("max_duration");
    expect(Math.abs(wanted / compact.conditions.basal.birthMass.dry - 1)).toBeLessThan(0.4);
    const { summary } = await grow("added_mass", {
      process_state: { division: { mass_to_add: 8 } },
    });
    expect(summary.dryMass - summary.birthDryMass).toBeGreaterThanOrEqual(8);
    expect(summary.dryMass - summary.birthDryMass).toBeLessThan(8.3);
  });

  test("can be switched off", async () => {
    expect((await grow("never")).fate).toBe("max_duration");
  });
});
