import { existsSync } from "node:fs";
import { cp, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "@wc/units";
import { makeFolder } from "@wc/units/node";
import { jobScript } from "../../entry-points.js";
import { call, isInstalled } from "../shell.js";
import { registryOf } from "./registry.js";

const RECIPES = { docker: "container/Containerfile", apptainer: "container/apptainer.def" };
const SOURCE = [
  ...["package.json", "pnpm-lock.yaml", "pnpm-workspace.yaml", "turbo.json", "tsconfig.base.json"],
  ...["LICENSE", "container", "tools", "packages", "benchmarks", "examples"],
];
const BUILT = ["node_modules", "dist", ".turbo", "out"];

/** What `buildImage` builds, and from where. */
export interface ImageOptions {
  /** A Docker tag or an Apptainer file. One in ECR or Artifact Registry is pushed there too. */
  image: string;
  runtime: "docker" | "apptainer";
  /** The wholecell source. By default, the checkout that this code was built in. */
  context?: string;
  /** Asked before an image is replaced. Without it, the answer is no. */
  confirm?: (question: string) => Promise<boolean>;
  log?: (text: string) => void;
  /** @internal Where the source is copied for the build, and what runs the build there. By default, this machine. */
  builder?: { folder: string; run(command: string[], cwd: string): Promise<void> };
}

/** Builds an image of wholecell, and pushes it if its name is in a registry. */
export async function buildImage(options: ImageOptions): Promise<void> {
  const { runtime, log, builder } = options;
  const image = options.image.replace(/^oras:\/\//, "");
  const registry = registryOf(image);
  if (image.startsWith("-") || image.includes("://")) {
    throw new InputError(
      `${image} cannot be built. Give a tag, a file, or a name in ECR or Artifact Registry.`,
    );
  }
  const needed = [...(builder && !registry ? [] : [runtime]), ...(registry ? [registry.tool] : [])];
  const missing = needed.find((program) => !isInstalled(program));
  if (missing)
    throw new InputError(`building ${image} needs ${missing}, which is not on the PATH.`);
  const source = findSource(options.context);

  const taken = registry ? await registry.has() : runtime === "apptainer" && existsSync(image);
  if (
    taken &&
    !(await options.confirm?.(`${image} exists, and runs may be using it. Replace it?`))
  ) {
    throw new InputError(
      `${image} exists, and was left as it is. Choose another name, or add --yes to replace it.`,
    );
  }

  const context = await mkdtemp(join(builder?.folder ?? tmpdir(), "wholecell-image-"));
  try {
    // Apptainer has no ignore file, so both runtimes are given a copy of the source alone.
    for (const entry of SOURCE.filter((name) => existsSync(join(source, name)))) {
      const filter = (path: string): boolean => !BUILT.includes(basename(path));
      await cp(join(source, entry), join(context, entry), { recursive: true, filter });
    }
    const file = registry ? join(context, "image.sif") : resolve(image);
    // An image that is built on an ARM laptop would not start on a cloud's usual machines.
    const platform =
      registry && !process.env.DOCKER_DEFAULT_PLATFORM ? ["--platform", "linux/amd64"] : [];
    const build =
      runtime === "docker"
        ? ["docker", "build", ...platform, "--file", RECIPES.docker, "--tag", image, "."]
        : ["apptainer", "build", "--force", file, RECIPES.apptainer];
    if (runtime === "apptainer") await makeFolder(dirname(file));
    await (builder ? builder.run(build, context) : call(build, { cwd: context, log }));
    if (!registry) return;

    const { username, password } = await registry.open();
    const login = ["--username", username, "--password-stdin"];
    if (runtime === "docker") {
      await call(["docker", "login", ...login, registry.host], { input: password });
      await call(["docker", "push", image], { log });
    } else {
      await call(["apptainer", "registry", "login", ...login, `oras://${registry.host}`], {
        input: password,
      });
      await call(["apptainer", "push", file, `oras://${image}`], { log });
    }
  } finally {
    await rm(context, { recursive: true, force: true });
  }
}

function findSource(context: string | undefined): string {
  const source = resolve(context ?? join(jobScript(), "../../../.."));
  if (existsSync(join(source, RECIPES.docker))) return source;
  throw new InputError(
    `an image is built from wholecell's source, which is not in ${source}. Clone it, and name the folder as the context.`,
  );
}
