import { expect, test } from "vitest";
import { InputError, didYouMean, nearestNames } from "@wc/units";

test("a slip of the fingers suggests the intended name", () => {
  expect(didYouMean("generatoins", ["seed", "generations"])).toBe(' Did you mean "generations"?');
});

test("a molecule without its compartment suggests it with one", () => {
  expect(nearestNames("atp", ["DATP[c]", "ATP[c]", "WATER[c]"])).toEqual(["ATP[c]", "DATP[c]"]);
});

test("a name that is near nothing lists the choices", () => {
  expect(didYouMean("mongodb", ["parquet", "zarr"])).toBe(" Choose from: parquet, zarr.");
});

test("an input error leads with its place", () => {
  const error = new InputError("expected a number", { file: "genes.tsv", line: 3, column: "id" });
  expect(error.message).toBe('genes.tsv, line 3, column "id": expected a number');
});
