import { readFileSync } from "node:fs";
import { join } from "node:path";
import { outputOfWholecell, scratchFolder } from "@wc/testing";
import { expect, it } from "vitest";

it("follows its timeline, and plots the response", () => {
  const out = scratchFolder();
  const timeline = 'timeline="0 minimal_plus_amino_acids, 20 minimal"';
  const brief = ["--generations", "1", "--set", "max_duration=60", "--set", timeline];
  outputOfWholecell(
    [
      "run",
      join(import.meta.dirname, "../config.json"),
      "--out",
      out,
      "--experiment-id",
      "shift",
      ...brief,
    ],
    { cwd: out },
  );
  const table =
    "analyses/variant=0/lineage_seed=0/analysis=stringent_response/stringent_response.csv";
  const [head, ...rows] = readFileSync(join(out, "shift", table), "utf8")
    .trim()
    .split("\n");
  const column = head.split(",").findIndex((name) => name.startsWith("Protein synthesis"));
  const rates = rows.map((row) => Number(row.split(",")[column]));
  expect(rates.at(-1)).toBeLessThan(0.8 * rates[2]);
  const report = readFileSync(join(out, "shift/analyses/report.html"), "utf8");
  expect(report).toContain("The medium becomes minimal at 0.3 min.");
});
