// Compiled, never run: each @ts-expect-error fails the type check if its line compiles.
import {
  type Composite,
  count,
  counts,
  defineProcess,
  defineStep,
  each,
  flag,
  ode,
  output,
  scalar,
  scaled,
  simulate,
  table,
  tally,
  text,
  timeline,
  using,
  value,
  vector,
} from "@wc/engine";
import { expectTypeOf } from "vitest";

const ports = {
  mrna: count(),
  cell: { mass: scalar(), alive: flag(), medium: text() },
  field: vector({ length: 3 }),
  notes: value<{ seen: string[] }>({ default: { seen: [] } }),
  bulk: counts({ labels: ["ATP"] }),
  ribosomes: table({ length: "uint16", t: "float64" }),
  cells: each({ mass: scalar() }),
  events: tally(),
  byGene: tally({ labels: ["lacZ"] }),
};

const good = defineProcess({
  name: "good",
  params: { rate: 1 },
  ports,
  update(state, { params }) {
    expectTypeOf(state.mrna).toEqualTypeOf<number>();
    expectTypeOf(state.cell.alive).toEqualTypeOf<boolean>();
    expectTypeOf(state.notes).toEqualTypeOf<{ seen: string[] }>();
    expectTypeOf(state.ribosomes.edit("length")).toEqualTypeOf<Uint16Array>();
    expectTypeOf(state.cells.get("a")?.mass).toEqualTypeOf<number | undefined>();
    expectTypeOf(params).toEqualTypeOf<{ rate: number }>();
    // @ts-expect-error A misspelt port.
    void state.mrnas;
    // @ts-expect-error The state is read-only.
    state.mrna = 1;
    // @ts-expect-error So are its arrays.
    state.field[0] = 1;
    // @ts-expect-error So are the totals.
    state.bulk.total[0] = 1;
    // @ts-expect-error A misspelt attribute.
    state.ribosomes.add({ lenght: 1 });
    // @ts-expect-error A labelled tally needs an index.
    state.byGene.add(1);
    // @ts-expect-error A child's update follows the child's ports.
    state.cells.update("a", { mass: "heavy" });
    if (state.mrna === 0) return;
    return {
      mrna: -1,
      cell: { mass: using("set", 1) },
      field: scaled(state.field, 2),
      cells: { a: { mass: 1 } },
    };
  },
});

// @ts-expect-error A misspelt port in an update.
defineProcess({ name: "x", ports, update: () => ({ mrnas: 1 }) });
// @ts-expect-error Also beside a right one.
defineProcess({ name: "x", ports, update: () => ({ mrna: 1, mrnas: 1 }) });
// @ts-expect-error Also in a branch, and from setup.
defineStep({ name: "x", ports, setup: () => ({ update: () => ({ cell: { mass: 1, mas: 1 } }) }) });
// @ts-expect-error A value of the wrong type.
defineProcess({ name: "x", ports, update: () => ({ cell: { alive: 1 } }) });
// @ts-expect-error A table is changed through its handle.
defineProcess({ name: "x", ports, update: () => ({ ribosomes: [] }) });
// @ts-expect-error A step has no time step.
defineStep({ name: "x", ports, timeStep: 1 });
// @ts-expect-error A misspelt parameter.
good.with({ rates: 2 });
// @ts-expect-error A parameter of the wrong type.
good.with({ rate: "2" });
// @ts-expect-error A misspelt updater.
scalar({ updater: "acumulate" });
// @ts-expect-error A default of the wrong type.
flag({ default: 0 });

const outputs = {
  mass: scalar(),
  listeners: { volume: output(), name: output({ dtype: "string" }) },
};
const listener = defineStep({
  name: "l",
  ports: outputs,
  report: ({ mass }) => ({ listeners: { volume: mass, name: "a" } }),
});
// @ts-expect-error Every output must be reported.
defineStep({ name: "l", ports: outputs, report: () => ({ listeners: { volume: 1 } }) });
// @ts-expect-error An output cannot be read.
defineStep({ name: "l", ports: outputs, update: ({ listeners }) => ({ mass: listeners.volume }) });
defineStep({
  name: "l",
  ports: { x: output() },
  // @ts-expect-error A report cannot draw random numbers.
  report: (_, { random }) => ({ x: random.uniform() }),
});

simulate({
  processes: { a: { good } },
  steps: { listener },
  topology: { a: { good: { mrna: "../x" } }, listener: { mass: ["m"] } },
});
declare const composite: Composite;
simulate({ ...composite, seed: 1 });
// @ts-expect-error A misspelt port in the topology.
simulate({ processes: { a: { good } }, topology: { a: { good: { mrnas: "x" } } } });
// @ts-expect-error A misspelt process in the topology.
simulate({ processes: { good }, topology: { god: {} } });
// @ts-expect-error A step is not a process.
simulate({ processes: { listener } });

// @ts-expect-error A misspelt variable.
ode({ variables: { x: 1 }, derivative: ({ y }) => ({ x: y }) });
// @ts-expect-error A timeline's values follow its ports.
timeline({ ports: { medium: text() }, events: [{ time: 1, set: { medium: 5 } }] });

declare const detailed: boolean;
defineStep({
  name: "optional",
  ports: { listeners: { ...(detailed && { events: tally() }) } },
  update({ listeners }) {
    listeners.events?.add(1);
    // @ts-expect-error A port that is declared only at times may be absent.
    listeners.events.add(1);
  },
});
