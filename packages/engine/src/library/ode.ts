import { didYouMean } from "@wc/units";
import { checkKeys } from "../errors.js";
import { mapValues } from "../plain.js";
import { type NumberPort, scalar } from "../ports/ports.js";
import { type Process, defineProcess } from "../process.js";
import { IntegrationError, type OdeSettings, OdeSolver } from "../solvers/ode.js";

/** The equations of `ode`, and how they are integrated. */
export interface OdeOptions<Name extends string, Params> extends OdeSettings {
  name?: string;
  /** Each variable's starting value, or its port if it needs a unit, a divider or another's default. */
  variables: Record<Name, number | NumberPort>;
  params?: Params;
  /** The rates of change. A variable left out is an input, constant over an interval. */
  derivative(
    variables: Readonly<Record<Name, number>>,
    ctx: { time: number; params: Params },
  ): Partial<Record<NoInfer<Name>, number>>;
  /** How often it exchanges values with other processes. Its own steps adapt within that. */
  timeStep?: number;
}

const KEYS = [
  "name",
  "variables",
  "params",
  "derivative",
  "timeStep",
  "method",
  "rtol",
  "atol",
  "maxSteps",
];

/** A system of ordinary differential equations. Its changes accumulate with those of other processes. */
export function ode<Name extends string, Params extends object = object>(
  options: OdeOptions<Name, Params>,
): Process<Record<Name, NumberPort>, Params> {
  checkKeys(options, KEYS, "an option of ode()");
  const { name = "ode", variables, params, timeStep, method, rtol, atol, maxSteps } = options;
  const ports = mapValues<number | NumberPort, NumberPort>(variables, (one) =>
    typeof one === "number" ? scalar({ default: one }) : one,
  );
  const names = Object.keys(ports);
  const positions = new Map(names.map((variable, i) => [variable, i]));

  const replaced = new Set(names.filter((variable) => ports[variable].spec.updater === "set"));

  return defineProcess({
    name,
    params,
    timeStep,
    ports,
    setup(_, { params }) {
      const named = mapValues(ports, () => NaN);
      const ctx = { time: NaN, params };
      const y = new Float64Array(names.length);
      const solver = new OdeSolver({
        ...{ size: names.length, method, rtol, atol, maxSteps },
        derivative(time, values, out) {
          for (let i = 0; i < names.length; i++) named[names[i]] = values[i];
          ctx.time = time;
          const rates: Record<string, number | undefined> = options.derivative(
            named as Record<Name, number>,
            ctx,
          );
          for (const variable in rates) {
            const position = positions.get(variable);
            if (position === undefined)
              throw new RangeError(
                `"${variable}" is not one of its variables.${didYouMean(variable, names)}`,
              );
            out[position] = rates[variable] ?? 0;
          }
        },
      });
      return {
        update(state, { time, dt }) {
          names.forEach((variable, i) => (y[i] = state[variable]));
          try {
            solver.advance(y, time, time + dt);
          } catch (cause) {
            if (!(cause instanceof IntegrationError)) throw cause;
            throw new RangeError(
              `at time ${cause.time}, "${names[cause.index]}" ${cause.problem}`,
              { cause },
            );
          }
          const changed = names.filter((variable, i) => y[i] !== state[variable]);
          return Object.fromEntries(
            changed.map((variable) => [
              variable,
              y[positions.get(variable) as number] - (replaced.has(variable) ? 0 : state[variable]),
            ]),
          );
        },
        save: () => solver.stepSize,
        restore: (saved) => void (solver.stepSize = saved as number),
      };
    },
  });
}
