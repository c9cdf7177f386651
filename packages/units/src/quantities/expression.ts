import { UnitError } from "./unit-error.js";

/** One factor of a unit: `mmol/g/h` is mmol¹ g⁻¹ h⁻¹. */
export type Term = readonly [name: string, power: number];

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻˙";
const PLAIN = "0123456789-.";
const NUMBER = String.raw`[+-]?\d+(?:\.\d+)?`;
const NAME = /^(?:units\.)?([A-Za-z_]+|%)/;
/** `^2`, `**-1`, `^(-1)` and `^{-1}`; or, with no space before it, a bare `2` or `-1`. */
const POWER = new RegExp(
  String.raw`^(?:\s*(?:\^|\*\*)\s*(?:(${NUMBER})|[({]\s*(${NUMBER})\s*[)}])|(-?\d+))`,
);
const LONGEST = 200;

/** The terms of a unit as people, vEcoli and pint write it. The names are not looked up. */
export function parseExpression(text: string): Term[] {
  if (text.length > LONGEST) throw new UnitError(`"${text.slice(0, 40)}…" is too long for a unit.`);
  let rest = normalise(text);

  function fail(problem: string): never {
    throw new UnitError(`Cannot read the unit "${text}": ${problem}.`);
  }

  function take(pattern: RegExp): RegExpExecArray | null {
    const match = pattern.exec(rest);
    if (match) rest = rest.slice(match[0].length);
    return match;
  }

  function factor(): Term[] {
    take(/^\s+/);
    let terms: Term[] = [];
    const name = take(NAME);
    if (name) terms = [[name[1], 1]];
    else if (take(/^\(/)) {
      terms = product();
      if (!take(/^\s*\)/)) fail("a bracket is not closed");
    } else if (!take(/^1(?:\.0+)?(?![\d.e])/)) {
      fail(rest ? `expected the name of a unit at "${rest}"` : "it ends too soon");
    }
    const power = take(POWER);
    return power ? raise(terms, Number(power[1] ?? power[2] ?? power[3])) : terms;
  }

  function product(): Term[] {
    const terms = /^\s*(\/|per\s)/.test(rest) ? [] : factor();
    let divided = false;
    while (!/^\s*(\)|$)/.test(rest)) {
      if (take(/^\s*(\/|per\s)/)) {
        terms.push(...raise(factor(), -1));
        divided = true;
        continue;
      }
      // Python reads a/b*c as (a/b)*c, but in papers "mmol/g h" means mmol/(g h).
      if (!take(/^\s*\*/)) {
        if (!take(/^\s*[.·]|^\s+|^(?=[A-Za-z(])/)) fail(`did not expect "${rest}"`);
        if (divided && /^\s*[A-Za-z(%]/.test(rest)) {
          fail('a product after "/" is ambiguous. Use brackets, as in mmol/(g h), or mmol/g/h');
        }
      }
      terms.push(...factor());
    }
    return terms;
  }

  if (rest === "") return [];
  const terms = product();
  if (rest.trim() !== "") fail("a bracket is not opened");
  return terms;
}

function normalise(text: string): string {
  return text
    .trim()
    .replace(/^(?:!units)?\[(.*)\]$/s, "$1")
    .replace(/[⁰¹²³⁴⁵⁶⁷⁸⁹⁻˙]+/g, (power) => `^${transliterate(power, SUPERSCRIPTS, PLAIN)}`)
    .replace(/[\u00b5\u03bc]/g, "u")
    .replace(/[°º]\s?C|℃/g, "degC")
    .replace(/[°º]\s?F|℉/g, "degF")
    .replace(/[\u00c5\u212b]/g, "angstrom")
    .replace(/[−–]/g, "-")
    .replace(/[⋅∙•]/g, "·")
    .replace(/×/g, "*")
    .replace(/\bg[ _]?(?:DW|DCW|CDW)\b/gi, "gDW")
    .trim();
}

function transliterate(text: string, from: string, to: string): string {
  return Array.from(text, (letter) => to[from.indexOf(letter)]).join("");
}

export function raise(terms: readonly Term[], exponent: number): Term[] {
  return terms.map(([name, power]) => [name, power * exponent]);
}

/** Each name once, in order of first use, without those that cancel. */
export function combine(terms: readonly Term[]): Term[] {
  const powers = new Map<string, number>();
  for (const [name, power] of terms) powers.set(name, (powers.get(name) ?? 0) + power);
  return [...powers]
    .map(([name, power]): Term => [name, Number(power.toFixed(12))])
    .filter(([, power]) => power !== 0);
}

/** As one would type it: `mmol/g/h`, `µm^2/s`, `1/min`. */
export function writeSymbol(terms: readonly Term[]): string {
  const write = ([name, power]: Term): string =>
    Math.abs(power) === 1 ? name : `${name}^${Math.abs(power)}`;
  const above = terms.filter(([, power]) => power > 0).map(write);
  const below = terms.filter(([, power]) => power < 0).map(write);
  return [above.join("*") || "1", ...below].join("/");
}

/** As one would print it: `mmol g⁻¹ h⁻¹`, `µm²/s`, `1/min`, and nothing for a pure number. */
export function writeLabel(terms: readonly Term[]): string {
  const write = ([name, power]: Term): string =>
    power === 1 ? name : name + transliterate(String(power), PLAIN, SUPERSCRIPTS);
  const above = terms.filter(([, power]) => power > 0);
  const below = terms.filter(([, power]) => power < 0);
  if (below.length !== 1) return [...above, ...below].map(write).join(" ");
  return `${above.map(write).join(" ") || "1"}/${write(raise(below, -1)[0])}`;
}
