import { didYouMean } from "@wc/units";
import { ModelError, checkKeys } from "../errors.js";
import {
  type PlainObject,
  alike,
  isPlainObject,
  mapValues,
  mergeDeep,
  own,
  show,
} from "../plain.js";
import { type Port, type Ports, type UpdateOf, isPort } from "../ports/port.js";
import { isUsing, using } from "../ports/updaters.js";
import { type Process, defineProcess } from "../process.js";
import { before } from "../run/time.js";

/** The ports of a `timeline`, and what it sets them to. */
export interface TimelineOptions<P> {
  name?: string;
  ports: P;
  /**
   * Each sets some of the ports at a time on the simulation's clock, unless the process was born
   * by then. `using("accumulate", n)` adds instead.
   */
  events: readonly { time: number; set: NoInfer<UpdateOf<P>> }[];
}

/** Changes variables at given times, exactly: a shift of medium, a pulse of inducer. */
export function timeline<P extends Ports>(options: TimelineOptions<P>): Process<P, object> {
  checkKeys(options, ["name", "ports", "events"], "an option of timeline()");
  const { name = "timeline", ports } = options;
  const byTime = new Map<number, unknown>();
  for (const { time, set } of options.events) {
    if (!Number.isFinite(time))
      throw new ModelError(`an event cannot be at time ${show(time)}.`, { process: name });
    byTime.set(time, mergeDeep(byTime.get(time), toUpdate(ports, set, name)));
  }
  const times = [...byTime.keys()].sort((a, b) => a - b);
  const nextAfter = (now: number): number => times.find((time) => before(now, time)) ?? Infinity;

  return defineProcess<Ports>({
    name,
    ports,
    timeStep: (_, { time }) => nextAfter(time) - time,
    setup(state, { time }) {
      const first = byTime.get(time);
      if (time === 0 && first && !holds(state, first)) {
        throw new ModelError("an event at time 0 comes too late. Put it in the initial state.", {
          process: name,
        });
      }
      return {};
    },
    when: (_, { time }) => nextAfter(time) < Infinity,
    update(_, { time, dt }) {
      const due = nextAfter(time);
      return before(time + dt, due) ? undefined : (byTime.get(due) as PlainObject);
    },
  }) as Process<P, object>;
}

function toUpdate(port: Port | Ports, given: unknown, process: string): unknown {
  const inner = isPort(port) ? port.spec.children : port;
  if (!inner || !isPlainObject(given)) {
    return isUsing(given) ? given : using("set", given);
  }
  return mapValues(given, (part, key) => {
    const child = isPort(port) && port.spec.kind === "each" ? inner : own(inner as Ports, key);
    if (child) return toUpdate(child, part, process);
    throw new ModelError(
      `an event sets "${key}", which is not one of its ports.${didYouMean(key, Object.keys(inner))}`,
      { process },
    );
  });
}

function holds(state: unknown, update: unknown): boolean {
  if (isUsing(update)) return update.$updater === "set" && alike(state, update.value);
  return (
    isPlainObject(update) &&
    isPlainObject(state) &&
    Object.keys(update).every((key) => holds(state[key], update[key]))
  );
}
