import { barChart, correlation, listStatistics, scatterChart, sliceSql } from "@wc/analysis";
import type { Dataset, Figure } from "@wc/analysis";
import { COLUMN, PER_GRAM_HOUR_SQL } from "../columns.js";
import type { Measurements } from "./measurements.js";

const UNIT = "mmol/g/h";

/** A flux agrees with its measurement within this many of the measurement's standard deviations. */
export const FLUX_DEVIATIONS = 2;

/** In mmol per g dry mass per hour, signed as the reaction is written. */
export interface FluxComparison {
  reaction: string;
  simulated: number;
  simulated_std: number;
  measured: number;
  measured_std: number;
  verdict: "hit" | "miss";
}

/** The fluxes of central metabolism beside those that were measured. */
export interface CentralFluxes {
  /** Pearson's. */
  r: number;
  reactions: FluxComparison[];
  /** Measured reactions that the model does not have. */
  absent: string[];
}

export async function compareFluxes(
  data: Dataset,
  { fluxes }: Measurements,
): Promise<CentralFluxes> {
  const labels = new Set(await data.labels(COLUMN.fluxes));
  const known = fluxes.filter(({ reaction }) => labels.has(reaction));
  const absent = fluxes.map(({ reaction }) => reaction).filter((id) => !labels.has(id));
  if (known.length === 0) return { r: NaN, reactions: [], absent };
  const indexes = await data.indexes(
    COLUMN.fluxes,
    known.map(({ reaction }) => reaction),
  );
  const { mean, std } = await listStatistics(data, sliceSql(COLUMN.fluxes, [indexes]), {
    factor: PER_GRAM_HOUR_SQL,
  });
  const reactions = known.map(({ reaction, flux, deviation }, i): FluxComparison => ({
    reaction,
    simulated: mean[i],
    simulated_std: std[i],
    measured: flux,
    measured_std: deviation,
    verdict: Math.abs(mean[i] - flux) <= FLUX_DEVIATIONS * deviation ? "hit" : "miss",
  }));
  return {
    r: correlation(
      known.map(({ flux }) => flux),
      mean,
    ),
    reactions,
    absent,
  };
}

export function fluxFigures({ r, reactions, absent }: CentralFluxes): Figure[] {
  const rows = reactions.map((reaction) => ({ ...reaction }));
  const points = reactions.map((flux) => ({
    x: flux.measured,
    y: flux.simulated,
    xError: flux.measured_std,
    yError: flux.simulated_std,
  }));
  const bars = reactions.flatMap((flux) => {
    const label = `${flux.reaction}${flux.verdict === "miss" ? " (miss)" : ""}`;
    return [
      { label, series: "Simulated", value: flux.simulated, error: flux.simulated_std },
      { label, series: "Measured", value: flux.measured, error: flux.measured_std },
    ];
  });
  const lacking = absent.length > 0 ? ` Not in this model: ${absent.join(", ")}.` : "";
  return [
    {
      kind: "figure",
      name: "central_carbon_scatter",
      title: `${reactions.length} central fluxes, r = ${r.toFixed(3)}`,
      caption: `Measured by Toya et al. 2010. Bars are one standard deviation.${lacking}`,
      spec: scatterChart(points, {
        x: { title: `Measured (${UNIT})` },
        y: { title: `Simulated (${UNIT})` },
        diagonal: true,
      }),
      rows,
    },
    {
      kind: "figure",
      name: "central_carbon_fluxes",
      title: "Central fluxes, one by one",
      caption: `A miss lies over ${FLUX_DEVIATIONS} standard deviations from its measurement.`,
      spec: barChart(bars, { x: { title: `Flux, as the reaction is written (${UNIT})` } }),
      rows,
    },
  ];
}
