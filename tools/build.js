import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import * as esbuild from "esbuild";
import { BUNDLES, COPIES } from "./bundles.js";
import {
  nodeOptions,
  pageOptions,
  requireOnUse,
  startUpInOneChunk,
  withoutLazyEngine,
  separatePackages,
} from "./esbuild-options.js";
import { licencesOf, packagesOf } from "./licences.js";
import { DIST, ROOT } from "./paths.js";

/** @typedef {{ path: string, contents: Uint8Array }} Output */

/** A window that is open during a build may still load a chunk of the build before. */
const CHUNK_GRACE_MS = 60 * 60 * 1000;

/**
 * Compiles every bundle. One that fails is reported and does not hold up the others.
 * @param {string} [dist]
 * @returns {Promise<boolean>} Whether all compiled.
 */
export async function build(dist = DIST) {
  const chunks = join(dist, "chunks");
  const startedAt = Date.now();
  const files = BUNDLES.map(({ name, source }) => name + extname(source));
  const twice = files.find((file, index) => files.indexOf(file) < index);
  if (twice) throw new Error(`Two bundles are named ${twice}`);
  const results = await Promise.all(BUNDLES.map((bundle) => compile(bundle, dist)));
  const compiled = results.filter((result) => result !== undefined);
  const outputs = compiled.flatMap((result) => result.outputFiles);

  writeIfChanged(join(dist, "package.json"), Buffer.from('{ "type": "commonjs" }\n'));
  for (const [name, source] of Object.entries(COPIES)) copy(join(ROOT, "node_modules", source), join(dist, name));
  // Chunks go first, so that no bundle on disk ever names one that is missing.
  outputs.sort((a, b) => Number(b.path.startsWith(chunks)) - Number(a.path.startsWith(chunks)));
  for (const { path, contents } of outputs) writeIfChanged(path, contents);
  if (compiled.length < BUNDLES.length) return false;

  removeOldChunks(chunks, new Set(outputs.map(({ path }) => path)));
  // Each copy of the registry has its tables after a question mark.
  const sources = compiled.flatMap((result) =>
    Object.keys(result.metafile.inputs).map((path) => path.replace(/\?.*/, "")),
  );
  const packages = packagesOf([...sources, ...Object.values(COPIES).map((source) => `node_modules/${source}`)]);
  const licences = licencesOf(packages.map((folder) => join(ROOT, folder)));
  writeIfChanged(join(dist, "THIRD-PARTY-LICENSES.txt"), Buffer.from(licences));
  recordBuild(dist, startedAt, sources);
  return true;
}

/**
 * @param {import("./esbuild-options.js").Bundle} bundle
 * @param {string} dist
 * @returns {Promise<{ outputFiles: Output[], metafile: esbuild.Metafile } | undefined>}
 */
async function compile({ source, name, runsIn, delaysStart }, dist) {
  // Names are kept, for the log under --debug and for stack traces.
  const small = { minifySyntax: true, minifyWhitespace: true };
  const page = pageOptions();
  const forPage = { ...page, ...small, splitting: true, plugins: [withoutLazyEngine, ...(page.plugins ?? [])] };
  forPage.plugins?.unshift(startUpInOneChunk(source));
  const forNode = { ...nodeOptions(), ...(delaysStart ? small : {}) };
  forNode.plugins?.push(separatePackages);
  if (delaysStart) forNode.plugins?.push(requireOnUse);
  const options = runsIn === "page" ? forPage : forNode;
  try {
    const result = await esbuild.build({
      ...options,
      entryPoints: { [name]: `./${source}` },
      outdir: dist,
      chunkNames: "chunks/[name]-[hash]",
      assetNames: "chunks/[name]-[hash]",
      write: false,
      metafile: true,
    });
    return source === "js/app.ts" ? { ...result, outputFiles: nameStartUpChunk(result.outputFiles) } : result;
  } catch (error) {
    // esbuild has printed the errors in the source itself.
    if (error instanceof Error && "errors" in error) return undefined;
    throw error;
  }
}

/**
 * Gives the one chunk that app.js imports a name by which index.html can fetch both at once. The name is as long as
 * the hashed one, so the source maps stay right.
 * @param {Output[]} outputs
 * @returns {Output[]}
 */
function nameStartUpChunk(outputs) {
  const textOf = (/** @type {Uint8Array} */ contents) => Buffer.from(contents).toString("latin1");
  const entry = outputs.find(({ path }) => basename(path) === "app.js");
  const [hashed] = /chunk-\w{8}\.js/.exec(textOf(entry?.contents ?? new Uint8Array())) ?? [];
  if (!hashed) return outputs;
  const rename = (/** @type {string} */ text) => text.replaceAll(hashed, "chunk-start-up.js");
  return outputs.map(({ path, contents }) => ({
    path: rename(path),
    contents: Buffer.from(rename(textOf(contents)), "latin1"),
  }));
}

/**
 * @param {string} source A file or a folder.
 * @param {string} target
 * @returns {void}
 */
function copy(source, target) {
  if (!statSync(source).isDirectory()) return writeIfChanged(target, readFileSync(source));
  for (const name of readdirSync(source)) copy(join(source, name), join(target, name));
}

/**
 * Replaces the file in one step, as a window or another build may be reading it.
 * @param {string} path
 * @param {Uint8Array} contents
 * @returns {void}
 */
function writeIfChanged(path, contents) {
  if (existsSync(path) && readFileSync(path).equals(contents)) return;
  const temporary = `${path}.${process.pid}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(temporary, contents);
  renameSync(temporary, path);
}

/**
 * @param {string} chunks
 * @param {Set<string>} current
 * @returns {void}
 */
function removeOldChunks(chunks, current) {
  for (const name of existsSync(chunks) ? readdirSync(chunks) : []) {
    const path = join(chunks, name);
    const age = Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0);
    if (!current.has(path) && age > CHUNK_GRACE_MS) rmSync(path, { force: true });
  }
}

/**
 * Lists what the build read, so that the launcher can tell with one stat a file whether it is still current.
 * @param {string} dist
 * @param {number} startedAt
 * @param {string[]} sources
 * @returns {void}
 */
function recordBuild(dist, startedAt, sources) {
  const own = sources.filter((path) => /^(js|assets)\//.test(path));
  const inputs = [...new Set(own), "package-lock.json", "tools/bundles.js", "tools/esbuild-options.js"];
  writeIfChanged(join(dist, "build.json"), Buffer.from(JSON.stringify({ startedAt, inputs })));
}
