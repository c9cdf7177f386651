import { needsShared } from "@wc/testing";
import { describe } from "vitest";
import { cycleSuite } from "./cycle-suite.js";
import { genomeScale } from "./support.js";

describe.runIf(needsShared("data/ecoli-kb"))("a genome-scale cell's cycle", () =>
  cycleSuite(genomeScale),
);
