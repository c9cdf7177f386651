import { type Ports, type Snapshot, memoryEmitter, simulate } from "@wc/engine";
import { deepMerge, mapObject, readCase } from "./case.js";
import { toComposite } from "./composite.js";
import { toPorts, valuesOf } from "./schema.js";

export interface Trace {
  trace: Snapshot[];
  after_calls: { global_time: number; rows: number }[];
  final_state: unknown;
}

/** Runs a composite written in vivarium-core's notation on the engine. */
export function replayCase(json: unknown): Trace {
  const { templates, initial_state, options, calls, ...parts } = readCase(json);
  const emitter = memoryEmitter();
  const { store_schema = {} } = options;
  const { _emit, ...stores } = store_schema;
  const { processes, steps, flow, topology } = toComposite(parts, templates);
  // A root-wide `_emit` is the same as one on each thing at the root.
  const roots =
    _emit === undefined
      ? {}
      : mapObject(
          simulate({
            processes,
            steps,
            flow,
            topology,
            state: initial_state,
            compatibility: "vivarium",
          }).state(),
          () => ({ _emit }),
        );
  const schema: Ports = mapObject(deepMerge(roots, stores) as typeof stores, (inner, key) =>
    toPorts(inner, ["options", "store_schema", key], true),
  );
  const simulation = simulate({
    processes,
    steps,
    flow,
    topology,
    schema,
    state: deepMerge(initial_state, valuesOf(stores)) as object | undefined,
    emitter,
    // Vivarium's `emit_step` of 1 means every event, whatever its time.
    emitStep: options.emit_step === 1 ? undefined : options.emit_step,
    timePrecision: options.global_time_precision ?? undefined,
    initialTime: options.initial_global_time,
    compatibility: "vivarium",
  });
  const after_calls = calls.map(({ call, interval, force_complete }) => {
    simulation.runFor(interval, { forceComplete: call === "update" || force_complete });
    return { global_time: simulation.time, rows: emitter.times.length };
  });
  return { trace: emitter.rows(), after_calls, final_state: simulation.state() };
}
