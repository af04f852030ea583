import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pack } from "../../tools/package/archives.js";
import { bundle } from "../../tools/package/bundle.js";
import { parseFlags } from "../../tools/package/flags.js";
import { locked } from "../../tools/package/registry.js";
import { chooseRuntime } from "../../tools/package/runtimes.js";
import { TARGETS } from "../../tools/package/targets.js";
import { ROOT } from "../../tools/paths.js";
import { run } from "../support/processes.js";
import { startReleaseSite } from "../support/release-site.js";
import { Sandbox } from "../support/sandbox.js";
import { files, writeTree } from "../support/tree.js";

describe("The flags of build.js", () => {
  it("ask for packages unless told otherwise", () => {
    expect([[], ["--compile"], ["-h"]].map((args) => parseFlags(args).action)).toEqual(["package", "compile", "help"]);
  });

  it("know a platform by its common names", () => {
    const platforms = ["win", "win32", "macos", "linux"].map(
      (name) => parseFlags(["--platform", name]).options.platform,
    );
    expect(platforms).toEqual(["win", "win", "osx", "linux"]);
  });

  for (const [line, complaint] of [
    ["--platform=constructor", /--platform cannot be "constructor"; choose from linux, win, osx/],
    ["--platform=win --format=deb", /--format cannot be "deb"; choose from zip/],
    ["--runtime=new", /choose from official, repack/],
    ["--platform", /--platform.*missing/],
    ["--out=", /--out needs a folder/],
    ["--compile --fast", /--fast does not go with it/],
    ["linux", /Unexpected argument 'linux'/],
  ]) {
    it(`refuse ${line}`, () => expect(() => parseFlags(line.split(" "))).toThrowError(complaint));
  }

  it("end the build with a message when one is wrong", async () => {
    const { code, stderr } = await run(process.execPath, ["build.js", "--colour"], { cwd: ROOT });
    expect([code, stderr]).toEqual([2, "build.js: Unknown option '--colour'\n--help lists the options\n"]);
  });
});

describe("A package's runtime", () => {
  const { version } = locked("nw");
  const name = `nwjs-v${version}-linux-x64`;
  const [archivePath, sumsPath] = [`/v${version}/${name}.tar.gz`, `/v${version}/SHASUMS256.txt`];
  let sandbox, site, cache;
  const choose = (wanted) => chooseRuntime(TARGETS.linux, wanted, cache);

  beforeEach(async () => {
    spyOn(console, "error");
    sandbox = new Sandbox();
    cache = sandbox.newFolder();
    const release = { ...files("nw", "chromedriver", "nacl_helper"), locales: files("de.pak", "de.pak.info") };
    const folder = writeTree(sandbox.newFolder(), { [name]: release });
    await pack(join(folder, name), join(folder, "nw.tar.gz"), 1);
    const archive = readFileSync(join(folder, "nw.tar.gz"));
    const sums = `${createHash("sha256").update(archive).digest("hex")}  ${name}.tar.gz\n`;
    site = await startReleaseSite({ [archivePath]: archive, [sumsPath]: sums });
    Object.assign(process.env, site.env);
  });
  afterEach(() => {
    site.stop();
    sandbox.remove();
  });

  it("is the official one where the site has it, downloaded once, and bundled without tools", async () => {
    await choose();
    site.stop();
    const runtime = await choose();
    expect(runtime.origin).toBe(`nw ${version}`);

    const app = writeTree(sandbox.newFolder(), { "package.json": '{ "name": "app" }' });
    const out = sandbox.newFolder();
    await bundle({ target: TARGETS.linux, runtime, app, scratch: sandbox.newFolder() }, out, { name: "app" });
    const expected = ["app", "app.desktop", "locales", "locales/de.pak", "package.nw", "package.nw/package.json"];
    expect(readdirSync(out, { recursive: true }).sort()).toEqual(expected);
  });

  it("is the repack, with a word about it, where the site lacks the release or does not answer", async () => {
    delete site.files[archivePath];
    expect((await choose()).origin).toMatch(/^@nwjs-binaries\/linux-x64 /);
    site.stop();
    expect((await choose()).origin).toMatch(/^@nwjs-binaries\/linux-x64 /);
    expect(console.error).toHaveBeenCalledWith(jasmine.stringMatching(/could not be downloaded.*repack/));
    await expectAsync(choose("official")).toBeRejectedWithError(/could not be downloaded/);
  });

  it("is refused, and not kept, when its checksum is wrong", async () => {
    site.files[archivePath] = "something else";
    await expectAsync(choose()).toBeRejectedWithError(/does not have the checksum/);
    expect(readdirSync(cache)).toEqual([]);
  });
});
