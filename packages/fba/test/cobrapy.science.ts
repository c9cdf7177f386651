import { join } from "node:path";
import * as fba from "@wc/fba";
import { readModel, writeModel } from "@wc/fba/node";
import { needsPython, scratchFolder } from "@wc/testing";
import { describe, expect, it } from "vitest";
import {
  awkward,
  expectNear,
  hasModels,
  modelPath,
  optimal,
  published,
  python,
  worstBreach,
} from "./support.js";

describe.runIf(hasModels && needsPython("cobra"))("COBRApy", () => {
  it("reads what we write, libSBML finds it valid, and we read what it writes", async () => {
    const folder = scratchFolder();
    const core = await published("textbook.xml.gz");
    core.setBounds("PGK", -Infinity, Infinity);
    const odd = awkward(["2-oxo", "a.b", "α", "x:y"]);
    odd.removeReaction("empty"); // Valid SBML has none without a metabolite.
    // SBML has one namespace for all of these.
    odd.setCompartment(odd.id, "");
    for (const id of ["M___945__", "flux_objective", "flux_bound_1"]) odd.setCompartment(id, "");
    odd.addGene({ id: "cell wall" });
    odd.addGroup({ id: "cell wall", reactions: ["α"] });
    odd.changeReaction("α", { geneRule: { op: "and", terms: ["α"] } });
    const names = ["xml", "xml.gz", "json", "yml"].flatMap((ending) => [
      `core.${ending}`,
      `odd.${ending}`,
    ]);
    for (const name of names)
      await writeModel(name.startsWith("core") ? core : odd, join(folder, name));
    const seen = python(
      `
import libsbml, os
os.chdir(sys.argv[1])
seen = {}
for name in sys.argv[2:]:
    read = {"json": cobra.io.load_json_model, "yml": cobra.io.load_yaml_model}.get(name.split(".")[1], cobra.io.read_sbml_model)
    model = read(name)
    errors = []
    if name.endswith("xml"):
        document = libsbml.readSBMLFromFile(name)
        document.checkConsistency()
        errors = [e.getMessage() for e in map(document.getError, range(document.getNumErrors())) if e.isError()]
    seen[name] = {
        "errors": errors, "growth": model.slim_optimize(),
        "bounds": {r.id: [str(float(b)) for b in r.bounds] for r in model.reactions},
        "genes": {r.id: sorted(g.id for g in r.genes) for r in model.reactions},
        "chebi": {m.id: m.annotation.get("chebi") for m in model.metabolites},
    }
core = cobra.io.read_sbml_model("core.xml")
# Its SBML writer would give every bound of 1000 the model's widest value.
core.reactions.PGK.bounds = (-1000, 1000)
cobra.io.write_sbml_model(core, "theirs.xml")
cobra.io.save_json_model(core, "theirs.json")
cobra.io.save_yaml_model(core, "theirs.yml")
print(json.dumps(seen))`,
      folder,
      ...names,
    );
    for (const name of names) {
      const model = name.startsWith("core") ? core : odd;
      const { errors, growth, bounds, genes, chebi } = seen[name];
      expect(errors, name).toEqual([]);
      expectNear(growth, model === core ? 0.873921506968 : 0, name);
      for (const { id, lower, upper } of model.reactions.values()) {
        expect(
          bounds[id].map((b) => Number(b.replace("inf", "Infinity"))),
          name,
        ).toEqual([lower, upper]);
      }
      const [metabolite, reaction, expectedGenes] =
        model === core ? ["atp_c", "PFK", ["b1723", "b3916"]] : ["x:y", "a.b", ["2-oxo", "a.b"]];
      expect(chebi[metabolite].toSorted(), name).toEqual(
        model.metabolite(metabolite).annotation.chebi.toSorted(),
      );
      expect(genes[reaction], name).toEqual(expectedGenes);
    }
    core.setBounds("PGK", -1000, 1000);
    for (const name of ["theirs.xml", "theirs.json", "theirs.yml"]) {
      const back = await readModel(join(folder, name));
      for (const { id, stoichiometry, lower, upper, geneRule } of core.reactions.values()) {
        expect(back.reaction(id)).toMatchObject({ stoichiometry, lower, upper, geneRule });
      }
    }
  });

  it("agrees on the other analyses", async () => {
    const model = await published("textbook.xml.gz");
    const wildType = optimal(await fba.parsimonious(model));
    const theirs = python(
      `
from cobra.flux_analysis import *
import pandas
cobra.Configuration().processes = 1
model = cobra.io.read_sbml_model(sys.argv[1])
seen = {"prices": model.optimize().shadow_prices.to_dict(), "blocked": find_blocked_reactions(model)}
pairs = double_gene_deletion(model, sorted(g.id for g in model.genes)[::3])
seen["pairs"] = [[sorted(ids), g if g == g else "infeasible"] for ids, g in zip(pairs.ids, pairs.growth)]
envelope = production_envelope(model, ["Biomass_Ecoli_core"], objective="EX_ac_e", carbon_sources="EX_glc__D_e", points=6)
seen["envelope"] = envelope[["Biomass_Ecoli_core", "flux_minimum", "flux_maximum", "carbon_yield_maximum"]].fillna(0).values.tolist()
seen["uptake"] = cobra.medium.minimal_medium(model, 0.5).sum()
seen["nutrients"] = len(cobra.medium.minimal_medium(model, 0.1, minimize_components=True, open_exchanges=True))
reference = cobra.Solution(0, "optimal", pandas.Series(json.loads(sys.argv[2])))
model.reactions.PGI.knock_out()
seen["moma"] = moma(model, reference).objective_value
print(json.dumps(seen))`,
      modelPath("textbook.xml.gz"),
      JSON.stringify(Object.fromEntries(wildType.fluxes)),
    );
    expectNear(
      optimal(await fba.optimize(model)).shadowPrices!.get("glc__D_e"),
      theirs.prices.glc__D_e,
    );
    expect((await fba.blockedReactions(model)).sort()).toEqual(theirs.blocked.sort());
    const pairs = await fba.doubleGeneDeletions(model);
    expect([...pairs]).toHaveLength((137 * 136) / 2);
    for (const [ids, growth] of theirs.pairs)
      expectNear(pairs.get(ids[0], ids.at(-1)), growth, `${ids}`);
    const envelope = await fba.productionEnvelope(model, { product: "EX_ac_e", points: 6 });
    expect(envelope).toHaveLength(6);
    envelope.forEach(({ at, least, most, carbonYield }, k) =>
      [at[0], least, most, carbonYield].forEach((value, c) =>
        expectNear(value, theirs.envelope[k][c]),
      ),
    );
    const { medium } = optimal(await fba.minimalMedium(model, { objective: 0.5 }));
    expectNear(
      [...medium.values()].reduce((a, b) => a + b),
      theirs.uptake,
    );
    const fewest = await fba.minimalMedium(model, { minimize: "nutrients", openExchanges: true });
    expect(optimal(fewest).medium.size).toBe(theirs.nutrients);
    model.knockOutReactions("PGI");
    const adjusted = optimal(await fba.linearMoma(model, wildType));
    expectNear(adjusted.distance, theirs.moma);
    expect(worstBreach(model, (id) => adjusted.fluxes.get(id)!)).toBeLessThan(1e-7);
  });
});
