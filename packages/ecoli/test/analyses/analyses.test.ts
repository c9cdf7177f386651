import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { checkRequest, findAnalysis, renderSvg, type Filters } from "@wc/analysis";
import { openOutput, withOutput, type OpenedOutput } from "@wc/analysis/node";
import { ECOLI_ANALYSES, readMeasurements, validate, VALIDATION_DATA } from "@wc/ecoli/analyses";
import { openStorage } from "@wc/emitters/node";
import { needsShared, scratchFolder, sharedPath } from "@wc/testing";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { rnaCounts } from "../../src/analyses/tables/rna-counts.js";
import { directMetrics } from "./direct-metrics.js";
import {
  average,
  describeExperiment,
  growCell,
  parameters,
  speciesIndex,
  sum,
  type GrownCell,
} from "./support.js";

const HEATMAPS = "new_gene_translation_efficiency_heatmaps";
/** Invented numbers, in the first version of the format. */
const MEASUREMENTS = join(import.meta.dirname, "../fixtures/validation-data-v1.cbor");

const folder = mkdtempSync(join(tmpdir(), "wc-test-"));
let output: OpenedOutput;
/** Generation 2 of the cells that count as divided. */
const later: GrownCell[] = [];
const baseline = { variant: [0], generation: [2] };
const ofVariant = (variant: number) => later.filter((cell) => cell.variant === variant);
const overBaseline = (value) => sum(ofVariant(0).map((cell) => average(cell, value))) / 2;

beforeAll(async () => {
  const out = openStorage(folder);
  for (const variant of [0, 1, 2]) {
    for (const lineageSeed of [0, 1]) {
      const dies = variant === 2 && lineageSeed === 1;
      await growCell(out, { variant, lineageSeed, divided: !dies });
      if (!dies) later.push(await growCell(out, { variant, lineageSeed, agentId: "00" }));
    }
  }
  output = await openOutput((await describeExperiment(out)).location, { cpus: 1 });
});
afterAll(async () => {
  await output.close();
  rmSync(folder, { recursive: true });
});

async function run(name: string, params = {}, filters: Filters = baseline, from = output) {
  const analysis = findAnalysis(ECOLI_ANALYSES, name);
  const [scope] = analysis.scopes;
  const files: Record<string, string> = {};
  const results = await analysis.run({
    ...from,
    ...{ scope, filters, keys: {}, experiment: from.experiments[0], validationData: MEASUREMENTS },
    data: from.data.filter(filters),
    params: checkRequest(analysis, scope, params),
    writeFile: (file, text) => (files[file] = text as string),
  });
  const drawn = results.filter((result) => result.kind !== "note");
  return { results, drawn, files, rows: drawn[0]?.rows };
}

function expectClose(actual, expected: number, what = "", tolerance = 1e-9) {
  if (Number.isNaN(expected)) return expect(actual, what).toBeNaN();
  expect(Math.abs(actual - expected), what).toBeLessThanOrEqual(
    tolerance * Math.abs(expected) + 1e-12,
  );
}

describe("the new-gene heatmaps", () => {
  it("agree with a direct calculation of every metric, over the later generations", async () => {
    const [means, deviations] = (await run(HEATMAPS, { dashboard_flag: 1 }, {})).drawn;
    const direct = [0, 1, 2].map((variant) => ofVariant(variant).map(directMetrics));
    const names = Object.keys(direct[0][0]);
    expect(new Set(means.rows.map((row) => row.heatmap))).toEqual(
      new Set([...names, "completed_gens"]),
    );
    means.rows.forEach(({ heatmap, variant, value }, i) => {
      if (heatmap === "completed_gens") return;
      const [a, b] = direct[variant].map((cell) => cell[heatmap]);
      const scale = /_gene_(mRNA|monomer)_counts_(gfp|lpp)/.test(heatmap)
        ? (x) => Math.log10(x + 1)
        : (x) => x;
      expectClose(value, scale((a + (b ?? a)) / 2), heatmap);
      expectClose(deviations.rows[i].value, scale(Math.abs(a - b) / Math.SQRT2), heatmap, 1e-6);
    });
    // A metric that was zero everywhere would have agreed for nothing.
    expect(names.filter((name) => direct.flat().every((cell) => cell[name] === 0))).toEqual([]);
  });

  it("mark the variant in which a lineage died, and give the share that went on", async () => {
    const params = { heatmaps: ["cell_mass_heatmap"], dashboard_flag: 0, std_dev_flag: false };
    const { drawn, rows } = await run(HEATMAPS, params, {});
    expect(drawn.map(({ name }) => name)).toEqual(["completed_gens_mean", "cell_mass_mean"]);
    expect(rows.map(({ exp, value, complete }) => [exp, value, complete])).toEqual([
      [0, 1, true],
      [1e9, 1, true],
      [3e6, 0.5, false],
    ]);
    expect(await renderSvg(drawn[0].spec)).toContain(">0.5*<");
  });

  it("average the window asked for, and refuse an empty one", async () => {
    const params = { heatmaps: ["cell_mass"], dashboard_flag: 0, min_cell_index: 1 };
    expect((await run(HEATMAPS, params, {})).drawn[1].rows.map((row) => row.samples)).toEqual([
      4, 4, 2,
    ]);
    await expect(run(HEATMAPS, { min_cell_index: 5 }, {})).rejects.toThrow(/selection is empty/);
    await expect(run(HEATMAPS, { heatmaps: ["cell_mas"] }, {})).rejects.toThrow(
      /Did you mean "cell_mass"/,
    );
  });

  it("give the same rates whatever the emit step", async () => {
    const exact = [
      "ribosome_init_events",
      "new_gene_ribosome_init_events",
      "new_gene_yield_per_hour",
    ];
    const perCopy = [
      "new_gene_rnap_init_rate",
      "new_gene_ribosome_init_rate",
      "new_gene_ribosome_init_events_portion",
    ];
    const rates = [];
    for (const emitStep of [1, 10]) {
      const out = openStorage(scratchFolder());
      await growCell(out, { variant: 1, emitStep });
      const own = await openOutput((await describeExperiment(out)).location, { cpus: 1 });
      const { rows } = await run(
        HEATMAPS,
        { heatmaps: [...exact, ...perCopy] },
        { variant: [1] },
        own,
      );
      rates.push(rows.slice(1).map(({ value }) => value));
      await own.close();
    }
    // A rate per copy divides by a count that is seen only when a row is emitted.
    rates[0].forEach((rate, i) =>
      expectClose(rates[1][i], rate, `${i}`, i < exact.length ? 1e-12 : 0.03),
    );
  });
});

describe("the other analyses", () => {
  const others = ECOLI_ANALYSES.map(({ name }) => name).filter((name) => name !== HEATMAPS);
  const PARAMS = { molecules: { names: "ATP" }, ecocyc_table: { ignore_first_n_gens: 1 } };

  it.each(others)("%s gives results that can be drawn", async (name) => {
    const { drawn } = await run(name, PARAMS[name], { variant: [1], lineage_seed: [0] });
    expect(drawn.length).toBeGreaterThan(0);
    for (const figure of drawn.filter((result) => result.kind === "figure")) {
      expect(figure.rows.length).toBeGreaterThan(0);
      expect(await renderSvg(figure.spec)).not.toMatch(/NaN|undefined/);
    }
  });

  it("says that the compact model is the compact model", async () => {
    expect((await run("cell_summary")).results[0].text).toMatch(/^This is the compact model/);
  });

  it("draws events per second, and no rate in a cell's first row", async () => {
    const { rows } = await run("ribosome_usage", {}, { ...baseline, lineage_seed: [0] });
    const events = later[0].rows.map((row) => row["ribosome_data.did_initialize"]);
    expect(rows.map((row) => row["Events (1/s): Initiations"])).toEqual([
      null,
      events[1] / 10,
      events[2] / 10,
      events[3] / 5,
    ]);
  });

  it("finds a molecule by id and a gene by symbol, and suggests for a slip", async () => {
    const { rows } = await run("molecules", { names: ["ATP[c]", "lpp"] });
    expect(rows[1]["Molecules (count): ATP[c]"]).toBe(
      later[0].rows[1].bulk[speciesIndex("ATP[c]")],
    );
    expect(Object.keys(rows[1]).slice(-2).join()).toMatch(
      /^Protein \(count\): lpp.*,mRNA \(count\): lpp/,
    );
    await expect(run("molecules", { names: "ATP[x]" })).rejects.toThrow(/Did you mean "ATP\[c\]"/);
  });

  it("lists the genes whose mRNA some cells had and others did not", async () => {
    const column = "rna_counts.mRNA_cistron_counts";
    const had = (cell: GrownCell, i: number) =>
      cell.rows.slice(1).some((row) => row[column][i] > 0);
    const expected = later[0].labels[column].filter(
      (_, i) => had(later[0], i) !== had(later[1], i),
    );
    const { rows } = await run("subgenerational_expression_table");
    expect(expected.length).toBeGreaterThan(0);
    expect(rows.map((row) => row.cistron_name).sort()).toEqual(expected.sort());
  });

  it("accounts for the cell's protein and RNA in the EcoCyc tables", async () => {
    const { files } = await run("ecocyc_table", { ignore_first_n_gens: 1 });
    const total = (file: string, column: string) => {
      const lines = files[`wcm_${file}_MIX0-57.tsv`]
        .trimEnd()
        .split("\n")
        .filter((line) => line[0] !== "#");
      const [header, ...rows] = lines.map((line) => line.split("\t"));
      return sum(rows.map((row) => Number(row[header.indexOf(column)])));
    };
    // What is still being made, and the spacers of precursors, are no gene's finished product.
    expectClose(
      total("monomers", "relative-protein-mass-to-total-protein-mass"),
      1,
      "protein",
      0.01,
    );
    expectClose(total("rnas", "relative-rna-mass-to-total-rna-mass"), 1, "RNA", 0.03);
  });
});

it("counts a tRNA's charged copies with its uncharged ones", async () => {
  // The compact cell charges no tRNA, so ATP stands in for a charged form.
  const { matureRnas, transcriptionUnits: units, species, regulation } = parameters;
  const trna = [...matureRnas.species, ...units.species].find((i) => /tRNA/i.test(species.ids[i]));
  const charging = { trnas: { indexes: [trna] }, charged: [speciesIndex("ATP[c]")] };
  const data = output.data.filter({ ...baseline, lineage_seed: [0] });
  const total = async (charging) => {
    const { list } = await rnaCounts(data, {
      ...parameters,
      regulation: { ...regulation, charging },
    });
    return (await data.read([`list_sum(${list}) AS total`])).numbers("total")[0];
  };
  expect((await total(charging)) - (await total(null))).toBe(
    later[0].rows[0].bulk[speciesIndex("ATP[c]")],
  );
});

describe("validation", () => {
  it("says when the cells were not in the measurements' medium", async () => {
    const out = openStorage(scratchFolder());
    const timeline = "0 minimal, 20 minimal_minus_oxygen";
    await growCell(out, { configuration: { timeline } });
    const { notes } = await withOutput(
      (await describeExperiment(out)).location,
      {},
      ({ data, experiments }) => validate(data, experiments[0], { measurements: MEASUREMENTS }),
    );
    expect(notes.join()).toContain(
      "for minimal, but this run had minimal, then minimal_minus_oxygen",
    );
  });

  it("agrees with direct calculations, and calls a miss a miss", async () => {
    const result = await validate(output.data.filter(baseline), output.experiments[0], {
      measurements: MEASUREMENTS,
    });
    const at = (column: string, label: string) => later[0].labels[column].indexOf(label);
    const [exchanges, fluxes] = [
      "fba_results.external_exchange_fluxes",
      "fba_results.base_reaction_fluxes",
    ];
    expectClose(
      result.summary.glucose_uptake.mean,
      overBaseline((r) => -r[exchanges][at(exchanges, "GLC[p]")]),
    );
    const perHour = overBaseline(
      (r) => (r[fluxes][at(fluxes, "CITSYN-RXN")] * 3600) / r["fba_results.coefficient"],
    );
    expectClose(result.fluxes!.reactions[0].simulated, perHour, "flux", 2e-3);
    const lpp = parameters.cistrons.monomers[parameters.cistrons.symbols.indexOf("lpp")];
    expectClose(
      result.proteome!.proteins[0].simulated,
      overBaseline((r) => r.monomer_counts[lpp]),
    );

    const row = (quantity: string) => result.comparisons.find((c) => c.quantity === quantity)!;
    expect([row("doubling_time_min").verdict, row("glucose_uptake").verdict]).toEqual([
      "miss",
      "hit",
    ]);
    // The invented dry mass is 10,000 fg·min over the doubling time, which is linear in growth rate.
    expectClose(row("dry_mass_fg").measured, 1e4 / row("doubling_time_min").measured);
    expect(result.fluxes!.absent).toEqual(["NO-SUCH-RXN"]);
  });

  it("opens the first version of the portable file", () => {
    const { fluxes } = VALIDATION_DATA.decode(readFileSync(MEASUREMENTS));
    expect(fluxes[0]).toEqual({ reaction: "CITSYN-RXN", flux: 5, deviation: 1 });
  });

  it("names a table that is missing", async () => {
    await expect(readMeasurements(scratchFolder())).rejects.toThrow(
      /schmidt2015_javier_table.tsv: .*missing/,
    );
  });

  describe.runIf(needsShared("data/ecoli-validation"))("with the published tables", () => {
    const published = sharedPath("data/ecoli-validation");

    it("reads every row", async () => {
      const { proteome, fluxes, composition } = await readMeasurements(published);
      expect([proteome.length, fluxes.length, composition.length]).toEqual([2233, 23, 6]);
    });

    it("places a bad number by file, line and column", async () => {
      const copy = scratchFolder();
      const name = "schmidt2015_javier_table.tsv";
      writeFileSync(
        join(copy, name),
        readFileSync(join(published, name), "utf8").replace("\t803\t", "\tmany\t"),
      );
      await expect(readMeasurements(copy)).rejects.toThrow(/table.tsv, line 3, column "Glucose"/);
    });
  });
});
