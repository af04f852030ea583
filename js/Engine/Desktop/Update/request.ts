/** The only place where the program talks to a server. */
import type { Buffer } from "node:buffer";
import http, { type IncomingMessage, type OutgoingHttpHeaders } from "node:http";
import https from "node:https";
import { URL } from "node:url";
import { errnoOf } from "../../../Model/Failure.ts";
import { Refused } from "./Refused.ts";

const SILENCE_MS = 30_000;
const MAX_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];
/** The URL parser has already normalised every other spelling of a loopback address to one of these. */
const LOOPBACK = /^(localhost|127\.\d+\.\d+\.\d+|\[::1\])$/;

/** Sends one GET, and follows no redirect. */
export type Transport = (url: URL, headers: OutgoingHttpHeaders) => Promise<IncomingMessage>;

export function network(signal?: AbortSignal): Transport {
  return (url, headers) =>
    new Promise((resolve, reject) => {
      const options = { headers, signal, agent: false, timeout: SILENCE_MS };
      const request = (url.protocol === "https:" ? https : http).get(url, options, resolve);
      request.on("timeout", () => request.destroy(new Error("ETIMEDOUT")));
      request.on("error", (error) => reject(new Refused("unreachable", errnoOf(error) ?? error.message)));
    });
}

export function secureUrl(address: string, base?: URL): URL {
  if (!URL.canParse(address, base?.href)) throw new Refused("insecure", address);
  const url = new URL(address, base);
  if (url.protocol === "https:" || (url.protocol === "http:" && LOOPBACK.test(url.hostname))) return url;
  throw new Refused("insecure", url.href);
}

/** Follows redirects, each of which must be as secure as the first address. */
export async function get(
  transport: Transport,
  address: string,
  headers: OutgoingHttpHeaders = {},
): Promise<IncomingMessage> {
  let url = secureUrl(address);
  for (let redirects = 0; ; redirects++) {
    const response = await transport(url, { "accept-encoding": "identity", "user-agent": "file-explorer", ...headers });
    const { location } = response.headers;
    if (!location || !REDIRECTS.includes(response.statusCode ?? 0) || redirects === MAX_REDIRECTS) return response;
    response.destroy();
    url = secureUrl(location, url);
  }
}

/** Yields the body, if the response has this status. An error thrown by the consumer is not blamed on the server. */
export async function* bodyOf(response: IncomingMessage, status = 200): AsyncGenerator<Buffer> {
  if (response.statusCode !== status) {
    response.destroy();
    throw new Refused("status", String(response.statusCode));
  }
  try {
    for await (const piece of response) yield piece as Buffer;
  } catch {
    throw new Refused("truncated");
  }
}
