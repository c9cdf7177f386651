import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError, Quantity } from "@wc/units";
import { ModelError, messageOf } from "../errors.js";
import type { PlainObject } from "../plain.js";
import type { Ports } from "../ports/port.js";
import {
  type AnySpec,
  type Context,
  Definition,
  type Hooks,
  type ProcessRole,
} from "../process.js";
import { repeat, snapshot } from "./mirror.js";
import { acquireThread } from "./pool.js";
import type { Call, Origin, Reply } from "./protocol.js";

let instances = 0;

/**
 * The same process or step, run in a worker thread, with the same results. Functions cannot be
 * posted, so the worker imports `module`, which must export the definition.
 */
export function parallel<R extends ProcessRole, P, Params>(
  definition: Definition<R, P, Params>,
  module: URL | string,
): Definition<R, P, Params> {
  const { role, spec, params, settings } = definition;
  const url =
    module instanceof URL || /^(file|data):/.test(module)
      ? String(module)
      : pathToFileURL(resolve(module)).href;
  if (process.argv[1] && url === pathToFileURL(process.argv[1]).href) {
    throw new ModelError(
      "a worker would run this whole script again. Move the definition to a module of its own.",
      { process: definition.name },
    );
  }
  const proxy: AnySpec & { inner: AnySpec } = {
    name: spec.name,
    description: spec.description,
    params: spec.params,
    ports: spec.ports,
    priority: spec.priority,
    inner: spec,
    setup(state, ctx) {
      const ports = typeof spec.ports === "function" ? spec.ports(ctx.params) : spec.ports;
      return hostInWorker(
        { module: url, name: spec.name, role, params: changedParams(ctx.params, spec.params) },
        ports,
        state,
        ctx,
      );
    },
  };
  return new Definition(role, proxy, params, settings);
}

function changedParams(params: object, defaults: object | undefined): Origin["params"] {
  return Object.entries(params as PlainObject)
    .filter(([key, value]) => value !== (defaults as PlainObject | undefined)?.[key])
    .map(([key, value]) =>
      value instanceof Quantity ? [key, value.magnitude, String(value.unit)] : [key, value],
    );
}

function hostInWorker(
  origin: Origin,
  ports: Ports,
  state: object,
  ctx: Context<object>,
): Hooks<Ports, object, unknown> {
  const thread = acquireThread();
  const instance = instances++;
  const start = (hook: Call["hook"], argument?: unknown): number => {
    if (hook === "save" || hook === "restore" || hook === "dispose")
      return thread.send({ instance, hook, argument });
    const { time, dt, elapsed, path, agentId } = ctx;
    const context = {
      time,
      dt,
      elapsed,
      path,
      agentId,
      random: hook === "report" ? undefined : ctx.random.save(),
    };
    return thread.send({
      instance,
      hook,
      argument,
      context,
      state: snapshot(ports, state, hook, hook === "setup"),
    });
  };
  const finish = (ticket: number): unknown => {
    const act = ({ actions }: Reply): unknown =>
      actions.reduce(
        (_: unknown, { port, method, args }) => repeat(state, port, method, args),
        undefined,
      );
    const reply = thread.collect(ticket, act);
    if (reply.kind !== "done") {
      const { error, isInputError } = reply as Reply & { kind: "failed" };
      throw isInputError ? new InputError(messageOf(error), { cause: error }) : error;
    }
    if (reply.random) ctx.random.restore(reply.random);
    if (reply.stop) ctx.stop(reply.stop.reason);
    return reply.result;
  };

  let made: { hooks: Call["hook"][]; timeStep?: number };
  try {
    made = finish(start("setup", origin)) as typeof made;
  } catch (error) {
    thread.release();
    throw error;
  }
  const hooks: Record<string, unknown> =
    made.timeStep === undefined || origin.role === "step" ? {} : { timeStep: made.timeStep };
  for (const hook of made.hooks)
    hooks[hook] = (saved: unknown) => finish(start(hook, hook === "restore" ? saved : undefined));
  if (hooks.update) {
    let ticket = 0;
    hooks.dispatch = () => void (ticket = start("update"));
    hooks.update = () => finish(ticket);
  }
  hooks.dispose = () => {
    try {
      if (!thread.dead) finish(start("dispose"));
    } finally {
      thread.release();
    }
  };
  return hooks;
}
