// `node tools/run.js SCRIPT ARGS…` runs a built script, after installing and building if need be.
import { resolve } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { ready } from "./ready.js";

await ready();
process.argv.splice(1, 1);
process.argv[1] = resolve(process.argv[1]);
await import(pathToFileURL(process.argv[1]).href);
