import { resolveSwitches } from "@wc/ecoli";
import { needsShared } from "@wc/testing";
import { beforeAll, describe, expect, test } from "vitest";
import { averageNewborn, netDemand } from "../../src/fit/regulation/newborn.js";
import { PathwaySupply } from "../../src/mechanisms/translation/amino-acid-supply.js";
import { expectedExpression } from "../../src/mechanisms/expected-expression.js";
import { genomeScale } from "../cell/support.js";

describe.runIf(needsShared("data/ecoli-kb"))("the fitted control of growth", () => {
  let parameters, switches;
  beforeAll(async () => {
    parameters = await genomeScale();
    ({ switches } = resolveSwitches(parameters));
  }, 60_000);

  test("has every mechanism on by default", () => {
    expect(Object.values(switches)).not.toContain(false);
  });

  test("gives the laws of ppGpp that vEcoli derives from the same table", () => {
    const { halfBinding, growth, activeRnap, ribosome } = parameters.regulation.ppgpp;
    const found = [halfBinding, growth.slope, growth.intercept, activeRnap.bound, activeRnap.free];
    const expected = [0.02396, 543.01, 35.197, 0.1717, 0.3621, 0.1222, 1.652];
    [...found, ribosome.halfInhibition, ribosome.hill].forEach((value, i) =>
      expect(value / expected[i]).toBeCloseTo(1, 2),
    );
  });

  test("leaves expression on glucose as it was fitted, whichever regulators are on", () => {
    const { expression } = parameters.conditions.basal;
    for (const options of [{}, { regulation: false }, { ppgppRegulation: false }]) {
      const own = resolveSwitches(parameters, options).switches;
      const found = expectedExpression(parameters, own, "basal").expression;
      expect(
        Math.max(...found.map((share, j) => Math.abs(share / expression[j] - 1) || 0)),
      ).toBeLessThan(1e-6);
    }
  });

  test("gives each condition, through ppGpp alone, the share of rRNA that it was fitted to need", () => {
    const { types } = parameters.transcriptionUnits;
    for (const [name, { initiationShares }] of Object.entries(parameters.conditions)) {
      const { synthesis } = expectedExpression(parameters, switches, name);
      const share = synthesis.reduce((sum, one, unit) => sum + (types[unit] === 0 ? one : 0), 0);
      expect(Math.abs(share / initiationShares.rRNA - 1), name).toBeLessThan(0.05);
    }
  });

  test("supplies each amino acid as fast as the glucose cell grows", () => {
    const cell = averageNewborn(parameters, "basal");
    const supply = new PathwaySupply(parameters, parameters.regulation.aminoAcids, false);
    const pools = Float64Array.from(
      parameters.molecules.aminoAcids,
      (a) => cell.bulk[a] * cell.perMolecule,
    );
    supply.read(cell);
    supply.linearize(pools);
    const demand = netDemand(parameters, cell);
    for (const a of parameters.regulation.charging.modelled) {
      expect((supply.gain[a] - supply.loss[a] * pools[a]) / demand[a]).toBeCloseTo(1, 6);
    }
  });

  test("has no negative turnover number, and imports all amino acids but cysteine", () => {
    const { forward, reverse, importers, exporters } = parameters.regulation.aminoAcids;
    for (const { kcats } of [forward, reverse, importers, exporters]) {
      expect(kcats.every((kcat) => kcat >= 0 && kcat < Infinity)).toBe(true);
    }
    const ids = Array.from(parameters.molecules.aminoAcids, (a) => parameters.species.ids[a]);
    expect(ids.filter((_, a) => importers.kcats[a] === 0)).toEqual([
      "CYS[c]",
      "L-SELENOCYSTEINE[c]",
    ]);
  });

  test("attenuates the histidine operon, with amino acids, by the mean of its measured changes", () => {
    const { units, readThrough } = parameters.regulation.attenuation;
    const { cistrons, transcriptionUnits } = parameters;
    const { starts, indexes } = transcriptionUnits.cistrons;
    const hisG = cistrons.symbols.indexOf("hisG");
    const i = units.findIndex((unit) =>
      indexes.subarray(starts[unit], starts[unit + 1]).includes(hisG),
    );
    expect(Math.log2(readThrough.with_aa[i])).toBeGreaterThan(-3);
    expect(Math.log2(readThrough.with_aa[i])).toBeLessThan(-2.4);
    expect(readThrough.basal[i]).toBeGreaterThan(readThrough.with_aa[i]);
  });
});
