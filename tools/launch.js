import "./check-node.cjs";
import { existsSync } from "node:fs";
import { URL } from "node:url";

/** Runs a package's command: from the checkout, built if it never was, or from an installed copy. */
export async function launch(name, script) {
  const checkout = new URL(`../packages/${name}/`, import.meta.url);
  const installed = new URL(`../dist/node_modules/@wc/${name}/`, import.meta.url);
  const isCheckout = existsSync(checkout);
  if (isCheckout && !existsSync(new URL("dist", checkout))) {
    await (await import("./ready.js")).ready();
  }
  await import(new URL(script, isCheckout ? checkout : installed).href);
}
