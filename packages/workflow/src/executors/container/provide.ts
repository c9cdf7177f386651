import { existsSync } from "node:fs";
import { isUri } from "@wc/emitters";
import { InputError } from "@wc/units";
import { type Container, isInCloud } from "../../config/placement.js";
import type { Run } from "../executor.js";
import { workFolder } from "../job-files.js";
import { call, isInstalled } from "../shell.js";
import { runImageJob } from "../slurm/image-job.js";
import { localImage } from "./apptainer.js";
import { type ImageOptions, buildImage } from "./build.js";
import { registryOf } from "./registry.js";

/** Gives a run's image its full name, and builds it if the config asks. */
export async function provideImage(
  run: Run,
  container: Container,
  confirm: ImageOptions["confirm"],
): Promise<void> {
  const { executor, profile } = run.placement;
  try {
    container.image = await fullName(run, container);
    const { image, runtime, build, context } = container;
    if (build && isInCloud(run.placement) && !registryOf(image)) {
      throw new InputError(
        `the cloud could not fetch ${image}, as only an image in ECR or Artifact Registry is pushed. Name one there, or build and push it yourself.`,
      );
    }
    if (build) {
      const onSlurm = executor === "slurm" || profile.startsWith("slurm");
      const builder = onSlurm ? await slurmBuilder(run) : undefined;
      await buildImage({ image, runtime, context, confirm, log: run.log, builder });
    } else if (runtime === "apptainer" && !isUri(image) && !existsSync(image)) {
      throw new InputError(`there is no image ${image}. Build it with \`wholecell image\`.`);
    }
  } catch (error) {
    throw error instanceof InputError ? run.blame(container.key, error.problem) : error;
  }
}

/** A short name is completed from the account that the cloud's own tool is logged in to. */
async function fullName(
  { manifest, placement }: Run,
  { image, runtime }: Container,
): Promise<string> {
  if (runtime === "apptainer") return localImage(image);
  if (/^[^/]+\.[^/]+\//.test(image)) return image;
  const { aws, gcloud } = manifest.settings;
  const ask = async (command: string[]): Promise<string> => {
    const answer = isInstalled(command[0]) && (await call(command));
    if (answer) return answer;
    throw new InputError(
      `\`${command.join(" ")}\` gives nothing to complete "${image}" with. Set that up, or give the image's full name.`,
    );
  };
  if (aws && placement.profile === "aws") {
    const account = await ask([
      "aws",
      "sts",
      "get-caller-identity",
      "--query",
      "Account",
      "--output",
      "text",
      "--region",
      aws.region,
    ]);
    const domain = aws.region.startsWith("cn-") ? "amazonaws.com.cn" : "amazonaws.com";
    return `${account}.dkr.ecr.${aws.region}.${domain}/${image}`;
  }
  if (gcloud && placement.profile === "gcloud") {
    gcloud.project ??= await ask(["gcloud", "config", "get", "project"]);
    gcloud.region ??= await ask(["gcloud", "config", "get", "compute/region"]);
    return `${gcloud.region}-docker.pkg.dev/${gcloud.project}/${gcloud.repository}/${image}`;
  }
  return image;
}

/** A login node is no place for a build. */
async function slurmBuilder(run: Run): Promise<ImageOptions["builder"]> {
  return { folder: await workFolder(run), run: (command, cwd) => runImageJob(run, command, cwd) };
}
