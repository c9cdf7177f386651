import { fork } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";

/** Trouble between a client and the server. Each call of `disturb` replaces the last. */
export interface Disturbance {
  /** Added to every request. */
  latencyMs?: number;
  /** The most keys in one page of a listing. */
  pageSize?: number;
  /** Requests signed for another region are turned away, as Amazon S3 does. */
  region?: string;
  faults?: Fault[];
}

export interface Fault {
  method?: string;
  /** Only requests whose URL contains this. */
  path?: string;
  /** An HTTP status, or a connection cut before the server acts, after it, or amid its answer. */
  answer: number | "reset" | "lost" | "truncated";
  /** The error code in the body that goes with a status. */
  code?: string;
  /** Only every nth matching request. */
  every?: number;
  /** Only this many times. */
  times?: number;
}

export interface SeenRequest {
  method: string;
  url: string;
  headers: Record<string, string>;
  /** Milliseconds since the server started. */
  at: number;
  failed: boolean;
}

export interface S3Server {
  /** `s3://<bucket>`, an empty bucket. `gs://<bucket>` reaches the same files. */
  uri: string;
  /** The loopback endpoint and dummy credentials, for `process.env` or a child's `env`. */
  env: Record<string, string>;
  /** Resolves to the requests since the previous call. */
  disturb(disturbance?: Disturbance): Promise<SeenRequest[]>;
  stop(): Promise<void>;
}

/** Starts s3rver on loopback, in a process of its own that ends with this one. */
export async function startS3Server(): Promise<S3Server> {
  const script = createRequire(import.meta.url).resolve("@wc/testing/s3-process");
  // s3rver makes the tokens of paged listings with DES.
  const child = fork(script, { execArgv: ["--openssl-legacy-provider", "--no-deprecation"] });
  const exited = once(child, "exit");
  const reply = async <T>(): Promise<T> => {
    const died = exited.then(() => Promise.reject(new Error("The S3 server has exited.")));
    return (await Promise.race([once(child, "message"), died]))[0] as T;
  };
  const { endpoint, bucket } = await reply<{ endpoint: string; bucket: string }>();
  return {
    uri: `s3://${bucket}`,
    env: {
      AWS_ENDPOINT_URL: endpoint,
      AWS_ENDPOINT_URL_S3: endpoint,
      AWS_ACCESS_KEY_ID: "S3RVER",
      AWS_SECRET_ACCESS_KEY: "S3RVER",
      AWS_REGION: "us-east-1",
      AWS_EC2_METADATA_DISABLED: "true",
      STORAGE_EMULATOR_HOST: endpoint,
      GOOGLE_OAUTH_ACCESS_TOKEN: "dummy-token",
    },
    disturb(disturbance = {}) {
      child.send(disturbance);
      return reply();
    },
    async stop() {
      if (child.connected) child.disconnect();
      await exited;
    },
  };
}
