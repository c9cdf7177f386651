import { ecoliCell, runCell } from "@wc/ecoli";
import { memoryEmitter, simulate } from "@wc/engine";
import { beforeAll, describe, expect, test } from "vitest";
import { knowledgeBases, sum } from "./support.js";

describe.each(knowledgeBases)("the detailed columns of the %s cell", (_, load) => {
  let parameters, first, last, listeners;
  const options = { seed: 2, maxDuration: 10 };

  beforeAll(async () => {
    parameters = await load();
    const emitter = memoryEmitter();
    const detail = { emitDetail: true, emitUnique: true, emitter, emitStep: 10 };
    await runCell(parameters, { ...options, ...detail });
    [first, last] = emitter.rows().map(({ state }) => state);
    ({ listeners } = last);
  });

  test("change nothing else", async () => {
    const { sim } = await runCell(parameters, options);
    expect(sim.get("bulk")).toEqual(Float64Array.from(last.bulk));
  });

  test("account for the change in each mRNA", () => {
    const { TU_index, is_full_transcript } = last.unique.RNA;
    const change = new Float64Array(parameters.transcriptionUnits.ids.length);
    TU_index.forEach((unit, row) => (change[unit] += is_full_transcript[row]));
    first.unique.RNA.TU_index.forEach(
      (unit, row) => (change[unit] -= first.unique.RNA.is_full_transcript[row]),
    );
    const made = listeners.transcript_elongation_listener.count_rna_synthesized;
    const lost = listeners.rna_degradation_listener.count_rna_degraded;
    const units = [...new Set(TU_index.filter((_, row) => last.unique.RNA.is_mRNA[row]))];
    expect(units.map((unit) => made[unit] - lost[unit])).toEqual(units.map((unit) => change[unit]));
    expect(sum(made)).toBe(listeners.rnap_data.did_terminate);
    expect(sum(lost)).toBeGreaterThan(0);
  });

  test("count the ribosomal subunits that were assembled", () => {
    const { molecules, complexation } = parameters;
    const held = ({ bulk, listeners }) =>
      bulk[molecules.smallSubunit] + listeners.unique_molecule_counts.active_ribosome;
    const reaction = complexation.products.indexOf(molecules.smallSubunit);
    const events = listeners.complexation_listener.complexation_events;
    expect(events[reaction]).toBe(held(last) - held(first));
    expect(sum(events)).toBeGreaterThan(0);
  });

  test("place each ribosome behind a polymerase, on an intact mRNA or on a cut one", () => {
    const { ribosome_data: ribosomes, rnap_data: rnaps, rna_counts } = listeners;
    const { RNA, active_ribosome } = last.unique;
    const rowOf = new Map(Array.from(RNA.ids, (id, row) => [id, row]));
    const on = (isSo) => active_ribosome.mRNA_index.filter((id) => isSo(rowOf.get(id))).length;
    const nascent = on((row) => !RNA.is_full_transcript[row]);
    expect(nascent).toBeGreaterThan(0);
    expect(sum(rnaps.active_rnap_n_bound_ribosomes)).toBe(nascent);
    expect(sum(ribosomes.n_ribosomes_on_partial_mRNA_per_transcript)).toBe(nascent);
    expect(sum(ribosomes.n_ribosomes_on_each_mRNA)).toBe(
      on((row) => RNA.is_full_transcript[row] && RNA.can_translate[row]),
    );
    expect(ribosomes.mRNA_TU_index.length).toBe(sum(rna_counts.full_mRNA_counts));
    expect([...rnaps.active_rnap_coordinates]).toEqual([...last.unique.active_RNAP.coordinates]);
    expect(sum(rna_counts.partial_mRNA_cistron_counts)).toBe(
      sum(rna_counts.mRNA_cistron_counts) - sum(rna_counts.full_mRNA_cistron_counts),
    );
  });

  test("expect about as many starts as there were", () => {
    const expected = sum(listeners.rna_synth_prob.expected_rna_init_per_cistron);
    const seen = sum(listeners.rnap_data.rna_init_event_per_cistron);
    // Some hundreds of starts, on operons of one to a dozen cistrons.
    expect(Math.abs(seen / expected - 1)).toBeLessThan(0.2);
  });

  test("can be left off in a cell that goes on from one with them", async () => {
    const detailed = simulate(await ecoliCell(parameters, { emitDetail: true }));
    detailed.run(2);
    const { age } = await runCell(parameters, { birth: detailed.state(), maxDuration: 2 });
    expect(age).toBe(2);
  });
});
