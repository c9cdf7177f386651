import { InputError } from "@wc/units";
import type { Problem, SavedProblem, Solver } from "../lp/problem.js";
import { copyArrays, restoreArrays } from "../lp/stored-problem.js";
import { checkLength, checkNetwork, checkNumbers } from "./check-network.js";
import { type Demands, restingDemands } from "./demands.js";
import { KineticTerm } from "./kinetic-term.js";
import { type Layout, PENALTY, PER_MM, layOut, poolCost } from "./layout.js";
import type { HomeostaticNetwork, HomeostaticResult } from "./network.js";
import { type PreparedProblem, fingerprintOf } from "./prepared.js";
import { Reading } from "./reading.js";

/** Plain objects and typed arrays, fit for a checkpoint. Only `restore` should read them. */
export interface SavedHomeostaticProblem {
  demands: SavedProblem;
  problem: SavedProblem;
}

function badAmount(what: string, value: number): InputError {
  return new InputError(`${what} is ${value} mM. Give a number of at least 0.`);
}

/**
 * One network's programme, solved step after step. Amounts are in mM per step. At first every
 * reaction is open and every uptake is closed. Setting a value that has not changed costs nothing.
 */
export class HomeostaticProblem {
  private readonly fingerprint: number;
  private readonly layout: Layout;
  private readonly demands: Demands;
  private readonly problem: Problem;
  private readonly kinetics: KineticTerm;
  private readonly reading: Reading;

  /** @param prepared Results of `prepare`. One that was made from this network is started from. */
  constructor(
    solver: Solver,
    private readonly network: HomeostaticNetwork,
    prepared: readonly PreparedProblem[] = [],
  ) {
    checkNetwork(network);
    this.fingerprint = fingerprintOf(network);
    const start = prepared.find(({ fingerprint }) => fingerprint === this.fingerprint);
    this.layout = start?.layout ?? layOut(network);
    this.demands = restingDemands(network);
    this.problem = solver.load(this.layout.program);
    this.problem.expectSimilarSolves?.();
    this.kinetics = new KineticTerm(network, this.layout, this.demands, this.problem);
    this.reading = new Reading(this.layout, this.demands, this.kinetics);
    this.setTypicalTargets(network.pools.targets);
    this.setPools(network.pools.targets, network.pools.targets);
    if (start) this.problem.setBasis?.(start.basis);
  }

  /** The size of the programme that is left after pruning and merging. */
  get size(): { rows: number; columns: number } {
    const { matrix, costs } = this.layout.program;
    return { rows: matrix.rows, columns: costs.length };
  }

  /** What each pool holds now, and what it should hold after the step. NaN leaves it alone. */
  setPools(concentrations: ArrayLike<number>, targets: ArrayLike<number>): void {
    const { poolRows, firstSlack } = this.layout;
    checkLength("concentrations", concentrations, poolRows.length);
    checkLength("targets", targets, poolRows.length);
    for (let pool = 0; pool < poolRows.length; pool++) {
      const concentration = concentrations[pool];
      const isLeft = Number.isNaN(targets[pool]);
      const target = isLeft ? concentration : targets[pool];
      if (!(concentration >= 0 && target >= 0 && concentration + target < Infinity)) {
        const name = this.network.metabolites[this.network.pools.metabolites[pool]];
        throw new InputError(
          `The pool of ${name} holds ${concentration} mM and has the target ${target} mM. Give finite numbers of at least 0.`,
        );
      }
      this.demands.concentrations[pool] = concentration;
      this.demands.targets[pool] = target;
      const need = PER_MM * (target - concentration);
      this.problem.setRowBounds(poolRows[pool], need, need);
      // A pool that is short by its whole target is empty.
      this.problem.setBounds(firstSlack + 2 * pool, 0, isLeft ? 0 : PER_MM * target);
      this.problem.setBounds(firstSlack + 2 * pool + 1, 0, isLeft ? 0 : Infinity);
    }
  }

  /** Weighs the pools by other typical targets than the network's, as on another medium. */
  setTypicalTargets(targets: ArrayLike<number>): void {
    const { poolRows, firstSlack } = this.layout;
    checkNumbers("targets", targets, poolRows.length);
    this.demands.typicalTargets.set(targets);
    for (let slack = 0; slack < 2 * poolRows.length; slack++) {
      this.problem.setCost(firstSlack + slack, poolCost(targets[slack >> 1]));
    }
  }

  setReactionOpen(reaction: number, open: boolean): void {
    this.setReactionLimit(reaction, open ? Infinity : 0);
  }

  /** The most that a reaction may carry. */
  setReactionLimit(reaction: number, limit: number): void {
    const limits = this.demands.reactionLimits;
    if (limits[reaction] === limit) return;
    const name = this.nameOf("reaction", this.network.reactions[reaction], reaction);
    if (!(limit >= 0)) throw badAmount(`The limit of ${name}`, limit);
    limits[reaction] = limit;
    const { reactionColumns, reactionRatios, nextInColumn } = this.layout;
    if (reactionColumns[reaction] < 0) return;
    if (this.kinetics.places[reaction] >= 0) {
      this.kinetics.update(this.kinetics.places[reaction]);
      return;
    }
    let upper = limit / reactionRatios[reaction];
    for (let other = nextInColumn[reaction]; other !== reaction; other = nextInColumn[other]) {
      upper = Math.min(upper, limits[other] / reactionRatios[other]);
    }
    this.problem.setBounds(reactionColumns[reaction], 0, PER_MM * upper);
  }

  /** The most that may be taken up through an exchange: 0 for none, Infinity for no limit. */
  setUptakeLimit(exchange: number, limit: number): void {
    if (this.demands.uptakeLimits[exchange] === limit) return;
    this.checkUptake(exchange, limit);
    this.demands.uptakeLimits[exchange] = limit;
    this.updateExchange(exchange);
  }

  /**
   * Fixes an exchange (positive outward) whatever its uptake limit, or frees it again with null.
   * If the network cannot carry that much, the result's `exchanges` show what it did carry.
   */
  fixExchange(exchange: number, amount: number | null): void {
    if (amount !== null && !Number.isFinite(amount)) {
      throw new InputError(`Exchange ${exchange} cannot be fixed at ${amount}. Give mM, or null.`);
    }
    this.checkUptake(exchange, Math.max(0, -(amount ?? 0)));
    this.demands.fixedExchanges[exchange] = amount ?? NaN;
    this.updateExchange(exchange);
  }

  /** The ATP to hydrolyse in the step. What cannot be paid is the `maintenanceShortfall`. */
  setMaintenance(amount: number): void {
    if (!(amount >= 0 && amount < Infinity)) throw badAmount("The maintenance", amount);
    this.demands.maintenance[0] = amount;
    this.problem.setBounds(this.layout.maintenanceColumn, 0, PER_MM * amount);
  }

  /**
   * Rates in the order of `kinetics.reactions`. A target of zero switches that one off.
   * @param duration Of the step. It multiplies the term, so that its weight does not depend on it.
   */
  setKineticTargets(
    lower: ArrayLike<number>,
    targets: ArrayLike<number>,
    upper: ArrayLike<number>,
    duration = 1,
  ): void {
    if (!(duration > 0 && duration < Infinity)) {
      throw new InputError(`The step's duration is ${duration}. Give a finite number above 0.`);
    }
    this.demands.duration[0] = duration;
    const reactions = this.network.kinetics?.reactions ?? [];
    const rates = this.demands.kineticRates;
    checkLength("lower", lower, reactions.length);
    checkLength("targets", targets, reactions.length);
    checkLength("upper", upper, reactions.length);
    for (let k = 0; k < reactions.length; k++) {
      if (!(0 <= lower[k] && lower[k] <= targets[k] && targets[k] <= upper[k] && upper[k] < 1e30)) {
        throw new InputError(
          `The kinetic rates of ${this.network.reactions[reactions[k]]} are ${lower[k]}, ${targets[k]} and ${upper[k]} mM. ` +
            "Give finite rates with 0 ≤ lower ≤ target ≤ upper.",
        );
      }
      rates[3 * k] = lower[k];
      rates[3 * k + 1] = targets[k];
      rates[3 * k + 2] = upper[k];
      this.kinetics.update(k);
    }
  }

  /** Every demand has a slack, so only the solver itself can fail, and it has then retried cold. */
  solve(): HomeostaticResult {
    const result = this.problem.solve();
    if (result.status === "optimal") return this.reading.read(result.values);
    if (result.status === "failed") return result;
    return { status: "failed", reason: `the solver called the programme ${result.status}` };
  }

  /** What lets other problems on this network start quickly, from the last solve's basis. */
  prepare(): PreparedProblem {
    const basis = this.problem.getBasis?.() ?? new Int32Array(0);
    return { fingerprint: this.fingerprint, layout: this.layout, basis };
  }

  /** With the default solver, a problem restored from this goes on exactly as this one will. */
  save(): SavedHomeostaticProblem {
    return {
      demands: { version: 1, solver: "homeostatic", arrays: copyArrays(this.demands) },
      problem: this.problem.save(),
    };
  }

  /** Takes on the state saved from a problem with the same network. */
  restore(saved: SavedHomeostaticProblem): void {
    this.problem.restore(saved.problem);
    restoreArrays("homeostatic", this.demands, saved.demands);
  }

  dispose(): void {
    this.problem.dispose();
  }

  private nameOf(kind: string, name: string | undefined, index: number): string {
    if (name === undefined) throw new InputError(`The network has no ${kind} number ${index}.`);
    return name;
  }

  private checkUptake(exchange: number, amount: number): void {
    const { metabolites, exchanges } = this.network;
    const name = this.nameOf("exchange", metabolites[exchanges.metabolites[exchange]], exchange);
    if (!(amount >= 0)) throw badAmount(`The uptake limit of ${name}`, amount);
    if (amount > 0 && !exchanges.importable[exchange]) {
      throw new InputError(`${name} cannot be taken up. Mark it in exchanges.importable.`);
    }
  }

  private updateExchange(exchange: number): void {
    const { secretionColumns, uptakeColumns } = this.layout;
    const fixed = this.demands.fixedExchanges[exchange];
    this.limitColumn(secretionColumns[exchange], fixed, Infinity);
    this.limitColumn(uptakeColumns[exchange], -fixed, this.demands.uptakeLimits[exchange]);
  }

  /** A fixed amount is a reward up to that amount, so that it cannot make the step infeasible. */
  private limitColumn(column: number, fixed: number, limit: number): void {
    if (column < 0) return;
    const free = Number.isNaN(fixed);
    this.problem.setBounds(column, 0, PER_MM * (free ? limit : Math.max(0, fixed)));
    this.problem.setCost(column, this.layout.program.costs[column] - (free ? 0 : PENALTY));
  }
}
