import { existsSync, readdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { extract } from "tar";
import { npm } from "../npm.js";
import { ROOT } from "../paths.js";
import { SetupError } from "../run.js";
import { hashOf, inScratchFolder } from "./files.js";
import { CACHE } from "./product.js";

/** @type {Record<string, { version: string, integrity?: string, optionalDependencies?: Record<string, string> }>} */
const LOCKED = JSON.parse(readFileSync(join(ROOT, "package-lock.json"), "utf8")).packages;

/**
 * @param {string} name
 * @returns {(typeof LOCKED)[string]} What the lock file says of the package.
 */
export function locked(name) {
  const entry = LOCKED[`node_modules/${name}`];
  if (!entry) throw new SetupError(`package-lock.json does not list ${name}.`);
  return entry;
}

/**
 * The folder of a package. One for another platform, which npm would not install, is fetched into the cache.
 * @param {string} name
 * @param {{ version: string, integrity?: string }} [wanted]
 * @returns {Promise<string>}
 */
export async function packageFolder(name, { version, integrity } = locked(name)) {
  const installed = join(ROOT, "node_modules", name);
  if (existsSync(installed)) return installed;
  const cached = join(CACHE, `${name.replace("/", "+")}@${version}`);
  if (existsSync(cached)) return cached;
  console.error(`Fetching ${name} ${version}`);
  await inScratchFolder(CACHE, async (scratch) => {
    npm(["pack", "--loglevel=error", `--pack-destination=${scratch}`, `${name}@${version}`]);
    const file = join(scratch, readdirSync(scratch).join());
    const found = `sha512-${Buffer.from(await hashOf(file, "sha512"), "hex").toString("base64")}`;
    if (found !== integrity) throw new SetupError(`${name} ${version} has the checksum ${found}, not ${integrity}.`);
    await extract({ file, cwd: scratch });
    renameSync(join(scratch, "package"), cached);
  });
  return cached;
}
