// This runs before anything is installed, so it uses nothing from node_modules.
import { parseArgs } from "node:util";
import { TARGETS } from "./targets.js";

export const HELP = `Usage: node build.js [options]

Builds packages into out/.

  --platform=NAME   linux (the default), win or osx
  --format=FORMAT   only this one: tar.gz or deb for Linux, zip for the others
  --runtime=WHICH   official or repack; by default the official NW.js if it can be downloaded
  --out=FOLDER      where the packages go
  --fast            do not compress them
  --compile         only compile the program into dist/
  --help            print this text

For updates (see docs/updates.md):

  --make-keys       write a private key, and print the public one
  --release=FOLDER  write and sign a release of the packages that have been built
  --key=FILE        the private key; by default update-key.pem
  --notes=FILE      the release's notes, as plain text`;

const OPTIONS = /** @type {const} */ ({
  platform: { type: "string" },
  format: { type: "string" },
  runtime: { type: "string" },
  out: { type: "string" },
  fast: { type: "boolean" },
  compile: { type: "boolean" },
  "make-keys": { type: "boolean" },
  release: { type: "string" },
  key: { type: "string" },
  notes: { type: "string" },
  help: { type: "boolean", short: "h" },
});
const RUNTIMES = /** @type {const} */ (["official", "repack"]);
/** @type {Record<string, keyof typeof TARGETS>} */
const OTHER_NAMES = { windows: "win", win32: "win", mac: "osx", macos: "osx", darwin: "osx" };

export class UsageError extends Error {}

/**
 * @param {string[]} args
 * @returns {{ action: "help" | "compile" | "package", options: import("./index.js").Options }
 *   | { action: "publish", options: import("../release/publish.js").Options }}
 */
export function parseFlags(args) {
  const { help, compile, ...given } = valuesOf(args);
  if (help) return { action: "help", options: {} };
  const [other] = Object.keys(given);
  if (compile && other) throw new UsageError(`--compile makes no package, so --${other} does not go with it`);
  if (compile) return { action: "compile", options: {} };
  const { "make-keys": makeKeys, release, key, notes } = given;
  const publishes = makeKeys || release !== undefined;
  const stray = Object.keys(given).find((flag) =>
    publishes
      ? !(makeKeys ? ["make-keys", "key"] : ["release", "key", "notes", "out"]).includes(flag)
      : ["key", "notes"].includes(flag),
  );
  if (stray)
    throw new UsageError(
      `--${stray} ${publishes ? `does not go with --${makeKeys ? "make-keys" : "release"}` : "goes with --release"}`,
    );
  if (release === "") throw new UsageError("--release needs a folder");
  if (publishes) return { action: "publish", options: { release, key, notes, out: given.out } };

  const { platform: typed = "linux", format, runtime, out, fast } = given;
  const systems = Object.values(TARGETS).map(({ system }) => system);
  const platform = (Object.hasOwn(OTHER_NAMES, typed) && OTHER_NAMES[typed]) || oneOf("platform", typed, systems);
  if (out === "") throw new UsageError("--out needs a folder");
  return {
    action: "package",
    options: {
      platform,
      formats: format === undefined ? undefined : [oneOf("format", format, TARGETS[platform].formats)],
      runtime: runtime === undefined ? undefined : oneOf("runtime", runtime, RUNTIMES),
      out,
      fast,
    },
  };
}

/** @param {string[]} args */
function valuesOf(args) {
  try {
    return parseArgs({ args, options: OPTIONS }).values;
  } catch (error) {
    throw error instanceof TypeError ? new UsageError(error.message.split(/\.\s/)[0]) : error;
  }
}

/**
 * @template {string} T
 * @param {string} flag
 * @param {string} value
 * @param {readonly T[]} allowed
 * @returns {T}
 */
function oneOf(flag, value, allowed) {
  const found = allowed.find((one) => one === value);
  if (found === undefined) throw new UsageError(`--${flag} cannot be "${value}"; choose from ${allowed.join(", ")}`);
  return found;
}
