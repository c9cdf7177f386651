import { preset } from "../../tools/tsup-preset.js";

export default preset({ main: "src/main.ts" });
