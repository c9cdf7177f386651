import { AVOGADRO } from "@wc/units";

/** The mass in fg of one molecule of 1 g/mol. */
export const FG_PER_DALTON = 1e15 / AVOGADRO;

/** s */
export const MINUTE = 60;
export const HOUR = 3600;

/** 1/s, from a half-life or a doubling time in minutes. */
export const rateOf = (minutes: number): number => Math.LN2 / (minutes * MINUTE);
