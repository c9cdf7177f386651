import {
  type Composite,
  type Simulation,
  defineProcess,
  defineStep,
  each,
  nest,
  scalar,
  scaled,
  simulate,
  vector,
} from "@wc/engine";

/** A simulation that is ready to run, and how to read its result. */
export interface Workload {
  simulation: Simulation;
  duration: number;
  result(): number;
}

const grow = defineProcess({
  name: "grow",
  params: { k: 0 },
  ports: { x: scalar() },
  update: ({ x }, { params, dt }) => ({ x: x * (params.k * dt) }),
});

const divide = defineStep({
  name: "divide",
  ports: { x: scalar({ divider: "split" }), agents: each() },
  update({ x, agents }, { agentId }) {
    if (x >= 2) agents.divide(agentId);
  },
});

const SIZE = 16_000;

const decay = defineProcess({
  name: "decay",
  params: { k: 0 },
  ports: { x: vector({ length: SIZE, emit: false }) },
  update: ({ x }, { params, dt }) => ({ x: scaled(x, params.k * dt) }),
});

const cell: Composite = {
  processes: { g: grow.with({ k: 0.075 }) },
  steps: { d: divide },
  flow: { d: [] },
  topology: { g: { x: "mass" }, d: { x: "mass", agents: ".." } },
  state: { mass: 1 },
};

function numbered<T>(count: number, prefix: string, make: (i: number) => T): Record<string, T> {
  return Object.fromEntries(Array.from({ length: count }, (_, i) => [`${prefix}${i}`, make(i)]));
}

function colonyOf(composite: Composite, duration: number): Workload {
  const simulation = simulate(composite);
  return {
    simulation,
    duration,
    result: () => Object.keys(simulation.get<object>("cells")).length,
  };
}

export const WORKLOADS = {
  /** 100 processes, each on a scalar of its own. */
  W1(): Workload {
    const simulation = simulate({
      processes: numbered(100, "p", () => grow.with({ k: 0.001 })),
      topology: numbered(100, "p", (i) => ({ x: `x${i}` })),
      state: numbered(100, "x", () => 1),
    });
    return { simulation, duration: 1000, result: () => simulation.get("x0") };
  },

  /** One agent grows and divides into 1,024. */
  W2: (): Workload => colonyOf(nest("cells/c", cell), 96),

  /** Ten processes on one array. */
  W3(): Workload {
    const simulation = simulate({
      processes: numbered(10, "p", (i) => decay.with({ k: -1e-5 * (i + 1) })),
      state: { x: Float64Array.from({ length: SIZE }, (_, j) => 1 + (j % 100)) },
    });
    return {
      simulation,
      duration: 1000,
      result: () => simulation.get<Float64Array>("x").reduce((a, b) => a + b),
    };
  },
};

/** W2's agents, as many as will divide into `agents` in two generations. */
export function colony(agents: number): Workload {
  // The dot keeps a daughter's key apart from another founder's.
  const keys = Array.from({ length: agents / 4 }, (_, i) => `${i}.`);
  const parts = Object.entries(cell).map(([part, tree]): [string, object] => [
    part,
    { cells: Object.fromEntries(keys.map((key) => [key, tree as object])) },
  ]);
  return colonyOf(Object.fromEntries(parts), 25);
}

/** W1's updates, called and applied by two loops with no engine: what compiling alone costs. */
export function bareLoop(): () => number {
  const values = new Float64Array(100).fill(1);
  const staged = new Float64Array(100);
  const ctx = { params: { k: 0.001 }, dt: 1 };
  const update = grow.spec.update?.bind(grow.spec) as (state: object, ctx: object) => { x: number };
  const views = Array.from(values, (x) => ({ x }));
  function event(): void {
    for (let i = 0; i < views.length; i++) {
      views[i].x = values[i];
      staged[i] = update(views[i], ctx).x;
    }
    for (let i = 0; i < views.length; i++) values[i] += staged[i];
  }
  return () => {
    for (let time = 0; time < 1000; time++) event();
    return values[0];
  };
}
