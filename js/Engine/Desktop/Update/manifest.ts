import { Buffer } from "node:buffer";
import { createPublicKey, type KeyObject, verify } from "node:crypto";
import { URL } from "node:url";
import compare from "semver/functions/compare.js";
import valid from "semver/functions/valid.js";
import * as v from "valibot";
import { bestEffort } from "../../../Model/Failure.ts";
import type { Release, UpdateSource } from "./protocol.ts";
import { Refused } from "./Refused.ts";
import { bodyOf, get, secureUrl, type Transport } from "./request.ts";

const MAX_BYTES = 256 * 1024;

const MANIFEST = v.object({
  version: v.pipe(
    v.string(),
    v.check((text) => /^\d\S*$/.test(text) && valid(text) !== null),
  ),
  notes: v.optional(v.string(), ""),
  // Only this platform's package is validated, so that a later release can describe others in a new way.
  packages: v.record(v.string(), v.unknown()),
});

const PACKAGE = v.optional(
  v.object({
    url: v.pipe(v.string(), v.nonEmpty()),
    size: v.pipe(v.number(), v.safeInteger(), v.minValue(1)),
    sha256: v.pipe(v.string(), v.toLowerCase(), v.regex(/^[\da-f]{64}$/)),
    execPath: v.optional(v.pipe(v.string(), v.check(staysInside))),
  }),
);

function staysInside(path: string): boolean {
  return path.split("/").every((name) => /^[^\\:\0]+$/.test(name) && !/^[. ]+$/.test(name));
}

/** The release that the server offers, unless it is `version`. Nothing is parsed until the signature is verified. */
export type UpdateCheck = { source: UpdateSource; version: string; platform: string };

/** Gives no release if `version` is the newest. */
export async function findRelease(
  transport: Transport,
  { source, version, platform }: UpdateCheck,
): Promise<Release | undefined> {
  const key = keyOf(source.publicKey);
  const url = secureUrl(source.manifestUrl);
  const signatureUrl = Object.assign(new URL(url), { pathname: `${url.pathname}.sig` });
  const bytes = await fetchSmall(transport, url);
  const signature = await fetchSmall(transport, signatureUrl).catch((error: unknown) => {
    throw error instanceof Refused && error.refusal.detail === "404" ? new Refused("signature") : error;
  });
  if (!verify(null, bytes, key, Buffer.from(signature.toString(), "base64"))) throw new Refused("signature");

  const json = bestEffort((): unknown => JSON.parse(bytes.toString().replace(/^\ufeff/, "")));
  const manifest = checked(MANIFEST, json);
  const order = compare(manifest.version, version);
  if (order < 0) throw new Refused("older", manifest.version);
  if (order === 0) return undefined;
  const offered = checked(PACKAGE, manifest.packages[platform]);
  const resolved = offered && { ...offered, url: secureUrl(offered.url, url).href };
  return { version: manifest.version, notes: manifest.notes, package: resolved };
}

function keyOf(base64: string): KeyObject {
  const bytes = Buffer.from(base64, "base64");
  if (bytes.length !== 32) throw new Refused("bad-key");
  return createPublicKey({ format: "jwk", key: { kty: "OKP", crv: "Ed25519", x: bytes.toString("base64url") } });
}

async function fetchSmall(transport: Transport, url: URL): Promise<Buffer> {
  const pieces: Buffer[] = [];
  let length = 0;
  for await (const piece of bodyOf(await get(transport, url.href, { "cache-control": "no-cache" }))) {
    length += piece.length;
    if (length > MAX_BYTES) throw new Refused("manifest", "> 256 KiB");
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

function checked<Value>(schema: v.GenericSchema<unknown, Value>, data: unknown): Value {
  const result = v.safeParse(schema, data);
  if (!result.success) throw new Refused("manifest", v.getDotPath(result.issues[0]) ?? "JSON");
  return result.output;
}
