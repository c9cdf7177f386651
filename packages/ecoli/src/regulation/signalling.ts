import { type Field, field } from "@wc/units";
import { concentration } from "./fields.js";

/** How the cell senses small molecules. Proteins and metabolites are indexes into `Species.ids`. */
export interface Signalling {
  /** A binding whose protein is itself a complex comes after the one that makes it. */
  bindings: Binding[];
  systems: TwoComponentSystem[];
  /** What phosphorylation draws on and releases. */
  metabolites: Record<"atp" | "adp" | "phosphate" | "water" | "proton", number>;
}

/** protein + `copies` × ligand ⇌ complex, so fast that it is always at equilibrium. */
export interface Binding {
  id: string;
  protein: number;
  ligand: number;
  copies: number;
  complex: number;
  /** mM: complex / protein = (ligand / this) ^ `copies`. */
  dissociationConstant: number;
}

/** The species of a protein without its phosphate, and with it. */
export interface Phosphorylatable {
  plain: number;
  phosphorylated: number;
}

/** A sensor kinase takes a phosphate from ATP and hands it to a regulator, which loses it to water. */
export interface TwoComponentSystem {
  /** The kinase without its ligand, and with it. Constants are in 1/(mM·s). */
  kinases: (Phosphorylatable & { autophosphorylation: number; transfer: number })[];
  regulator: Phosphorylatable & { hydrolysis: number };
}

const { number, integer, string, list } = field;
const rateConstant = number.in("L/mmol/s");
const forms = { plain: integer, phosphorylated: integer };

export const SIGNALLING: Field<Signalling> = field.object({
  bindings: list({
    id: string,
    protein: integer,
    ligand: integer,
    copies: integer,
    complex: integer,
    dissociationConstant: concentration,
  }),
  systems: list({
    kinases: list({ ...forms, autophosphorylation: rateConstant, transfer: rateConstant }),
    regulator: { ...forms, hydrolysis: rateConstant },
  }),
  metabolites: { atp: integer, adp: integer, phosphate: integer, water: integer, proton: integer },
});
