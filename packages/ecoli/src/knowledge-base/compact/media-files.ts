import { STOCK, TABLES } from "../tables/tables.js";
import { idOf } from "./chemistry.js";
import { type FlatFile, flatFile, type NewRow } from "./flat-file.js";
import { IMPORTED_AMINO_ACIDS } from "./reactions.js";

/** These cross straight into the cytosol; the rest are exchanged in the periplasm. */
const DIRECT = ["nh4", "h2", "sec"];

const SECRETED = ["ac", "succ", "etoh", "lac", "for", "h2"];

/** mM. The buffer gives and takes protons, without which no cell could live on an organic anion. */
const SALTS = {
  ...{ pi: 64, nh4: 19, k: 22, so4: 2, mg: 2, fe: 0.01 },
  ...{ h2o: Infinity, h: Infinity, o2: Infinity, co2: Infinity, sec: Infinity },
};

const STOCKS: Record<string, Record<string, number>> = {
  salts: SALTS,
  glucose: { ...SALTS, glc: 11 },
  acetate: { ...SALTS, ac: 30 },
  succinate: { ...SALTS, succ: 15 },
  amino_acids: Object.fromEntries(IMPORTED_AMINO_ACIDS.map((name) => [name, 4])),
};

type Recipe = NewRow<typeof TABLES.recipes>;

function recipe(id: string, base: string, changes: Recipe = {}): Recipe {
  const plain = { baseVolume: 1, added: "", addedVolume: 0, ingredients: [], weights: [] };
  return { id, base, ...plain, ...changes };
}

export function mediaFiles(): FlatFile[] {
  const exchanged = ["glc", ...SECRETED, ...Object.keys(SALTS), ...IMPORTED_AMINO_ACIDS];
  return [
    flatFile(
      TABLES.exchanges,
      exchanged.map((name) => ({
        id: idOf(name),
        location: DIRECT.includes(name) ? "[c]" : "[p]",
      })),
    ),
    ...Object.entries(STOCKS).map(([stock, contents]) =>
      flatFile(
        { ...STOCK, path: `${STOCK.path}/${stock}` },
        Object.entries(contents).map(([name, concentration]) => ({
          id: idOf(name),
          concentration,
        })),
      ),
    ),
    flatFile(TABLES.recipes, [
      recipe("minimal", "glucose"),
      recipe("minimal_no_glucose", "salts"),
      recipe("minimal_acetate", "acetate"),
      recipe("minimal_succinate", "succinate"),
      recipe("minimal_minus_oxygen", "glucose", {
        ingredients: [idOf("o2")],
        weights: [-Infinity],
      }),
      recipe("minimal_plus_amino_acids", "glucose", {
        baseVolume: 0.8,
        added: "amino_acids",
        addedVolume: 0.2,
      }),
    ]),
    flatFile(TABLES.conditions, [
      { id: "basal", medium: "minimal", doublingTime: 44 },
      { id: "with_aa", medium: "minimal_plus_amino_acids", doublingTime: 25 },
      { id: "succinate", medium: "minimal_succinate", doublingTime: 82 },
      { id: "no_oxygen", medium: "minimal_minus_oxygen", doublingTime: 100 },
      { id: "acetate", medium: "minimal_acetate", doublingTime: 136 },
    ]),
  ];
}
