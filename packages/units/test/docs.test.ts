import { runPage, scratchFolder } from "@wc/testing";
import { expect, test } from "vitest";

const PAGES = [
  "packages/units/README.md",
  "docs/units.md",
  "docs/data-files.md",
  "docs/input-files.md",
];

test.each(PAGES)("the examples in %s, run in order, print what their comments say", (page) => {
  const { printed, promised } = runPage(page, scratchFolder());
  expect(printed).toEqual(promised);
});
