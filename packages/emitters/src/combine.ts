import type { Column, Emitter } from "@wc/engine";
import { unwatched } from "./tasks.js";

/**
 * Several emitters as one. Each gets the columns that it selects. All get the same rows, because
 * event counts are totals since the previous row: if any emitter chooses rows, it does so for all.
 */
export function combineEmitters(emitters: readonly Emitter[]): Emitter {
  if (emitters.length === 1) return emitters[0];
  const choosers = emitters.filter((emitter) => emitter.wants !== undefined);
  let selections: ReadonlySet<Column>[] | undefined;
  let positions: number[][] = [];

  function share(columns: readonly Column[]): Column[][] {
    positions = emitters.map((_, e) =>
      columns.flatMap((column, i) => (!selections || selections[e].has(column) ? [i] : [])),
    );
    return positions.map((own) => own.map((i) => columns[i]));
  }

  function each(call: (emitter: Emitter, e: number) => void | Promise<void>): void | Promise<void> {
    const waits = emitters.map(call).filter((result) => result !== undefined);
    return waits.length > 0 ? unwatched(Promise.all(waits).then(() => undefined)) : undefined;
  }

  return {
    select(columns) {
      const chosen = emitters.map((emitter) => new Set(emitter.select?.(columns) ?? columns));
      selections = chosen;
      return columns.filter((column) => chosen.some((own) => own.has(column)));
    },
    wants(moment, due) {
      if (emitters.length === 0) return false;
      return choosers.length === 0 ? due : choosers.some((emitter) => emitter.wants?.(moment, due));
    },
    start(run) {
      const shares = share(run.columns);
      return each((emitter, e) => emitter.start({ ...run, columns: shares[e] }));
    },
    reshape(columns) {
      const shares = share(columns);
      return each((emitter, e) => emitter.reshape?.(shares[e]));
    },
    emit({ time, step, values }) {
      return each((emitter, e) =>
        emitter.emit({ time, step, values: positions[e].map((i) => values[i]) }),
      );
    },
    async end(ending) {
      // One emitter's failure must not keep the others from flushing.
      const results = await Promise.allSettled(
        emitters.map(async (emitter) => emitter.end(ending)),
      );
      for (const result of results) if (result.status === "rejected") throw result.reason;
    },
  };
}
