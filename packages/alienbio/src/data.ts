import {
  InputError,
  type Place,
  didYouMean,
  isPlainObject,
  numberAdvice,
  own,
  toNumber,
} from "@wc/units";
import { z } from "zod";

/** @internal */
export { isPlainObject as isMap, mapValues, own } from "@wc/units";

/** A map of plain data, as YAML and JSON hold it. */
export type DataMap = Record<string, unknown>;
export type Path = readonly (string | number)[];

/** A file and line for each entry of each map or list that was read from a file, or made from one. */
const PLACES = new WeakMap<object, Map<string, Place>>();

export function setPlace(container: object, key: string | number, place: Place | undefined): void {
  if (place === undefined) return;
  let places = PLACES.get(container);
  if (!places) PLACES.set(container, (places = new Map<string, Place>()));
  places.set(String(key), place);
}

export function getPlace(container: object, key: string | number): Place | undefined {
  return PLACES.get(container)?.get(String(key));
}

/** Gives the entries of `target` the places that they had in `sources`. A later source wins. */
export function keepPlaces<T extends object>(target: T, ...sources: readonly object[]): T {
  for (const source of sources) {
    for (const [key, place] of PLACES.get(source) ?? []) setPlace(target, key, place);
  }
  return target;
}

/** `{...a, ...b}`, with each entry's place. */
export function joinMaps(...maps: readonly DataMap[]): DataMap {
  return keepPlaces(Object.fromEntries(maps.flatMap((map) => Object.entries(map))), ...maps);
}

export function omit(map: DataMap, keys: readonly string[]): DataMap {
  const entries = Object.entries(map).filter(([key]) => !keys.includes(key));
  return keepPlaces(Object.fromEntries(entries), map);
}

/** Without the keys that are undefined, so that spreading it hides nothing. */
export function defined<T extends object>(options: T): T {
  return Object.fromEntries(
    Object.entries(options).filter(([, value]) => value !== undefined),
  ) as T;
}

/** The place of the deepest entry along `path` that came from a file. */
export function placeOf(root: unknown, path: Path): Place {
  let place: Place | undefined;
  let node = root;
  for (const key of path) {
    if (typeof node !== "object" || node === null) break;
    place = getPlace(node, key) ?? place;
    node = own(node as DataMap, String(key));
  }
  return { ...place, key: path.join(".") || undefined };
}

/** Runs `work`, and gives `place` to an input error that does not yet say where it is. */
export function at<T>(place: Place, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError && error.place.line === undefined) {
      throw new InputError(error.problem, { ...error.place, ...place, cause: error });
    }
    throw error;
  }
}

/** The `version` of every format that this package stores. */
export const versionSchema = /* @__PURE__ */ z.literal(1, {
  error: ({ input }) =>
    typeof input === "number" && input > 1
      ? `This is version ${input} of its format, and this release reads version 1. Upgrade it.`
      : "The version of this format is 1.",
});

/** Refuses a newer file before anything else in it is judged. */
export function checkVersion(data: unknown): void {
  if (isPlainObject(data)) parseData(versionSchema.optional(), data, ["version"]);
}

/** Checks the entry of `root` at `path` against a schema. The error gives file, line and path. */
export function parseData<T>(schema: z.ZodType<T>, root: unknown, path: Path = []): T {
  const data = path.reduce((node, key) => own(node as DataMap | undefined, String(key)), root);
  const result = schema.safeParse(data, { error: describeIssue });
  if (result.success) return result.data;
  const { issues } = result.error;
  // A newer version explains any unknown key, and an unknown key may explain a missing one.
  const issue = deepest(
    issues.find(({ code, path }) => code === "invalid_value" && path.at(-1) === "version") ??
      issues.find(({ code }) => code === "unrecognized_keys") ??
      issues[0],
  );
  const last = issue.code === "unrecognized_keys" ? [issue.keys[0]] : [];
  throw new InputError(issue.message, placeOf(root, [...path, ...issue.path.map(String), ...last]));
}

function describeIssue(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === "unrecognized_keys") {
    const valid = Object.keys((issue.inst as z.ZodObject).shape);
    return `Unknown key "${issue.keys[0]}".${didYouMean(issue.keys[0], valid)}`;
  }
  if (issue.code !== "invalid_type") return undefined;
  const words: Record<string, string> = {
    object: "a map",
    record: "a map",
    array: "a list",
    string: "text",
    int: "a whole number",
  };
  const wanted = words[issue.expected] ?? `a ${issue.expected}`;
  if (issue.input === undefined) return `This key is missing. Give it ${wanted}.`;
  const { input } = issue;
  const given = typeof input === "number" ? String(input) : JSON.stringify(input);
  const advice = typeof input === "string" ? adviceOn(input, issue.expected) : "";
  return `Expected ${wanted}, not ${input === null ? "nothing" : given?.slice(0, 60)}.${advice}`;
}

function adviceOn(text: string, expected: string): string {
  if (expected === "boolean") return " Write true or false.";
  if (expected !== "number" && expected !== "int") return "";
  const number = toNumber(text);
  if (number === undefined) return numberAdvice(text);
  return ` Write ${Number.isFinite(number) ? number : ".inf"}, without quotes.`;
}

/** Of a union's alternatives, the one that got furthest says best what is wrong. */
function deepest(issue: z.core.$ZodIssue): z.core.$ZodIssue {
  if (issue.code !== "invalid_union" || issue.errors.length === 0) return issue;
  const reach = ({ path, code }: z.core.$ZodIssue): number =>
    path.length + (code === "invalid_type" ? 0 : 0.5);
  const best = issue.errors
    .map((issues) => deepest(issues[0]))
    .reduce((a, b) => (reach(b) > reach(a) ? b : a));
  return { ...best, path: [...issue.path, ...best.path] };
}
