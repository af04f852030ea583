/** What every installed form of the program must do. */
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { LAUNCHER, ROOT } from "../../tools/paths.js";
import { eventually, outputOf, run } from "../support/index.js";
import { startReleaseSite } from "../support/release-site.js";
import { searchFor, untilAnswered } from "../support/search.js";

export const BUILD_MS = 15 * 60 * 1000;
export const IS_ROOT = process.getuid() === 0;
const NOBODY = 65534;

/** Runs build.js while the NW.js site has nothing to offer. Resolves to what it printed and the files that it named. */
export async function runBuild(out, ...flags) {
  const site = await startReleaseSite();
  try {
    const options = { cwd: ROOT, env: { ...process.env, ...site.env } };
    const printed = await outputOf(process.execPath, ["build.js", `--out=${out}`, ...flags], options);
    return { printed, files: printed.split("\n").filter((line) => line.startsWith(out)) };
  } finally {
    site.stop();
  }
}

/** How a user who is not root, and has every program but Node, starts the launcher. Gives that user the sandbox. */
export function asPlainUser(sandbox, launcher) {
  const bin = join(sandbox.root, "no-node");
  if (mkdirSync(bin, { recursive: true })) {
    const programs = readdirSync("/usr/bin").filter((name) => !/^(node|nodejs|npm|npx)$/.test(name));
    for (const name of programs) symlinkSync(join("/usr/bin", name), join(bin, name));
  }
  if (IS_ROOT) execFileSync("chown", ["-hR", `${NOBODY}:${NOBODY}`, sandbox.root]);
  const dropRights = IS_ROOT ? ["setpriv", `--reuid=${NOBODY}`, `--regid=${NOBODY}`, "--clear-groups"] : [];
  return { command: [...dropRights, launcher], env: { PATH: bin } };
}

/** Browses, copies, undoes and searches. `howToStart` gives the `command` and `env`; `home` holds the installation. */
export async function useIt(app, home, howToStart) {
  const tree = { "notes.js": "a needle", photos: { "b.txt": "hay" } };
  app.write(tree);
  const { command, env } = howToStart();
  const unassisted = { NWJS_BINARY: undefined, FILE_EXPLORER_PREBUILT: undefined, FILE_EXPLORER_DIST: undefined };
  await app.start({ command, args: [app.path("notes.js")], env: { ...unassisted, ...env } });
  await eventually(app.selected).toEqual(["notes.js"]);

  await app.copy(["notes.js"]);
  await app.doubleClick("photos");
  await app.untilShown(app.path("photos"));
  await app.press("Control+v");
  await eventually(app.names).toEqual(["b.txt", "notes.js"]);
  await eventually(() => app.tree("photos")).toEqual({ "b.txt": "hay", "notes.js": "a needle" });
  // Without koffi the engine would still copy, only more slowly and less safely.
  const engine = await outputOf("pgrep", ["-g", String(app.launcher.pid), "-f", "engine.js"]);
  const loaded = readFileSync(`/proc/${engine.trim()}/maps`, "utf8");
  expect(/\/.*koffi\.node/.exec(loaded)?.[0]).toContain(home);
  const owner = statSync(app.path("photos", "notes.js")).uid;
  const engineUser = statSync(`/proc/${engine.trim()}`).uid;

  await eventually(() => app.page.getByRole("button", { name: "Undo" }).count()).toBeGreaterThan(0);
  await app.press("Control+z");
  await eventually(app.tree).toEqual(tree);

  await app.goTo(app.folder);
  await searchFor(app, "b.t");
  expect(await app.names()).toEqual(["b.txt"]);
  await app.view("searchBar").locator("[name=inContents]").check();
  await untilAnswered(app, { inContents: true });
  await searchFor(app, "needle");
  expect(await app.names()).toEqual(["notes.js"]);
  expect(await app.alerts()).toBe("");
  expect(await app.quit()).toBe(0);
  return { users: [owner, engineUser] };
}

/** Compares what the launcher prints, and how it ends, with the checkout's. */
export async function expectSameAnswers(sandbox, { command: [program, ...leading], env }) {
  const lines = [
    ["--help"],
    ["--lang=ja", "--help"],
    ["--type=renderer"],
    ["--lang"],
    ["/no such/script.js"],
    ["--", "--help"],
    [""],
    ["stopped=1"],
    ["sftp://host/folder"],
    [sandbox.home],
  ];
  const options = { cwd: sandbox.home, env: sandbox.env };
  for (const args of lines) {
    const answer = await run(program, [...leading, ...args], { ...options, env: { ...sandbox.env, ...env } });
    expect(answer)
      .withContext(args.join(" "))
      .toEqual(await run(process.execPath, [LAUNCHER, ...args], options));
  }
}
