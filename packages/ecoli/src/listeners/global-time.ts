import { type Step, defineStep, output } from "@wc/engine";

/** The row's time again, as the column in which vEcoli's users look for it. */
export const globalTimeListener: Step = defineStep({
  name: "global_time_listener",
  ports: { global_time: output({ unit: "s" }) },
  report: (_, { time }) => ({ global_time: time }),
});
