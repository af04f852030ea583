/** The lint rule for the order of the Engine's folders, and against circles between folders. */
import { readdirSync, readFileSync } from "node:fs";
import { join, posix, relative } from "node:path";
import ts from "typescript";
import { ROOT } from "./paths.js";

/** Imports point to the right. "" stands for the files at the top: the registry and two entry points. */
const ENGINE_ORDER = ["", "Features", "Desktop", "Locations", "Jobs", "Listing", "Fs", "Threads"];

const REGISTRY = "js/Engine/registry.ts";

/** A thread or process starts in such a file. Nothing imports it, so it can import the registry from any folder. */
const ENTRY_POINT = /(^|[/.])(main|tasks)\.ts$/;

/** The window's one way to the registry, for the labels of the columns. */
const COLUMN_TABLE = "js/Service/Listing/columns.ts";

/**
 * Types that are derived from the registry bring in none of its code, so any file may import them.
 * @param {string} file
 * @param {import("eslint").Rule.Node} source The path in an import.
 */
function mayImportRegistry(file, { parent }) {
  const isForTypes = parent !== null && "importKind" in parent && parent.importKind === "type";
  return isForTypes || ENTRY_POINT.test(file) || file === COLUMN_TABLE;
}

/** @param {string} path */
const fromRoot = (path) => relative(ROOT, path).replaceAll("\\", "/");

/**
 * The two folders that an import connects, just below the deepest folder that holds both files. A file that lies
 * directly in that folder counts as the folder itself.
 * @param {string} file
 * @param {string} target
 * @returns {[from: string, to: string] | undefined}
 */
function foldersConnected(file, target) {
  if (target === REGISTRY || posix.dirname(file) === posix.dirname(target)) return undefined;
  const from = posix.dirname(file).split("/");
  const to = posix.dirname(target).split("/");
  let shared = 0;
  while (from[shared] === to[shared]) shared++;
  // Outside the Engine, a layer's own files hold both its base classes and the table of its parts.
  const isBetweenSiblings = from.length > shared && to.length > shared;
  if (!isBetweenSiblings && !file.startsWith("js/Engine/")) return undefined;
  return [from.slice(0, shared + 1).join("/"), to.slice(0, shared + 1).join("/")];
}

/** @returns {Map<string, Set<string>>} The folders that each folder imports. */
function readFolderGraph() {
  /** @type {Map<string, Set<string>>} */
  const graph = new Map();
  for (const name of readdirSync(join(ROOT, "js"), { recursive: true, encoding: "utf8" })) {
    if (!name.endsWith(".ts") || name.endsWith(".spec.ts")) continue;
    const path = join(ROOT, "js", name);
    for (const { fileName } of ts.preProcessFile(readFileSync(path, "utf8")).importedFiles) {
      const edge = fileName.startsWith(".") && foldersConnected(fromRoot(path), fromRoot(join(path, "..", fileName)));
      if (edge && !pointsUp(...edge)) graph.set(edge[0], (graph.get(edge[0]) ?? new Set()).add(edge[1]));
    }
  }
  return graph;
}

/** @type {Map<string, Set<string>> | undefined} */
let folderGraph;

/**
 * @param {string} start
 * @param {string} goal
 * @returns {string[] | undefined} The shortest chain of imports between two folders that share a parent.
 */
function chainOfImports(start, goal) {
  folderGraph ??= readFolderGraph();
  const parent = [start, goal].map((folder) => posix.dirname(folder)).sort((a, b) => b.length - a.length)[0];
  const chains = new Map([[start, [start]]]);
  for (const [folder, chain] of chains) {
    if (folder === goal) return chain;
    for (const next of folderGraph.get(folder) ?? []) {
      const isAtThisLevel = [folder, next].every((end) => end === parent || posix.dirname(end) === parent);
      if (isAtThisLevel && !chains.has(next)) chains.set(next, [...chain, next]);
    }
  }
  return undefined;
}

/**
 * A folder that is missing from the order can neither import nor be imported.
 * @param {string} from
 * @param {string} to
 */
function pointsUp(from, to) {
  const [fromName, toName] = [from, to].map((folder) => /^js\/Engine\/?([^/]*)$/.exec(folder)?.[1]);
  if (fromName === undefined || toName === undefined) return false;
  return !ENGINE_ORDER.includes(fromName) || ENGINE_ORDER.indexOf(toName) < ENGINE_ORDER.indexOf(fromName);
}

/** @type {import("eslint").Rule.RuleModule} */
export const folders = {
  meta: {
    type: "problem",
    messages: {
      registry: "Only an entry point may import the registry. Take what is needed as an argument.",
      wrongWay: "{{from}} may not import {{to}}. See docs/architecture.md.",
      circle: "This import is part of a circle: {{circle}}.",
    },
  },
  create(context) {
    const file = fromRoot(context.filename);
    return {
      /** @param {import("estree").Literal & import("eslint").Rule.Node} node */
      "Literal.source"(node) {
        if (typeof node.value !== "string" || !node.value.startsWith(".")) return;
        const target = posix.join(file, "..", node.value);
        if (target === REGISTRY && !mayImportRegistry(file, node)) context.report({ node, messageId: "registry" });
        const [from, to] = foldersConnected(file, target) ?? [];
        // The rule for layers judges imports between the folders at the top.
        if (!from || !to || [from, to].every((folder) => folder.split("/").length < 3)) return;
        if (pointsUp(from, to)) return context.report({ node, messageId: "wrongWay", data: { from, to } });
        const wayBack = chainOfImports(to, from);
        if (wayBack) context.report({ node, messageId: "circle", data: { circle: [from, ...wayBack].join(" → ") } });
      },
    };
  },
};
