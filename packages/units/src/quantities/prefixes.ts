/** The metric prefixes. Typed µ and μ become `u` before they are looked up. */
export const PREFIXES: readonly (readonly [symbol: string, name: string, factor: number])[] = [
  ["y", "yocto", 1e-24],
  ["z", "zepto", 1e-21],
  ["a", "atto", 1e-18],
  ["f", "femto", 1e-15],
  ["p", "pico", 1e-12],
  ["n", "nano", 1e-9],
  ["u", "micro", 1e-6],
  ["m", "milli", 1e-3],
  ["c", "centi", 1e-2],
  ["d", "deci", 1e-1],
  ["", "", 1],
  ["k", "kilo", 1e3],
  ["M", "mega", 1e6],
  ["G", "giga", 1e9],
];

/** The prefixes that are powers of a thousand, from small to large. */
export const THOUSANDS: readonly string[] = [..."yzafpnum", "", ..."kMG"];
