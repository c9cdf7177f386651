// A library that builds on ours. Its declarations must be able to name every type that it infers.
import {
  type FittedParameters,
  FluxBalanceModel,
  afterBirth,
  bulkOf,
  compactKnowledgeBase,
  countMonomers,
  ecoliCell,
  environmentOf,
  loadKnowledgeBase,
  mass,
  unique,
} from "@wc/ecoli";
import * as engine from "@wc/engine";
import { Colony, boundaryPorts, flask, monodCell } from "@wc/engine/colony";
import { loadSolver } from "@wc/fba";
import { quantity } from "@wc/units";

const { branch, count, each, output, scalar } = engine;

export const ports = {
  size: scalar({ unit: "fL", divider: (mother) => [mother / 3, (2 * mother) / 3] }),
  named: engine.text(),
  alive: engine.flag(),
  notes: engine.value<string[]>(),
  field: engine.vector({ labels: ["a", "b"], dtype: "float32" }),
  pool: engine.counts({ labels: ["a"] }),
  rnas: engine.table({ length: "int32", full: "bool" }),
  events: engine.tally({ length: 2 }),
  rates: output({ ragged: true }),
  inner: branch({ n: count(), twice: output() }, { emit: false }),
  cells: each({ n: count(), deep: { x: scalar() } }),
  all: engine.subtree(),
  boundary: boundaryPorts(["GLC"]),
};

export const grow = engine.defineProcess({
  name: "grow",
  params: { halfLife: quantity(5, "min") },
  ports: { inner: ports.inner, cells: ports.cells, rnas: ports.rnas },
  update: ({ inner, cells }) => ({ inner: { n: inner.n + cells.size } }),
  report: ({ inner }) => ({ inner: { twice: 2 * inner.n } }),
});

export const slower = grow.with({ timeStep: 2 });
export const specOfGrow = grow.spec;
export const run = () => engine.simulate({ processes: { grow } }).run(1);
export const stateOf = (sim: engine.Simulation) => sim.state();
export const rowsOf = (sim: engine.Simulation) => [...sim.rows(1)];
export const saved = (sim: engine.Simulation) => sim.checkpoint();
export const decay = engine.ode({ variables: { x: 1 }, derivative: ({ x }) => ({ x: -x }) });

export async function batch() {
  const environment = flask({ volume: quantity(20, "pL"), concentrations: { GLC: 5 } });
  const model = monodCell(environment.molecules);
  const colony = await Colony.start({ environment, cells: () => ({ model }) });
  return {
    bodies: colony.bodies,
    left: colony.medium.total("GLC"),
    saved: await colony.checkpoint(),
  };
}

export function proteinsPerVolume(parameters: FittedParameters) {
  return engine.defineStep({
    name: "proteins",
    ports: {
      bulk: bulkOf(parameters),
      unique,
      environment: environmentOf(parameters),
      listeners: { mass, proteins: output() },
    },
    when: afterBirth,
    report: ({ bulk, unique, listeners }) => ({
      listeners: {
        proteins: countMonomers(parameters, bulk.total, unique)[0] / listeners.mass.volume,
      },
    }),
  });
}

export function withWeakerRelA(parameters: FittedParameters) {
  const changed = structuredClone(parameters);
  if (changed.regulation.charging) changed.regulation.charging.relA.kcat /= 2;
  return ecoliCell(changed, { addProcesses: [proteinsPerVolume(changed)] });
}

export const programme = async (parameters: FittedParameters) =>
  new FluxBalanceModel(parameters, await loadSolver("simplex"), { settings: { ngam: 0 } });

const kb = loadKnowledgeBase(compactKnowledgeBase());
export const reverseGenes = kb.tables.genes.filter(({ direction }) => direction === "-");
export const reactions = kb.tables.reactions.map(({ id, stoichiometry }) => ({
  id,
  stoichiometry,
}));
export const { density } = kb.parameters;
