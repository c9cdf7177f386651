import { RunError } from "../executor.js";
import { call, tryCall } from "../shell.js";

/** A service that stores images, reached through its own command-line tool. */
export interface Registry {
  host: string;
  /** The program that it needs. */
  tool: string;
  /** Whether the tag is taken. */
  has(): Promise<boolean>;
  /** Makes it ready for a push, and gives the login. */
  open(): Promise<{ username: string; password: string }>;
}

const ECR =
  /^((\d{12})\.dkr\.ecr(?:-fips)?\.([a-z\d-]+)\.amazonaws\.com(?:\.cn)?)\/([^:@]+)(?::(.+))?$/;
const ARTIFACT_REGISTRY = /^([a-z\d-]+-docker\.pkg\.dev)\/[^:@]+(:.+)?$/;

/** The registry of a full image name, if it is Amazon ECR or Google Artifact Registry. */
export function registryOf(image: string): Registry | undefined {
  const ecr = ECR.exec(image);
  if (ecr) {
    const [, host, account, region, repository, tag = "latest"] = ecr;
    const aws = (...args: string[]): string[] => ["aws", "ecr", ...args, "--region", region];
    // Without the registry's id, the command looks in the caller's own account.
    const inAccount = (...args: string[]): string[] => aws(...args, "--registry-id", account);
    return {
      host,
      tool: "aws",
      has: () =>
        exists(
          inAccount(
            "describe-images",
            "--repository-name",
            repository,
            "--image-ids",
            `imageTag=${tag}`,
          ),
        ),
      async open() {
        if (!(await exists(inAccount("describe-repositories", "--repository-names", repository)))) {
          await call(inAccount("create-repository", "--repository-name", repository));
        }
        return { username: "AWS", password: await call(aws("get-login-password")) };
      },
    };
  }
  const [, host, tag] = ARTIFACT_REGISTRY.exec(image) ?? [];
  if (!host) return undefined;
  return {
    host,
    tool: "gcloud",
    has: () =>
      exists([
        "gcloud",
        "artifacts",
        "docker",
        "images",
        "describe",
        tag ? image : `${image}:latest`,
      ]),
    open: async () => ({
      username: "oauth2accesstoken",
      password: await call(["gcloud", "auth", "print-access-token"]),
    }),
  };
}

/** Only "not found" means no. Taking an expired login for it would overwrite a tag unasked. */
async function exists(lookup: string[]): Promise<boolean> {
  const { ok, stderr } = await tryCall(lookup);
  if (ok || /NotFoundException|NOT_FOUND|Image not found/.test(stderr)) return ok;
  throw new RunError(`${lookup.slice(0, 3).join(" ")} failed: ${stderr.trim()}`);
}
