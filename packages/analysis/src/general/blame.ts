import { cellFolders, listFiles, readText, type Storage } from "@wc/emitters";
import { InputError } from "@wc/units";
import { z } from "zod";
import { defineAnalysis, type Figure } from "../analysis.js";
import { DamagedFileError } from "../errors.js";
import { shortNumber } from "../format.js";
import type { CellKeys } from "../scopes.js";

/** One line of an update log. Only changes to counts have indexes and amounts that add up. */
interface LoggedUpdate {
  process: string;
  changes: { path: string[]; kind: string; indexes: number[]; value: number[] }[];
}

/** For each process, its net change to each element. */
type Changes = Map<string, Float64Array>;

const MOLECULES_SHOWN = 25;

export const blame = defineAnalysis({
  name: "blame",
  title: "Who changed what",
  description: "Each process's net change to each molecule. It needs a run with log_updates.",
  scopes: ["single"],
  params: z.strictObject({
    /** By default those with the largest turnover. */
    molecules: z.array(z.string()).min(1).optional(),
    /** The column of the store of counts. */
    column: z.string().default("bulk"),
  }),
  async run({ data, experiment, params }) {
    const labels = await data.labels(params.column);
    const named = params.molecules && (await data.indexes(params.column, params.molecules));
    const changes = await sumChanges(
      logOf(experiment.storage, data.cells[0]),
      params.column,
      labels.length,
    );
    const [seconds] = (await data.query("SELECT max(time) - min(time) AS s FROM history")).numbers(
      "s",
    );
    const turnover = labels.map((_, i) =>
      [...changes.values()].reduce((sum, own) => sum + Math.abs(own[i]), 0),
    );
    const changed = [...labels.keys()]
      .filter((i) => turnover[i] > 0)
      .sort((a, b) => turnover[b] - turnover[a]);
    const rowsOf = (indexes: number[]): BlameRow[] =>
      indexes.flatMap((i) =>
        [...changes].flatMap(([process, own]) =>
          own[i] === 0
            ? []
            : { molecule: labels[i], process, change: own[i], per_second: own[i] / seconds },
        ),
      );
    const shown = named ?? changed.slice(0, MOLECULES_SHOWN);
    return [
      {
        kind: "figure",
        name: "blame",
        title: "Net change by process (molecules/s)",
        caption: "Orange is made and blue is used.",
        spec: matrix(
          rowsOf(shown),
          shown.map((i) => labels[i]),
        ),
        rows: rowsOf(named ?? changed),
      },
    ];
  },
});

type BlameRow = { molecule: string; process: string; change: number; per_second: number };

function logOf(experiment: Storage, { variant, lineage_seed, agent_id }: CellKeys): Storage {
  return experiment.at(
    cellFolders({ variant, lineageSeed: lineage_seed, agentId: agent_id }).updates,
  );
}

async function sumChanges(log: Storage, column: string, size: number): Promise<Changes> {
  const files = (await listFiles(log)).filter(({ key }) => key.endsWith(".jsonl"));
  if (files.length === 0) {
    throw new InputError("No updates were logged. Run again with --set log_updates=true.");
  }
  const totals: Changes = new Map();
  for (const { key } of files) {
    for (const [i, line] of ((await readText(log, key)) ?? "").trimEnd().split("\n").entries()) {
      try {
        const { process, changes } = JSON.parse(line) as LoggedUpdate;
        for (const { path, kind, indexes, value } of changes) {
          if (kind !== "counts" || path.join("__") !== column) continue;
          const own = totals.get(process) ?? new Float64Array(size);
          totals.set(process, own);
          indexes.forEach((index, k) => (own[index] += value[k]));
        }
      } catch (cause) {
        const place = { file: `${log.location}/${key}`, line: i + 1, cause };
        throw new DamagedFileError("This log is damaged. Run its cell again.", place);
      }
    }
  }
  return totals;
}

function matrix(rows: BlameRow[], molecules: string[]): Figure["spec"] {
  // Rates span eight orders of magnitude, so the colour follows their logarithm.
  const values = rows.map(({ molecule, process, per_second: rate }) => {
    return {
      molecule,
      process,
      text: shortNumber(rate),
      level: Math.sign(rate) * Math.log10(1 + Math.abs(rate)),
    };
  });
  // The ramp's darkest ends stay unused, so that black text is legible on every square.
  const end = 1.6 * Math.max(1, ...values.map(({ level }) => Math.abs(level)));
  const axis = { ticks: false, domain: false, labelPadding: 6 };
  return {
    data: { values },
    width: { step: 62 },
    height: { step: 20 },
    encoding: {
      x: {
        field: "process",
        title: null,
        sort: null,
        axis: { ...axis, orient: "top", labelAngle: -40 },
      },
      y: { field: "molecule", title: null, scale: { domain: molecules }, axis },
    },
    layer: [
      {
        mark: { type: "rect", stroke: "white" },
        encoding: {
          color: {
            field: "level",
            type: "quantitative",
            scale: { scheme: "blueorange", domain: [-end, end] },
            legend: null,
          },
        },
      },
      {
        mark: { type: "text", fontSize: 10, color: "black" },
        encoding: { text: { field: "text" } },
      },
    ],
  };
}
