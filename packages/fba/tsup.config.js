import { preset } from "../../tools/tsup-preset.js";

export default preset({
  index: "src/index.ts",
  "dynamic-fba": "src/dynamic-fba.ts",
  node: "src/node/index.ts",
  "fba-worker": "src/node/worker.ts",
});
