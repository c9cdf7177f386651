import { InputError, numberAdvice, toNumber } from "@wc/units";
import { shortened } from "./shortened.js";
import { DEFAULT_BOUND, type Reaction } from "./parts.js";

const ARROW = /<[-=]+>|<[-=]+|[-=]{1,2}>|[⇌⇄↔⇔→⇒←⇐]/g;

/** @inline */
export type Equation = Pick<Reaction, "stoichiometry" | "lower" | "upper">;

/**
 * Reads `2 a + b -> c`. `<=>` runs both ways and `<-` backward only; either side may be empty.
 * Spaces surround each `+` and follow each coefficient, so `NAD+` and `2pg_c` are ids.
 */
export function parseEquation(text: string): Equation {
  const broken = (problem: string, advice = ""): InputError =>
    new InputError(
      `The equation "${shortened(text)}" ${problem}.${advice || ' Write it like "2 a + b -> c".'}`,
    );
  const all = [...text.matchAll(ARROW)];
  // An id may hold something like an arrow, as a glycan's "1->4" does; the real one stands apart.
  const apart = all.filter(({ index, 0: arrow }) =>
    /^\s*$/.test(text.charAt(index - 1) + text.charAt(index + arrow.length)),
  );
  const arrows = apart.length > 0 ? apart : all;
  if (arrows.length !== 1) throw broken(arrows.length ? "has more than one arrow" : "has no arrow");
  const [{ index, 0: arrow }] = arrows;

  const stoichiometry = new Map<string, number>();
  const addSide = (side: string, sign: number): void => {
    if (side.trim() === "") return;
    for (const term of side.trim().replace(/\s+/g, " ").split(" + ")) {
      const words = term.split(" ");
      const id = words.pop() as string;
      // COBRApy's older files put a coefficient in brackets.
      const written = words.join(" ").replace(/^\((.*)\)$/, "$1");
      const coefficient = words.length > 0 ? toNumber(written) : 1;
      if (coefficient === undefined || coefficient < 0 || id === "+") {
        throw broken(`has the unreadable term "${shortened(term)}"`, numberAdvice(written));
      }
      stoichiometry.set(id, (stoichiometry.get(id) ?? 0) + sign * coefficient);
    }
  };
  addSide(text.slice(0, index), -1);
  addSide(text.slice(index + arrow.length), 1);
  return {
    stoichiometry,
    lower: /[<⇌⇄↔⇔←⇐]/.test(arrow) ? -DEFAULT_BOUND : 0,
    upper: /[>⇌⇄↔⇔→⇒]/.test(arrow) ? DEFAULT_BOUND : 0,
  };
}

/** A reaction as text such as `2 a + b --> c`, with the arrow that its bounds imply. */
export function formatEquation({ stoichiometry, lower, upper }: Equation): string {
  const side = (sign: number): string =>
    [...stoichiometry]
      .filter(([, coefficient]) => sign * coefficient > 0)
      .map(([id, coefficient]) => (sign * coefficient === 1 ? id : `${sign * coefficient} ${id}`))
      .join(" + ");
  const arrow = lower >= 0 ? "-->" : upper <= 0 ? "<--" : "<=>";
  return `${side(-1)} ${arrow} ${side(1)}`.trim();
}
