import { defineProcess, defineStep, each, memoryEmitter, scalar, simulate } from "@wc/engine";

/** Adds `rate × dt` to x. */
export const rate = defineProcess({
  name: "rate",
  params: { rate: 1 },
  ports: { x: scalar() },
  update: (_, { params, dt }) => ({ x: params.rate * dt }),
});

/** Adds 1 to x whenever it runs. */
export const tick = defineStep({ name: "tick", ports: { x: scalar() }, update: () => ({ x: 1 }) });

export const process = (ports, update, more = {}) =>
  defineProcess({ name: "p", ports, update, ...more });

/** Changes the structure of `cells` in the event at `time`. */
export const at = (time, change, ports = { cells: each() }) =>
  process(ports, (state, ctx) => (ctx.time + ctx.dt === time ? void change(state) : undefined));

export function recorded(options) {
  const emitter = memoryEmitter();
  return { sim: simulate({ ...options, emitter }), emitter };
}
