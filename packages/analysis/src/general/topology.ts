import { InputError } from "@wc/units";
import { z } from "zod";
import { defineAnalysis, type Figure } from "../analysis.js";
import { quoteText } from "../sql/quote.js";

/** The part of the engine's `sim.topology()` that is drawn. */
export interface Wiring {
  processes: readonly {
    path: readonly string[];
    layer?: number;
    wires: readonly { port: readonly string[]; store: readonly string[] }[];
  }[];
}

/**
 * Processes against the stores that they are wired to. Steps are in the order of their layers, and
 * stores are grouped by `depth` levels of their paths.
 */
export function topologyFigure(
  { processes }: Wiring,
  { depth = 2 }: { depth?: number } = {},
): Figure {
  const ordered = processes.toSorted((a, b) => (a.layer ?? -1) - (b.layer ?? -1));
  const nameOf = ({ path, layer }: Wiring["processes"][number]): string =>
    path.join("/") + (layer === undefined ? "" : ` (layer ${layer})`);
  const values = ordered.flatMap((process) => {
    const stores = new Set(process.wires.map(({ store }) => store.slice(0, depth).join("/")));
    return [...stores].map((store) => ({
      process: nameOf(process),
      store,
      root: store.split("/")[0],
    }));
  });
  const axis = { grid: true, ticks: false, domain: false, labelPadding: 6 };
  return {
    kind: "figure",
    name: "topology",
    title: "Processes and their stores",
    caption: "A dot is one or more ports. The CSV lists every port.",
    spec: {
      data: { values },
      width: { step: 26 },
      height: { step: 17 },
      mark: { type: "circle", size: 90, opacity: 1 },
      encoding: {
        x: {
          field: "process",
          title: null,
          scale: { domain: ordered.map(nameOf) },
          axis: { ...axis, orient: "top", labelAngle: -60 },
        },
        y: { field: "store", title: null, axis },
        color: { field: "root", legend: null },
      },
    },
    rows: ordered.flatMap(({ path, layer = null, wires }) =>
      wires.map(({ port, store }) => ({
        process: path.join("/"),
        layer,
        port: port.join("."),
        store: store.join("/"),
      })),
    ),
  };
}

const PREFIX = "topology__";

export const topology = defineAnalysis({
  name: "topology",
  title: "Topology",
  description: "Which stores each process is wired to. It needs a run with emit_topology.",
  scopes: ["multiseed", "multivariant", "multigeneration", "single"],
  params: z.strictObject({ depth: z.int().positive().default(2) }),
  async run({ data, params }) {
    const first = data.withCells(data.cells.slice(0, 1));
    if (!(await first.columns("configuration")).some((name) => name.startsWith(PREFIX))) {
      throw new InputError("No topology was recorded. Run again with --set emit_topology=true.");
    }
    const [wires] = (
      await first.query(`SELECT COLUMNS(${quoteText(`^${PREFIX}`)}) FROM configuration`)
    ).rows();
    const byProcess = new Map<string, { port: string[]; store: string[] }[]>();
    for (const [column, store] of Object.entries(wires)) {
      const [process, ...port] = column.slice(PREFIX.length).split("__");
      if (!byProcess.has(process)) byProcess.set(process, []);
      if (port.length === 0 || typeof store !== "string") continue;
      byProcess.get(process)?.push({ port, store: store.split("/") });
    }
    const processes = [...byProcess].map(([name, own]) => ({ path: [name], wires: own }));
    return [topologyFigure({ processes }, params)];
  },
});
