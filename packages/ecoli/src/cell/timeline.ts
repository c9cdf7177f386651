import { InputError, didYouMean, toNumber } from "@wc/units";
import type { FittedParameters } from "../parameters.js";
import { mediumNames } from "./media.js";

/** From each time on, in seconds on the lineage's clock, the cell is in that medium. */
export type Shifts = readonly (readonly [time: number, medium: string])[];

/** Shifts; the same as text, as in `0 minimal, 1200 minimal_acetate`; or a knowledge base's name for that. */
export type Timeline = string | Shifts;

/** The shifts of a timeline, checked. */
export function readTimeline(parameters: FittedParameters, timeline: Timeline): Shifts {
  const shifts = typeof timeline === "string" ? parse(parameters, timeline.trim()) : timeline;
  const media = mediumNames(parameters);
  if (shifts.length === 0) throw refusal("it needs at least one time and medium.");
  shifts.forEach(([time, medium], i) => {
    if (!(time >= 0 && time < Infinity)) throw refusal(`${time} is no time in seconds from 0 on.`);
    if (i > 0 && time <= shifts[i - 1][0]) {
      throw refusal(`its times must rise, but ${time} follows ${shifts[i - 1][0]}.`);
    }
    if (!media.includes(medium)) {
      throw refusal(`there is no medium "${medium}".${didYouMean(medium, media)}`);
    }
  });
  return shifts;
}

/** Undefined before the first shift. */
export function mediumAt(shifts: Shifts, time: number): string | undefined {
  return shifts.findLast(([from]) => from <= time)?.[1];
}

function parse({ timelines }: FittedParameters, text: string): Shifts {
  if (!/\s/.test(text)) {
    // The published names are numbered, as in `000025_cut_aa`, and the number may be left out.
    const unnumbered = (name: string): string => name.replace(/^\d+_/, "");
    const names = Object.keys(timelines);
    const name = names.find((one) => one === text) ?? names.find((one) => unnumbered(one) === text);
    if (name === undefined) {
      const hint = names.length > 0 ? didYouMean(text, names.map(unnumbered)) : "";
      throw refusal(
        `there is no timeline "${text}".${hint} You may also write one out: ${EXAMPLE}`,
      );
    }
    text = timelines[name];
  }
  return text.split(",").map((entry) => {
    const words = entry.trim().split(/\s+/);
    const time = toNumber(words[0]);
    if (words.length === 2 && time !== undefined) return [time, words[1]];
    throw refusal(`"${entry.trim()}" is not a time in seconds and a medium, as in ${EXAMPLE}`);
  });
}

const EXAMPLE = '"0 minimal, 1200 minimal_plus_amino_acids".';

const refusal = (problem: string): InputError => new InputError(problem, { key: "timeline" });
