import { describe } from "vitest";
import { cycleSuite } from "./cycle-suite.js";
import { compact } from "./support.js";

describe("a compact cell's cycle", () => cycleSuite(() => compact));
