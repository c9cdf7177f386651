import { openStorage } from "@wc/emitters/node";
import { readOutput, type Output, type ReadOutputOptions } from "../query/experiment.js";
import { connect, type ConnectOptions } from "./connect.js";

/** The options of `openOutput` and `withOutput`. */
export type OpenOptions = ConnectOptions & ReadOutputOptions;

/** Output that is open, and must be closed. */
export interface OpenedOutput extends Output {
  /** Stops DuckDB and removes its temporary files. */
  close: () => Promise<void>;
}

/** Opens one or more experiments, finished or running, each by its folder or URI. */
export async function openOutput(
  locations: string | readonly string[],
  options: OpenOptions = {},
): Promise<OpenedOutput> {
  const storages = [locations].flat().map((location) => openStorage(location));
  const connection = await connect(options);
  try {
    return {
      ...(await readOutput(connection, storages, options)),
      close: () => connection.close(),
    };
  } catch (error) {
    await connection.close();
    throw error;
  }
}

/** Opens experiments for the length of one function. */
export async function withOutput<T>(
  locations: string | readonly string[],
  options: OpenOptions,
  use: (output: Output) => Promise<T>,
): Promise<T> {
  const output = await openOutput(locations, options);
  try {
    return await use(output);
  } finally {
    await output.close();
  }
}
