import { type Storage, readText } from "@wc/emitters";
import { InputError } from "@wc/units";
import { isObject, toJsonFile } from "../json.js";
import { FORMAT } from "./layout.js";

/** Reads one of the workflow's own JSON files. One that is absent or damaged is `undefined`. */
export async function readStored<T>(storage: Storage, key: string): Promise<T | undefined> {
  const text = await readText(storage, key);
  let value: unknown;
  try {
    value = JSON.parse(text ?? "null");
  } catch {
    // A power cut can leave a renamed file empty.
    return undefined;
  }
  if (!isObject(value) || typeof value.format !== "number") return undefined;
  if (value.format > FORMAT) {
    throw new InputError(
      `was written by a newer wholecell (format ${value.format}). Upgrade to read it.`,
      {
        file: `${storage.location}/${key}`,
      },
    );
  }
  return value as T;
}

export function storedText(value: object): string {
  return toJsonFile({ format: FORMAT, ...value });
}
