import { InputError, quantity } from "@wc/units";
import type { PlainObject } from "../plain.js";
import type { Ports } from "../ports/port.js";
import { Definition, type Hooks, isDefinition } from "../process.js";
import { Random } from "../random/random.js";
import { type Recorder, mirror } from "./mirror.js";
import type { Action, Call, Line, Origin, Reply } from "./protocol.js";

interface Guest {
  definition: Definition;
  hooks: Record<string, unknown>;
  state: unknown;
  random: Random;
}

/** Runs the hooks of the instances that live in one worker. */
export class Host implements Recorder {
  private readonly guests = new Map<number, Guest>();
  private actions: Action[] = [];

  constructor(
    private readonly replies: Line<Reply, unknown>,
    private readonly answers: Line<never, { result: unknown } | { failed: true }>,
  ) {}

  record(port: Action["port"], method: string, args: unknown[]): void {
    // A working copy is posted as it is at the end. Anything else may be scratch that is reused.
    const copied = method !== "edit" && args.some((arg) => typeof arg === "object");
    this.actions.push({ port, method, args: copied ? structuredClone(args) : args });
  }

  ask(port: Action["port"], method: string, args: unknown[]): unknown {
    const edits = this.actions.filter((action) => action.method === "edit");
    const actions = this.actions.filter((action) => action.method !== "edit");
    this.actions = edits;
    this.replies.send({ kind: "question", actions: [...actions, { port, method, args }] });
    const answer = this.answers.receive();
    if (answer && "result" in answer) return answer.result;
    throw new Error(`${method}() was refused.`);
  }

  async serve(call: Call): Promise<void> {
    this.actions = [];
    try {
      if (call.hook === "setup") await this.admit(call.instance, call.argument as Origin);
      this.replies.send({ kind: "done", ...this.run(call), actions: this.actions });
    } catch (error) {
      const failure = {
        kind: "failed",
        actions: [] as Action[],
        isInputError: error instanceof Error && "problem" in error && "place" in error,
      } as const;
      try {
        this.replies.send({ ...failure, error });
      } catch {
        this.replies.send({ ...failure, error: String(error) });
      }
    }
  }

  private async admit(instance: number, { module, name, role, params }: Origin): Promise<void> {
    const exported = Object.values((await import(module)) as PlainObject).filter(isDefinition);
    // A definition that is already marked parallel stands for the one inside it.
    const specs = new Set(
      exported
        .map(({ spec }) => (spec as { inner?: typeof spec }).inner ?? spec)
        .filter((spec) => spec.name === name),
    );
    if (specs.size !== 1) {
      throw new InputError(
        `${module} must export exactly one definition named "${name}", not ${specs.size}.`,
      );
    }
    const [spec] = specs;
    const changed = params.map(([key, value, unit]) => [
      key,
      unit === undefined ? value : quantity(value as number, unit),
    ]);
    const definition = new Definition(role, spec, {
      ...spec.params,
      ...Object.fromEntries(changed),
    } as object);
    this.guests.set(instance, {
      definition,
      hooks: { ...spec },
      state: undefined,
      random: new Random(0),
    });
  }

  private run({
    instance,
    hook,
    state,
    context,
    argument,
  }: Call): Omit<Reply & { kind: "done" }, "kind" | "actions"> {
    const guest = this.guests.get(instance) as Guest;
    const { definition, hooks, random } = guest;
    const invoke = (name: string, ...args: unknown[]): unknown =>
      (hooks[name] as ((...args: unknown[]) => unknown) | undefined)?.(...args);
    if (hook === "dispose") this.guests.delete(instance);
    if (!context) return { result: invoke(hook, argument) };

    guest.state = mirror(definition.ports as Ports, state, guest.state, [], this);
    let stop: { reason: unknown } | undefined;
    const ctx = {
      ...context,
      params: definition.params,
      random: context.random && random.restore(context.random),
      stop: (reason: unknown = true) => void (stop ??= { reason }),
    };
    if (hook === "update") invoke("dispatch", guest.state, ctx);
    let result = invoke(hook, guest.state, ctx);
    if (hook === "setup") {
      Object.assign(hooks, result as Hooks<Ports, object>);
      const names = [
        ...Object.keys(result ?? {}),
        "when",
        "timeStep",
        "request",
        "update",
        "report",
      ];
      result = {
        hooks: names.filter((name) => typeof hooks[name] === "function"),
        timeStep: typeof hooks.timeStep === "number" ? hooks.timeStep : undefined,
      };
    }
    return { result, random: context.random && random.save(), stop };
  }
}
