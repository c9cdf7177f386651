import type { Problem } from "../lp/problem.js";
import type { Demands } from "./demands.js";
import { type Layout, OBJECTIVE_SCALE, PER_MM, SEGMENTS } from "./layout.js";
import type { HomeostaticNetwork } from "./network.js";

/** No kinetic target outweighs a pool, however small its rate. In the programme's units. */
const STEEPEST = 1;

/**
 * The cost of a flux's distance from its kinetic target: steep outside the range of measured rates,
 * and shallow inside. The flux is split over parallel columns of rising cost, which fill in order,
 * so the term adds no row.
 */
export class KineticTerm {
  private readonly reactions: Int32Array;
  /** Each reaction's place in `reactions`, or −1. */
  readonly places: Int32Array;
  private readonly weight: number;
  private readonly weightInRange: number;

  constructor(
    network: HomeostaticNetwork,
    private readonly layout: Layout,
    private readonly demands: Demands,
    private readonly problem: Problem,
  ) {
    this.reactions = Int32Array.from(network.kinetics?.reactions ?? []);
    this.places = new Int32Array(network.reactions.length).fill(-1);
    this.reactions.forEach((reaction, place) => (this.places[reaction] = place));
    this.weight = network.kinetics?.weight ?? 1e-7;
    this.weightInRange = network.kinetics?.weightInRange ?? 0.01;
  }

  /** Brings the columns of one kinetic reaction in line with its rates and its limit. */
  update(place: number): void {
    const reaction = this.reactions[place];
    const first = this.layout.kineticColumns[reaction];
    if (first < 0) return;
    const { kineticRates, reactionLimits } = this.demands;
    const limit = reactionLimits[reaction];
    const steep = this.slope(place);
    const fluxCost = this.layout.program.costs[first];
    let start = 0;
    for (let segment = 0; segment < SEGMENTS; segment++) {
      const outer = segment === 0 || segment === SEGMENTS - 1;
      const rate = segment === SEGMENTS - 1 ? Infinity : kineticRates[3 * place + segment];
      const end = Math.min(limit, rate);
      const slope = (segment < 2 ? -steep : steep) * (outer ? 1 : this.weightInRange);
      this.problem.setBounds(first + segment, 0, PER_MM * (end - start));
      this.problem.setCost(first + segment, fluxCost + slope);
      start = end;
    }
  }

  /** The whole term for the given fluxes in mM, in the programme's units. */
  cost(fluxes: Float64Array): number {
    const rates = this.demands.kineticRates;
    let sum = 0;
    this.reactions.forEach((reaction, place) => {
      const flux = fluxes[reaction];
      const nearest = Math.min(Math.max(flux, rates[3 * place]), rates[3 * place + 2]);
      const inside = Math.abs(nearest - rates[3 * place + 1]);
      sum += this.slope(place) * PER_MM * (Math.abs(flux - nearest) + this.weightInRange * inside);
    });
    return sum;
  }

  private slope(place: number): number {
    const target = PER_MM * this.demands.kineticRates[3 * place + 1];
    return target > 0 ? Math.min(STEEPEST, (OBJECTIVE_SCALE * this.weight) / target) : 0;
  }
}
