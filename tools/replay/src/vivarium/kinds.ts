import type { Children, Composite, Context } from "@wc/engine";
import { z } from "zod";

/** The state that the kinds read. Each reads only the ports that it declares. */
export interface View {
  x: number;
  in: number;
  a: number;
  b: number;
  gate: number;
  pool: { src: number };
  items: Children<{ mass: number }>;
  agents: Children;
}

/** A kind of process with its parameters filled in. */
export interface Behaviour {
  /** In Vivarium's notation. */
  ports: object;
  update(state: View, ctx: Context<object>): unknown;
  when?(state: View): boolean;
  timeStep?(state: View): number;
}

/** Makes the composite of a template for the agent with this key. */
export type Instantiate = (template: string, key: string) => Composite;

export interface Kind {
  parameters: z.ZodRawShape;
  make(parameters: never, instantiate: Instantiate): Behaviour;
}

function kind<Shape extends z.ZodRawShape>(
  parameters: Shape,
  make: (parameters: z.infer<z.ZodObject<Shape>>, instantiate: Instantiate) => Behaviour,
): Kind {
  return { parameters, make };
}

const N = { _default: 0, _emit: true };
const O = { ...N, _updater: "set" };
const ITEMS = { "*": { mass: N } };
const number = z.number();

function atRate(rate: number): Behaviour {
  return { ports: { x: N }, update: (_, { dt }) => ({ x: rate * dt }) };
}

export const KINDS: Record<string, Kind> = {
  rate: kind({ rate: number }, ({ rate }) => atRate(rate)),
  tick: kind({ amount: number }, ({ amount }) => ({
    ports: { x: N },
    update: () => ({ x: amount }),
  })),
  grow: kind({ k: number }, ({ k }) => ({
    ports: { x: N },
    update: ({ x }, { dt }) => ({ x: k * x * dt }),
  })),
  flux: kind({ k: number }, ({ k }) => ({
    ports: { pool: { src: N, dst: N } },
    update: ({ pool: { src } }, { dt }) => ({ pool: { src: -(k * src * dt), dst: k * src * dt } }),
  })),
  adaptive: kind({ rate: number, threshold: number, dt_below: number, dt_above: number }, (p) => ({
    ...atRate(p.rate),
    timeStep: ({ x }) => (x < p.threshold ? p.dt_below : p.dt_above),
  })),
  gated: kind({ rate: number, threshold: number }, ({ rate, threshold }) => ({
    ...atRate(rate),
    ports: { x: N, gate: N },
    when: ({ gate }) => gate >= threshold,
  })),
  affine: kind({ a: number, b: number }, ({ a, b }) => ({
    ports: { in: N, out: O },
    update: (state) => ({ out: a * state.in + b }),
  })),
  sum: kind({}, () => ({ ports: { a: N, b: N, out: O }, update: ({ a, b }) => ({ out: a + b }) })),
  total: kind({}, () => ({
    ports: { items: ITEMS, out: O },
    update: ({ items }) => ({ out: [...items.values()].reduce((sum, { mass }) => sum + mass, 0) }),
  })),
  feed: kind({ rate: number }, ({ rate }) => ({
    ports: { items: ITEMS },
    update({ items }, { dt }) {
      for (const key of items.keys()) items.update(key, { mass: rate * dt });
    },
  })),
  divide: kind({ id: z.string(), threshold: number, template: z.string() }, (p, instantiate) => ({
    ports: { x: { ...N, _divider: "split" }, agents: { "*": {} } },
    update({ x, agents }) {
      if (x < p.threshold) return;
      const [first, second] = [`${p.id}0`, `${p.id}1`].map((key) => ({
        key,
        ...instantiate(p.template, key),
      }));
      agents.divide(p.id, [first, second]);
    },
  })),
};
