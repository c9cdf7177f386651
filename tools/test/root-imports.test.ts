import { execFileSync } from "node:child_process";
import { REPOSITORY } from "@wc/testing";
import { expect, test } from "vitest";

test("a user's module at the root of a clone can import the packages and zod", () => {
  const code = `
    import { defineModel } from "@wc/workflow";
    import { loadParameters } from "@wc/ecoli/node";
    import { z } from "zod";
    console.log(typeof defineModel, typeof loadParameters, typeof z.object);`;
  const options = { cwd: REPOSITORY, encoding: "utf8" } as const;
  const printed = execFileSync(process.execPath, ["--input-type=module", "-e", code], options);
  expect(printed).toBe("function function function\n");
});
