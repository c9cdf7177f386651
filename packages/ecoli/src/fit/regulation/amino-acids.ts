import { InputError } from "@wc/units";
import { ROLES } from "../../knowledge-base/roles.js";
import type { FittedParameters } from "../../parameters.js";
import { type AminoAcidKinetics, countListed } from "../../regulation/amino-acids.js";
import { HOUR } from "../../numerics/conversions.js";
import { mean } from "../../numerics/vectors.js";
import { type Pathways, describePathways } from "./amino-acid-pathways.js";
import { findTransporters, fitTransport } from "./amino-acid-transport.js";
import type { FitContext } from "./fit-regulation.js";
import { type Newborn, netDemand } from "./newborn.js";

/** The multiples of a measured uptake that are tried, from a tenth to ten times. */
const MULTIPLES = Array.from({ length: 500 }, (_, i) => 10 ** ((2 * i) / 499 - 1));

/** In the choice among them, 1 mmol/g/h off the measured uptake weighs as much as this many 1/s. */
const UPTAKE_WEIGHT = 1000;

/** One cell's rates for one amino acid, in mM/s. The first three are per unit of turnover number. */
interface Balance {
  forward: number;
  reverse: number;
  lost: number;
  demand: number;
}

/**
 * Turnover numbers at which each pathway just meets its demand, with the measured pools, both on
 * glucose alone and beside the uptake from a medium with amino acids.
 */
export function fitAminoAcids(
  context: FitContext,
  parameters: FittedParameters,
  cells: Record<"basal" | "rich", Newborn>,
): AminoAcidKinetics {
  const poolsOf = ({ bulk, perMolecule }: Newborn): Float64Array =>
    Float64Array.from(parameters.molecules.aminoAcids, (species) => bulk[species] * perMolecule);
  const pools = { basal: poolsOf(cells.basal), rich: poolsOf(cells.rich) };
  const { rows, enzymes, order, ...laws } = describePathways(context, pools.basal);
  const transporters = findTransporters(context);
  const demands = {
    basal: netDemand(parameters, cells.basal),
    rich: netDemand(parameters, cells.rich),
  };
  const usualKcat = mean(rows.flatMap(({ kcat }) => kcat ?? []));
  const perHour = cells.rich.dryDensity / HOUR;
  const [forward, reverse, uptakes] = [0, 1, 2].map(() => new Float64Array(rows.length));

  for (const a of order.filter((one) => rows[one].id !== ROLES.selenocysteine)) {
    const [basal, rich] = (["basal", "rich"] as const).map((name) => ({
      ...saturations({ ...laws, enzymes }, a, cells[name], pools[name]),
      demand: demands[name][a],
    }));
    if (basal.forward === 0) {
      const problem = `The basal cell has none of the enzymes that make ${rows[a].id}.`;
      throw new InputError(problem, { file: rows[a].file, line: rows[a].line, column: "Enzymes" });
    }
    const isImported = countListed(transporters.importers, a, cells.rich.bulk) > 0;
    const uptake = context.cell.kb.tables.aminoAcidUptake.find(({ id }) => id === rows[a].id);
    const measured = isImported ? (uptake?.rate ?? 0) * perHour : 0;
    const cost = (one: Solution): number =>
      Math.hypot(
        (UPTAKE_WEIGHT * (one.uptake - measured)) / perHour,
        one.forward - (rows[a].kcat ?? (usualKcat || one.forward)),
        laws.reverseKms[a] === Infinity ? one.reverse : 0,
      );
    const best = solutions(basal, rich, measured).reduce((x, y) => (cost(y) < cost(x) ? y : x));
    [forward[a], reverse[a], uptakes[a]] = [best.forward, best.reverse, best.uptake];

    for (const [name, rates] of [
      ["basal", basal],
      ["rich", rich],
    ] as const) {
      const { consumed, returned } = laws;
      for (let k = consumed.starts[a]; k < consumed.starts[a + 1]; k++) {
        demands[name][consumed.indexes[k]] += consumed.values[k] * best.forward * rates.forward;
      }
      for (let k = returned.starts[a]; k < returned.starts[a + 1]; k++) {
        demands[name][returned.indexes[k]] -= returned.values[k] * best.reverse * rates.reverse;
      }
    }
  }
  return {
    ...laws,
    forward: { enzymes: enzymes.forward, kcats: forward },
    reverse: { enzymes: enzymes.reverse, kcats: reverse },
    ...fitTransport(context, transporters, cells.rich, pools, uptakes),
    uptakeRates: uptakes.map((uptake) => uptake / perHour),
    nutrientQuality: {},
  };
}

function saturations(
  laws: Omit<Pathways, "rows" | "order">,
  a: number,
  { bulk, perMolecule }: Newborn,
  pools: Float64Array,
): Omit<Balance, "demand"> {
  const { consumed, consumedKms, enzymes } = laws;
  let forward = countListed(enzymes.forward, a, bulk) / (1 + pools[a] / laws.inhibitionKis[a]);
  for (let k = consumed.starts[a]; k < consumed.starts[a + 1]; k++) {
    forward /= 1 + consumedKms[k] / pools[consumed.indexes[k]];
  }
  const opposing = countListed(enzymes.reverse, a, bulk) * perMolecule;
  const reverse = opposing / (1 + laws.reverseKms[a] / pools[a]);
  const degraded = opposing / (1 + laws.degradationKms[a] / pools[a]);
  return { forward: forward * perMolecule, reverse, lost: reverse + degraded };
}

/** Turnover numbers in 1/s, and the uptake in mM/s. */
type Solution = Record<"forward" | "reverse" | "uptake", number>;

/**
 * All balance the basal cell. If no uptake within reach also balances the fed one, the pathway gets
 * no reverse flux, and the pool of that cell will settle away from its target.
 */
function solutions(basal: Balance, rich: Balance, measured: number): Solution[] {
  const forwardWith = (reverse: number): number =>
    (basal.demand + reverse * basal.lost) / basal.forward;
  // The fed cell's shortfall is linear in the reverse turnover number.
  const shortfall = rich.demand - forwardWith(0) * rich.forward;
  const slope = rich.lost - (basal.lost * rich.forward) / basal.forward;
  const exact = MULTIPLES.map((multiple) => {
    const reverse = (multiple * measured - shortfall) / slope;
    return { forward: forwardWith(reverse), reverse, uptake: multiple * measured };
  }).filter(({ reverse }) => reverse >= 0 && reverse < Infinity);
  const uptake = measured > 0 ? Math.max(shortfall, MULTIPLES[0] * measured) : 0;
  return exact.length > 0 ? exact : [{ forward: forwardWith(0), reverse: 0, uptake }];
}
