import { spawnSync } from "node:child_process";
import { chmodSync, cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { REPOSITORY, scratchFolder } from "@wc/testing";
import { expect, test } from "vitest";

function checkAs(version: string) {
  const script = `
    Object.defineProperty(process.versions, "node", { value: "${version}" });
    require("./tools/check-node.cjs");`;
  return spawnSync(process.execPath, ["-e", script], { cwd: REPOSITORY, encoding: "utf8" });
}

test.each(["12.22.9", "18.20.4", "20.9.0"])("Node %s is refused in one line", (version) => {
  const { status, stderr } = checkAs(version);
  expect(status).toBe(2);
  expect(stderr).toMatch(new RegExp(`^wholecell needs Node 20.19 or later, not ${version}.*\n$`));
});

test.each(["20.19.0", "22.3.0", "100.0.0"])("Node %s is accepted", (version) => {
  expect(checkAs(version)).toMatchObject({ status: 0, stderr: "" });
});

test("an unwritable clone is refused in one line, before anything is installed", () => {
  const clone = scratchFolder();
  const scripts = readdirSync(join(REPOSITORY, "tools")).filter((file) => file.endsWith(".js"));
  for (const file of ["package.json", ...scripts.map((script) => join("tools", script))]) {
    cpSync(join(REPOSITORY, file), join(clone, file));
  }
  chmodSync(clone, 0o555);
  // Permissions do not bind root.
  const script = `
    if (process.getuid() === 0) process.setuid(65534);
    import("./tools/start.js");`;
  const result = spawnSync(process.execPath, ["-e", script], { cwd: clone, encoding: "utf8" });
  chmodSync(clone, 0o755);
  expect(result.status).toBe(2);
  expect(result.stderr).toMatch(/^Cannot write to .*out \(EACCES\)\..*\n$/);
});
