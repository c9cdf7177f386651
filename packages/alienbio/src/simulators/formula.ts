import { own } from "../data.js";
import { unknownName } from "../errors.js";
import { MATH } from "../expression/builtins.js";
import { ARITHMETIC } from "../expression/operators.js";
import { parseExpression } from "../expression/parser.js";
import { ExpressionError, type Node, dottedName } from "../expression/syntax.js";
import type { Names } from "../names.js";
import { Program, type Term } from "./program.js";

type Bindings = Readonly<Record<string, number | string>>;

const TESTS: Record<string, (a: number, b: number) => number> = {
  "<": (a, b) => Number(a < b),
  "<=": (a, b) => Number(a <= b),
  ">": (a, b) => Number(a > b),
  ">=": (a, b) => Number(a >= b),
  "==": (a, b) => Number(a === b),
  "!=": (a, b) => Number(a !== b),
};

/**
 * Compiles a rate formula to arithmetic on concentrations. A molecule is written by name, or as
 * `state['A']` or `state.get('A', 0)`; the whole may be a `lambda state: …`.
 */
export function compileFormula(
  formula: string,
  molecules: Names,
  bindings: Bindings = {},
): Program {
  const root = parseExpression(formula);
  const isLambda = root.kind === "lambda" && root.params.length === 1;
  const stateName = isLambda ? root.params[0] : "state";
  const program = new Program();
  const isState = (node: Node): boolean => node.kind === "name" && node.name === stateName;
  const operate = (operator: string, a: Term, b: Term): Term =>
    program.binary(
      operator,
      a,
      b,
      own(ARITHMETIC, operator) ?? own(TESTS, operator) ?? refuse(`"${operator}"`),
    );

  function named(name: string): Term {
    const bound = own(bindings, name) ?? name;
    if (typeof bound === "number") return bound;
    if (molecules.has(bound)) return program.load(molecules.id(bound));
    if (bound === "pi") return Math.PI;
    throw unknownName("molecule or constant", bound, [...molecules.list, ...Object.keys(bindings)]);
  }

  function quoted(node: Node | undefined): Term {
    if (node?.kind === "literal" && typeof node.value === "string") return named(node.value);
    return refuse("a molecule name that is computed");
  }

  function call({ callee, args, named: keywords }: Node & { kind: "call" }): Term {
    if (callee.kind === "attribute" && callee.name === "get" && isState(callee.target)) {
      return quoted(args[0]);
    }
    const name = dottedName(callee)?.join(".") ?? "this function";
    const terms = keywords.length > 0 ? refuse("named arguments") : args.map(compile);
    const fn = own(MATH, name) ?? (name === "float" ? Number : undefined);
    if (fn && terms.length === 1) return program.binary(name, terms[0], terms[0], (x) => fn(x));
    if (name === "pow" && terms.length === 2) return operate("**", terms[0], terms[1]);
    if ((name === "min" || name === "max") && terms.length > 1) {
      return terms.reduce((a, b) => program.binary(name, a, b, (x, y) => Math[name](x, y)));
    }
    return refuse(`${name} with ${terms.length} arguments`);
  }

  function compile(node: Node): Term {
    switch (node.kind) {
      case "literal":
        return typeof node.value === "string" || node.value === null
          ? refuse("text")
          : Number(node.value);
      case "name":
        return named(node.name);
      case "attribute":
        return named(
          isState(node.target) ? node.name : (dottedName(node)?.join(".") ?? refuse("attributes")),
        );
      case "index":
        return isState(node.target) ? quoted(node.index) : refuse("lists");
      case "unary":
        return operate(node.operator === "not" ? "==" : node.operator, 0, compile(node.operand));
      case "binary": {
        const [a, b] = [compile(node.left), compile(node.right)];
        if (node.operator === "and") return program.select(a, b, 0);
        return node.operator === "or" ? program.select(a, a, b) : operate(node.operator, a, b);
      }
      case "compare": {
        const terms = node.operands.map(compile);
        return node.operators
          .map((operator, i) => operate(operator, terms[i], terms[i + 1]))
          .reduce((a, b) => operate("*", a, b));
      }
      case "if":
        return program.select(compile(node.test), compile(node.then), compile(node.otherwise));
      case "call":
        return call(node);
      default:
        return refuse("lists, maps, text or functions");
    }
  }

  return program.finish(compile(isLambda ? root.body : root));
}

function refuse(what: string): never {
  throw new ExpressionError(`A rate law is arithmetic on concentrations, and cannot use ${what}.`);
}
