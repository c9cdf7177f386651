import { preset } from "../../tools/tsup-preset.js";

export default preset({ index: "src/index.ts" });
