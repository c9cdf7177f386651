// A cell whose plasmids have no partition system, so that each goes to either daughter by chance.
import { DIVISION, count, defineProcess, scalar } from "@wc/engine";
import { defineKind, field } from "@wc/units";
import { defineModel } from "@wc/workflow";
import { z } from "zod";

const cycle = defineProcess({
  name: "cycle",
  params: { growthRate: 0, copies: 0, burden: 0 },
  ports: { volume: scalar({ unit: "fL", divider: "split" }), plasmids: count() },
  update({ volume, plasmids }, { params, dt, stop }) {
    const growth = volume * Math.expm1(params.growthRate * (1 - params.burden) ** plasmids * dt);
    if (volume + growth < 2) return { volume: growth };
    stop(DIVISION);
    // Copy-number control restores the plasmid before division, if one is left to copy.
    return { volume: growth, plasmids: plasmids > 0 ? params.copies - plasmids : 0 };
  },
});

export default defineModel({
  name: "plasmid",
  config: z.strictObject({ doubling_minutes: z.number().positive().default(30) }),
  fitKeys: ["doubling_minutes"],
  parameters: defineKind({
    name: "plasmid-parameters",
    version: 1,
    schema: { growthRate: field.number.in("1/s"), copies: field.number, burden: field.number },
  }),
  fit: ({ doubling_minutes }) => ({
    key: String(doubling_minutes),
    run: () => ({
      parameters: { growthRate: Math.LN2 / (60 * doubling_minutes), copies: 8, burden: 0.02 },
    }),
  }),
  fittedFrom: () => "a doubling time",
  createCell: ({ parameters, birth, timeStep }) => ({
    composite: {
      processes: { cycle: cycle.with({ ...parameters, timeStep }) },
      state: birth ?? { volume: 1, plasmids: 1 },
    },
    summarize: (sim) => ({ values: { plasmids: { value: sim.get("plasmids") } } }),
  }),
});
