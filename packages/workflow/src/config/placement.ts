import { isUri, outputLocation } from "@wc/emitters";
import type { KeyPath } from "../json.js";
import { type NEXTFLOW_PROFILES, PRESET_NAMES, type PresetName } from "./cluster-schema.js";
import type { Blame } from "./layers.js";
import type { Settings } from "./schema.js";

export type Profile = (typeof NEXTFLOW_PROFILES)[number];

export interface Container {
  image: string;
  runtime: "docker" | "apptainer";
  build: boolean;
  context?: string;
  /** The key that named the image. */
  key: KeyPath;
}

/** Where an experiment runs, as our keys and vEcoli's together say. */
export interface Placement {
  executor: "local" | "slurm" | "nextflow";
  /** The key that chose the executor. */
  key: KeyPath;
  profile: Profile;
  preset?: PresetName;
  container?: Container;
  /** Whether a SLURM job steers the run in place of the process that started it. */
  detach: boolean;
}

/** Whether jobs run on machines that have none of this one's folders. */
export function isInCloud({ executor, profile }: Pick<Placement, "executor" | "profile">): boolean {
  return executor === "nextflow" && (profile === "aws" || profile === "gcloud");
}

const SITES = [...PRESET_NAMES, "aws", "gcloud"] as const;

export function placementOf(
  settings: Settings,
  blame: Blame,
  note: (text: string) => void,
): Placement {
  const [site, other] = SITES.filter((name) => settings[name]) as (
    (typeof SITES)[number] | undefined
  )[];
  if (other) throw blame([other], `an experiment runs in one place, and ${site} is given too.`);
  const cloud = site === "aws" || site === "gcloud" ? site : undefined;
  const cluster = site === "aws" || site === "gcloud" ? undefined : site;
  const preset = settings.slurm.preset ?? cluster;
  const known = cluster && settings[cluster];
  const hyperqueue = settings.HYPERQUEUE || known?.hyperqueue;

  const needsNextflow = (cloud ?? (hyperqueue && "HyperQueue")) || settings.nextflow.profile;
  const executor = settings.executor ?? (needsNextflow ? "nextflow" : preset ? "slurm" : "local");
  const cause = site ?? (hyperqueue ? "HYPERQUEUE" : preset ? "slurm" : "nextflow");
  const key = [settings.executor ? "executor" : cause];
  const { options, detach: detached } = settings.slurm;
  const queued = preset || detached || Object.keys(options).length > 0;
  const profile =
    settings.nextflow.profile ?? cloud ?? (hyperqueue ? "slurm_hq" : queued ? "slurm" : "standard");
  if (needsNextflow && executor !== "nextflow") {
    note(`The settings for ${needsNextflow} are not used, as the executor is ${executor}.`);
  }

  const onSlurm = executor === "slurm" || (executor === "nextflow" && profile.startsWith("slurm"));
  if (detached && !onSlurm) {
    throw blame(["slurm", "detach"], "only a run on SLURM can be detached. Add --executor slurm.");
  }
  if (executor === "local") {
    const unused = preset ?? (settings.container && "container");
    if (unused) note(`The settings for ${unused} are not used, as the executor is local.`);
    return { executor, key, profile, detach: false };
  }

  const container = containerOf(settings, site, onSlurm ? "apptainer" : "docker", blame);
  if (isInCloud({ executor, profile })) {
    const scheme = profile === "aws" ? "s3://" : "gs://";
    if (!settings[profile === "aws" ? "aws" : "gcloud"])
      throw blame([profile], `is required by the ${profile} profile.`);
    if (!container)
      throw blame([profile, "container_image"], "is required: cloud jobs run in an image.");
    const output = outputLocation(settings);
    if (!isUri(output)) {
      throw blame(
        ["emitter_arg", "out_uri"],
        `cloud jobs share no disk, so give a URI such as ${scheme}bucket/out.`,
      );
    }
    if (!(settings.nextflow.work_dir ?? output).startsWith(scheme)) {
      throw blame(
        ["nextflow", "work_dir"],
        `on ${profile}, Nextflow keeps its own files in a bucket. Give a URI such as ${scheme}bucket/work.`,
      );
    }
  }
  if (container && container.runtime !== "apptainer" && onSlurm) {
    throw blame(
      ["container", "runtime"],
      "SLURM jobs run in Apptainer. It can pull docker://IMAGE.",
    );
  }
  if (container?.runtime === "docker" && isUri(container.image)) {
    throw blame(container.key, "Docker takes an image's name without a scheme such as docker://.");
  }
  const detach = onSlurm && (detached ?? (known ? !known.jenkins : false));
  return { executor, key, profile, preset, container, detach };
}

function containerOf(
  settings: Settings,
  site: (typeof SITES)[number] | undefined,
  runtime: Container["runtime"],
  blame: Blame,
): Container | undefined {
  const keys = site && settings[site];
  if (site && keys?.container_image) {
    if (settings.container)
      throw blame(["container"], `${site}.container_image names an image too.`);
    const key = [site, "container_image"];
    return { image: keys.container_image, build: keys.build_image, runtime, key };
  }
  if (site && keys?.build_image)
    throw blame([site, "container_image"], "is required by build_image.");
  return settings.container && { runtime, ...settings.container, key: ["container", "image"] };
}
