import { appendFileSync, cpSync, renameSync, rmSync } from "node:fs";
import { join, relative } from "node:path";
import { manifestFlags } from "../../js/Cli/runtimeFlags.js";
import { build } from "../build.js";
import { NATIVE_PACKAGES } from "../bundles.js";
import { licencesOf } from "../licences.js";
import { ROOT } from "../paths.js";
import { SetupError } from "../run.js";
import { walk, write } from "./files.js";
import { LICENCE, MANIFEST } from "./product.js";
import { locked, packageFolder } from "./registry.js";

/** The fields of package.json that only npm reads. */
const FOR_NPM = /^(\w*[dD]ependencies|engines|bin|scripts|files|allowScripts|overrides)$/;
/** What a native package holds for compiling it, for reading, or for a C library that the runtime cannot run on. */
const NOT_RUN =
  /^(vendor|lib\/native|doc|musl_\w+)(\/|$)|\.(cc|hh|inc|def|md|ts|S|asm|lib)$|CMakeLists|\/abi$|(cnoke|trampolines)\.cjs$/;

/**
 * Makes the folder that the runtime is to start: the compiled program, and the native packages of the target.
 * @param {string} folder
 * @param {import("./targets.js").Target} target
 * @param {{ runtime: string } & Record<string, unknown>} fields To add to package.json.
 * @returns {Promise<void>}
 */
export async function stageApp(folder, target, fields) {
  const dist = join(folder, "dist");
  if (!(await build(dist))) throw new SetupError("The program did not compile.");
  for (const path of [join(dist, "build.json"), ...walk(dist).filter((path) => path.endsWith(".map"))]) rmSync(path);
  for (const path of ["index.html", "assets/icons"]) cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  writeManifest(folder, fields);

  const names = NATIVE_PACKAGES.flatMap((name) => [name, binariesOf(name, target)]);
  for (const name of names) {
    const source = await packageFolder(name);
    const filter = (/** @type {string} */ path) => !NOT_RUN.test(relative(source, path).replaceAll("\\", "/"));
    cpSync(source, join(folder, "node_modules", name), { recursive: true, filter });
  }
  const notices = join(folder, "THIRD-PARTY-LICENSES.txt");
  renameSync(join(dist, "THIRD-PARTY-LICENSES.txt"), notices);
  appendFileSync(notices, licencesOf(names.map((name) => join(folder, "node_modules", name))));
  write(join(folder, "LICENSE"), LICENCE);
}

/**
 * @param {string} folder
 * @param {{ runtime: string } & Record<string, unknown>} fields
 * @returns {void}
 */
export function writeManifest(folder, fields) {
  const kept = Object.fromEntries(Object.entries(MANIFEST).filter(([field]) => !FOR_NPM.test(field)));
  const flags = manifestFlags({ origin: fields.runtime });
  write(join(folder, "package.json"), `${JSON.stringify({ ...kept, ...flags, ...fields }, null, 2)}\n`);
}

/**
 * @param {string} name A native package.
 * @param {import("./targets.js").Target} target
 * @returns {string} The package that holds its binaries for the target.
 */
function binariesOf(name, { platform, arch }) {
  const found = Object.keys(locked(name).optionalDependencies ?? {}).find((n) => n.endsWith(`-${platform}-${arch}`));
  if (!found) throw new SetupError(`${name} has no binaries for ${platform} on ${arch}.`);
  return found;
}
