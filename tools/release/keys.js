import { createPrivateKey, createPublicKey, generateKeyPairSync } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { SetupError } from "../run.js";

/**
 * Writes a new private key that only its owner can read, and gives the public one.
 * @param {string} file
 * @returns {string}
 */
export function makeKeys(file) {
  const { privateKey } = generateKeyPairSync("ed25519");
  try {
    writeFileSync(file, privateKey.export({ type: "pkcs8", format: "pem" }), { flag: "wx", mode: 0o600 });
  } catch (cause) {
    if (/** @type {NodeJS.ErrnoException} */ (cause).code !== "EEXIST") throw cause;
    throw new SetupError(`${file} exists and is left as it is: installed copies trust no other key.`, { cause });
  }
  return publicKeyOf(privateKey);
}

/**
 * @param {string} file
 * @returns {import("node:crypto").KeyObject}
 */
export function readPrivateKey(file) {
  try {
    const key = createPrivateKey(readFileSync(file));
    if (key.asymmetricKeyType !== "ed25519") throw new TypeError(key.asymmetricKeyType);
    return key;
  } catch (cause) {
    throw new SetupError(`${file} holds no Ed25519 private key. "node build.js --make-keys" makes one.`, { cause });
  }
}

/**
 * As package.json has it.
 * @param {import("node:crypto").KeyObject} privateKey
 * @returns {string}
 */
export function publicKeyOf(privateKey) {
  return Buffer.from(createPublicKey(privateKey).export({ format: "jwk" }).x ?? "", "base64url").toString("base64");
}
