// A user's first program. The packaging check compiles and runs it against each kind of install.
import { count, defineProcess, simulate } from "@wc/engine";
import { quantity } from "@wc/units";

const decay = defineProcess({
  name: "decay",
  params: { halfLife: quantity(5, "min") },
  ports: { mrna: count() },
  update({ mrna }, { params, dt, random }) {
    const lost = 1 - 0.5 ** (dt / params.halfLife.in("s"));
    return { mrna: -random.binomial(mrna, lost) };
  },
});

const sim = simulate({ processes: { decay }, state: { mrna: 1_000_000 }, seed: 1 });
const left = sim.run(600).get<number>("mrna");
if (!(Math.abs(left - 250_000) < 2500)) throw new Error(`Two half-lives left ${left} molecules.`);

/** Never called. If the declarations had decayed to `any`, these errors would not occur. */
export function misuse(): void {
  // @ts-expect-error a time is not a mass
  quantity(5, "min").in("fg");
  // @ts-expect-error there is no such port
  defineProcess({ name: "x", ports: { mrna: count() }, update: (state) => void state.protein });
}
