import { Random } from "@wc/engine";
import { InputError } from "@wc/units";
import { withRateConstant } from "../chemistry/rate.js";
import { type DataMap, mapValues, own } from "../data.js";
import { unknownName } from "../errors.js";
import { type VisibleChemistry, visibleRate, visibleSide } from "../generator/visibility.js";
import type { Scenario } from "../scenario/scenario.js";
import type { BioSystem } from "../systems/system.js";
import { asWritten } from "../text.js";
import type { Readings } from "../world/state.js";
import { Course } from "./course.js";
import { Knowledge, byVisibleName } from "./knowledge.js";

/**
 * The running world of a scenario, as actions and measurements reach it. Its methods take and give
 * the names that the agent knows, and their errors are safe to show to it.
 */
export class Lab {
  readonly scenario: Scenario;
  temperature: number;
  /** What scoring sees as `trace.answer`. */
  answer: string | null = null;
  /** @internal */
  course: Course;
  /** @internal */
  knowledge: Knowledge;
  /** How much of each feedstock is left, by its true name. */
  private feedstock: Readonly<Readings> | undefined;
  private investigations = 0;

  /** @internal */
  constructor(scenario: Scenario) {
    this.scenario = scenario;
    this.course = new Course(scenario);
    this.knowledge = new Knowledge(scenario);
    this.temperature = scenario.data.sim.temperature;
    this.feedstock = scenario.data.interface?.feedstock;
  }

  /** The world under its true names, hidden ones too. An action may change its state and its rates. */
  get system(): BioSystem {
    return this.course.system;
  }

  /** The simulator's steps so far. */
  get steps(): number {
    return this.course.steps;
  }

  /** What the agent has been told of the chemistry, or has discovered. */
  get known(): Readonly<VisibleChemistry> {
    return this.knowledge.told;
  }

  /** @internal */
  copy(): Lab {
    const copy = Object.assign(Object.create(Lab.prototype) as Lab, this);
    copy.course = this.course.copy();
    copy.knowledge = this.knowledge.copy();
    return copy;
  }

  /** The true name of a molecule that the agent knows. */
  molecule(name: string): string {
    return this.knowledge.trueName("molecules", name);
  }

  /** The true name of a reaction that the agent knows. */
  reaction(name: string): string {
    return this.knowledge.trueName("reactions", name);
  }

  /** One region, or all of them. */
  regions(name?: string): readonly string[] {
    const { regions } = this.scenario;
    if (name !== undefined && !regions.includes(name)) throw unknownName("region", name, regions);
    return name === undefined ? regions : [name];
  }

  /** How much of each feedstock is left. Undefined if the scenario limits none. */
  feedstockLeft(): Readings | undefined {
    const left = Object.entries(this.feedstock ?? {}).map(
      ([name, amount]) => [this.knowledge.mask(name), amount] as const,
    );
    return this.feedstock && Object.fromEntries(left.sort(([a], [b]) => byVisibleName(a, b)));
  }

  /** Takes from the feedstock, or throws if too little is left. */
  drawFeedstock(molecule: string, amount: number): void {
    const name = this.molecule(molecule);
    if (!this.feedstock) return;
    const left = own(this.feedstock, name);
    if (left === undefined)
      throw unknownName("feedstock", molecule, Object.keys(this.feedstockLeft() ?? {}));
    if (amount > left + 1e-9)
      throw new InputError(`Only ${left} of ${molecule} is left in the feedstock`);
    this.feedstock = { ...this.feedstock, [name]: Math.max(0, asWritten(left - amount)) };
  }

  /** Changes a concentration, in one region or in each. */
  change(molecule: string, to: (now: number) => number, region?: string): void {
    this.changeTrue(this.molecule(molecule), to, region);
  }

  /** @internal */
  changeTrue(molecule: string, to: (now: number) => number, region?: string): void {
    const state = this.system.state.copy();
    for (const name of this.regions(region)) {
      const value = to(state.get(molecule, name));
      if (!(value >= 0 && value < 1e50)) throw new InputError(`A concentration cannot be ${value}`);
      state.set(molecule, value, name);
    }
    this.system.state = state;
  }

  /** In one region, or the mean by volume of all. */
  concentration(molecule: string, region?: string): number {
    return this.scenario.mean(this.system.state, this.molecule(molecule), this.regions(region));
  }

  /** The concentration of every known molecule. */
  sample(region?: string): Readings {
    this.regions(region);
    return mapValues(this.known.molecules, (_, name) => this.concentration(name, region));
  }

  /** The size of each species, in one region or in all together. */
  populations(region?: string): Readings {
    return this.scenario.populations(this.system.state, this.regions(region));
  }

  /** How fast a reaction runs, in one region or as the mean by volume of those where it runs. */
  flux(reaction: string, region?: string): number {
    this.regions(region);
    return this.system.simulator.flux(this.reaction(reaction), this.system.state, region);
  }

  /** Reveals reactions of a molecule, each with `discovery.probability`, and names their members. */
  discover(molecule: string): Record<string, DataMap> {
    const { knowledge, scenario, system } = this;
    const member = this.molecule(molecule);
    const random = new Random(scenario.seed).fork("discovery", this.investigations++);
    const reveal = (name: string): string => knowledge.reveal("molecules", name);
    const found: Record<string, DataMap> = {};
    for (const reaction of random.shuffle([...system.chemistry.reactions.values()])) {
      const { name, reactants, products, rate } = reaction;
      if (!reactants.has(member) && !products.has(member)) continue;
      if (!(random.uniform() < (scenario.data.discovery?.probability ?? 1))) continue;
      found[knowledge.reveal("reactions", name)] = {
        reactants: visibleSide(reactants, reveal),
        products: visibleSide(products, reveal),
        rate: visibleRate(withRateConstant(rate, system.simulator.rateConstant(name)), reveal),
      };
    }
    knowledge.learn("reactions", found);
    return found;
  }
}
