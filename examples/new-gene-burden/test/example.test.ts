import { expect, it } from "vitest";
import { HIGH_LEVELS, runExample, STEPS, wholecell } from "./support.js";

it("makes more GFP with more expression, and with more translation", () => {
  const experiment = runExample(
    HIGH_LEVELS,
    "--kb",
    "compact",
    "--generations",
    "1",
    "--set",
    "max_duration=5",
  );
  const sql = `SELECT max(listeners__monomer_counts[(SELECT any_value(list_position(
      output_metadata__listeners__monomer_counts, 'NG-GFP-MONOMER[c]')) FROM configuration)]) AS gfp
    FROM history GROUP BY variant ORDER BY variant`;
  const rows = JSON.parse(wholecell("query", experiment, sql, "--json"));
  for (const [less, more] of STEPS) expect(rows[more].gfp).toBeGreaterThan(rows[less].gfp);
});
