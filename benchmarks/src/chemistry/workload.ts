import { Chemistry, CompartmentTree, type Rate, Reaction, type State, World } from "@wc/alienbio";

export const MOLECULES = 100;
export const DT = 0.01;

export type RateOf = (k: number, reactants: string[]) => Rate;

const startingValue = (index: number): number =>
  1 + (((index % MOLECULES) + Math.floor(index / MOLECULES)) % 10) / 10;

/** 100 molecules and 200 reactions, in a root and its children. */
export function buildWorld(compartments: number, rate: RateOf): { world: World; state: State } {
  const name = (i: number): string => `m${i % MOLECULES}`;
  const reactions = Array.from({ length: 2 * MOLECULES }, (_, j) => {
    const [reactants, products] = (
      j < MOLECULES
        ? [[0], [1]]
        : [
            [0, 7],
            [13, 29],
          ]
    ).map((side) => side.map((shift) => name(j + shift)));
    return new Reaction(`r${j}`, {
      reactants,
      products,
      rate: rate(0.01 * (1 + (j % 5)), reactants),
    });
  });
  const molecules = Array.from({ length: MOLECULES }, (_, i) => name(i));
  const tree = CompartmentTree.single();
  while (tree.size < compartments) tree.addChild(0);
  const world = new World(new Chemistry({ molecules, reactions }), { tree });
  const state = world.state();
  state.concentrations.set(state.concentrations.map((_, i) => startingValue(i)));
  return { world, state };
}

/**
 * The same workload, written out for its two shapes of reaction. It has no names, no limit on the
 * extent and no check for divergence, and its inner loop is over compartments, the faster way round.
 */
export function tightLoop(compartments: number, steps: number): Float64Array[] {
  const c = Float64Array.from({ length: compartments * MOLECULES }, (_, i) => startingValue(i));
  const history = [c.slice()];
  for (let step = 1; step <= steps; step++) {
    tightStep(c);
    if (step % 100 === 0) history.push(c.slice());
  }
  return history;
}

function tightStep(c: Float64Array): void {
  for (let a = 0; a < 100; a++) {
    const k = 0.01 * (1 + (a % 5));
    const p = (a + 1) % 100;
    for (let row = 0; row < c.length; row += 100) {
      const extent = k * c[row + a] * 0.01;
      c[row + a] -= extent;
      c[row + p] += extent;
    }
  }
  for (let a = 0; a < 100; a++) {
    const k = 0.01 * (1 + (a % 5));
    const [b, p, q] = [(a + 7) % 100, (a + 13) % 100, (a + 29) % 100];
    for (let row = 0; row < c.length; row += 100) {
      const extent = k * c[row + a] * c[row + b] * 0.01;
      c[row + a] -= extent;
      c[row + b] -= extent;
      c[row + p] += extent;
      c[row + q] += extent;
    }
  }
}
