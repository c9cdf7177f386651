import { didYouMean, numberAdvice, toNumber, isRecord } from "@wc/units";
import { z } from "zod";
import { type KeyPath, valueAt } from "../json.js";
import type { Blame } from "./layers.js";

const TYPE_NAMES: Record<string, string> = {
  string: "text in quotes",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  tuple: "a list",
  object: "an object",
  record: "an object",
};

/** Parses `value`, or throws the first fault as an error that says where it is and what to do. */
export function check<T>(schema: z.ZodType<T>, value: unknown, blame: Blame): T {
  const result = schema.safeParse(value, { error: (issue) => explain(issue) });
  if (result.success) return result.data;
  // A misspelt key also shows as a missing one, and the spelling is the better lead.
  const { issues } = result.error;
  const issue = closest(issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0]);
  const path = issue.path as KeyPath;
  if (issue.code === "unrecognized_keys") {
    const [key] = issue.keys;
    throw blame([...path, key], `unknown key.${didYouMean(key, keysAt(schema, path))}`);
  }
  const missing = issue.code === "invalid_type" && valueAt(value, path) === undefined;
  throw blame(path, missing ? "is required." : issue.message.replace(/(?<![.?])$/, "."));
}

/** Of a union's branches, the one that was meant is the one whose type fitted. */
function closest(issue: z.core.$ZodIssue): z.core.$ZodIssue {
  if (issue.code !== "invalid_union") return issue;
  const faults = issue.errors.map(([first]) => first);
  const meant = faults.find(({ code, path }) => code !== "invalid_type" || path.length > 0);
  return meant ? closest({ ...meant, path: [...issue.path, ...meant.path] }) : issue;
}

function explain(issue: z.core.$ZodRawIssue): string | undefined {
  const given = JSON.stringify(issue.input)?.replace(/(?<=^.{60}).+/s, "…");
  switch (issue.code) {
    case "invalid_type":
      return `expected ${TYPE_NAMES[issue.expected] ?? issue.expected}, not ${given}.${textAdvice(issue.expected, issue.input)}`;
    case "invalid_value":
      return `${given} is not allowed.${didYouMean(typeof issue.input === "string" ? issue.input : "", issue.values.map(String))}`;
    case "too_small":
      if (typeof issue.input !== "number") return issue.minimum === 1 ? "is empty." : undefined;
      return `must be ${issue.inclusive ? "at least" : "more than"} ${issue.minimum}, not ${given}.`;
    case "too_big":
      if (typeof issue.input === "string")
        return `may have ${issue.maximum} characters, and has ${issue.input.length}.`;
      if (typeof issue.input !== "number") return undefined;
      return `must be ${issue.inclusive ? "at most" : "less than"} ${issue.maximum}, not ${given}.`;
    case "invalid_union":
      return `${given} is not of a form that this key takes.`;
    default:
      return undefined;
  }
}

/** Why text is not the number or the truth value that it may look like. */
function textAdvice(expected: string, input: unknown): string {
  if (typeof input !== "string") return "";
  const isNumeric = expected === "number" || expected === "int";
  const isQuoted = isNumeric ? toNumber(input) !== undefined : /^(true|false)$/i.test(input);
  if (isQuoted && expected === "boolean") return " Write it in lower case, without quotes.";
  if (!isNumeric) return "";
  return isQuoted ? " Write it without quotes, as in 5, 0.5 or 1e-3." : numberAdvice(input);
}

/** The keys that a schema allows at a path. */
function keysAt(schema: z.ZodType, path: KeyPath): string[] {
  const branches = (node: unknown): unknown[] => {
    const options = valueAt(node, ["anyOf"]) ?? valueAt(node, ["oneOf"]);
    return Array.isArray(options) ? options.flatMap(branches) : [node];
  };
  let nodes = branches(z.toJSONSchema(schema, { io: "input", unrepresentable: "any" }));
  for (const key of path) {
    const other = typeof key === "number" ? "items" : "additionalProperties";
    nodes = nodes.flatMap((node) =>
      branches(valueAt(node, ["properties", key]) ?? valueAt(node, [other])),
    );
  }
  return nodes
    .map((node) => valueAt(node, ["properties"]))
    .flatMap((properties) => (isRecord(properties) ? Object.keys(properties) : []));
}

/** A `Blame` for the value under `prefix`. */
export function within(blame: Blame, ...prefix: KeyPath): Blame {
  return (path, problem) => blame([...prefix, ...path], problem);
}
