import {
  FITTED_PARAMETERS,
  type FittedParameters,
  type KnowledgeBaseFiles,
  compactKnowledgeBase,
  fitParameters,
  loadKnowledgeBase,
} from "@wc/ecoli";
import { type PickedFile, readPickedFolder } from "@wc/ecoli/live";

/** What `knowledge-base.json` says that the server has fitted. */
export interface Offer {
  name: string;
  /** As a config's `kb` names it. */
  kb: string;
  parameters: string;
}

export type ModelSource = "compact" | Offer | PickedFile[];

export interface LoadedModel {
  parameters: FittedParameters;
  kb: string;
  /** What was assumed in reading the tables. */
  warnings: string[];
}

export async function loadModel(
  source: ModelSource,
  onProgress: (stage: string) => void,
): Promise<LoadedModel> {
  onProgress("Reading the knowledge base");
  function fit(files: KnowledgeBaseFiles): LoadedModel {
    const newGenes = files.list("new_gene_data").includes("gfp") ? "gfp" : undefined;
    const warnings: string[] = [];
    const onWarning = ({ message }: Error): void => void warnings.push(message);
    const fitted = fitParameters(loadKnowledgeBase(files, { newGenes, onWarning }), {
      onProgress,
      onWarning,
    });
    // The command line's cells also start from parameters that have been through their file.
    return {
      parameters: FITTED_PARAMETERS.decode(FITTED_PARAMETERS.encode(fitted)),
      kb: files.name,
      warnings,
    };
  }
  if (source === "compact") return fit(compactKnowledgeBase());
  if (Array.isArray(source)) return fit(await readPickedFolder(source));
  const response = await fetch(source.parameters);
  if (!response.ok)
    throw new Error(`${source.parameters} could not be fetched (${response.status}).`);
  const bytes = new Uint8Array(await response.arrayBuffer());
  return {
    parameters: FITTED_PARAMETERS.decode(bytes, { file: source.parameters }),
    kb: source.kb,
    warnings: [],
  };
}
