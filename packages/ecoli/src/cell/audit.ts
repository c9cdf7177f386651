import type { FittedParameters } from "../parameters.js";
import { type Balance, balanceOf, totalMass } from "./balance.js";
import { FG_PER_DALTON } from "../numerics/conversions.js";
import { molarMassesOf } from "./molar-masses.js";
import { peptideScale } from "./peptides.js";
import { type CellReader, massiveIn } from "./read-cell.js";

/** Less than one proton, in g/mol, and far above the rounding error of weighing a cell. */
const TOLERANCE = 0.5;

/** Of the mass that crosses the membrane: tabulated molar masses have only three decimals. */
const EXCHANGE_TOLERANCE = 1e-5;

interface ProcessState {
  metabolism?: { remainders?: Float64Array };
  nascent_peptides: number;
}

/** What a `MassAudit` throws. */
export class MassImbalance extends Error {
  override name = "MassImbalance";

  constructor(
    readonly process: string,
    readonly time: number,
    /** Made from nothing, or lost if negative. */
    readonly daltons: number,
    where = "beyond what it exchanged with the medium",
  ) {
    const change = `${daltons > 0 ? "made" : "lost"} ${Math.abs(daltons).toPrecision(4)} Da`;
    super(`${process} ${change} at ${time} s, ${where}.`);
  }
}

/** Weighs the cell and what it has exchanged after every update, and blames the process that changes the sum. */
export class MassAudit {
  /** For each process that has run, its largest imbalance in one step, in Da. */
  readonly largest = new Map<string, number>();
  private readonly balance: Balance;
  private readonly weighPeptides: ReturnType<typeof peptideScale>;
  private last: { daltons: number; exchanged: Float64Array } | undefined;

  constructor(private readonly parameters: FittedParameters) {
    this.balance = balanceOf(parameters);
    this.weighPeptides = peptideScale(parameters);
  }

  /** Call it once when the cell is born, and then from the engine's `afterUpdate`. */
  check(sim: CellReader, process: string): void {
    const { species, metabolism } = this.parameters;
    const molarMasses = molarMassesOf(species);
    const massive = massiveIn(sim);
    const peptides = this.weighPeptides(massive.active_ribosome);
    const masses = this.balance.weigh(sim.get("bulk"), massive, peptides);
    const { metabolism: kept, nascent_peptides } = sim.get<ProcessState>("process_state");
    let daltons = totalMass(masses) / FG_PER_DALTON;
    kept?.remainders?.forEach(
      (part, pool) => (daltons += part * molarMasses[metabolism.pools.species[pool]]),
    );

    const before = this.last;
    const exchanged = sim.get<Float64Array>("environment/exchange").slice();
    this.last = { daltons, exchanged };
    if (!before) return;

    let imbalance = daltons - before.daltons;
    let tolerance = TOLERANCE;
    exchanged.forEach((count, k) => {
      const secreted = (count - before.exchanged[k]) * metabolism.exchanges.molarMasses[k];
      imbalance += secreted;
      tolerance += EXCHANGE_TOLERANCE * Math.abs(secreted);
    });
    this.largest.set(process, Math.max(Math.abs(imbalance), this.largest.get(process) ?? 0));
    if (!(Math.abs(imbalance) <= tolerance)) throw new MassImbalance(process, sim.time, imbalance);
    const unbooked = nascent_peptides - peptides;
    if (!(Math.abs(unbooked) <= TOLERANCE))
      throw new MassImbalance(process, sim.time, unbooked, "in process_state/nascent_peptides");
  }
}
