import type { Random } from "@wc/engine";
import { settleSignalling } from "../../mechanisms/signalling/settle.js";
import { expectedExpression } from "../../mechanisms/expected-expression.js";
import type { FittedParameters } from "../../parameters.js";
import { balanceOf, massiveView, totalMass } from "../balance.js";
import { millimolarPerMolecule } from "../molar-masses.js";
import { weighPeptides } from "../peptides.js";
import type { Switches } from "../switches.js";
import { type PlainUnique, tableFromRows } from "../unique.js";
import { chargeTrnas } from "./charging.js";
import { placeChromosome } from "./chromosome.js";
import { drawMacromolecules } from "./macromolecules.js";
import { fillPools, wetMassAround } from "./small-molecules.js";
import { startTranscription } from "./transcription.js";
import { startTranslation } from "./translation.js";

/** The molecules of a cell, as plain data. */
export interface CellContents {
  bulk: Float64Array;
  unique: PlainUnique;
}

/** The coefficient of variation of founders' sizes. */
const SIZE_SPREAD = 0.1;

/** A newborn cell drawn from the fitted parameters. Only the first of a lineage is made this way. */
export function drawFounder(
  parameters: FittedParameters,
  conditionName: string,
  random: Random,
  { varySize = true, switches }: { varySize?: boolean; switches: Switches },
): CellContents {
  const growth = expectedExpression(parameters, switches, conditionName);
  const { condition } = growth;
  const size = varySize ? random.normal(1, SIZE_SPREAD) : 1;
  const { protein, rna, dna } = condition.birthMass;
  const bulk = drawMacromolecules(parameters, growth, size, random);
  const expectedMass = wetMassAround(parameters, condition, size * (protein + rna + dna));
  const { tables, domains } = placeChromosome(parameters, condition, expectedMass);

  const initiation = { shares: growth.synthesis, activeFraction: growth.activeRnapFraction };
  const { rnaps, rnas } = startTranscription(parameters, initiation, domains, bulk, random);
  const ribosomes = startTranslation(parameters, condition, rnas, bulk, random);
  const unique: PlainUnique = {
    ...tables,
    active_RNAP: tableFromRows("active_RNAP", rnaps),
    RNA: tableFromRows("RNA", rnas),
    active_ribosome: tableFromRows("active_ribosome", ribosomes),
  };

  const { signalling, charging } = parameters.regulation;
  if (charging && switches.trnaCharging) {
    const perMolecule = millimolarPerMolecule(expectedMass / parameters.constants.density);
    chargeTrnas(
      parameters,
      charging,
      condition,
      { ribosomes: ribosomes.length, perMolecule },
      bulk,
    );
  }

  const massive = massiveView((type) => unique[type]);
  const peptides = weighPeptides(parameters, massive.active_ribosome);
  const solids = balanceOf(parameters).weigh(bulk, massive, peptides);
  const wetMass = wetMassAround(parameters, condition, totalMass(solids));
  fillPools(parameters, condition, wetMass, bulk);
  if (signalling && switches.transcriptionFactors) {
    const perMolecule = millimolarPerMolecule(wetMass / parameters.constants.density);
    settleSignalling(signalling, { bulk, perMolecule }, random);
  }
  return { bulk, unique };
}
