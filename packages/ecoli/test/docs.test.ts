import { runPage, scratchFolder } from "@wc/testing";
import { expect, test } from "vitest";

test.each([
  "packages/ecoli/README.md",
  "docs/parameters.md",
  "docs/metabolism.md",
  "docs/playground.md",
])("the example in %s prints what its comments say", (page) => {
  const { printed, promised } = runPage(page, scratchFolder());
  expect(printed).toEqual(promised);
});
