import { indexesOfType } from "../cell/labels.js";
import { millimolarPerMolecule } from "../cell/molar-masses.js";
import type { CellReader } from "../cell/read-cell.js";
import type { FittedParameters } from "../parameters.js";
import type { CatalogEntry } from "./catalog.js";
import type { CentralStep } from "./central-metabolism.js";
import { GAUGES, type Gauge, LISTS, readFluxes, readGauge } from "./read-cell.js";

/** Samples that are kept. At one every 30 s, and one more for each birth, they span four hours. */
const CAPACITY = 512;

const GAUGE_NAMES = Object.keys(GAUGES) as Gauge[];

/** One quantity at each of a trace's times. */
export interface Course {
  title: string;
  unit: string;
  values: Float64Array;
}

/** The recent past of every count in a lineage, in memory of a fixed size, like a chart recorder. */
export class Trace {
  /**
   * Samples ever taken.
   * @internal
   */
  taken = 0;
  readonly #at: Record<"steps" | "exchanges" | keyof typeof LISTS | "end", number>;
  /** Each quantity's samples lie together: they are read far more often than a sample is taken. */
  readonly #columns: Float32Array;
  readonly #row: Float32Array;
  readonly #times = new Float64Array(CAPACITY);
  readonly #isBirth = new Uint8Array(CAPACITY);

  /** @internal */
  constructor(
    private readonly parameters: FittedParameters,
    private readonly steps: readonly CentralStep[],
  ) {
    const { species, monomers, cistrons, metabolism } = parameters;
    const exchanges = GAUGE_NAMES.length + steps.length;
    const bulk = exchanges + metabolism.exchanges.ids.length;
    const proteins = bulk + species.ids.length;
    const mrnas = proteins + monomers.ids.length;
    const end = mrnas + indexesOfType(cistrons.types, "mRNA").length;
    this.#at = { steps: GAUGE_NAMES.length, exchanges, bulk, proteins, mrnas, end };
    this.#columns = new Float32Array(CAPACITY * end);
    this.#row = new Float32Array(end);
  }

  /** @internal */
  sample(sim: CellReader, isBirth: boolean): void {
    const at = this.#at;
    const slot = this.taken++ % CAPACITY;
    const row = this.#row;
    this.#times[slot] = sim.time;
    this.#isBirth[slot] = Number(isBirth);
    GAUGE_NAMES.forEach((gauge, i) => (row[i] = readGauge(sim, gauge)));
    const [fluxes, exchanges] = readFluxes(sim);
    // A fL per fg is a litre per gram.
    const perGramHour = (3600 * readGauge(sim, "volume")) / readGauge(sim, "dryMass");
    this.steps.forEach(({ terms }, i) => {
      row[at.steps + i] = perGramHour * terms.reduce((sum, [r, sign]) => sum + sign * fluxes[r], 0);
    });
    row.set(exchanges, at.exchanges);
    for (const list of ["bulk", "proteins", "mrnas"] as const)
      row.set(sim.get(LISTS[list]), at[list]);
    for (let i = 0; i < row.length; i++) this.#columns[i * CAPACITY + slot] = row[i];
  }

  /** @internal */
  copy(): Trace {
    const copy = new Trace(this.parameters, this.steps);
    copy.taken = this.taken;
    copy.#columns.set(this.#columns);
    copy.#times.set(this.#times);
    copy.#isBirth.set(this.#isBirth);
    return copy;
  }

  /** s, ascending. A division has two samples: the mother's last and the daughter's first. */
  times(): Float64Array {
    return Float64Array.from(this.#slots(), (slot) => this.#times[slot]);
  }

  /** Its value at each of the times. */
  gauge(gauge: Gauge): Float64Array {
    return this.#column(GAUGE_NAMES.indexOf(gauge));
  }

  /** The specific growth rate of dry mass in 1/h, over the `samples` intervals before each time. */
  growthRates(samples = 4): Float64Array {
    const [slots, times, mass] = [this.#slots(), this.times(), this.gauge("dryMass")];
    return times.map((time, i) => {
      const first = Math.max(0, i - samples);
      let growth = 0;
      for (let k = first + 1; k <= i; k++) {
        if (!this.#isBirth[slots[k]]) growth += Math.log(mass[k] / mass[k - 1]);
      }
      return (3600 * growth) / (time - times[first]);
    });
  }

  /** What there is to plot of a gene or a molecule. */
  courses(entry: CatalogEntry): Course[] {
    const count = (title: string, list: keyof typeof LISTS, index: number): Course[] =>
      index < 0 ? [] : [{ title, unit: "copies", values: this.#column(this.#at[list] + index) }];
    if (entry.kind === "protein gene") {
      return [
        ...count("Protein", "proteins", entry.protein),
        ...count("mRNA", "mrnas", entry.mrna),
      ];
    }
    if (entry.kind === "RNA gene") return count("Free RNA", "bulk", entry.species);
    const [amount] = count("Amount", "bulk", entry.species);
    const volumes = this.gauge("volume");
    const values = amount.values.map((copies, i) => copies * millimolarPerMolecule(volumes[i]));
    return [{ title: "Concentration", unit: "mM", values }, amount];
  }

  /**
   * The means of the last few samples in mmol/g/h: along each central step, and outward for each
   * exchange. Undefined until a step has been sampled.
   */
  fluxes(samples = 4): { steps: number[]; exchanges: number[] } | undefined {
    const at = this.#at;
    const slots = this.#slots()
      .filter((slot) => !this.#isBirth[slot])
      .slice(-samples);
    const means = (from: number, to: number): number[] =>
      Array.from({ length: to - from }, (_, i) =>
        slots.reduce(
          (sum, slot) => sum + this.#columns[(from + i) * CAPACITY + slot] / slots.length,
          0,
        ),
      );
    if (slots.length === 0) return undefined;
    return { steps: means(at.steps, at.exchanges), exchanges: means(at.exchanges, at.bulk) };
  }

  #slots(): number[] {
    const length = Math.min(this.taken, CAPACITY);
    return Array.from({ length }, (_, i) => (this.taken - length + i) % CAPACITY);
  }

  #column(index: number): Float64Array {
    return Float64Array.from(this.#slots(), (slot) => this.#columns[index * CAPACITY + slot]);
  }
}
