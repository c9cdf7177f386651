// Finds the columns that an E. coli cell records, and the option that brings each.
import { importBuilt } from "./built.js";

const { defineStep, simulate } = await importBuilt("engine");
const { boundaryPorts } = await importBuilt("engine/colony");
const { RNA_TYPE, ecoliCell, resolveSwitches } = await importBuilt("ecoli");

const snakeCase = (name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** Options of `ecoliCell` by their keys in a config, with the key that each builds on, if any. */
export function featuresOf(parameters) {
  const plain = { switches: { regulation: false } };
  const all = Object.keys(resolveSwitches(parameters).switches);
  const marRegulon = { doses: [0, 1], genes: [] };
  const surrounded = (surroundings) => ({ ...plain, surroundings });
  const [tetracycline, ampicillin] = [{ tetracycline: 0 }, { ampicillin: 0 }];
  return [
    ["", plain],
    ...all.map((name, i) => {
      const on = all.slice(0, i + 1).map((one) => [one, true]);
      return [
        snakeCase(name),
        { switches: { regulation: false, ...Object.fromEntries(on) } },
        snakeCase(all[i - 1] ?? ""),
      ];
    }),
    ["timeline", { ...plain, timeline: "0 minimal" }],
    ["interventions", { ...plain, interventions: [] }],
    ["stop_when_clear", { ...plain, stopWhenClear: true }],
    ["division_threshold", { ...plain, division: "added_mass" }],
    ["spatial_environment", surrounded({ molecules: ["GLC"] })],
    ["antibiotics.tetracycline", surrounded({ antibiotics: tetracycline })],
    [
      "mar_regulon",
      surrounded({ antibiotics: tetracycline, marRegulon }),
      "antibiotics.tetracycline",
    ],
    ["antibiotics.ampicillin", surrounded({ antibiotics: ampicillin })],
    [
      "amp_lysis",
      surrounded({ antibiotics: ampicillin, ampLysis: true }),
      "antibiotics.ampicillin",
    ],
    ["emit_detail", { ...plain, emitDetail: true }],
    ["emit_unique", { ...plain, emitUnique: true }],
  ];
}

/** A cell's composite. No founder is drawn, since it is not to be run. */
export function unbornCell(parameters, options) {
  return ecoliCell(parameters, { ...options, birth: {} });
}

/** The columns that a cell's ports declare. Each step is replaced by one that only has its ports. */
async function declaredColumns(parameters, options) {
  const { steps, topology, schema } = await unbornCell(parameters, options);
  const hollow = Object.entries(steps).map(([name, { ports }]) => [
    name,
    defineStep({ name, ports, report: () => ({}) }),
  ]);
  const molecules = options.surroundings?.molecules;
  let found;
  const emitter = { start: ({ columns }) => void (found = columns), wants: () => false, emit() {} };
  simulate({
    steps: Object.fromEntries(hollow),
    topology,
    schema: { ...schema, ...(molecules && { boundary: boundaryPorts(molecules) }) },
    emitter,
  });
  return found;
}

/** Each list that labels a column, by what the page calls it. */
function labelLists(parameters) {
  const { species, molecules, cistrons, monomers, metabolism, regulation } = parameters;
  const named = (indexes) => Array.from(new Set(indexes), (index) => species.ids[index]);
  const units = named(parameters.transcriptionUnits.species);
  const unitsOf = (type) => units.filter((_, i) => parameters.transcriptionUnits.types[i] === type);
  return {
    species: species.ids,
    protein: monomers.ids,
    gene: cistrons.geneIds,
    cistron: cistrons.ids,
    "mRNA cistron": cistrons.ids.filter((_, i) => cistrons.types[i] === RNA_TYPE.mRNA),
    "transcription unit": units,
    "transcription unit, then mature RNA": [...units, ...named(parameters.matureRnas.species)],
    "mRNA unit": unitsOf(RNA_TYPE.mRNA),
    "rRNA unit": unitsOf(RNA_TYPE.rRNA),
    "attenuated unit": Array.from(regulation.attenuation.units, (unit) => units[unit]),
    "transcription factor": regulation.transcriptionFactors.ids,
    "complexation reaction": parameters.complexation.ids,
    "amino acid": named(molecules.aminoAcids),
    NTP: named(molecules.ntps),
    tRNA: named(regulation.charging.trnas.indexes),
    reaction: metabolism.reactions,
    "base reaction": metabolism.baseReactions,
    "kinetic target": regulation.kinetics.ids,
    catalyst: named(metabolism.catalysts.indexes),
    exchange: metabolism.exchanges.ids,
    pool: named(metabolism.pools.species),
  };
}

function labelledBy({ path, labels }, lists) {
  if (!labels) return "";
  if (path[0] === "boundary" && labels.join() !== "x,y") return "molecule outside";
  const key = (list) => list.toSorted().join("\n");
  const found = Object.keys(lists).find((name) => key(lists[name]) === key(labels));
  if (found) return found;
  if (labels.length <= 4) return labels.map((label) => `\`${label}\``).join(", ");
  throw new Error(`Name the labels of ${path.join("/")} in labelLists, tools/api/cell-columns.js.`);
}

/**
 * Any one of `needs` brings a column. With none, it is always there.
 *
 * @returns {Promise<{ name: string, type: string, unit: string, by: string, needs: string[] }[]>}
 */
export async function cellColumns(parameters) {
  const lists = labelLists(parameters);
  const rows = new Map();
  const namesWith = new Map();
  for (const [feature, options, base = ""] of featuresOf(parameters)) {
    const names = new Set();
    for (const column of await declaredColumns(parameters, options)) {
      const { path, dtype, shape, unit = "" } = column;
      const name = path.join("__");
      const type = dtype + "[]".repeat(shape.length);
      if (!rows.has(name))
        rows.set(name, { name, type, unit, by: labelledBy(column, lists), needs: [] });
      if (feature && !namesWith.get(base).has(name)) rows.get(name).needs.push(feature);
      names.add(name);
    }
    namesWith.set(feature, names);
  }
  return [...rows.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}
