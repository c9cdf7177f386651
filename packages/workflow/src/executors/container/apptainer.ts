import { resolve } from "node:path";
import { isUri } from "@wc/emitters";
import type { Run } from "../executor.js";
import { sharedFolders } from "../job-files.js";

/** An Apptainer image's name, as it holds from any working folder. */
export function localImage(image: string): string {
  return isUri(image) ? image : resolve(image);
}

/** Flags that show a container the run's folders, each at its own path. */
export function bindFlags(run: Run, runtime: "docker" | "apptainer"): string[] {
  // Both read the value of `--mount` as one row of CSV.
  const field = (text: string): string =>
    /[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  const target = runtime === "docker" ? "target" : "destination";
  return sharedFolders(run).flatMap((folder) => [
    "--mount",
    ["type=bind", field(`source=${folder}`), field(`${target}=${folder}`)].join(),
  ]);
}

/** What goes before a command to run it in an image. */
export function apptainerCommand(run: Run, image: string): string[] {
  return ["apptainer", "exec", ...bindFlags(run, "apptainer"), image];
}
