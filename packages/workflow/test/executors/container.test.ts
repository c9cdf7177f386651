// Docker, Apptainer and the clouds' tools cannot be installed, so these check what we ask of them.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { REPOSITORY, scratchFolder } from "@wc/testing";
import { buildImage } from "@wc/workflow";
import { expect, onTestFinished, test, vi } from "vitest";
import { runToy, standIns, writeFiles } from "../support/toy.js";

const ECR = "123456789012.dkr.ecr.us-west-2.amazonaws.com";
const GOOGLE = "us-west1-docker.pkg.dev";

/** `lookup` is how the cloud's tool answers a question about an image or a repository. */
function setUp(lookup) {
  const folder = scratchFolder();
  const context = writeFiles(join(folder, "source"), {
    "container/Containerfile": "",
    "packages/a/src/a.ts": "",
    "packages/a/node_modules/b.js": "",
    "private.txt": "",
  });
  const runtime = `case "$*" in build*) find . -type f | sort > '${folder}/sent';; *login*) cat > '${folder}/password';; esac`;
  const cloud = `case "$*" in *describe*) ${lookup};; *password*|*token*) echo secret;; esac`;
  const { PATH, calls } = standIns(folder, {
    docker: runtime,
    apptainer: runtime,
    aws: cloud,
    gcloud: cloud,
  });
  vi.stubEnv("PATH", PATH);
  onTestFinished(() => void vi.unstubAllEnvs());
  return { folder, context, calls: () => calls().map((call) => call.join(" ")) };
}

test("a new image is built from the source alone, and pushed to a new ECR repository", async () => {
  const { folder, context, calls } = setUp("echo RepositoryNotFoundException >&2; exit 254");
  await buildImage({ image: `${ECR}/lab/cells:v1`, runtime: "docker", context });
  expect(calls()).toEqual([
    "aws ecr describe-images --repository-name lab/cells --image-ids imageTag=v1 --registry-id 123456789012 --region us-west-2",
    `docker build --platform linux/amd64 --file container/Containerfile --tag ${ECR}/lab/cells:v1 .`,
    "aws ecr describe-repositories --repository-names lab/cells --registry-id 123456789012 --region us-west-2",
    "aws ecr create-repository --repository-name lab/cells --registry-id 123456789012 --region us-west-2",
    "aws ecr get-login-password --region us-west-2",
    `docker login --username AWS --password-stdin ${ECR}`,
    `docker push ${ECR}/lab/cells:v1`,
  ]);
  expect(readFileSync(join(folder, "password"), "utf8")).toBe("secret");
  expect(readFileSync(join(folder, "sent"), "utf8")).toBe(
    "./container/Containerfile\n./packages/a/src/a.ts\n",
  );
});

test("a tag that exists is replaced only if the user agrees", async () => {
  const { context, calls } = setUp("exit 0");
  const options = { image: `${GOOGLE}/project/repo/cells`, runtime: "apptainer", context };
  await expect(buildImage(options)).rejects.toThrow("exists, and was left as it is");
  await expect(buildImage({ ...options, confirm: async () => false })).rejects.toThrow("--yes");
  expect(new Set(calls())).toEqual(
    new Set([`gcloud artifacts docker images describe ${options.image}:latest`]),
  );
  await buildImage({ ...options, confirm: async () => true });
  expect(calls().at(-1)).toMatch(`.sif oras://${options.image}`);
});

test("a lookup that fails for another reason is not taken for a free tag", async () => {
  const { context, calls } = setUp("echo 'The security token has expired' >&2; exit 254");
  await expect(buildImage({ image: `${ECR}/cells`, runtime: "docker", context })).rejects.toThrow(
    "token has expired",
  );
  expect(calls()).toHaveLength(1);
});

test("an Apptainer file that exists is kept, too", async () => {
  const { folder, context } = setUp("");
  await expect(
    buildImage({ image: join(folder, "docker"), runtime: "apptainer", context }),
  ).rejects.toThrow("exists");
});

test("both recipes run the one script, which links a command that the repository has", () => {
  const text = (name) => readFileSync(join(REPOSITORY, "container", name), "utf8");
  for (const recipe of ["Containerfile", "apptainer.def"])
    expect(text(recipe)).toContain("sh container/install.sh");
  expect(existsSync(join(REPOSITORY, /ln -s "\$PWD\/(\S+)"/.exec(text("install.sh"))[1]))).toBe(
    true,
  );
});

test("a container is shown its model's packages and the storage's variables, and no secret is written", async () => {
  const { folder } = setUp("");
  vi.stubEnv("AWS_SECRET_ACCESS_KEY", "dummy-secret");
  const keys = { executor: "nextflow", nextflow: { launch: false }, container: { image: "cells" } };
  const { location } = await runToy(join(folder, "a,b"), keys);
  const config = readFileSync(join(location, "workflow/runs/1/nextflow.config"), "utf8");
  expect([...config.matchAll(/source=(.*?),"?target/g)].map(([, path]) => path).sort()).toEqual(
    [REPOSITORY, `${location}"`].sort(),
  );
  expect(config).toMatch(/^docker.envWhitelist = '.*AWS_SECRET_ACCESS_KEY/m);
  expect(config).not.toContain("dummy-secret");
});
