import { defineAnalysis, lineChart } from "@wc/analysis";

export const retention = defineAnalysis({
  name: "retention",
  title: "Plasmid retention",
  description: "The share of cells that still carry the plasmid, by generation.",
  scopes: ["multivariant"],
  async run({ data, experiment }) {
    const table = await data.query(`
      SELECT variant, generation, avg(carries) AS share
      FROM (SELECT variant, generation, (max(plasmids) > 0)::INT AS carries FROM history
            GROUP BY variant, lineage_seed, generation, agent_id)
      GROUP BY ALL ORDER BY ALL`);
    const points = table.rows().map(({ variant, generation, share }) => ({
      x: generation,
      y: share,
      series: `${experiment.variants.get(variant).value} copies at division`,
    }));
    const spec = lineChart(points, {
      x: { title: "Generation", integer: true },
      y: { title: "Share of cells with the plasmid", domain: [0, 1] },
    });
    return [
      { kind: "figure", name: "retention", title: "Plasmid retention", spec, rows: table.rows() },
    ];
  },
});
