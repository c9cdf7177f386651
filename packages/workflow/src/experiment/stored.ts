import { type Storage, readText } from "@wc/emitters";
import { InputError, isRecord } from "@wc/units";
import { toJsonFile } from "../json.js";
import { FORMAT } from "./layout.js";

/**
 * Reads one of the workflow's own JSON files. One that is absent or damaged is `undefined`.
 *
 * @param types Keys without which it counts as damaged.
 */
export async function readStored<T>(
  storage: Storage,
  key: string,
  types: Partial<Record<keyof T, "string" | "number" | "object">> = {},
): Promise<T | undefined> {
  const text = await readText(storage, key);
  const value = parsed(text);
  if (!isRecord(value) || typeof value.format !== "number") return undefined;
  if (value.format > FORMAT) {
    throw new InputError(
      `was written by a newer wholecell (format ${value.format}). Upgrade to read it.`,
      {
        file: `${storage.location}/${key}`,
      },
    );
  }
  const has = ([name, type]: [string, unknown]): boolean =>
    value[name] !== null && typeof value[name] === type;
  return Object.entries(types).every(has) ? (value as T) : undefined;
}

function parsed(text = "null"): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // A power cut can leave a renamed file empty.
    return undefined;
  }
}

export function storedText(value: object): string {
  return toJsonFile({ format: FORMAT, ...value });
}
