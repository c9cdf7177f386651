import type { ModelSettings } from "./chat.js";

/** What the clients of both SDKs take. They retry a timeout, a rate limit and a server's error. */
interface ClientOptions extends Pick<
  ModelSettings,
  "apiKey" | "baseURL" | "timeout" | "maxRetries"
> {
  logLevel: "off";
  fetch: typeof fetch;
}

/**
 * Node's own fetch waits five minutes for a reply, whatever the SDK's timeout, and a model may think
 * for longer. This one takes the user's timeout, and also applies it to a reply that stalls halfway.
 */
export async function clientOptions(settings: ModelSettings): Promise<ClientOptions> {
  const { apiKey, baseURL, timeout, maxRetries } = settings;
  const undici = await import("undici");
  const Pool = process.env.NODE_USE_ENV_PROXY === "1" ? undici.EnvHttpProxyAgent : undici.Agent;
  const dispatcher = new Pool({ headersTimeout: 0, bodyTimeout: timeout });
  const patient = (url: string, init: object): unknown =>
    undici.fetch(url, { ...init, dispatcher });
  return { apiKey, baseURL, timeout, maxRetries, logLevel: "off", fetch: patient as typeof fetch };
}
