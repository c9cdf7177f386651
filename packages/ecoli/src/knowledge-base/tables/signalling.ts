import { field } from "@wc/units";
import { type Cell, nonNegative, positive, type Stoichiometry, text } from "../reading/cells.js";
import { column, ifPresent, table } from "../reading/table.js";

/** A template's roles and metabolites. A role takes its species' compartment, so none is read. */
const terms: Cell<Stoichiometry> = {
  expected: 'a list of terms, such as [{"molecule": "HK", "coeff": -1}]',
  stored: field.list(field.any()),
  read(value) {
    if (!Array.isArray(value)) return undefined;
    const read = (value as ({ molecule?: unknown; coeff?: unknown } | null)[]).map((term) => [
      term?.molecule,
      term?.coeff,
    ]);
    const isValid = read.every(([id, n]) => typeof id === "string" && Number.isFinite(n));
    return isValid ? (read as Stoichiometry) : undefined;
  },
};

/** The rates that turn the equilibrium reactions and two-component systems into processes. */
export const SIGNALLING_TABLES = {
  /** In molar units. */
  equilibriumRates: ifPresent(
    table("equilibrium_reaction_rates", {
      id: column("id", text),
      forward: column("forward_rate", positive),
      reverse: column("reverse_rate", positive),
    }),
  ),
  /** In millimolar units. */
  twoComponentTemplates: ifPresent(
    table("two_component_system_templates", {
      id: column("id", text),
      terms: column("stoichiometry", terms),
      forward: column("forward_rate", nonNegative),
      reverse: column("reverse_rate", nonNegative),
    }),
  ),
  ligandBoundFactors: ifPresent(
    table("tf_one_component_bound", {
      active: column("active TF", text),
      bound: column("metabolite bound form", text),
    }),
  ),
};
