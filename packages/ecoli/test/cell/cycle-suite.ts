import { memoryEmitter, simulate } from "@wc/engine";
import { MassAudit, countMonomers, ecoliCell, resolveSwitches, runCell } from "@wc/ecoli";
import { beforeAll, describe, expect, test } from "vitest";
import { rowsOf, sum } from "./support.js";

/** What must hold over a whole cell cycle, for the parameters that `load` gives. */
export function cycleSuite(load) {
  let parameters, audit, result, mother, output;

  beforeAll(async () => {
    parameters = await load();
    audit = new MassAudit(parameters);
    output = memoryEmitter();
    const options = { seed: 1, varySize: false, audit, emitter: output, emitStep: 600 };
    result = await runCell(parameters, options);
    mother = result.sim.state();
  });

  test("ends in division, with two chromosomes and about twice the mass", () => {
    expect(result.fate).toBe("divided");
    expect(mother.unique.full_chromosome.ids).toHaveLength(2);
    expect(result.summary.dryMass / result.summary.birthDryMass).toBeGreaterThan(1.8);
    expect(result.summary.dryMass / result.summary.birthDryMass).toBeLessThan(2.6);
  });

  test("conserves mass in every process and step, to less than a proton", () => {
    const { "ecoli-metabolism": metabolism, ...others } = Object.fromEntries(audit.largest);
    expect(Object.keys(others).length).toBeGreaterThanOrEqual(10);
    expect(Math.max(...Object.values(others))).toBeLessThan(0.5);
    expect(metabolism).toBeDefined();
  });

  test("gains what it takes from the medium", () => {
    const [first, last] = [output.rows()[0], output.rows().at(-1)].map(
      ({ state }) => state.listeners.mass,
    );
    const { molarMasses } = parameters.metabolism.exchanges;
    const imported = -sum(mother.environment.exchange.map((count, k) => count * molarMasses[k]));
    expect(imported / 6.02214076e8 / (last.cell_mass - first.cell_mass)).toBeCloseTo(1, 4);
  });

  test("has one more copy of each gene for each fork that has passed it", () => {
    for (const { state } of output.rows()) {
      const forks = state.listeners.replication_data.fork_coordinates;
      const chromosomes = state.listeners.unique_molecule_counts.full_chromosome;
      const expected = Array.from(parameters.cistrons.coordinates, (at) => {
        const passed = [...forks].filter((fork) => (at > 0 ? fork >= at : fork <= at));
        return chromosomes + passed.length;
      });
      expect([...state.listeners.rna_synth_prob.gene_copy_number]).toEqual(expected);
    }
  });

  test("keeps each polymerase where its transcript ends", () => {
    const { transcriptionUnits: units, chromosome } = parameters;
    const rnaps = new Map(rowsOf(mother.unique.active_RNAP).map((rnap) => [rnap.id, rnap]));
    const nascent = rowsOf(mother.unique.RNA).filter((rna) => !rna.is_full_transcript);
    expect(nascent).toHaveLength(rnaps.size);
    for (const { TU_index: unit, transcript_length, RNAP_index } of nascent) {
      const moved = (units.forward[unit] ? 1 : -1) * transcript_length;
      const offset = rnaps.get(RNAP_index).coordinates - units.coordinates[unit] - moved;
      expect(Math.abs(offset) % chromosome.bases.length).toBe(0);
    }
  });

  test("holds the active shares of polymerases and ribosomes near their set points", () => {
    const { bulk, unique } = mother;
    const { rnap, smallSubunit, largeSubunit } = parameters.molecules;
    const { activeRnapFraction, activeRibosomeFraction } = parameters.conditions.basal;
    const [rnaps, ribosomes] = [unique.active_RNAP.ids.length, unique.active_ribosome.ids.length];
    const freeRibosomes = Math.min(bulk[smallSubunit], bulk[largeSubunit]);
    expect(Math.abs(rnaps / (rnaps + bulk[rnap]) - activeRnapFraction)).toBeLessThan(0.03);
    // The set point is of those at work, and one that finishes idles for half of that step on average.
    const [before, last] = output.rows().slice(-2);
    const finishing = last.state.listeners.ribosome_data.did_terminate / (last.time - before.time);
    const working = (ribosomes - finishing / 2) / (ribosomes + freeRibosomes);
    expect(Math.abs(working - activeRibosomeFraction)).toBeLessThan(0.03);
  });

  test("reports events that add up to the change in the working machines", () => {
    const total = (group, field) =>
      sum(output.rows().map(({ state }) => state.listeners[group][field]));
    const change = (type) => {
      const counts = output.rows().map(({ state }) => state.listeners.unique_molecule_counts[type]);
      return counts.at(-1) - counts[0];
    };
    const { forkCollisions } = resolveSwitches(parameters).switches;
    const collisions = ["n_headon_collisions", "n_codirectional_collisions"];
    const lost = forkCollisions ? sum(collisions.map((field) => total("rnap_data", field))) : 0;
    const attenuated = sum(
      output
        .rows()
        .flatMap(({ state }) => [
          ...(state.listeners.transcript_elongation_listener?.counts_attenuated ?? []),
        ]),
    );
    const freed = total("rnap_data", "did_terminate") + lost + attenuated;
    expect(total("rnap_data", "did_initialize") - freed).toBe(change("active_RNAP"));
    const ended =
      total("ribosome_data", "did_terminate") + total("rnap_data", "n_removed_ribosomes");
    expect(total("ribosome_data", "did_initialize") - ended).toBe(change("active_ribosome"));
  });

  describe("and its daughters", () => {
    test("together hold exactly the mother's molecules", () => {
      const [a, b] = result.daughters;
      expect(a.bulk.map((count, species) => count + b.bulk[species])).toEqual(mother.bulk);
      for (const type of Object.keys(mother.unique).filter(
        (type) => type !== "chromosome_domain",
      )) {
        const byId = (...cells) =>
          cells.flatMap((cell) => rowsOf(cell.unique[type])).sort((x, y) => x.id - y.id);
        expect(byId(a, b)).toEqual(byId(mother));
      }
    });

    test("together weigh what she did, and each about half", async () => {
      const masses = [];
      for (const birth of result.daughters) {
        const sim = simulate(await ecoliCell(parameters, { birth }));
        masses.push(sim.get("listeners/mass/cell_mass"));
        await sim.end();
      }
      expect(sum(masses) / mother.listeners.mass.cell_mass).toBeCloseTo(1, 12);
      expect(masses[0] / sum(masses)).toBeCloseTo(0.5, 1);
    });

    test("each get a whole genome, with every ribosome on its mRNA and every RNA on its polymerase", () => {
      for (const { unique } of result.daughters) {
        expect(unique.full_chromosome.ids).toHaveLength(1);
        expect(new Set(unique.gene.columns.cistron_index).size).toBe(
          parameters.cistrons.ids.length,
        );
        const [rnas, rnaps] = [new Set(unique.RNA.ids), new Set([-1, ...unique.active_RNAP.ids])];
        expect(
          unique.active_ribosome.columns.mRNA_index.filter((id) => !rnas.has(id)),
        ).toHaveLength(0);
        expect(unique.RNA.columns.RNAP_index.filter((id) => !rnaps.has(id))).toHaveLength(0);
      }
    });
  });

  test("counts proteins that weigh its protein mass, apart from the unfinished ones", () => {
    const { monomers, species } = parameters;
    const { active_ribosome: ribosomes, active_RNAP: rnaps } = mother.unique;
    const machines = {
      active_ribosome: { size: ribosomes.ids.length },
      active_RNAP: { size: rnaps.ids.length },
    };
    const counts = countMonomers(parameters, mother.bulk, machines);
    const molarMass = (i) => species.masses.values[species.masses.starts[monomers.species[i]]];
    const finished = sum(counts.map((count, i) => count * molarMass(i))) / 6.02214076e8;
    const unfinished = (110 * sum(ribosomes.columns.peptide_length)) / 6.02214076e8;
    expect((finished + unfinished) / mother.listeners.mass.protein_mass).toBeCloseTo(1, 3);
  });
}
