import type { Random } from "@wc/engine";

/** Places in a list, each with how many events fell on it. */
export interface Events {
  places: number[];
  counts: number[];
}

/**
 * Independent Poisson counts for the first `size` of a long list of small `rates`, over `seconds`,
 * with random draws in proportion to the events and not to the list. The rates are laid end to end
 * along one Poisson process.
 */
export function poissonEvents(
  rates: Float64Array,
  size: number,
  seconds: number,
  random: Random,
): Events {
  const events: Events = { places: [], counts: [] };
  for (let place = 0; place < size && seconds > 0;) {
    let untilNext = random.exponential() / seconds;
    do untilNext -= rates[place++];
    while (untilNext >= 0 && place < size);
    if (untilNext >= 0) break;
    events.places.push(place - 1);
    events.counts.push(1 + random.poisson(-untilNext * seconds));
  }
  return events;
}
