import { OdeSolver, Random } from "@wc/engine";
import { describe, expect, test } from "vitest";
import { sparseLists } from "../../src/numerics/vectors.js";
import { PathwaySupply } from "../../src/mechanisms/translation/amino-acid-supply.js";
import { ChargingKinetics } from "../../src/mechanisms/translation/charging-kinetics.js";
import { relAActivity } from "../../src/mechanisms/translation/stringent-response.js";

// Three invented amino acids, of which the second is made from the first. Amounts are in mM.
const N = 3;
const each = (offset) => sparseLists([0, 1, 2].map((a) => [[offset + a, 1]]));
const vector = (...values) => Float64Array.from(values);
const [POOL, UNCHARGED, CHARGED, SYNTHETASE, FORWARD, REVERSE, CARRIER] = [0, 3, 6, 9, 12, 15, 18];
const aminoAcids = Int32Array.of(0, 1, 2);

const charging = {
  modelled: aminoAcids,
  trnas: each(UNCHARGED),
  charged: aminoAcids.map((a) => CHARGED + a),
  synthetases: each(SYNTHETASE),
  kcat: 100,
  aminoAcidKms: vector(0.1, 0.02, 0.005),
  trnaKms: vector(0.001, 0.0005, 0.002),
  chargedKd: 0.001,
  unchargedKd: 0.5,
  relA: { kds: vector(2e-4, 3e-4, 1e-4) },
};
const pathways = {
  forward: { enzymes: each(FORWARD), kcats: vector(200, 60, 30) },
  reverse: { enzymes: each(REVERSE), kcats: vector(50, 10, 5) },
  importers: { enzymes: each(CARRIER), kcats: vector(0, 0, 40) },
  exporters: { enzymes: each(CARRIER), kcats: vector(0, 0, 20) },
  inhibitionKis: vector(Infinity, 0.2, 0.05),
  reverseKms: vector(Infinity, 1, Infinity),
  degradationKms: vector(2, Infinity, 0.5),
  importKis: vector(1, 1, 0.1),
  exportKms: vector(50, 50, 5),
  consumed: sparseLists([[], [[0, 1]], []]),
  consumedKms: vector(0.5),
  returned: sparseLists([[], [[0, 1]], []]),
  nutrientQuality: {},
};
const SHARES = vector(0.5, 0.3, 0.2);
const [RIBOSOMES, SPEED] = [0.004, 20];

function cell({ forward = [4e-4, 8e-4, 6e-4], fed = false } = {}) {
  const amounts = [
    ...[1, 0.2, 0.05],
    ...[0.002, 0.001, 0.003],
    ...[0.03, 0.02, 0.01],
    ...[1e-3, 1e-3, 1e-3],
    ...forward,
    ...[4e-4, 4e-4, 4e-4],
    ...[1e-4, 1e-4, 1e-4],
  ];
  const parameters = {
    molecules: { aminoAcids },
    metabolism: { pools: { species: aminoAcids }, exchanges: { aminoAcidPools: aminoAcids } },
  };
  const supply = new PathwaySupply(parameters, pathways, true);
  const uptakeLimits = [0, 0, fed ? Infinity : 0];
  supply.read({ bulk: amounts, perMolecule: 1, dryDensity: 330, condition: {}, uptakeLimits });
  const kinetics = new ChargingKinetics(charging, aminoAcids);
  kinetics.read(amounts, 1);
  kinetics.shares.set(SHARES);
  kinetics.limits.fill(Infinity);
  return { amounts, supply, kinetics, fed };
}

/** The rate laws, written out. `y` is the pools, and then the charged tRNAs. */
function rates({ amounts: n, fed }, y) {
  const uncharged = (a) => n[UNCHARGED + a] + n[CHARGED + a] - y[N + a];
  const waits = [0, 1, 2].map((a) => (SHARES[a] * 0.001 * (1 + uncharged(a) / 0.5)) / y[N + a]);
  const elongation = (RIBOSOMES * SPEED) / (1 + waits[0] + waits[1] + waits[2]);
  const chargings = [0, 1, 2].map(
    (a) =>
      (100 * n[SYNTHETASE + a] * uncharged(a) * y[a]) /
      ((charging.trnaKms[a] + uncharged(a)) * (charging.aminoAcidKms[a] + y[a])),
  );
  const second =
    (60 * n[FORWARD + 1] * y[0]) / ((1 + y[1] / 0.2) * (0.5 + y[0])) -
    (10 * n[REVERSE + 1] * y[1]) / (1 + y[1]);
  const supplies = [
    200 * n[FORWARD] - (50 * n[REVERSE] * y[0]) / (2 + y[0]) - second,
    second,
    (30 * n[FORWARD + 2]) / (1 + y[2] / 0.05) -
      (5 * n[REVERSE + 2] * y[2]) / (0.5 + y[2]) +
      (fed ? (40 * n[CARRIER + 2]) / (1 + y[2] / 0.1) : 0) -
      (20 * n[CARRIER + 2] * y[2]) / (5 + y[2]),
  ];
  return { elongation, chargings, supplies };
}

function integrate(model, seconds) {
  const y = Float64Array.of(
    ...model.amounts.slice(POOL, N),
    ...model.amounts.slice(CHARGED, CHARGED + N),
  );
  const derivative = (_, state, change) => {
    const { elongation, chargings, supplies } = rates(model, state);
    for (let a = 0; a < N; a++) {
      change[a] = supplies[a] - chargings[a];
      change[N + a] = chargings[a] - SHARES[a] * elongation;
    }
  };
  new OdeSolver({ size: 2 * N, derivative, method: "stiff", rtol: 1e-8, atol: 1e-13 }).advance(
    y,
    0,
    seconds,
  );
  return y;
}

function stepped({ kinetics, supply }, seconds, dt) {
  for (let t = 0; t < seconds - dt / 2; t += dt) kinetics.step(dt, RIBOSOMES, SPEED, supply);
  return [...kinetics.pools, ...kinetics.charged];
}

const worstError = (found, exact) => Math.max(...found.map((x, i) => Math.abs(x / exact[i] - 1)));

describe.each([
  ["in plenty", { forward: [4e-4, 2e-3, 2e-3] }],
  ["short of one amino acid", { forward: [4e-4, 8e-4, 2e-4] }],
  ["fed that amino acid", { forward: [4e-4, 8e-4, 2e-4], fed: true }],
])("a cell %s", (_, options) => {
  test("has the supply that the rate laws give", () => {
    const model = cell(options);
    const { gain, loss } = model.supply;
    const { pools, charged } = model.kinetics;
    model.supply.linearize(pools);
    const { supplies } = rates(model, [...pools, ...charged]);
    supplies.forEach((supply, a) => expect(gain[a] - loss[a] * pools[a]).toBeCloseTo(supply, 12));
  });

  test("follows an adaptive stiff solver, with an error in proportion to the step", () => {
    const exact = integrate(cell(options), 20);
    const [coarse, fine] = [1, 0.1].map((dt) => worstError(stepped(cell(options), 20, dt), exact));
    expect(coarse).toBeLessThan(0.05);
    expect(fine).toBeLessThan(coarse / 5);
  });

  test("elongates at the rate that its final tRNAs give", () => {
    const model = cell(options);
    const y = stepped(model, 30, 1);
    expect(model.kinetics.elongationRate / rates(model, y).elongation).toBeCloseTo(1, 3);
  });
});

test("without any supply of one amino acid, ribosomes stop on its uncharged tRNA", () => {
  const model = cell({ forward: [4e-4, 8e-4, 0] });
  stepped(model, 60, 1);
  const { elongationRate, starvedRibosomes, trnas } = model.kinetics;
  expect(elongationRate).toBeLessThan(1e-6 * RIBOSOMES * SPEED);
  expect(starvedRibosomes[2] / RIBOSOMES).toBeCloseTo(trnas[2] / (0.5 + trnas[2]), 3);
  const bound = starvedRibosomes[2] / charging.relA.kds[2];
  expect(relAActivity(charging, starvedRibosomes)).toBeCloseTo(bound / (1 + bound), 3);
});

test("keeps every amount within its bounds, from any state and at any step", () => {
  const random = new Random(1);
  const anywhere = (usual) => (random.integer(8) === 0 ? 0 : usual * 10 ** random.normal(0, 1.5));
  for (let trial = 0; trial < 3000; trial++) {
    const { kinetics, supply, amounts } = cell({ forward: [4e-4, 8e-4, 6e-4].map(anywhere) });
    kinetics.read(amounts.map(anywhere), 1);
    const dt = 10 ** random.normal(0, 0.5);
    kinetics.limits.set(kinetics.pools.map((pool) => pool / dt));
    const ribosomes = anywhere(RIBOSOMES);
    kinetics.step(dt, ribosomes, SPEED, supply);
    const { pools, charged, trnas, elongationRate, chargingRates, limits } = kinetics;
    const isSound = (a) =>
      pools[a] >= 0 &&
      charged[a] >= 0 &&
      charged[a] <= trnas[a] * (1 + 1e-9) + 1e-15 &&
      chargingRates[a] <= limits[a];
    expect([0, 1, 2].every(isSound), `trial ${trial}`).toBe(true);
    expect(elongationRate).toBeLessThanOrEqual(ribosomes * SPEED);
    expect(kinetics.starvedRibosomes.reduce((a, b) => a + b)).toBeLessThanOrEqual(
      ribosomes * 1.001,
    );
  }
});
