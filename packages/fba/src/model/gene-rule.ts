import { InputError } from "@wc/units";
import { shortened } from "./shortened.js";

/** A gene's id, the subunits of a complex ("and"), or isozymes ("or"). */
export type GeneRule = string | { readonly op: "and" | "or"; readonly terms: readonly GeneRule[] };

const MAX_RULE_DEPTH = 200;
/** Characters. A rule for all the subunits of a ribosome has a few thousand. */
const MAX_RULE_LENGTH = 1e6;
const TOKEN = /"(?:[^"\\]|\\.)*"|[()]|&&?|\|\|?|[^\s()&|"]+|"/g;

function operatorOf(token: string | undefined): "and" | "or" | undefined {
  if (token === undefined) return undefined;
  if (/^(and|&&?)$/i.test(token)) return "and";
  return /^(or|\|\|?)$/i.test(token) ? "or" : undefined;
}

/** As in `[a or b]`, where square brackets were meant to group. */
function hasStrayBracket(id: string): boolean {
  return id.includes("[") !== id.includes("]");
}

export function combine(op: "and" | "or", terms: readonly GeneRule[]): GeneRule {
  return terms.length === 1 ? terms[0] : { op, terms };
}

/**
 * Reads a rule such as `(b1 and b2) or b3`; `and` binds more tightly. An id with spaces, brackets
 * or operators in it goes in double quotes. Null for an empty rule.
 */
export function parseGeneRule(text: string): GeneRule | null {
  if (text.length > MAX_RULE_LENGTH) {
    throw new InputError(
      `A gene rule has over ${MAX_RULE_LENGTH.toLocaleString("en")} characters.`,
    );
  }
  const tokens = text.match(TOKEN) ?? [];
  if (tokens.every((token) => token === "(" || token === ")")) return null;
  let next = 0;
  const broken = (expected: string): InputError => {
    const found = next < tokens.length ? `"${shortened(tokens[next])}"` : "the end";
    return new InputError(
      `The gene rule "${shortened(text)}" is broken: expected ${expected}, found ${found}.`,
    );
  };
  const list = (op: "and" | "or", depth: number): GeneRule => {
    const terms: GeneRule[] = [];
    do terms.push(op === "or" ? list("and", depth) : term(depth));
    while (operatorOf(tokens[next]) === op && ++next);
    return combine(op, terms);
  };
  const term = (depth: number): GeneRule => {
    const token = tokens.at(next);
    if (token === undefined || token === ")" || /^""?$/.test(token) || operatorOf(token)) {
      throw broken("a gene");
    }
    if (token[0] !== '"' && hasStrayBracket(token)) throw broken("a gene, or round brackets");
    if (depth > MAX_RULE_DEPTH) throw broken(`at most ${MAX_RULE_DEPTH} levels of brackets`);
    next++;
    if (token[0] === '"') return token.slice(1, -1).replace(/\\(.)/g, "$1");
    if (token !== "(") return token;
    const inner = list("or", depth + 1);
    if (tokens[next] !== ")") throw broken('"and", "or" or ")"');
    next++;
    return inner;
  };
  const rule = list("or", 0);
  if (next < tokens.length) throw broken('"and" or "or"');
  return rule;
}

/** Text that `parseGeneRule` reads back as the same rule. */
export function formatGeneRule(rule: GeneRule | null): string {
  if (rule === null) return "";
  if (typeof rule === "string") {
    return /[\s()&|"]/.test(rule) || operatorOf(rule) || hasStrayBracket(rule)
      ? `"${rule.replace(/["\\]/g, "\\$&")}"`
      : rule;
  }
  const format = (term: GeneRule): string =>
    typeof term === "string" ? formatGeneRule(term) : `(${formatGeneRule(term)})`;
  return rule.terms.map(format).join(` ${rule.op} `);
}

/** The genes that a rule names. */
export function genesOf(rule: GeneRule | null): Set<string> {
  return addGenes(rule, new Set());
}

export function addGenes(rule: GeneRule | null, found: Set<string>): Set<string> {
  if (typeof rule === "string") found.add(rule);
  else if (rule) for (const term of rule.terms) addGenes(term, found);
  return found;
}

/** Whether a reaction still has an enzyme. One with no rule needs none. */
export function isCatalysed(rule: GeneRule | null, isLost: (gene: string) => boolean): boolean {
  if (rule === null) return true;
  if (typeof rule === "string") return !isLost(rule);
  const works = (term: GeneRule): boolean => isCatalysed(term, isLost);
  return rule.op === "and" ? rule.terms.every(works) : rule.terms.some(works);
}

export function renameGenes(rule: GeneRule, rename: (gene: string) => string): GeneRule {
  if (typeof rule === "string") return rename(rule);
  return { op: rule.op, terms: rule.terms.map((term) => renameGenes(term, rename)) };
}
