import { InputError } from "@wc/units";
import { ELEMENTS, type ElementType, elementBytes } from "../elements.js";

export type ZarrType = ElementType | "string";
/** A version of Zarr's own specification. */
export type ZarrFormat = 2 | 3;

export function isFloat(type: ZarrType): boolean {
  return type === "float32" || type === "float64";
}

export function isInteger(type: ZarrType): boolean {
  return type.includes("int");
}

/** Text is compressed as single bytes. */
export function typeBytes(type: ZarrType): number {
  return type === "string" ? 1 : elementBytes(type);
}

/** NumPy's type string, such as `<u4`, which format 2 uses. */
export function numpyType(type: ZarrType): string {
  if (type === "string") return "|O";
  const bytes = elementBytes(type);
  return `${bytes === 1 ? "|" : "<"}${type[0]}${bytes}`;
}

const TYPES = [...Object.keys(ELEMENTS), "string"] as ZarrType[];

/** Reads `<u4`, `u4` or `uint32`. */
export function findType(text: unknown): ZarrType | undefined {
  if (typeof text !== "string") return undefined;
  const code = text.replace(/^[<|=]/, "");
  if (code === "?") return "bool";
  if (code === "str" || /^U\d*$/.test(code)) return "string";
  return TYPES.find((type) => type === text || numpyType(type).slice(1) === code);
}

export function parseType(text: string, key: string): ZarrType {
  const type = findType(text);
  if (type) return type;
  const choices = TYPES.map((it) => (it === "string" ? "str" : numpyType(it))).join(", ");
  throw new InputError(`cannot write the dtype "${text}". Choose from: ${choices}.`, { key });
}
