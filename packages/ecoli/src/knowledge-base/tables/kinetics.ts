import { field } from "@wc/units";
import {
  type Cell,
  finite,
  listOf,
  nonNegative,
  oneOf,
  optional,
  text,
  texts,
} from "../reading/cells.js";
import { column, ifPresent, table } from "../reading/table.js";

/** The id behind each variable of a rate law. A bare list names none, which leaves the law unused. */
const variables: Cell<Record<string, string>> = {
  expected: 'an object of ids, such as {"S": "ATP"}, or nothing',
  stored: field.record(field.string),
  read(value) {
    if (value === null || Array.isArray(value)) return {};
    const isValid =
      typeof value === "object" && Object.values(value).every((id) => text.read(id, ""));
    return isValid ? (value as Record<string, string>) : undefined;
  },
};

/** Measurements of enzymes, from which metabolism's kinetic targets come. */
export const KINETICS_TABLES = {
  kinetics: ifPresent(
    table("metabolism_kinetics", {
      reaction: column("reactionID", text),
      enzyme: column("enzymeID", text),
      /** Then the inhibitors, one for each of `kis`. */
      substrates: column("substrateIDs", texts),
      /** °C */
      temperature: ifPresent(column("Temp", optional(finite))),
      direction: ifPresent(column("direction", optional(oneOf("forward", "reverse")))),
      kcats: column("kcat", listOf(nonNegative), "1/s"),
      kms: column("kM", listOf(nonNegative), "umol/L"),
      kis: ifPresent(column("kI", listOf(nonNegative), "umol/L")),
      /** In µM and seconds. It takes the place of the three columns above. */
      law: ifPresent(column("customRateEquation", optional(text))),
      constantNames: ifPresent(column("customParameterConstants", texts)),
      constantValues: ifPresent(column("customParameterConstantValues", listOf(finite))),
      variables: ifPresent(column("customParameterVariables", variables)),
    }),
  ),
  disabledKinetics: ifPresent(
    table("disabled_kinetic_reactions", { id: column("disabled reaction", text) }),
  ),
};
