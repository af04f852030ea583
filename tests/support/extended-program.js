// A copy of the program with one more folder in the Engine, which shows that a feature needs no code elsewhere.
import fs from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "../../tools/paths.js";
import { outputOf } from "./processes.js";
import { Sandbox } from "./sandbox.js";

const SOURCE = ["package.json", "index.html", "assets", "js", "tools"];
/** Laid out like js/Engine. tsconfig.json merges the two, so the imports of an extension are checked where it lies. */
const EXTENSIONS = join(ROOT, "tests", "extensions", "Engine");
const BUILD = 'if (!(await (await import("./tools/build.js")).build())) process.exit(1)';

/**
 * Before the tests of a `describe`: copies the source, adds the folder of `module` from tests/extensions/Engine, lists
 * that module's export `name` first in the registry's `table`, and compiles. Returns options for `app.start`:
 * `sharedWindow(extendedProgram({ module: "Features/Lines/linesColumn.ts", name: "linesColumn", table: "columns" }))`.
 */
export function extendedProgram({ module, name, table }) {
  const options = {};
  let sandbox;
  beforeAll(async () => {
    sandbox = new Sandbox();
    const copy = sandbox.newFolder();
    const engine = join(copy, "js", "Engine");
    for (const path of SOURCE) fs.cpSync(join(ROOT, path), join(copy, path), { recursive: true });
    fs.symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"));
    fs.cpSync(join(EXTENSIONS, dirname(module)), join(engine, dirname(module)), { recursive: true });
    register(join(engine, "registry.ts"), { module, name, table });
    await outputOf(process.execPath, ["--input-type=module", "--eval", BUILD], { cwd: copy, env: sandbox.env });
    options.command = [process.execPath, join(copy, "js", "Cli", "file-explorer.cjs")];
    options.env = { FILE_EXPLORER_DIST: join(copy, "dist") };
  });
  afterAll(() => sandbox?.remove());
  return options;
}

function register(registry, { module, name, table }) {
  const text = fs.readFileSync(registry, "utf8");
  const opening = new RegExp(`^export const ${table}\\b[^=]*= [[{]`, "m");
  if (!opening.test(text)) throw new Error(`The registry has no table named ${table}`);
  fs.writeFileSync(registry, `import { ${name} } from "./${module}";\n${text.replace(opening, `$&${name}, `)}`);
}
