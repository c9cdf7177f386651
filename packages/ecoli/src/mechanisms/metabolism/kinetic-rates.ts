import { type Kinetics, OPERATIONS } from "../../regulation/kinetics.js";

const { constant, "+": ADD, "-": SUBTRACT, "*": MULTIPLY, "/": DIVIDE } = OPERATIONS;

/** The flux that each measured enzyme would carry, from its amount and its substrates. In mM per step. */
export class KineticRates {
  readonly lower: Float64Array;
  readonly targets: Float64Array;
  readonly upper: Float64Array;
  private readonly stack: Float64Array;

  constructor(private readonly kinetics: Kinetics) {
    const { length } = kinetics.ids;
    [this.lower, this.targets, this.upper] = [0, 0, 0].map(() => new Float64Array(length));
    this.stack = new Float64Array(kinetics.laws.indexes.length);
  }

  /**
   * @param concentrations Of the pools, in mM.
   * @param perEnzyme mM for one molecule, times the seconds of the step.
   */
  update(bulk: ArrayLike<number>, concentrations: Float64Array, perEnzyme: number): void {
    const { enzymes, kcats, firstLaws } = this.kinetics;
    const { lower, targets, upper } = this;
    for (let k = 0; k < enzymes.length; k++) {
      const amount = bulk[enzymes[k]] * perEnzyme;
      // An enzyme whose substrates have no pool could be anywhere from idle to saturated.
      let least = 0;
      let mean = 0.5;
      let most = 1;
      const laws = firstLaws[k + 1] - firstLaws[k];
      if (laws > 0 && amount > 0) {
        least = 1;
        mean = most = 0;
        for (let law = firstLaws[k]; law < firstLaws[k + 1]; law++) {
          const saturation = this.saturation(law, concentrations);
          if (saturation < least) least = saturation;
          if (saturation > most) most = saturation;
          mean += saturation / laws;
        }
      }
      lower[k] = amount * kcats[3 * k] * least;
      upper[k] = amount * kcats[3 * k + 2] * most;
      targets[k] = Math.max(lower[k], Math.min(upper[k], amount * kcats[3 * k + 1] * mean));
    }
  }

  /** From 0 to 1, whatever the law gives: some are miscopied, and an empty pool can make 0/0. */
  private saturation(law: number, concentrations: Float64Array): number {
    const { starts, indexes, values } = this.kinetics.laws;
    const { stack } = this;
    let top = -1;
    for (let k = starts[law], end = starts[law + 1]; k < end; k++) {
      const code = indexes[k];
      if (code >= 0) stack[++top] = 1e3 * concentrations[code];
      else if (code === constant) stack[++top] = values[k];
      else {
        const right = stack[top--];
        if (code === DIVIDE) stack[top] /= right;
        else if (code === ADD) stack[top] += right;
        else if (code === MULTIPLY) stack[top] *= right;
        else if (code === SUBTRACT) stack[top] -= right;
        else stack[top] **= right;
      }
    }
    return stack[0] > 0 ? Math.min(1, stack[0]) : 0;
  }
}
