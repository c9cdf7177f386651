import { spawnSync } from "node:child_process";
import { ExpressionError, evaluateExpression } from "@wc/alienbio";
import { Random } from "@wc/engine";
import { PYTHON, fuzz, needsPython } from "@wc/testing";
import { expect, test } from "vitest";

const PYTHON_ALIKE = [
  "-2 ** 2 + 2 ** -1 + 2 ** 3 ** 2",
  "[7 // -2, -7 % 3, 7 % -3, 1 / 4, 1_000 + 1e-3]",
  "[round(0.5), round(1.5), round(-2.5), round(2.675, 2), round(0.125, 2), round(1250, -2), int(-1.9)]",
  "[1 < 2 <= 2 != 3, 1 < 0 < 5, not 1 == 2, 0 or 'x', [] and 1, None is None, True == 1]",
  "[(x, y) for x, y in zip(range(5), 'abcde') if x % 2 for z in [1, 2]]",
  "{k: v * 2 for k, v in {'a': 1, 'b': 2}.items()}",
  "[[1, 2, 3, 4][::-1], [1, 2, 3, 4][1:-1], 'hello'[-2:], [1, 2, 3][-1], [0, 1] * 2, 'ab' * 2 + 'c']",
  "[min([3, 1], key=lambda x: -x), max(1, 2, 3), sum(x for x in range(2, 9, 3)), sorted([3, 1, 2], reverse=True)]",
  "[all([]), any([0, '']), len({'a': 1}), dict([('a', 1)], b=2), list('ab'), abs(-3), pow(2, 5), float('1.5'), bool([0])]",
  "[f'{1 / 3:.2f} and {7:03d} {{x}}', str([1, 'a', None]), 'a' in 'cat', 3 not in [1], {'a': None}.get('a', 1), {}.get('a', 2)]",
  "(lambda a, b: a if a > b else b)(1, b=4)",
];

test.runIf(needsPython("json"))("expressions mean what they mean in Python", () => {
  const script = "import json, sys; print(json.dumps([eval(e) for e in json.load(sys.stdin)]))";
  const { stdout } = spawnSync(PYTHON, ["-c", script], {
    input: JSON.stringify(PYTHON_ALIKE),
    encoding: "utf8",
  });
  expect(PYTHON_ALIKE.map((source) => evaluateExpression(source))).toEqual(JSON.parse(stdout));
});

test.each([
  ["normal(3, 2)", 3, 2],
  ["uniform(1, 3)", 2, Math.sqrt(1 / 3)],
  ["lognormal(0, 0.5)", Math.exp(0.125), Math.sqrt((Math.exp(0.25) - 1) * Math.exp(0.25))],
  ["poisson(4)", 4, 2],
  ["exponential(scale=2)", 2, 2],
  ["choice([0, 2])", 1, 1],
  ["discrete([1, 3])", 0.75, Math.sqrt(3 / 16)],
  ["discrete([10, 20], [1, 3])", 17.5, 10 * Math.sqrt(3 / 16)],
])("%s has its mean and spread", (draw, mean, sd) => {
  const found = evaluateExpression(
    `(lambda xs: [mean(xs), std(xs)])([${draw} for i in range(10000)])`,
    {},
    { random: new Random(1) },
  ) as number[];
  expect(Math.abs(found[0] - mean)).toBeLessThan(0.04 * sd);
  expect(Math.abs(found[1] / sd - 1)).toBeLessThan(0.06);
});

test.each([
  ["x.constructor", /not allowed/],
  ["x['__pro' + 'to__']", /not allowed/],
  ["{'__proto__': 1}", /not allowed/],
  ["[1]['constructor']", /not allowed/],
  ["x.toString", /no key "toString"/],
  ["abs.call", /inside a function/],
  ["globalThis", /Unknown name/],
  ["range(10 ** 12)", /operations/],
  ["'a' * 10 ** 12", /operations/],
  ["[range(999) for a in range(999) for b in range(999)]", /operations/],
  ["str([[[[0] * 999] * 999] * 999] * 999)", /operations/],
  ["(lambda f: f(f))(lambda f: f(f))", /call itself/],
  ["(".repeat(4000) + "1" + ")".repeat(4000), /nested/],
  ["1" + "+1".repeat(4000), /nested/],
  ["9 ** 9 ** 9", /no finite value/],
  ["1 / 0", /Division by zero/],
  ["normal(0, 1)", /only in !ev/],
  ["0,5 * x", /decimal point in place of the comma/],
  ["1 +", /Expected a value but found the end at character 4/],
])("refusal %#", (source, message) => {
  expect(() => evaluateExpression(source, { x: {} })).toThrow(message);
});

test("seeded fuzzing gives a value or an ExpressionError, and nothing else", () => {
  const pieces =
    `( ) ( ) [ ] [ ] { } , , : . + - * / // % ** ^ < == = in not is and or if else for lambda x m xs 0 1 2.5 1e308 -1 inf
    'a' "" ' f'{x}' f'{ \\ None True min( max( sum( range( zip( dict( round( sorted( int( str( len( choice( discrete( poisson( normal( mean( .get( .items() é 💥`.split(
      /\s+/,
    );
  const random = new Random(7);
  const piece = () => pieces[random.integer(pieces.length)];
  let values = 0;
  for (let i = 0; i < 6000; i++) {
    let source = Array.from({ length: 1 + random.integer(7) }, piece).join(" ");
    if (i % 3 === 1)
      source += ")".repeat(Math.max(0, source.split("(").length - source.split(")").length));
    if (i % 3 === 2) {
      const valid = PYTHON_ALIKE[random.integer(PYTHON_ALIKE.length)];
      const cut = random.integer(valid.length);
      source = valid.slice(0, cut) + piece() + valid.slice(cut + random.integer(3));
    }
    try {
      evaluateExpression(source, { x: 2, m: { a: 1 }, xs: [1, 2] }, { random });
      values++;
    } catch (error) {
      if (!(error instanceof ExpressionError))
        throw new Error(`Crashed on: ${source}`, { cause: error });
    }
  }
  expect(values).toBeGreaterThan(200);
});

test("a mutated expression gives a value or is refused", async () => {
  const tokens = "lambda for in if else not ** // f' range( sorted( .get( 1e308".split(" ");
  const { parsed, refused } = await fuzz(PYTHON_ALIKE, (source) => evaluateExpression(source), {
    tokens,
  });
  expect(Math.min(parsed, refused)).toBeGreaterThan(10);
});
