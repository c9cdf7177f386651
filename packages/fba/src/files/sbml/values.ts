import { numberIn } from "../numbers.js";
import type { Element } from "./element.js";

/** How many operations and names deep a value may lie. */
const MAX_DEPTH = 500;

const CONSTANTS = new Map([
  ["infinity", Infinity],
  ["pi", Math.PI],
  ["exponentiale", Math.E],
]);

const ofOne =
  (apply: (x: number) => number) =>
  (all: number[]): number =>
    all.length === 1 ? apply(all[0]) : NaN;

/** Each gives NaN for a wrong number of operands. */
const OPERATORS = new Map<string, (operands: number[]) => number>([
  ["plus", (all) => all.reduce((a, b) => a + b, 0)],
  ["times", (all) => all.reduce((a, b) => a * b, 1)],
  ["minus", (all) => (all.length === 1 ? -all[0] : all.length === 2 ? all[0] - all[1] : NaN)],
  ["divide", (all) => (all.length === 2 ? all[0] / all[1] : NaN)],
  ["power", (all) => (all.length === 2 ? all[0] ** all[1] : NaN)],
  ["min", (all) => (all.length > 0 ? all.reduce((a, b) => Math.min(a, b)) : NaN)],
  ["max", (all) => (all.length > 0 ? all.reduce((a, b) => Math.max(a, b)) : NaN)],
  ["abs", ofOne(Math.abs)],
  ["exp", ofOne(Math.exp)],
  ["ln", ofOne(Math.log)],
  ["floor", ofOne(Math.floor)],
  ["ceiling", ofOne(Math.ceil)],
]);

/** A MathML `<cn>`, which may be in two parts. */
function literal(number: Element): number {
  const [first, second, ...more] = number.text.split("<sep>") as [string, ...string[]];
  const base = number.get("base")?.trim() ?? "10";
  if (more.length > 0 || base !== "10") return NaN;
  if (second === undefined) return numberIn(first);
  const type = number.get("type");
  if (type === "e-notation") return numberIn(`${first.trim()}e${second.trim()}`);
  return type === "rational" ? numberIn(first) / numberIn(second) : NaN;
}

function byKey(elements: Element[], attribute: string): Map<string, Element> {
  const found = new Map<string, Element>();
  for (const element of elements) {
    const key = element.require(attribute);
    const line = found.get(key)?.line;
    if (line) throw element.fault(`"${key}" already has a value, on line ${line}. Keep one.`);
    found.set(key, element);
  }
  return found;
}

/**
 * The numbers of a model at its start. An initial assignment or an assignment rule overrides the
 * attribute of the parameter or the species reference that it names.
 */
export class Values {
  private readonly parameters: Map<string, Element>;
  private readonly assignments: Map<string, Element>;
  private readonly known = new Map<string, number>();

  constructor(model: Element) {
    const rules = model.children("listOfRules").flatMap((list) => list.children("assignmentRule"));
    // From level 3 version 2 on, an assignment may lack its formula, and then has no effect.
    const hasFormula = (element: Element): boolean => element.child("math")?.child() !== undefined;
    const initial = model.list("listOfInitialAssignments", "initialAssignment");
    this.parameters = byKey(model.list("listOfParameters", "parameter"), "id");
    this.assignments = new Map([
      ...byKey(initial.filter(hasFormula), "symbol"),
      ...byKey(rules.filter(hasFormula), "variable"),
    ]);
  }

  /** Whether the parameter is an unknown, for the solver to choose. */
  isFree(id: string): boolean {
    return this.parameters.get(id)?.flag("constant") === false && !this.assignments.has(id);
  }

  /** The value of the parameter that an attribute names, if the element has that attribute. */
  named(element: Element, attribute: string): number | undefined {
    const id = element.get(attribute)?.trim();
    if (!id) return undefined;
    if (this.parameters.has(id)) return this.parameter(id, 0);
    throw element.fault(`Its ${attribute} is "${id}", which is no parameter.`);
  }

  /** A species reference's coefficient, unless it states none. */
  coefficient(reference: Element): number | undefined {
    const formula =
      (this.assignments.size > 0 && this.assignments.get(reference.get("id") ?? "")) ||
      reference.child("stoichiometryMath");
    if (formula) return this.formula(formula, 0);
    const written = reference.get("stoichiometry");
    const value = !written ? undefined : written === "1" ? 1 : reference.number("stoichiometry");
    return reference.get("denominator") ? (value ?? 1) / reference.number("denominator") : value;
  }

  private parameter(id: string, depth: number): number {
    let value = this.known.get(id);
    if (value === undefined) {
      const assignment = this.assignments.get(id);
      value = assignment
        ? this.formula(assignment, depth)
        : (this.parameters.get(id) as Element).number("value");
      this.known.set(id, value);
    }
    return value;
  }

  private formula(holder: Element, depth: number): number {
    const term = holder.child("math")?.child();
    const value = term ? this.evaluate(term, depth) : NaN;
    if (!Number.isNaN(value)) return value;
    throw holder.fault(
      "This formula gives no number. Only arithmetic on numbers and parameters is worked out.",
    );
  }

  private evaluate(term: Element, depth: number): number {
    if (depth > MAX_DEPTH) {
      throw term.fault(`This formula depends on itself, or is over ${MAX_DEPTH} steps deep.`);
    }
    if (term.name === "cn") return literal(term);
    if (term.name === "ci") {
      const id = term.text.trim();
      return this.parameters.has(id) ? this.parameter(id, depth + 1) : NaN;
    }
    // The first child is the formula, and the others annotate it.
    const annotated = term.name === "semantics" && term.child();
    if (annotated) return this.evaluate(annotated, depth + 1);
    if (term.name !== "apply") return CONSTANTS.get(term.name) ?? NaN;
    const [operator, ...operands] = term.children() as [Element?, ...Element[]];
    const apply = OPERATORS.get(operator?.name ?? "");
    return apply?.(operands.map((operand) => this.evaluate(operand, depth + 1))) ?? NaN;
  }
}
