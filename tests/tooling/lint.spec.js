import { ESLint } from "eslint";
import typescript from "typescript-eslint";
import { ROOT } from "../../tools/paths.js";

describe("The linter", () => {
  // The files here exist only as text, so there is no project to take types from.
  const eslint = new ESLint({ cwd: ROOT, overrideConfig: typescript.configs.disableTypeChecked });
  const brokenRules = async (filePath, code) => {
    const [{ messages }] = await eslint.lintText(code, { filePath });
    return messages.map(({ ruleId }) => ruleId).filter((rule) => !/no-unused/.test(rule));
  };
  const refuses = (rule, path, code) =>
    it(`refuses ${code} in ${path}`, async () => expect(await brokenRules(path, code)).toEqual([rule]));
  const allows = (path, code) =>
    it(`allows ${code} in ${path}`, async () => expect(await brokenRules(path, code)).toEqual([]));

  const LAYERS = "project/layers";
  refuses(LAYERS, "js/Service/A.ts", 'import "../View/B.ts"');
  refuses(LAYERS, "js/Service/Deep/A.ts", 'import type { B } from "../../Command/B.ts"');
  refuses(LAYERS, "js/Service/A.ts", 'import("../Engine/Jobs/Copy.ts")');
  refuses(LAYERS, "js/Command/A.ts", 'export * from "../View/B.ts"');
  refuses(LAYERS, "js/Platform/A.ts", 'type B = import("../Service/B.ts").B');
  refuses(LAYERS, "js/Engine/A.ts", 'import "../Platform/B.ts"');
  refuses(LAYERS, "js/Engine/Jobs/protocol.ts", 'import "./Copy.ts"');
  refuses(LAYERS, "js/Model/A.ts", 'import "../Engine/Jobs/protocol.ts"');
  refuses(LAYERS, "js/View/A.ts", 'import "../../tests/support/index.js"');
  refuses(LAYERS, "js/Elsewhere/A.ts", 'import "../Model/B.ts"');
  allows("js/View/A.ts", 'import "../Command/B.ts"');
  allows("js/Service/A.ts", 'import "../Engine/Jobs/protocol.ts"');
  allows("js/Service/A.ts", 'import "../Data/B.ts"');
  allows("js/app.ts", 'import "./View/B.ts"');
  allows("js/Model/A.spec.ts", 'import "../View/B.ts"');

  const FOLDERS = "project/folders";
  refuses(FOLDERS, "js/Engine/Jobs/A.ts", 'import "../Features/Search/B.ts"');
  refuses(FOLDERS, "js/Engine/Fs/A.ts", 'import type { B } from "../Listing/B.ts"');
  refuses(FOLDERS, "js/Engine/Elsewhere/A.ts", 'import "../Fs/B.ts"');
  refuses(FOLDERS, "js/Engine/Jobs/Copy/A.ts", 'import "../Plans/B.ts"');
  refuses(FOLDERS, "js/View/Parts/A.ts", 'import "../FileList/B.ts"');
  refuses(FOLDERS, "js/Engine/Jobs/A.ts", 'import "../registry.ts"');
  refuses(FOLDERS, "js/View/A.ts", 'import "../Engine/registry.ts"');
  allows("js/Engine/Features/Search/A.ts", 'import "../../Jobs/B.ts"');
  allows("js/Engine/Features/Search/a.tasks.ts", 'import "../../registry.ts"');
  allows("js/Engine/Jobs/protocol.ts", 'import type { jobKinds } from "../registry.ts"');

  const GLOBALS = "no-restricted-globals";
  refuses(GLOBALS, "js/View/A.ts", "nw.Window.get()");
  refuses(GLOBALS, "js/View/A.ts", "window.nw.Window.get()");
  refuses(GLOBALS, "js/Engine/A.ts", "nw.App.quit()");
  refuses(GLOBALS, "js/Engine/A.ts", "document.title");
  refuses(GLOBALS, "js/Service/A.ts", "document.title");
  allows("js/Platform/A.ts", "nw.Window.get()");

  const SYNTAX = "no-restricted-syntax";
  refuses(SYNTAX, "js/View/A.ts", "row.innerHTML = name");
  refuses(SYNTAX, "js/View/A.ts", 'row["outerHTML"] = name');
  refuses(SYNTAX, "js/View/A.ts", "Object.assign(row, { innerHTML: name })");
  refuses(SYNTAX, "js/Platform/A.ts", 'row.insertAdjacentHTML("afterend", name)');
  refuses(SYNTAX, "js/View/A.ts", "document.write(name)");
  refuses(SYNTAX, "js/Platform/A.ts", 'import { exec as run } from "node:child_process"');
  refuses(SYNTAX, "js/Engine/A.ts", 'import * as processes from "node:child_process"');
  refuses(SYNTAX, "js/Engine/A.ts", "spawn(name, { shell: true })");
  refuses(SYNTAX, "tests/e2e/a.spec.js", 'import { execSync } from "child_process"');
  refuses(SYNTAX, "js/Service/A.ts", 'import { statSync } from "node:fs"');
  refuses(SYNTAX, "js/View/A.ts", "fs.readFileSync(path)");
  refuses(SYNTAX, "js/View/FileList/A.ts", "show(dir.archive)");
  refuses(SYNTAX, "js/Command/A.ts", "show(location === TRASH)");
  allows("js/View/Archives/A.ts", "show(dir.archive)");
  allows("js/Engine/A.ts", "fs.readFileSync(path)");
  allows("js/Model/A.ts", "/a/.exec(name)");

  refuses("@typescript-eslint/no-explicit-any", "js/Model/A.ts", "export type A = any");
  refuses("@typescript-eslint/explicit-function-return-type", "js/Model/A.ts", "export function a() {}");
  allows("js/Model/A.spec.ts", "export function a() {}");
});
