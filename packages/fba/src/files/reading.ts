import { InputError, type Place } from "@wc/units";
import { type GeneRule, parseGeneRule } from "../model/gene-rule.js";
import { MAX_MODEL_BYTES, itemLimit, tooMany } from "./limits.js";

/** How a model's file is read. */
export interface ReadOptions {
  /** Named in errors. */
  file?: string;
  /** Default `MAX_MODEL_BYTES`. */
  maxBytes?: number;
  /** Leave out a gene rule that cannot be read, with a warning, rather than refuse the file. */
  dropBrokenRules?: boolean;
  /** Hears of each thing in the file that was assumed or left out. By default, `console.warn` does. */
  onWarning?: (warning: InputError) => void;
}

/** One reading of one file: its limits, and how the caller wants its lesser faults treated. */
export class Reading {
  /** The most elements or values that the file may have. */
  readonly maxItems: number;
  readonly warn: (problem: string, place?: Place) => void;
  private readonly dropBrokenRules: boolean;
  private ruleCharacters = 0;

  constructor(options: ReadOptions) {
    const { file, maxBytes = MAX_MODEL_BYTES, dropBrokenRules = false } = options;
    const { onWarning = ({ message }) => console.warn(`warning: ${message}`) } = options;
    this.maxItems = itemLimit(maxBytes);
    this.warn = (problem, place) => onWarning(new InputError(problem, { ...place, file }));
    this.dropBrokenRules = dropBrokenRules;
  }

  geneRule(reaction: string, text: string): GeneRule | null {
    const limit = 4 * this.maxItems;
    if ((this.ruleCharacters += text.length) > limit)
      throw tooMany(limit, "characters of gene rules");
    try {
      return parseGeneRule(text);
    } catch (error) {
      return this.brokenRule(reaction, error);
    }
  }

  /** Refuses the file for an error in a rule, unless such rules are to be left out. */
  brokenRule(reaction: string, error: unknown): null {
    if (!(error instanceof InputError)) throw error;
    if (!this.dropBrokenRules) {
      const remedy = "Mend it, or read the file with dropBrokenRules (--drop-broken-rules).";
      throw new InputError(`${error.problem} ${remedy}`, error.place);
    }
    this.warn(`Reaction "${reaction}" was given no genes. ${error.problem}`, error.place);
    return null;
  }
}
