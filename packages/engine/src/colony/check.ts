import { InputError } from "@wc/units";
import { demand, readingCheckpoint } from "../checkpoint/check.js";
import type { SavedColony } from "./census.js";
import { type Environment, LARGEST } from "./environments.js";

/** Refuses a checkpoint of another vessel, or one whose parts do not agree. Its cells check their own. */
export function checkCheckpoint(
  saved: SavedColony,
  { molecules, initial }: Environment,
  timeStep: number,
): void {
  readingCheckpoint(() => {
    const { startTime, steps, medium, bodies, records, waiting, cells } = saved;
    const { amounts, supplied, exchanged, reacted, eventsDone } = medium;
    const lists = [bodies, records, waiting, cells];
    demand(lists.every(Array.isArray), "its census", lists);
    const holds = (array: Float64Array, length: number): boolean =>
      array instanceof Float64Array && array.length === length && array.every(Number.isFinite);
    demand(
      amounts.every((field) => holds(field, field.length)),
      "its medium",
      amounts,
    );
    if (
      saved.timeStep !== timeStep ||
      saved.molecules.join() !== molecules.join() ||
      amounts.length !== initial.length ||
      amounts.some((field, k) => field.length !== initial[k].length)
    ) {
      throw new InputError("The checkpoint has other molecules, other bins or another time step.");
    }
    const ledger = [supplied, exchanged, reacted];
    demand(
      ledger.every((it) => holds(it, molecules.length)),
      "its ledger",
      ledger,
    );
    const isCount = (n: number): boolean => Number.isSafeInteger(n) && n >= 0;
    demand(Number.isFinite(startTime) && isCount(steps) && isCount(eventsDone), "its clock", [
      startTime,
      steps,
      eventsDone,
    ]);
    for (const { id, x, y, angle, length, volume, dryMass, washoutTime, alive } of bodies) {
      const shape = [x, y, angle, length, volume, dryMass];
      const isWhole = typeof alive === "boolean" && typeof washoutTime === "number";
      demand(
        isWhole && shape.every((it) => typeof it === "number" && Math.abs(it) <= LARGEST),
        `the body of cell ${id}`,
        shape,
      );
    }
    for (const { id, birthTime } of records)
      demand(typeof id === "string" && Number.isFinite(birthTime), "a cell's birth", [
        id,
        birthTime,
      ]);
    for (const { id, time } of waiting)
      demand(typeof id === "string" && Number.isFinite(time), "a cell's birth", [id, time]);

    const recorded = new Set(records.map(({ id }) => id));
    const living = new Set(bodies.flatMap(({ id, alive }) => (alive ? id : [])));
    demand(
      new Set(bodies.map(({ id }) => id)).size === bodies.length,
      "its list of bodies",
      bodies,
    );
    for (const { id } of cells) demand(recorded.has(id), "a cell without a record", id);
    for (const { id } of [...cells, ...waiting])
      demand(living.delete(id), "a cell without a body", id);
    demand(living.size === 0, "a body without a cell", [...living]);
  });
}
