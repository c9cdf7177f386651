import { createRequire } from "node:module";
import { InputError } from "@wc/units";
import type * as Jsonc from "jsonc-parser";
import { type KeyPath, describePath } from "../json.js";

const MAX_DEPTH = 100;

const SYNTAX_ADVICE: Record<string, string> = {
  InvalidSymbol: "this is not JSON. Text goes in straight double quotes; write true, false or null",
  InvalidCommentToken: 'JSON has no comments. Put remarks in "description"',
  PropertyNameExpected: "expected a key in double quotes. A comma may not follow the last one",
  ValueExpected: "expected a value. A comma may not follow the last one",
  CommaExpected: "a comma is missing before this",
  ColonExpected: "a colon is missing before this",
  CloseBraceExpected: 'a "}" is missing',
  CloseBracketExpected: 'a "]" is missing',
  EndOfFileExpected: "there is text after the end of the JSON",
  UnexpectedEndOfString: "this text has no closing quote",
  InvalidEscapeCharacter: 'a backslash in text must be doubled. In paths, "/" works everywhere',
};

export interface ParsedJson {
  value: unknown;
  lineOf: (path: KeyPath) => number | undefined;
}

/** Strict JSON, with the place of any fault. A repeated key is refused, as one would be ignored. */
export function parseJson(text: string, file: string): ParsedJson {
  // Loaded here, since a run without a config file has no use for it.
  const { findNodeAtLocation, parseTree, printParseErrorCode } = createRequire(import.meta.url)(
    "jsonc-parser",
  ) as typeof Jsonc;
  const placeOf = (offset: number): { line: number; column: number } => {
    const lines = text.slice(0, offset).split("\n");
    return { line: lines.length, column: lines[lines.length - 1].length + 1 };
  };
  const errors: Jsonc.ParseError[] = [];
  let tree: Jsonc.Node | undefined;
  try {
    tree = parseTree(text, errors, { disallowComments: true });
  } catch (cause) {
    throw new InputError(`is nested more than ${MAX_DEPTH} levels deep.`, { file, cause });
  }
  if (text.trim() === "") throw new InputError("is empty. The smallest config is {}.", { file });
  if (!tree || errors.length > 0) {
    const advice = SYNTAX_ADVICE[printParseErrorCode(errors[0].error)] ?? "this is not valid JSON";
    throw new InputError(`${advice}.`, { file, ...placeOf(errors[0].offset) });
  }

  const check = (node: Jsonc.Node, path: KeyPath): void => {
    const refuse = (problem: string, at: Jsonc.Node, keys: KeyPath): InputError =>
      new InputError(problem, { file, line: placeOf(at.offset).line, key: describePath(keys) });
    if (path.length > MAX_DEPTH) throw refuse(`is nested over ${MAX_DEPTH} levels deep.`, node, []);
    if (node.type === "number" && !Number.isFinite(node.value)) {
      throw refuse("this number is too large.", node, path);
    }
    if (node.type === "array") node.children?.forEach((item, i) => check(item, [...path, i]));
    if (node.type !== "object") return;
    const seen = new Set<string>();
    for (const { children: [name, item] = [] } of node.children ?? []) {
      const key = name.value as string;
      if (seen.has(key)) throw refuse("is given twice. Keep one.", name, [...path, key]);
      if (key === "__proto__") throw refuse("cannot be a key.", name, [...path, key]);
      seen.add(key);
      check(item, [...path, key]);
    }
  };
  check(tree, []);
  return {
    value: JSON.parse(text),
    lineOf(path) {
      const node = findNodeAtLocation(tree, [...path]);
      return node && placeOf(node.offset).line;
    },
  };
}
