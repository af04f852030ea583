/** `node build.js --make-keys` and `--release`. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { MANIFEST, NAME, OUTPUT } from "../package/product.js";
import { TARGETS } from "../package/targets.js";
import { ROOT } from "../paths.js";
import { SetupError } from "../run.js";
import { makeKeys, publicKeyOf, readPrivateKey } from "./keys.js";
import { writeRelease } from "./release.js";

/**
 * @typedef {object} Options
 * @property {string} [release] The folder to write. Without one, keys are made.
 * @property {string} [key]
 * @property {string} [notes]
 * @property {string} [out] Where the packages are.
 */

/**
 * @param {Options} options
 * @returns {Promise<void>}
 */
export async function publish({ release: folder, key = join(ROOT, "update-key.pem"), notes, out = OUTPUT }) {
  if (folder === undefined) {
    const updates = { manifestUrl: "https://YOUR.SERVER/manifest.json", publicKey: makeKeys(key) };
    console.log(`The private key is in ${key}. Keep it secret, and keep a copy.\nAdd this to package.json:\n`);
    return console.log(`"updates": ${JSON.stringify(updates, null, 2)}`);
  }
  const { version } = MANIFEST;
  const privateKey = readPrivateKey(key);
  const built = Object.values(TARGETS).flatMap(({ system, platform, arch, formats }) => {
    const file = join(out, `${NAME}-${version}-${system}-${arch}.${formats.find((format) => format !== "deb")}`);
    return existsSync(file) ? [[`${platform}-${arch}`, file]] : [];
  });
  if (built.length === 0) throw new SetupError(`${out} has no tar.gz or zip of version ${version}. Build one first.`);
  const archives = Object.fromEntries(built);
  const manifest = await writeRelease({ folder, version, notes: notes && textOf(notes), archives, privateKey });
  console.log(`${manifest}: version ${version} for ${Object.keys(archives).join(", ")}`);
  // Not an error: this is how a key is replaced.
  if (MANIFEST.updates?.publicKey !== publicKeyOf(privateKey))
    console.error(
      `Warning: package.json does not name this key, so version ${version} will take no release signed with it.`,
    );
}

/**
 * @param {string} file
 * @returns {string}
 */
function textOf(file) {
  const bytes = readFileSync(file);
  // Windows PowerShell writes UTF-16.
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replaceAll("\r\n", "\n");
  } catch (cause) {
    throw new SetupError(`${file} is not text in UTF-8. Save it as that.`, { cause });
  }
}
