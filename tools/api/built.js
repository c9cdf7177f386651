import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../workspace.js";

/** A built entry point, such as `ecoli/node`. The root depends on no package, so names do not resolve. */
export function importBuilt(specifier) {
  const [name, entry = "index"] = specifier.split("/");
  return import(pathToFileURL(join(ROOT, "packages", name, "dist", `${entry}.js`)).href);
}
