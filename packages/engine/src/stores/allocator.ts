import type { Random } from "../random/random.js";
import type { SparseSums } from "./sparse.js";

/** One process's requests. Allocation lowers them to what it may have. */
export interface Claim {
  readonly amounts: SparseSums;
  readonly priority: number;
}

export interface Stock {
  available(index: number): number;
  readonly random: Random;
}

/** Serves the claims on each species from the highest priority down. `demand` is scratch space. */
export function allocate(claims: readonly Claim[], stock: Stock, demand: SparseSums): void {
  for (const { amounts } of claims) {
    const { touched, sums, size } = amounts;
    for (let k = 0; k < size; k++) demand.add(touched[k], sums[touched[k]]);
  }
  let contested: Map<number, Claim[]> | undefined;
  for (let k = 0; k < demand.size; k++) {
    const index = demand.touched[k];
    if (demand.sums[index] > stock.available(index)) (contested ??= new Map()).set(index, []);
  }
  demand.clear();
  if (!contested) return;
  for (const claim of claims.toSorted((a, b) => b.priority - a.priority)) {
    const { touched, size } = claim.amounts;
    for (let k = 0; k < size; k++) contested.get(touched[k])?.push(claim);
  }
  for (const [index, rivals] of contested) {
    let left = stock.available(index);
    for (let from = 0, to = 0; from < rivals.length; from = to) {
      while (to < rivals.length && rivals[to].priority === rivals[from].priority) to++;
      left -= serve(rivals.slice(from, to), index, left, stock);
    }
  }
}

/**
 * Gives each rival its proportional share, rounded down or up. One random offset rounds the running
 * total, so the shares sum exactly and each rounds up with the probability of its fractional part.
 */
function serve(rivals: readonly Claim[], index: number, supply: number, stock: Stock): number {
  const wanted = rivals.reduce((sum, { amounts }) => sum + amounts.sums[index], 0);
  if (wanted <= supply) return wanted;
  const offset = supply > 0 && rivals.length > 1 ? stock.random.uniform() : 0;
  let asked = 0;
  let given = 0;
  for (const { amounts } of rivals) {
    const request = amounts.sums[index];
    asked += request;
    const due = Math.min(supply, Math.floor(supply * (asked / wanted) + offset));
    given += amounts.sums[index] = Math.min(request, due - given);
  }
  return given;
}
