// Runs turbo with its telemetry and update check off, on any operating system.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import process from "node:process";
import { toolEnvironment } from "./workspace.js";

const turbo = createRequire(import.meta.url).resolve("turbo");
const { status } = spawnSync(
  process.execPath,
  [turbo, ...process.argv.slice(2), "--output-logs=errors-only"],
  { stdio: "inherit", env: toolEnvironment() },
);
process.exit(status ?? 1);
