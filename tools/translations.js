import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./paths.js";

const DATA = join(ROOT, "js", "Data");
const namespace = "translation";

/**
 * It imports the files that English has, so that a missing one fails the build.
 * @param {string} locale
 * @returns {string}
 */
function indexOf(locale) {
  const files = readdirSync(join(DATA, "en-US")).filter((name) => name.endsWith(".ts") && name !== "index.ts");
  const topics = files.map((name) => name.slice(0, -".ts".length));
  const imports = topics.map((topic) => `import { ${topic} } from "./${locale}/${topic}.ts";`);
  return `${imports.join("\n")}\nexport const dictionary = { ${topics.map((topic) => `...${topic}`).join(", ")} };`;
}

/**
 * Makes the module "translation:LOCALE", which joins the files in js/Data/LOCALE. Only English needs a written index.
 * @type {import("esbuild").Plugin}
 */
export const translations = {
  name: namespace,
  setup(build) {
    build.onResolve({ filter: /^translation:/ }, ({ path }) => ({ path: path.split(":")[1], namespace }));
    build.onLoad({ filter: /./, namespace }, ({ path }) => ({ contents: indexOf(path), resolveDir: DATA }));
  },
};
