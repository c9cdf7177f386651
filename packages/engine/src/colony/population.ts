import { Random } from "../random/random.js";
import { DIVISION } from "../stop-reasons.js";
import { LYSIS } from "./boundary.js";
import type { Body, CellRecord, Newborn, SavedColony } from "./census.js";
import { pushApart } from "./contacts.js";
import { placeFounders } from "./founders.js";
import type { Departure } from "./host.js";
import type { ColonyOptions } from "./options.js";
import { answerWidth } from "./packing.js";
import { CELL_WIDTH, type Rod, footprint, halfOf, rodLength } from "./rods.js";

/** The share of the floor beyond which rods cannot lie in one layer without overlap. */
const FULL = 0.9;

type Census = Pick<SavedColony, "bodies" | "records" | "waiting">;

/** Who is in a colony's vessel and where, and who has been. It knows nothing of their simulations. */
export class Population {
  bodies: Body[];
  readonly records: Map<string, CellRecord>;
  /** Those who have a body, but no simulation yet. */
  waiting: Newborn[];
  private readonly width: number;

  constructor(
    private readonly options: ColonyOptions,
    saved?: Census,
  ) {
    this.width = options.cellWidth ?? CELL_WIDTH;
    this.bodies = saved?.bodies.map((body) => ({ ...body })) ?? [];
    this.records = new Map(saved?.records.map((record) => [record.id, { ...record }]));
    this.waiting = [...(saved?.waiting ?? [])];
  }

  get living(): Body[] {
    return this.bodies.filter(({ alive }) => alive);
  }

  /** The living who have a simulation. */
  get hosted(): Body[] {
    const unborn = new Set(idsOf(this.waiting));
    return this.living.filter(({ id }) => !unborn.has(id));
  }

  get isFull(): boolean {
    const { space } = this.options.environment;
    const covered = this.bodies.reduce((sum, { length }) => sum + footprint(length, this.width), 0);
    return space !== undefined && covered > FULL * space.size[0] * space.size[1];
  }

  found(time: number): void {
    const { founders = 1, environment } = this.options;
    for (const { id, x, y, angle } of placeFounders(founders, environment, this.width)) {
      const facing = angle ?? Math.PI * this.random(id, "angle").uniform();
      const rod = { x, y, angle: facing, length: this.width };
      this.bodies.push(this.conceive({ id, time }, rod, 0, 0));
    }
  }

  /** Records the births of those who wait, and hands them over. */
  deliver(): Newborn[] {
    const born = this.waiting.splice(0);
    for (const { id, time } of born) this.records.set(id, { id, birthTime: time, fate: "alive" });
    return born;
  }

  /** Takes the sizes of these cells from their packed answers. */
  measure(bodies: readonly Body[], answers: Float64Array): void {
    const width = answerWidth(this.options.environment.molecules.length);
    bodies.forEach((body, i) => {
      body.volume = answers[(i + 1) * width - 2];
      body.dryMass = answers[(i + 1) * width - 1];
      body.length = rodLength(body.volume, this.width);
    });
  }

  /** Parts the rods, if they lie on a lattice. */
  spread(): void {
    const { space } = this.options.environment;
    if (space) pushApart(this.bodies, space.size, this.width);
  }

  /** Puts daughters in their mothers' places, and takes away the cells that have lysed. */
  replace(departures: readonly Departure[]): void {
    const byId = new Map(departures.map((departure) => [departure.id, departure]));
    const [founder] = this.records.keys();
    const lastLength = founder.length + (this.options.generations ?? Infinity) - 1;
    this.bodies = this.bodies.flatMap((body) => {
      const departure = byId.get(body.id);
      if (!departure) return body;
      const { id, time, reason = "", daughters, summary } = departure;
      const fate = reason === DIVISION ? "divided" : reason.startsWith(LYSIS) ? "lysed" : "died";
      this.note(id, { fate, endTime: time, summary, reason: daughters[0] ? undefined : reason });
      body.alive = false;
      if (fate === "lysed") return [];
      if (fate === "died" || id.length >= lastLength) return body;
      return daughters.map((birth, i) => {
        const rod = halfOf(body, i, this.random(id + i, "angle"));
        return this.conceive({ id: id + i, time, birth }, rod, body.volume / 2, body.dryMass / 2);
      });
    });
  }

  /** Takes away the bodies that the outflow has reached, and returns the living among them. */
  washOut(time: number): Body[] {
    const unborn = new Set(idsOf(this.waiting));
    const isGone = ({ id, washoutTime }: Body): boolean => washoutTime <= time && !unborn.has(id);
    const lost = this.living.filter(isGone);
    this.bodies = this.bodies.filter((body) => !isGone(body));
    return lost;
  }

  /** A stored record holds no `undefined`. */
  note(id: string, news: Partial<CellRecord>): void {
    const known = Object.entries(news).filter(([, value]) => value !== undefined);
    Object.assign(this.records.get(id) as CellRecord, Object.fromEntries(known));
  }

  save(): Census {
    return {
      bodies: this.bodies.map((body) => ({ ...body })),
      records: Array.from(this.records.values(), (record) => ({ ...record })),
      waiting: [...this.waiting],
    };
  }

  private conceive(newborn: Newborn, rod: Rod, volume: number, dryMass: number): Body {
    const { id, time } = newborn;
    const rate = this.options.environment.flow?.rate ?? 0;
    const stay = rate > 0 ? this.random(id, "washout").exponential() / rate : Infinity;
    this.waiting.push(newborn);
    const { x, y, angle, length } = rod;
    return { id, x, y, angle, length, alive: true, volume, dryMass, washoutTime: time + stay };
  }

  private random(id: string, purpose: string): Random {
    return new Random([this.options.seed ?? 0, id, "colony", purpose]);
  }
}

export function idsOf(cells: readonly { id: string }[]): string[] {
  return cells.map(({ id }) => id);
}
