import { at } from "../data.js";
import { KineticsError } from "../errors.js";
import type { Flow, MembraneFlow, TransferFlow } from "./flows.js";
import type { State } from "./state.js";

/** A membrane or transfer flow, with its names resolved to positions. */
export class Transport {
  /** An event moves `counts` of `molecules` from `source` to `target`. */
  readonly source: number;
  readonly target: number;
  readonly molecules: number[];
  readonly counts: number[];

  constructor(
    readonly flow: MembraneFlow | TransferFlow,
    { tree, chemistry }: Pick<State, "tree" | "chemistry">,
  ) {
    const place = { key: `flow '${flow.name}'` };
    const moved = flow.type === "membrane" ? flow.stoichiometry : { [flow.molecule]: 1 };
    this.target = at(place, () => tree.id(flow.type === "membrane" ? flow.origin : flow.to));
    this.source = at(place, () =>
      flow.type === "membrane" ? (tree.parent(this.target) ?? this.target) : tree.id(flow.from),
    );
    this.molecules = Object.keys(moved).map((name) => chemistry.moleculeNames.id(name, place.key));
    this.counts = Object.values(moved);
  }

  /** Events per unit time, over all instances. None if either side has no instances. */
  eventRate(state: State): number {
    const { flow, source, target } = this;
    const { concentrations, volumes, multiplicities } = state;
    if (source === target || multiplicities[source] === 0 || multiplicities[target] === 0) return 0;
    if (flow.type === "transfer") {
      const held = concentrations[source * state.numMolecules + this.molecules[0]];
      return flow.rate * held * volumes[source] * multiplicities[source];
    }
    const rate = typeof flow.rate === "number" ? flow.rate : flow.rate(state, target, source);
    if (Number.isFinite(rate)) return rate * multiplicities[target];
    const place = { time: state.time, compartment: state.tree.name(target) };
    throw new KineticsError(
      `Flow '${flow.name}' has the rate ${rate} at time ${state.time}.`,
      place,
    );
  }

  /** Runs for `dt`, or until one of the molecules that it draws on runs out. */
  apply(state: State, dt: number): void {
    let events = this.eventRate(state) * dt;
    if (events === 0) return;
    const { source, target, molecules, counts } = this;
    const { concentrations: c, volumes, multiplicities, numMolecules } = state;
    const [from, to] = [source * numMolecules, target * numMolecules];
    const sourceVolume = volumes[source] * multiplicities[source];
    const targetVolume = volumes[target] * multiplicities[target];
    for (let i = 0; i < molecules.length; i++) {
      const wanted = events * counts[i];
      const held =
        wanted > 0 ? c[from + molecules[i]] * sourceVolume : c[to + molecules[i]] * targetVolume;
      if (Math.abs(wanted) > held) events *= held / Math.abs(wanted);
    }
    for (let i = 0; i < molecules.length; i++) {
      const moved = events * counts[i];
      // Only rounding can take a concentration below zero here.
      c[from + molecules[i]] = Math.max(0, c[from + molecules[i]] - moved / sourceVolume);
      c[to + molecules[i]] = Math.max(0, c[to + molecules[i]] + moved / targetVolume);
    }
  }
}

/** A flow's events per unit time, over all instances. A general flow has no such rate, and gives 0. */
export function flowRate(flow: Flow, state: State): number {
  return flow.type === "general" ? 0 : new Transport(flow, state).eventRate(state);
}

/** Runs one flow for `dt`, changing `state`. */
export function applyFlow(flow: Flow, state: State, dt = 1): void {
  (flow.type === "general" ? flow : new Transport(flow, state)).apply(state, dt);
}
