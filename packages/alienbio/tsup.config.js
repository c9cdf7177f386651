import { preset } from "../../tools/tsup-preset.js";

export default preset({
  index: "src/index.ts",
  node: "src/node/index.ts",
  bio: "src/node/cli/main.ts",
  "bio-worker": "src/node/experiment/worker.ts",
});
