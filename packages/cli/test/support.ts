import { main } from "@wc/cli";
import { vi } from "vitest";

/** Runs the command in this process, which saves starting Node, DuckDB and Vega for each. */
export async function wholecell(...words: string[]) {
  const printed = { stdout: "", stderr: "" };
  const spies = [
    vi.spyOn(process.stdout, "write").mockImplementation((text) => !!(printed.stdout += text)),
    vi.spyOn(process.stderr, "write").mockImplementation((text) => !!(printed.stderr += text)),
    vi.spyOn(console, "error").mockImplementation((text) => (printed.stderr += text)),
  ];
  const status = await main(words);
  for (const spy of spies) spy.mockRestore();
  return { status, ...printed };
}
