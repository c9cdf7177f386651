import { createRequire } from "node:module";

// Importing it as a module would first scan all nine megabytes for the names of its exports.
export const ts = createRequire(import.meta.url)("typescript");
