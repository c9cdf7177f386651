import { defineConfig } from "vitest/config";

// Tests import the packages' sources, so an edit needs no rebuild. Workers and the CLI run from dist/.
const conditions = ["@wc/source"];

export default defineConfig({
  resolve: { conditions },
  ssr: { resolve: { conditions } },
  test: {
    include: ["{packages,examples,tools}/*/test/**/*.test.ts", "benchmarks/test/**/*.test.ts"],
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
