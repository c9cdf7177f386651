import type { LiveChange, LiveSetup } from "@wc/ecoli/live";
import { InputError } from "@wc/units";

/** Simulated seconds for each real one. */
export const SPEEDS = [1, 10, 100, Infinity];

/** As for a config's `lineage_seed`. */
export const MAX_SEED = 2 ** 48;

/** GFP's translation efficiency, on the scale where the mean is 1.1. */
const GFP_EFFICIENCY = 4;

export const gfpAt = (expression: number): Omit<LiveChange, "time"> => ({
  newGenes: { expression, translationEfficiency: GFP_EFFICIENCY },
});

/** All that the part of an address after `#` holds. */
export interface Link extends Required<LiveSetup> {
  /** By default the full knowledge base, where there is one. */
  model?: "compact" | "full";
  speed: number;
  /** The gene or molecule that is plotted. */
  watch?: string;
  /** s. The run pauses there. */
  until?: number;
}

export const DEFAULT_LINK: Link = { seed: 0, condition: "basal", changes: [], speed: 100 };

const GENE_ACTIONS = ["restore", "knockout", "degrade"] as const;

/** The version goes last, so that a link that was cut short cannot pass for a shorter experiment. */
export function writeLink({ model, seed, condition, changes, speed, watch, until }: Link): string {
  const actions = changes.flatMap(({ time, medium, newGenes, ...genes }) =>
    [
      ...(medium ? [`medium:${medium}`] : []),
      ...GENE_ACTIONS.flatMap((action) =>
        genes[action] ? `${action}:${genes[action].join()}` : [],
      ),
      ...(newGenes ? [`gfp:${newGenes.expression}`] : []),
    ].map((action) => ["at", `${time}:${action}`]),
  );
  const fields = Object.entries({
    model,
    seed,
    condition,
    watch,
    speed: speed === Infinity ? "max" : speed,
    until,
  })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => [key, String(value)]);
  const text = new URLSearchParams([...fields, ...actions, ["v", "1"]]).toString();
  return `#${text.replaceAll("%3A", ":").replaceAll("%2C", ",")}`;
}

/** Throws an error that says what is wrong. Names are checked later, against the model. */
export function readLink(hash: string): Link {
  const fields = new URLSearchParams(hash.replace(/^#/, ""));
  if (fields.size === 0) return DEFAULT_LINK;
  const version = fields.get("v");
  if (!version) throw new InputError("its end is missing. Copy the whole of it.");
  if (version !== "1") {
    throw new InputError(
      /^\d+$/.test(version)
        ? `it is of version ${version}, and this page reads version 1.`
        : `it should end in "v=1", not "v=${version}". Remove what follows.`,
    );
  }
  const link = { ...DEFAULT_LINK };
  for (const [key, value] of fields) {
    if (key !== "at" && fields.getAll(key).length > 1)
      throw new InputError(`it gives "${key}" twice.`);
    if (key === "seed") link.seed = wholeNumber(key, value, MAX_SEED);
    else if (key === "until") link.until = wholeNumber(key, value);
    else if (key === "condition" || key === "watch") link[key] = value;
    else if (key === "at") link.changes = [...link.changes, readChange(value)];
    else if (key === "model" && (value === "compact" || value === "full")) link.model = value;
    else if (key === "speed" && value === "max") link.speed = Infinity;
    else if (key === "speed" && SPEEDS.includes(Number(value))) link.speed = Number(value);
    else if (key !== "v") throw new InputError(`"${key}=${value}" is no setting.`);
  }
  return link;
}

function readChange(text: string): LiveChange {
  const [, when = "", action, subject] = /^([^:]*):(\w+):(.+)$/s.exec(text) ?? [];
  const genes = GENE_ACTIONS.find((one) => one === action);
  if (!genes && action !== "medium" && action !== "gfp") {
    throw new InputError(`"${text}" is no change. One reads like 600:knockout:pgi.`);
  }
  const time = wholeNumber("a change's time", when);
  if (genes) return { time, [genes]: subject.split(",") };
  return action === "gfp"
    ? { time, ...gfpAt(wholeNumber("GFP's level", subject)) }
    : { time, medium: subject };
}

function wholeNumber(what: string, text: string, most = 1e15): number {
  if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
  throw new InputError(`${what} must be a whole number from 0 to ${most}, not "${text}".`);
}
