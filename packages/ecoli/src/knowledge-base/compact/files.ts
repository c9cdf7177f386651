import { InputError } from "@wc/units";
import type { KnowledgeBaseFiles } from "../files.js";

export function compactKnowledgeBase(): KnowledgeBaseFiles {
  throw new InputError("No knowledge base is named. Give --kb DIR, or set WC_KB.");
}
