import { InputError, didYouMean } from "@wc/units";
import type { FittedParameters } from "../parameters.js";
import type { Regulation } from "../regulation/regulation.js";

/** Which mechanisms of regulation a cell has. With none it follows an imposed amino-acid supply. */
export interface Switches {
  /** Ligand equilibria, two-component systems, and the factors that they control. */
  transcriptionFactors: boolean;
  /** Fluxes keep near the rates that their enzymes' kinetics give. */
  kineticTargets: boolean;
  /** Ribosomes run on charged tRNA. */
  trnaCharging: boolean;
  /** Amino acids are made by the kinetics of their pathways' enzymes. */
  mechanisticTranslationSupply: boolean;
  /** Amino acids enter and leave by the kinetics of their transporters. */
  mechanisticAaTransport: boolean;
  /** RelA and SpoT set ppGpp, which steers polymerases and slows ribosomes. */
  ppgppRegulation: boolean;
  /** Charged tRNA ends transcription of its amino acid's operon early. */
  trnaAttenuation: boolean;
  /** rRNA precursors wait for the enzymes that cut them. */
  rnaMaturationEnzymes: boolean;
  /** RNAs compete for endoribonucleases, and exoribonucleases digest the pieces. */
  endonucleaseKinetics: boolean;
  /** A replication fork knocks off the polymerases that it meets. */
  forkCollisions: boolean;
}

/** `regulation` sets all the switches that are not set one by one, and is true by default. */
export type SwitchOptions = Partial<Switches> & { regulation?: boolean };

interface Mechanism {
  /** In a config. */
  key: string;
  /** Its parameters. */
  part?: keyof Regulation;
  /** It comes after this one in the table, and cannot work without it. */
  needs?: keyof Switches;
}

export const MECHANISMS = {
  transcriptionFactors: { key: "transcription_factors", part: "transcriptionFactors" },
  kineticTargets: { key: "kinetic_targets", part: "kinetics" },
  trnaCharging: { key: "trna_charging", part: "charging" },
  mechanisticTranslationSupply: {
    key: "mechanistic_translation_supply",
    part: "aminoAcids",
    needs: "trnaCharging",
  },
  mechanisticAaTransport: {
    key: "mechanistic_aa_transport",
    part: "aminoAcids",
    needs: "mechanisticTranslationSupply",
  },
  ppgppRegulation: { key: "ppgpp_regulation", part: "ppgpp", needs: "trnaCharging" },
  trnaAttenuation: { key: "trna_attenuation", part: "attenuation", needs: "trnaCharging" },
  rnaMaturationEnzymes: { key: "rna_maturation_enzymes", part: "maturationEnzymes" },
  endonucleaseKinetics: { key: "endonuclease_kinetics", part: "nucleases" },
  forkCollisions: { key: "fork_collisions" },
} as const satisfies Record<keyof Switches, Mechanism>;

/** What `resolveSwitches` returns. */
export interface ResolvedSwitches {
  switches: Switches;
  /** The config keys of mechanisms that were wanted, and whose tables the knowledge base lacks. */
  unavailable: string[];
}

/** Which mechanisms a cell with these parameters and options has. */
export function resolveSwitches(
  { regulation: fitted }: FittedParameters,
  { regulation = true, ...chosen }: SwitchOptions = {},
): ResolvedSwitches {
  const names = Object.keys(MECHANISMS) as (keyof Switches)[];
  const unknown = Object.keys(chosen).find((name) => !Object.hasOwn(MECHANISMS, name));
  if (unknown)
    throw new InputError(`There is no switch "${unknown}".${didYouMean(unknown, names)}`);

  const [wanted, switches] = [{}, {}] as Switches[];
  // Collisions need no table, but a cell with no regulation at all is not fitted to their cost.
  const isRegulated = Object.values(fitted).some((part) => part !== null);
  for (const name of names) {
    const { key, part, needs }: Mechanism = MECHANISMS[name];
    const isSupported = needs === undefined || wanted[needs];
    if (chosen[name] && !isSupported) {
      throw new InputError(`it needs ${MECHANISMS[needs].key}, which is off.`, { key });
    }
    wanted[name] = chosen[name] ?? (regulation && isSupported && (isRegulated || !!part));
    switches[name] =
      wanted[name] && (!part || fitted[part] !== null) && (needs === undefined || switches[needs]);
  }
  const unavailable = names.filter((name) => wanted[name] && !switches[name]);
  return { switches, unavailable: unavailable.map((name) => MECHANISMS[name].key) };
}

/** Says that the knowledge base lacks the tables of these mechanisms. */
export function describeUnavailable(keys: readonly string[]): string {
  const needingTables = Object.values(MECHANISMS).filter((one) => "part" in one);
  return keys.length === needingTables.length
    ? "unregulated, since the knowledge base has no tables of regulation"
    : `without ${keys.join(", ")}, for which the knowledge base has no tables`;
}
