import { fileURLToPath } from "node:url";
import { InputError } from "@wc/units";
import { type Storage, isUri } from "../storage/storage.js";
import { LocalStorage } from "./local-storage.js";

/** Opens a folder by its path or URI. Nothing is touched until the first read or write. */
export function openStorage(location: string): Storage {
  if (!isUri(location)) return new LocalStorage(location);
  if (location.startsWith("file://")) return new LocalStorage(fileURLToPath(location));
  throw new InputError(`${location} is not a supported location. Give the path of a folder.`);
}
