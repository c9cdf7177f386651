import { type Process, defineProcess } from "../process.js";

/** Makes an event every time step, which is what drives a model made only of steps. */
export const clock: Process<object, object> = /* @__PURE__ */ defineProcess({
  name: "clock",
  ports: {},
});
