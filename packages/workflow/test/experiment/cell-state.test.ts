import { join } from "node:path";
import { readBirthState } from "@wc/workflow";
import { expect, test } from "vitest";

test("a birth state of version 1 still opens", async () => {
  expect(await readBirthState(join(import.meta.dirname, "../fixtures/cell-state-v1.cbor"))).toEqual(
    {
      bulk: Float64Array.of(0, 12, 1e10),
      medium: "minimal",
      unique: { ribosomes: { position: Int32Array.of(3, 141) } },
    },
  );
});
