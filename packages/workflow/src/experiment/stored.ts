import { FORMAT_VERSION, type Storage, checkFormatVersion, readText } from "@wc/emitters";
import { isRecord } from "@wc/units";
import { toJsonFile } from "../json.js";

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
  if (!isRecord(value) || typeof value.format_version !== "number") return undefined;
  checkFormatVersion(value.format_version, `${storage.location}/${key}`);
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
  return toJsonFile({ format_version: FORMAT_VERSION, ...value });
}
