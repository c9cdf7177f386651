import { resolve } from "node:path";
import { isUri } from "@wc/emitters";
import type { Run } from "../executor.js";
import { mountFlags } from "./mounts.js";

/** An Apptainer image's name, as it holds from any working folder. */
export function localImage(image: string): string {
  return isUri(image) ? image : resolve(image);
}

/** What goes before a command to run it in an image. */
export function apptainerCommand(run: Run, image: string): string[] {
  return ["apptainer", "exec", ...mountFlags(run, "apptainer"), image];
}
