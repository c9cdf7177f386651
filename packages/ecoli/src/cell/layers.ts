import type { Step } from "@wc/engine";
import type { Solver } from "@wc/fba";
import {
  copyNumberListener,
  ribosomeListener,
  uniqueCountsListener,
} from "../listeners/copy-numbers.js";
import { globalTimeListener } from "../listeners/global-time.js";
import { growthLimitsListener } from "../listeners/growth-limits.js";
import { massListener } from "../listeners/mass.js";
import { monomerCountsListener } from "../listeners/monomer-counts.js";
import { polysomeListener } from "../listeners/polysomes.js";
import { rnaCountsListener } from "../listeners/rna-counts.js";
import type { FittedParameters } from "../parameters.js";
import { chargedElongation } from "../processes/charged-elongation.js";
import { chromosomeReplication } from "../processes/chromosome-replication.js";
import { chromosomeStructure } from "../processes/chromosome-structure.js";
import { complexation } from "../processes/complexation.js";
import { equilibrium } from "../processes/equilibrium.js";
import { forkCollisions } from "../processes/fork-collisions.js";
import { fragmentDigestion } from "../processes/fragment-digestion.js";
import { metabolism } from "../processes/metabolism.js";
import { polypeptideElongation } from "../processes/polypeptide-elongation.js";
import { polypeptideInitiation } from "../processes/polypeptide-initiation.js";
import { ppgppTurnover } from "../processes/ppgpp-turnover.js";
import { proteinDegradation } from "../processes/protein-degradation.js";
import { rnaDegradation } from "../processes/rna-degradation.js";
import { rnaMaturation } from "../processes/rna-maturation.js";
import { tfBinding } from "../processes/tf-binding.js";
import { transcriptElongation } from "../processes/transcript-elongation.js";
import { transcriptInitiation } from "../processes/transcript-initiation.js";
import { twoComponentSystem } from "../processes/two-component-system.js";
import { viability } from "../processes/viability.js";
import type { Switches } from "./switches.js";

/**
 * One time step of the cell. The steps of a layer read the same state and share scarce molecules by
 * request; each layer sees all that the earlier ones did. `detailed` adds columns, and changes nothing else.
 */
export function cellLayers(
  parameters: FittedParameters,
  switches: Switches,
  solver: Solver,
  detailed = false,
): Step[][] {
  const { charging, nucleases, maturationEnzymes } = parameters.regulation;
  const cutters = switches.endonucleaseKinetics ? nucleases : null;
  return [
    ...(switches.transcriptionFactors ? signallingLayers(parameters) : []),
    [rnaMaturation(parameters, switches.rnaMaturationEnzymes ? maturationEnzymes : null)],
    [
      transcriptInitiation(parameters, switches, detailed),
      polypeptideInitiation(parameters),
      chromosomeReplication(parameters),
      proteinDegradation(parameters),
      rnaDegradation(parameters, cutters, detailed),
      complexation(parameters, detailed),
    ],
    [
      transcriptElongation(parameters, detailed),
      charging && switches.trnaCharging
        ? chargedElongation(parameters, charging, switches)
        : polypeptideElongation(parameters),
      ...(cutters ? [fragmentDigestion(parameters, cutters)] : []),
    ],
    [
      ...(charging && switches.ppgppRegulation ? [ppgppTurnover(parameters, charging)] : []),
      ...(switches.forkCollisions ? [forkCollisions(parameters)] : []),
    ],
    [chromosomeStructure(parameters)],
    [metabolism(parameters, solver, switches)],
    [
      massListener(parameters),
      monomerCountsListener(parameters),
      rnaCountsListener(parameters, detailed),
      copyNumberListener(parameters),
      ribosomeListener(parameters),
      ...(detailed ? [polysomeListener(parameters)] : []),
      uniqueCountsListener(),
      growthLimitsListener(parameters),
      globalTimeListener,
    ],
    [viability(parameters)],
  ];
}

function signallingLayers(parameters: FittedParameters): Step[][] {
  const { signalling, transcriptionFactors } = parameters.regulation;
  if (!signalling || !transcriptionFactors) return [];
  return [
    [equilibrium(parameters, signalling)],
    [twoComponentSystem(parameters, signalling)],
    [tfBinding(parameters, transcriptionFactors)],
  ];
}
