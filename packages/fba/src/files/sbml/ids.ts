/** COBRApy's convention: a prefix by kind, and `__45__` for a character that SBML forbids. */
type Prefix = "M_" | "R_" | "G_" | "";

export function decodeId(id: string, prefix: Prefix): string {
  const bare = id.startsWith(prefix) && id.length > prefix.length ? id.slice(prefix.length) : id;
  if (!bare.includes("__")) return bare;
  return bare.replace(/__(\d+|SBML_DOT)__/g, (escape, code: string) => {
    if (code === "SBML_DOT") return ".";
    return Number(code) <= 0x10ffff ? String.fromCodePoint(Number(code)) : escape;
  });
}

/** The model's id for each SBML id. `M_a` keeps its prefix in a file that also has an `a`. */
export function decodeIds(sbmlIds: readonly string[], prefix: Prefix): Map<string, string> {
  const ids = new Map(sbmlIds.map((id) => [id, decodeId(id, prefix)]));
  const plain = new Set(sbmlIds.filter((id) => ids.get(id) === id));
  if (plain.size > 0) ids.forEach((id, sbmlId) => plain.has(id) && ids.set(sbmlId, sbmlId));
  return ids;
}

export function encodeId(id: string, prefix: Prefix): string {
  const escaped = (forbidden: RegExp): string =>
    prefix + id.replace(forbidden, (character) => `__${character.codePointAt(0)}__`);
  const usual = escaped(prefix ? /\W/gu : /\W|^\d/gu);
  // An id such as "a__45__b" would read back as "a-b", unless its underscores are escaped too.
  return decodeId(usual, prefix) === id ? usual : escaped(/[\W_]|^\d/gu);
}

/**
 * All of a model's ids share one namespace. This gives another spelling, which reads back the same,
 * to an unprefixed id that could be taken for a species, a reaction, a gene or a name of our own.
 */
export function encodeBareId(id: string, isTaken = false): string {
  const usual = encodeId(id, "");
  if (!isTaken && !/^([MRG]_|flux_|mmol_per)/.test(usual)) return usual;
  return id.replace(
    isTaken ? /./gsu : /^.|[\W_]/gsu,
    (character) => `__${character.codePointAt(0)}__`,
  );
}
